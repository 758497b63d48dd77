package explain

import (
	"iter"
	"slices"
	"strconv"

	"eliminant/algebra/conditions"
	"eliminant/algebra/gcd"
	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/pomey"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/request"
)

// A slider's positions are halves, from −6 to 6.
const (
	sliderReach = 12
	sliderParts = 2
)

// cases is a table of cases, with a slider for each parameter.
type cases struct {
	Writer
	conditions.Table
	f, g       poly.Poly
	parameters []string
}

func (w Writer) conditions(c conditions.Conditions) doc.Text {
	var parts []doc.Text
	for _, p := range c.Zero {
		parts = append(parts, w.math("#1 = 0", p))
	}
	for _, p := range c.Nonzero {
		parts = append(parts, w.math("#1 ≠ 0", p))
	}
	if parts == nil {
		return w.text("cases.always")
	}
	return w.Lang.List("list.and", parts...)
}

// CaseTable gives the table of cases for f and g, and checks it at the values that the reader sets.
// The check draws their tableau up to largestOrder.
func (w Writer) CaseTable(f, g poly.Poly, table conditions.Table, largestOrder int) Answer {
	c := cases{w, table, f, g, slices.DeleteFunc(poly.VarsOf(f, g), func(name string) bool { return name == w.Main })}
	if len(c.parameters) == 0 {
		return Answer{Answer: []doc.Block{results(c.listing(-1)), w.Para("cases.no-parameters", w.Main)}}
	}
	samples := c.samples()
	withSliders := doc.Live(func(view doc.View) []doc.Block {
		holding := c.At(c.values(c.positions(view)))
		return slices.Concat([]doc.Block{results(c.listing(holding))}, c.sliders(view), []doc.Block{c.caseButtons(holding, samples)})
	})
	check := doc.Live(func(view doc.View) []doc.Block { return c.checkAtSliders(view, largestOrder) })
	return Answer{Answer: []doc.Block{mainFigure(withSliders)}, Check: []doc.Block{c.pictures(samples), check}}
}

// listing is the table itself, with the case that holds marked.
func (c cases) listing(holding int) doc.Block {
	table := doc.Table{Caption: c.text("cases.caption"),
		Head: []doc.Text{c.text("cases.case"), c.text("cases.when"), c.text("cases.degree"), doc.Math(c.name("name.gcd"))}}
	for i, one := range c.Cases {
		degree := c.math("#1", one.Degree)
		if one.Degree < 0 {
			degree = c.text("cases.both-zero")
		}
		table.Rows = append(table.Rows, doc.TableRow{Marked: i == holding,
			Cells: []doc.Text{c.math("#1", i+1), c.conditions(one.Conditions), degree, doc.Math(c.collected(one.GCD))}})
	}
	return table
}

// positions gives that of each slider. One that has not been moved is at the value 1.
func (c cases) positions(view doc.View) []int {
	positions := make([]int, len(c.parameters))
	for i, name := range c.parameters {
		positions[i] = view.Int("at-"+name, -sliderReach, sliderReach, sliderParts)
	}
	return positions
}

// values gives each parameter its value at the positions.
func (c cases) values(positions []int) map[string]poly.Poly {
	values := map[string]poly.Poly{}
	for i, name := range c.parameters {
		values[name] = poly.Int(int64(positions[i])).Over(integer.New(sliderParts))
	}
	return values
}

// samples looks for slider positions at which each case holds, the simplest first.
func (c cases) samples() map[int][]int {
	const mostTries = 400
	found, tried := map[int][]int{}, 0
	for positions := range simplestPositions(len(c.parameters)) {
		if tried == mostTries || len(found) == len(c.Cases) {
			break
		}
		tried++
		if holding := c.At(c.values(positions)); found[holding] == nil {
			found[holding] = positions
		}
	}
	return found
}

// simplestPositions yields the positions of count sliders: all that use only the simplest position, then the two
// simplest, and so on. It counts in that base, and skips the numbers that a lower base has given already.
func simplestPositions(count int) iter.Seq[[]int] {
	simplest := []int{2, 0, -2, 4, -4, 6, -6, 8, -8, 1, -1, 10, -10, 12, -12, 3, -3, 5, -5}
	return func(yield func([]int) bool) {
		for base := 1; base <= len(simplest); base++ {
			digits := make([]int, count)
			for more := true; more; more = countUp(digits, base) {
				if slices.Max(digits) < base-1 {
					continue
				}
				positions := make([]int, count)
				for i, digit := range digits {
					positions[i] = simplest[digit]
				}
				if !yield(positions) {
					return
				}
			}
		}
	}
}

// countUp adds 1 to a number whose lowest digit comes first. It reports false if the number has wrapped round to 0.
func countUp(digits []int, base int) bool {
	for i := range digits {
		digits[i] = (digits[i] + 1) % base
		if digits[i] > 0 {
			return true
		}
	}
	return false
}

func (c cases) sliders(view doc.View) (blocks []doc.Block) {
	positions := c.positions(view)
	values := c.values(positions)
	for i, name := range c.parameters {
		blocks = append(blocks, doc.Slider{Key: "at-" + name, Label: doc.Words(name), Shown: c.math("#1 = #2", name, values[name]),
			Min: -sliderReach, Max: sliderReach, Value: positions[i]})
	}
	return blocks
}

// caseButtons is a button for each case that the sliders can reach.
func (c cases) caseButtons(holding int, samples map[int][]int) doc.Block {
	buttons := doc.Buttons{Label: c.text("cases.go-to")}
	for i := range c.Cases {
		if sample := samples[i]; sample != nil {
			set := doc.View{}
			for k, name := range c.parameters {
				set["at-"+name] = strconv.Itoa(sample[k])
			}
			label := doc.Words(strconv.Itoa(i + 1))
			buttons.Items = append(buttons.Items, doc.Button{Label: label, Set: set, Choice: true, Chosen: i == holding})
		}
	}
	return buttons
}

// checkAtSliders puts the sliders' values in, and finds the gcd again without the table.
func (c cases) checkAtSliders(view doc.View, largestOrder int) []doc.Block {
	values := c.values(c.positions(view))
	f, g, holding := c.f.SubstituteAll(values), c.g.SubstituteAll(values), c.At(values)
	_, promised := c.Cases[holding].GCD.SubstituteAll(values).Primitive(c.Main)
	_, found := gcd.Of(f, g).Primitive(c.Main)
	MustAgree("a case", promised, found)
	var settings []doc.Text
	for _, name := range c.parameters {
		settings = append(settings, c.math("#1 = #2", name, values[name]))
	}
	blocks := []doc.Block{c.Para("cases.at", c.Lang.List("list.and", settings...), holding+1, f, g, found)}
	if m, n := f.Degree(c.Main), g.Degree(c.Main); min(m, n) < 1 || m+n > largestOrder {
		return blocks
	}
	s := pomey.GCD(f, g, c.Main, pomey.Sylvester)
	t := tableau{c.Writer, s.Tableau, s.Minors, rolesOf(s.Swapped)}
	level := min(s.Degree, len(s.Minors)-1)
	return append(blocks, copyable("at", t.grid(level, level+1, false)), t.firstValues(s.Degree))
}

// CasesTableau shows the tableau of f and g, and says how its minors give conditions.
func (w Writer) CasesTableau(pt pomey.Tableau, minors []poly.Poly, swapped bool) []doc.Block {
	t := tableau{w, pt, minors, rolesOf(swapped)}
	return []doc.Block{t.setUpStep(t.peeling(0, 1)),
		w.step("cases.minors-title", append([]doc.Block{w.Para("cases.minors"), t.listing(-1)}, t.statements()[1:]...)...)}
}

// CasesSteps tells where each case comes from.
func (w Writer) CasesSteps(f, g poly.Poly, table conditions.Table) (steps []doc.Block) {
	var reasons []doc.Block
	if !f.Lead(w.Main).IsConstant() || !g.Lead(w.Main).IsConstant() {
		reasons = append(reasons, w.Para("cases.reasons"))
	}
	for i, one := range table.Cases {
		origin := w.origin(one.Origin)
		if i > 0 && origin.String() == w.origin(table.Cases[i-1].Origin).String() {
			reasons = append(reasons, w.Para("cases.likewise", i+1, w.conditions(one.Conditions)))
			continue
		}
		reason := w.text("cases.reason", i+1, origin)
		raw := withoutTrivial(one.Origin.Raw())
		if !slices.EqualFunc(raw.Zero, one.Zero, proportional) || !slices.EqualFunc(raw.Nonzero, one.Nonzero, proportional) {
			reason = w.text("cases.simplified", reason, w.conditions(one.Conditions))
		}
		reasons = append(reasons, doc.Para{Text: reason})
	}
	steps = append(steps, w.step("cases.reasons-title", reasons...))
	if len(table.Dropped) == 0 {
		return steps
	}
	dropped := []doc.Block{w.Para("cases.dropped")}
	for _, origin := range table.Dropped {
		dropped = append(dropped, doc.Para{Text: w.origin(origin)})
	}
	return append(steps, w.fold("cases.dropped-title", dropped...))
}

// origin states a case as the theorems give it.
func (w Writer) origin(o conditions.Origin) doc.Text {
	var verdict doc.Text
	switch o.Reason {
	case conditions.Impossible:
		return w.text("cases.impossible", w.conditions(o.Leading))
	case conditions.ByConstant:
		verdict = w.text("cases.by-constant")
	case conditions.ByZero:
		verdict = w.text("cases.by-zero")
	default:
		verdict = w.byMinors(o.Degree, withoutTrivial(o.Minors))
	}
	switch leading := withoutTrivial(o.Leading); {
	case leading.Zero != nil:
		return w.text("cases.smaller", w.conditions(leading), w.collected(o.F), w.collected(o.G), verdict)
	case leading.Nonzero != nil:
		return w.text("cases.leading", w.conditions(leading), verdict)
	}
	return verdict
}

// byMinors states the conditions that the determinants set for a degree, unless they are plainly true or false.
func (w Writer) byMinors(degree int, c conditions.Conditions) doc.Text {
	switch {
	case slices.ContainsFunc(c.Nonzero, poly.Poly.IsZero):
		return w.text("cases.always-zero", degree)
	case slices.ContainsFunc(c.Zero, poly.Poly.IsConstant):
		return w.text("cases.never-zero", degree, degree-1)
	case c.Zero == nil && c.Nonzero == nil:
		return w.text("cases.no-condition", degree)
	}
	return w.text("cases.by-minors", degree, w.conditions(c))
}

// withoutTrivial leaves out conditions such as 0 = 0 and 3 ≠ 0, and those that only repeat another.
func withoutTrivial(c conditions.Conditions) conditions.Conditions {
	keep := func(ps []poly.Poly, trivial func(poly.Poly) bool) (kept []poly.Poly) {
		for _, p := range ps {
			if !trivial(p) && !slices.ContainsFunc(kept, func(q poly.Poly) bool { return proportional(p, q) }) {
				kept = append(kept, p)
			}
		}
		return kept
	}
	return conditions.Conditions{Zero: keep(c.Zero, poly.Poly.IsZero),
		Nonzero: keep(c.Nonzero, func(p poly.Poly) bool { return p.IsConstant() && !p.IsZero() })}
}

// proportional reports whether p and q differ only by a number.
func proportional(p, q poly.Poly) bool {
	_, a := p.Primitive("")
	_, b := q.Primitive("")
	return a.Equal(b)
}

// offerConditions is a button that opens the cases of f and g, which are found only over the rationals.
func (w Writer) offerConditions(f, g poly.Poly) doc.Block {
	if w.Numbers.Kind() != numbers.Rational {
		return noBlock
	}
	return w.offer("offer.conditions", request.Request{Op: "conditions"}, f, g)
}
