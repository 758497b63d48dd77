package e2e

import (
	"testing"

	"eliminant/e2e/internal/browser"
)

// asPhone narrows the app, whose styles follow its own width, since not every browser has so narrow a window.
// Like a frame, it then lays out the steps that are out of sight too.
const asPhone = `($(".eliminant").style.width = "360px", document.documentElement.classList.add("framed"))`

// lostSymbols lists the symbols that lie outside the column, and in no box that can be scrolled to show them.
// The width of a box's content would not tell, as it leaves out what has been clipped.
const lostSymbols = `(() => {
	const column = $(".column").getBoundingClientRect();
	const scrolls = (e) => e && (getComputedStyle(e).overflowX === "auto" ? e : scrolls(e.parentElement));
	const within = (box, left, right) => box.left >= left - 1 && box.right <= right + 1;
	const isLost = (e) => {
		const box = e.getBoundingClientRect();
		if (box.width === 0 || within(box, column.left, column.right)) return false;
		const scroller = scrolls(e.parentElement);
		if (!scroller) return true;
		const start = scroller.getBoundingClientRect().left - scroller.scrollLeft;
		return !within(box, start, start + scroller.scrollWidth) || isLost(scroller);
	};
	return $$("mi, mn, mo, mtext, td.whole").filter((e) => isLost(e) && !e.closest(".unseen"))
		.map((e) => e.textContent + " of " + (e.closest("math") ?? e).textContent.slice(0, 60));
})()`

// awkward are links with formulas that are hard to fit: long, or in one piece, or with long numbers.
var awkward = []string{
	"op=expand&f=(x%2By)^6", "op=expand&f=(99999x%2B1)^9", "op=expand&f=(abcdefghjkmnpqrstuvw)^123%2B1",
	"op=partial-fractions&f=x^11&g=(x^7%2B2x^6%2B3x^5%2B4x^4%2B5x^3%2B6x^2%2B7x%2B8)(x-3)", "mode=practice&seed=1&level=3&sheet=7",
}

// phoneFlow opens every example and method of every task, with all its folds.
func phoneFlow(t *testing.T, tab *browser.Tab) {
	tab.Go(serve(t, dist, nil).Site)
	tab.Settle("")
	links := tab.Examples()
	if len(links) < 47 {
		t.Fatalf("found only %d examples", len(links))
	}
	tab.Run(asPhone)
	for _, link := range append(links, awkward...) {
		tab.Visit(link)
		tab.OpenFolds()
		if lost := browser.Value[[]string](tab, lostSymbols); len(lost) > 0 {
			t.Errorf("%s loses %d symbols, such as %s", link, len(lost), lost[0])
		}
	}
}

func lineBreakFlow(t *testing.T, tab *browser.Tab) {
	const lines = `new Set($$(".answer .pieces > math").map((piece) => Math.round(piece.getBoundingClientRect().top / 20))).size`
	tab.Go(serve(t, dist, nil).Site + "#op=expand&f=x%2By%2B1")
	tab.Settle("")
	tab.Wait(`$(".answer .display").clientHeight < 50`)
	tab.Visit("op=expand&f=(x%2B1)^30")
	tab.Wait(lines + ` > 3 && ` + lines + ` < 16`)
	tab.Run(asPhone)
	expectEqual(t, tab, lostSymbols+".length", 0)

	// A screen reader is given one formula, which holds all that the eye is.
	const spoken = `$$(".answer .display math").filter((math) => !math.closest("[aria-hidden]"))`
	expectEqual(t, tab, spoken+`.map((math) => math.textContent === $(".answer .pieces").textContent).join()`, "true")

	// The measure itself must notice a formula that does not wrap.
	tab.Run(`$(".answer .pieces").style.whiteSpace = "nowrap"`)
	expectEqual(t, tab, lostSymbols+".length > 50", true)
}

// looksFlow checks what Safari has been known to leave out.
func looksFlow(t *testing.T, tab *browser.Tab) {
	tab.Go(serve(t, dist, nil).Site + "#theme=dark")
	tab.Settle("")
	expectEqual(t, tab, `getComputedStyle($(".tableau thead th")).borderBottomColor`, "rgb(121, 123, 130)")
	expectEqual(t, tab, `getComputedStyle(document.documentElement).backgroundColor`, "rgb(24, 25, 28)")
	expectEqual(t, tab, `getComputedStyle($("td.of-g:not(.peeled, .replaced)")).textDecorationStyle`, "dotted")
	tab.Run(asPhone)
	tab.Type("#f", "x^7 + x^6 + x^5 + x^4 + x^3 + x^2 + x + 1")
	tab.Wait(`$("#f").clientHeight > 1.3 * $("#g").clientHeight && $("#f").scrollHeight <= $("#f").clientHeight + 1`)
}
