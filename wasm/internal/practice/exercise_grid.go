package practice

import (
	"math"
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

// A Grid is a calculation to fill in, cell by cell. It is worded under way.<name>.
type Grid struct {
	Name  string
	Help  doc.Text
	Heads []doc.Text // of the columns
	Rows  []Row

	numbers numbers.System
}

// A Row is a row of a [Grid].
type Row struct {
	Head  doc.Text
	Ruled bool // a line is drawn above it
	Cells []Cell
}

// A Cell is given, or to be filled in.
type Cell struct {
	Shown typeset.Formula
	Blank bool
	value poly.Poly
}

func blank(value poly.Poly) Cell { return Cell{Blank: true, value: value} }

func powerOf(x string, k int) doc.Text { return doc.Math(typeset.Of(poly.Power(x, k))) }

// mostColumns is what a student would care to fill in.
const mostColumns = 10

// Grids lists the grids that help to work the exercise. The page makes them itself, so there are none unless
// the problem is small, in one letter, and free of irrational numbers.
func (e Exercise) Grids(lang words.Lang) []Grid {
	grids := subjects[e.Op].grids
	if grids == nil || !e.isSmall() {
		return nil
	}
	p, failure := task.State(e.Request)
	if failure != nil || p.Numbers.Degree() > 1 {
		return nil
	}
	return grids(p, lang)
}

// isSmall reports whether the problem is in one letter, and so small that expanding it cannot stall the page.
func (e Exercise) isSmall() bool {
	const longestText, heaviest = 200, 4 * mostColumns
	return len(e.F)+len(e.G)+len(e.Modulus) <= longestText && len(e.Letters()) == 1 &&
		!slices.ContainsFunc(e.parts(), func(part syntax.Part) bool { return weight(part) > heaviest })
}

// weight bounds the degree of part, as if its numbers were letters too. It is past all bounds for an irrational number.
func weight(part syntax.Part) (total float64) {
	if part.Kind() == syntax.Atom {
		if slices.ContainsFunc(part.Poly().Vars(), syntax.IsConstantName) {
			return math.Inf(1)
		}
		return 1
	}
	for _, inner := range part.Parts() {
		if part.Kind() == syntax.Sum {
			total = max(total, weight(inner))
		} else {
			total += weight(inner)
		}
	}
	return total * max(1, math.Abs(float64(part.Exponent()))) // the base of a power 0 is expanded too
}

// IsRight reports whether text is the number that belongs in a cell.
func (g Grid) IsRight(cell Cell, text string) bool {
	const longestText, heaviest = 60, 60
	if len(text) > longestText {
		return false
	}
	expr, err := syntax.Read(text)
	if err != nil || weight(expr.Root()) > heaviest {
		return false
	}
	value, err := g.numbers.Admit(expr.Poly(unknown))
	return err == nil && g.numbers.Equal(value, cell.value)
}
