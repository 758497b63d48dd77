package browser

// Examples goes through the tabs and their tasks, and returns the links of their examples and of each method.
// The tab must show the whole site.
func (t *Tab) Examples() (links []string) {
	values := func(selector string) []string {
		return Value[[]string](t, "$$(%s).map((e) => e.dataset.value)", selector)
	}
	seen := map[string]bool{}
	groups := values(".tabs button:not([data-value=practice])")
	for _, group := range groups {
		t.Visit("op=" + group)
		for _, op := range append([]string{group}, values(".subtasks button")...) {
			if seen[op] {
				continue
			}
			seen[op] = true
			t.Visit("v=1&op=" + op)
			links = append(links, values(".examples button")...)
			for _, method := range values("[data-action=method][aria-pressed]") {
				links = append(links, "op="+op+"&method="+method)
			}
		}
	}
	return links
}
