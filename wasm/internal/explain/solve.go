package explain

import (
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/algebra/roots"
	"eliminant/algebra/solve"
	"eliminant/algebra/syntax"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// shownDigits is how many digits an answer gives of a number that has no closed form.
const shownDigits = 12

// LongestTyped is the most bytes of a text that the steps keep in view as it was typed.
const LongestTyped = 400

// A System is the equations p = 0, with the letters to be found or removed.
type System struct {
	Unknowns  []string
	Equations []poly.Poly
	Typed     []*syntax.Expr // the same equations as they were written, or nil
}

// Curves says how two curves meet.
type Curves struct {
	Common poly.Poly // the gcd of their polynomials
	F, G   poly.Poly // the rest of each
	Points []solve.Point
}

func pointName(i int) typeset.Formula { return typeset.Template("P_#1", i+1) }

// stated is an equation of the problem as it was typed, unless that is too long to be worth keeping in view.
func (w Writer) stated(problem System, i int) typeset.Formula {
	if problem.keepsTyped(i) {
		return problem.Typed[i].Equation(nil)
	}
	return w.asEquation(problem.Equations[i])
}

func (problem System) keepsTyped(i int) bool {
	return i < len(problem.Typed) && !problem.Typed[i].IsList() && len(problem.Typed[i].Root().Text()) <= LongestTyped
}

// asEquation is p = 0, with its number on the right unless p has one letter, and several powers of it.
func (w Writer) asEquation(p poly.Poly) typeset.Formula {
	number := numberIn(p)
	rest := p.Sub(number)
	if letters := numbers.Vars(p); len(letters) == 1 && rest.Valuation(letters[0]) < rest.Degree(letters[0]) {
		return w.formula("#1 = 0", p)
	}
	return w.formula("#1 = #2", rest, number.Neg())
}

// numberIn returns the term of p that has no letter.
func numberIn(p poly.Poly) poly.Poly {
	for _, x := range numbers.Vars(p) {
		p = p.Coeff(x, 0)
	}
	return p
}

func (w Writer) givenEquations(problem System) (blocks []doc.Block) {
	for i := range problem.Equations {
		blocks = append(blocks, doc.Display{Formula: w.stated(problem, i)})
	}
	return blocks
}

// Meeting gives the solutions of two equations in two unknowns.
func (w Writer) Meeting(problem System, c Curves) Answer {
	a := Answer{Given: w.givenEquations(problem)}
	if c.Common.IsZero() {
		a.Answer = []doc.Block{results(w.Para("solve.everything"))}
		return a
	}
	blocks := w.points(problem.Unknowns, c.Points)
	switch {
	case numbers.IsNumber(c.Common):
	case len(c.Points) == 0 && numbers.TotalDegree(c.Common) == 1:
		blocks = []doc.Block{w.Para("solve.line", w.asEquation(c.Common))}
	case len(c.Points) == 0:
		blocks = []doc.Block{w.Para("solve.curve", w.asEquation(c.Common))}
	default:
		blocks = append([]doc.Block{w.Para("solve.curve-and", w.asEquation(c.Common))}, blocks...)
	}
	figure := planeFigure{X: problem.Unknowns[0], Y: problem.Unknowns[1], F: c.F, G: c.G, Common: c.Common, Points: realPoints(c.Points)}
	a.Answer, a.Check = []doc.Block{results(blocks...)}, w.pictureIfReal(problem.Equations, figure)
	return a
}

// pictureIfReal draws the figure of some curves, unless a coefficient is not real.
func (w Writer) pictureIfReal(curves []poly.Poly, figure planeFigure) []doc.Block {
	if slices.ContainsFunc(curves, func(p poly.Poly) bool { return !w.Numbers.IsReal(p) }) {
		return nil
	}
	return []doc.Block{w.picture(figure)}
}

func realPoints(points []solve.Point) (places [][2]roots.Root) {
	for _, p := range points {
		if p.IsReal() {
			places = append(places, [2]roots.Root(p.Coordinates))
		}
	}
	return places
}

// SolutionSet gives the solutions of any number of equations.
func (w Writer) SolutionSet(problem System, set solve.Set) Answer {
	a := Answer{Title: w.text("system.title"), Given: w.givenEquations(problem)}
	a.Given = append(a.Given, w.legend(w.Numbers.Names(problem.Equations...)...)...)
	if set.Dimension <= 0 {
		a.Answer = []doc.Block{results(w.points(set.Unknowns, set.Points)...)}
	} else {
		a.Answer = []doc.Block{results(w.infinitelyMany(set)...)}
	}
	if curves := problem.Equations; len(set.Unknowns) == 2 {
		figure := planeFigure{X: set.Unknowns[0], Y: set.Unknowns[1], F: curves[0], Points: realPoints(set.Points)}
		if len(curves) > 1 {
			figure.G = curves[1]
		}
		if len(curves) > 2 {
			figure.Others = curves[2:]
		}
		a.Check = w.pictureIfReal(curves, figure)
	}
	return a
}

func (w Writer) infinitelyMany(set solve.Set) []doc.Block {
	values, free, isLinear := set.Family()
	switch {
	case len(set.Basis) == 0:
		return []doc.Block{w.Para("system.everything")}
	case isLinear:
		blocks := []doc.Block{w.Para(w.Lang.Plural("system.family", len(free)), w.letters(free))}
		for _, x := range set.Unknowns {
			if value, bound := values[x]; bound {
				blocks = append(blocks, w.Display("#1 = #2", x, w.solved(value, poly.Int(1))))
			}
		}
		return blocks
	}
	shape := []string{1: "system.curve", 2: "system.surface", 3: "system.variety"}[min(set.Dimension, 3)]
	var basis []doc.Block
	for _, p := range set.Basis {
		basis = append(basis, doc.Display{Formula: w.asEquation(p)})
	}
	return []doc.Block{w.Para(shape, set.Dimension), w.fold("system.basis", basis...)}
}

// letters lists letters in words.
func (w Writer) letters(names []string) doc.Text {
	var items []doc.Text
	for _, name := range names {
		items = append(items, w.math("#1", name))
	}
	return w.Lang.List("list.and", items...)
}

// points counts and lists isolated solutions, of which the real ones come first.
func (w Writer) points(unknowns []string, points []solve.Point) []doc.Block {
	const mostReal, mostComplex = 16, 4 // outside a fold
	var reals, others []doc.Block
	var minimal []poly.Poly
	forms, inDigits := closedForms{}, false // whether a point that is not real lacks a closed form
	for i, p := range points {
		progress.Report(i, len(points))
		var parts []typeset.Formula
		for v, r := range p.Coordinates {
			if closed, ok := forms.of(r); ok {
				parts = append(parts, w.formula("#1 = #2", unknowns[v], closed))
				continue
			}
			parts = append(parts, w.formula("#1 ≈ #2", unknowns[v], w.Approximate(r)))
			inDigits = inDigits || !p.IsReal()
			if !slices.ContainsFunc(minimal, r.MinPoly.Equal) {
				minimal = append(minimal, r.MinPoly)
			}
		}
		if p.Multiplicity > 1 {
			parts = append(parts, typeset.Words(w.Lang.String("solve.multiplicity", p.Multiplicity)))
		}
		line := doc.Display{Formula: listed(parts)}
		if len(points) > 1 {
			line.Formula = w.formula(`#1 \quad #2`, pointName(i), line.Formula)
		}
		if p.IsReal() {
			reals = append(reals, line)
		} else {
			others = append(others, line)
		}
	}
	blocks := []doc.Block{w.countOf(len(points), len(reals))}
	if len(reals) > mostReal {
		reals = []doc.Block{doc.Fold{Title: w.text("solve.real", len(reals)), Blocks: reals}}
	}
	if len(others) > mostComplex || inDigits && len(others) > 1 {
		others = []doc.Block{doc.Fold{Title: w.text("solve.complex", len(others)), Blocks: others}}
	}
	return slices.Concat(blocks, reals, others, w.minimalPolynomials(minimal))
}

func (w Writer) countOf(count, reals int) doc.Block {
	switch {
	case count == 0:
		return w.Para("solve.none")
	case count == 2 && reals == 2:
		return w.Para("solve.both-real")
	case reals == count:
		return w.Para(w.Lang.Plural("solve.all-real", count), count)
	case reals == 0:
		return w.Para(w.Lang.Plural("solve.none-real", count), count)
	}
	return w.Para(w.Lang.Plural("solve.some-real", reals), count, reals)
}

func (w Writer) minimalPolynomials(minimal []poly.Poly) []doc.Block {
	if minimal == nil {
		return nil
	}
	const mostTerms = 12 // outside a fold
	var lines []doc.Block
	terms := 0
	for _, p := range minimal {
		lines = append(lines, w.Display("#1 = 0", typeset.Of(p)))
		terms += p.Len()
	}
	if terms > mostTerms {
		lines = []doc.Block{w.fold("solve.minimal-title", lines...)}
	}
	return append([]doc.Block{w.Para("solve.minimal", shownDigits)}, lines...)
}

// closedForms remembers, by their text, the minimal polynomials whose roots have turned out to have no closed form.
type closedForms map[string]bool

// of returns the closed form of r, if it has one.
func (lacking closedForms) of(r roots.Root) (typeset.Formula, bool) {
	key := r.MinPoly.String()
	if lacking[key] {
		return typeset.Formula{}, false
	}
	number := algebraic.Of(r)
	lacking[key] = !number.IsClosed()
	if lacking[key] {
		return typeset.Formula{}, false
	}
	return number.Formula(), true
}
