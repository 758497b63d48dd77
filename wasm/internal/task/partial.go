package task

import (
	"slices"

	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/partial"
	"eliminant/algebra/poly"
	"eliminant/internal/fraction"
	"eliminant/internal/undetermined"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var partialTask = Task{
	Op: "partial-fractions", Group: "divide", Fields: fAndG, Fraction: AnyFractions, run: runPartial,
	Methods: []Method{{Name: "ascending"}, {Name: "coefficients"}}, Opens: "coefficients",
	Options:       []string{"numbers", "modulus", "layout"},
	dependsOnMain: true,
	splits:        true,
	Examples: []Example{
		{"simple-poles", problem{F: "5x + 1", G: "(x - 1)(2x + 1)"}},
		{"multiple-pole", problem{F: "1", G: "x^3 (x + 1)^2", Method: "ascending"}},
		{"polynomial-part", problem{F: "x^4 + 1", G: "(2x - 1)(x^2 + 1)"}},
		{"real-split", problem{F: "x + 6", G: "(x - 1)(x^2 - 2)^2"}},
		{"conjugate-poles", problem{F: "x", G: "(x - 1)(x^2 + 1)", Numbers: "complex"}},
		{"letters", problem{F: "1", G: "(x - a)^2 (x - b)", Method: "ascending"}},
	},
}

// maxUnknowns is the most unknown numerators that steps solve for.
const maxUnknowns = 24

func runPartial(j *job) (outcome, *request.Failure) {
	if failure := j.canDivide(); failure != nil {
		return outcome{}, failure
	}
	j.foresee(j.factoringTime(j.g))
	d, err := partial.DecomposeIn(j.numbers, j.f, j.g, j.x)
	if err != nil { // the numbers are a field, so only the budget of factoring is left
		return outcome{}, request.TooLarge(j.divisorField(), "partial.cannot-factor")
	}
	terms := []any{}
	for _, pole := range d.Poles {
		for _, term := range pole.Terms {
			object := json.Object{}.With("numerator", j.textIn(pole.Numbers, term.Numerator)).
				With("denominator", j.textIn(pole.Numbers, pole.Base)).With("power", term.Power)
			if !term.Over.IsOne() {
				object = object.With("over", j.textIn(pole.Numbers, term.Over))
			}
			terms = append(terms, object)
		}
	}
	whole := d.Polynomial()
	return outcome{
		result:    j.withOver(json.Object{}.With("polynomial", j.text(whole.Numerator)).With("terms", terms), whole.Over),
		answer:    func() explain.Answer { return j.partialAsTyped(d).Answer() },
		classical: func(*json.Object) func() []doc.Block { return j.partialSteps(j.partialAsTyped(d)) },
	}, nil
}

// partialAsTyped keeps the typed denominator in view. The method of coefficients also keeps its order and its signs.
func (j *job) partialAsTyped(d partial.Decomposition) explain.Partial {
	g := factor.Factorization{Unit: j.g}
	var bases []poly.Poly
	for _, f := range j.typedDenominator() {
		if base, _ := j.admitted(f.Base); !numbers.IsNumber(base) {
			g.Factors = append(g.Factors, factor.Factor{Base: base, Power: f.Power})
			g.Unit = j.numbers.Quo(g.Unit, j.numbers.Pow(base, f.Power))
			bases = append(bases, base)
		}
	}
	if j.Method == "coefficients" {
		d = undetermined.AsTyped(d, bases)
	}
	w := explain.Partial{Writer: j.In(d.Numbers), D: d, F: j.f, G: g, Layout: j.layout(), Request: j.Request}
	if _, isOne := quotientOf(j.typed[0].Root()); len(j.typed) == 1 && !isOne {
		w.Sum = j.typed[0].Root().Formula()
	}
	return w
}

// partialSteps follows the job's method where it can, and otherwise says why it takes each pole on its own.
func (j *job) partialSteps(w explain.Partial) func() []doc.Block {
	d := w.D
	isHigh := func(pole partial.Pole) bool { return pole.Power > maxDrawnLines }
	if !j.fitsPaper(d.Whole.Quotient) || len(d.Poles) > maxDrawnLines || slices.ContainsFunc(d.Poles, isHigh) {
		return j.divisionNotDrawn()
	}
	instead := func(reason string, args ...any) func() []doc.Block {
		return readySteps(append([]doc.Block{j.Note(reason, args...)}, w.PoleByPole()...)...)
	}
	switch {
	case len(d.Poles) == d.Denominator.Degree(j.x) && (d.Apart || j.Method == "coefficients" && isBinomialOverC(d)):
		return readySteps(w.AtRoots()...)
	case j.Method != "coefficients":
		return readySteps(w.PoleByPole()...)
	case d.Apart:
		return instead("partial.apart")
	case d.Denominator.Degree(j.x) > maxUnknowns:
		return instead("partial.many-unknowns", maxUnknowns)
	}
	r := undetermined.Solve(d, j.x)
	sameNumerators(r, d, j.x)
	return func() []doc.Block { return w.ByCoefficients(r) }
}

// isBinomialOverC reports whether the denominator is like x³ + 1, and split over the complex numbers.
// Its derivative is then far shorter than the product of the other factors.
func isBinomialOverC(d partial.Decomposition) bool {
	return d.Numbers.Kind() == numbers.Complex && len(d.Poles) > 2 && d.Denominator.Len() == 2 && len(d.Denominator.Vars()) == 1
}

// sameNumerators stops a solution in which the unknown numerators are not the engine's.
func sameNumerators(r undetermined.Record, d partial.Decomposition, x string) {
	for i, pole := range d.Poles {
		for power := 1; power <= pole.Power; power++ {
			want := partial.Term{Over: poly.Int(1)}
			if at := slices.IndexFunc(pole.Terms, func(term partial.Term) bool { return term.Power == power }); at >= 0 {
				want = pole.Terms[at]
			}
			got := r.Numerator(fraction.Field{Numbers: d.Numbers}, x, i, power)
			explain.MustAgree("a numerator", got.Num(), want.Numerator)
			explain.MustAgree("the denominator of a numerator", got.Den(), want.Over)
		}
	}
}
