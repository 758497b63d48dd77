package task

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/pomey"
	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var gcdTask = Task{
	Op: "gcd", Group: "gcd", Fields: fAndG, run: runGCD,
	Methods: []Method{bySylvester, byEuclid, byFactors, byBezout}, Options: gcdOptions,
	Examples: []Example{
		{"quadratic-factor", problem{F: "x^4 - 1", G: "x^3 + 2x^2 + x + 2"}},
		{"one-root", problem{F: "x^3 - 2x^2 - x + 2", G: "2x^2 + x - 3"}},
		{"coprime", problem{F: "x^3 + x + 1", G: "x^2 - 2"}},
		{"gaps", problem{F: "x^7 - x^6 + x^3 - x^2 + x - 1", G: "x^5 - x^4 + x - 1", Method: "bezout"}},
		{"two-variables", problem{F: "x^3 - y^3", G: "x^2 - y^2"}},
		{"high-powers", problem{F: "x^600 - 1", G: "x^252 - 1", Method: "euclid"}},
	},
}

// The methods that find a gcd, which other tasks use too.
var (
	byEuclid    = Method{Name: "euclid"}
	byFactors   = Method{Name: "factors"}
	bySylvester = Method{Name: "sylvester", tableauOrder: sumOfDegrees}
	byBezout    = Method{Name: "bezout", tableauOrder: higherDegree}
)

var gcdOptions = []string{"numbers", "modulus", "layout"}

// tableauKind says which of Pomey's two tableaux the job's method draws.
func (j *job) tableauKind() pomey.Kind {
	if j.Method == byBezout.Name {
		return pomey.Bezout
	}
	return pomey.Sylvester
}

// gcdProblem finds the gcd by the engine, with its first term in the main variable positive.
func (j *job) gcdProblem() explain.GCDProblem {
	j.foresee(j.gcdTime())
	d := j.numbers.GCD(j.f, j.g, j.x)
	if j.numbers.Kind() == numbers.Rational && j.x != poly.MainVar(d) && d.Lead(j.x).Sign() < 0 {
		d = d.Neg()
	}
	return explain.GCDProblem{F: j.f, G: j.g, GCD: d}
}

func runGCD(j *job) (outcome, *request.Failure) {
	if failure := j.namedTableauWithinLimits(); failure != nil {
		return outcome{}, failure
	}
	p := j.gcdProblem()
	return outcome{
		result: json.Object{}.With("gcd", j.text(p.GCD)),
		answer: func() explain.Answer {
			return j.GCD(j.f, j.g, p.GCD, j.Method == byFactors.Name || slices.ContainsFunc(j.typed, isFactored))
		},
		classical: func(*json.Object) func() []doc.Block {
			if both, ok := j.factorBoth(); ok {
				found, _ := j.gcdAndLCM(both)
				return readySteps(j.GCDByFactors(both, found, p.GCD)...)
			}
			return j.solveGCD(p, readySteps())
		},
	}, nil
}

// areBothWhole reports whether f and g have whole coefficients, so that their gcd and their lcm keep a number in front.
func (j *job) areBothWhole() bool {
	return j.numbers.Kind() == numbers.Rational && j.f.IsIntegral() && j.g.IsIntegral()
}

// isFactored reports whether a polynomial was typed as a product or a power.
func isFactored(typed *syntax.Expr) bool {
	if typed.IsList() {
		return false
	}
	kind := typed.Root().Kind()
	return kind == syntax.Product || kind == syntax.Power
}

// solveGCD solves p again by the job's method, and compares the two. The further steps follow those of the method.
func (j *job) solveGCD(p explain.GCDProblem, further func() []doc.Block) func() []doc.Block {
	if steps := j.SpecialGCD(p); steps != nil {
		return func() []doc.Block { return append(steps, further()...) }
	}
	switch j.method().Name {
	case byEuclid.Name:
		return j.euclidSteps(p, further)
	case byFactors.Name: // The caller has tried to factor.
		steps := j.euclidSteps(p, further)
		return func() []doc.Block { return append([]doc.Block{j.Note("gcd.too-large-to-factor")}, steps()...) }
	}
	return j.tableauSteps(p, further)
}

// tableauSteps solves p by Pomey's determinants.
func (j *job) tableauSteps(p explain.GCDProblem, further func() []doc.Block) func() []doc.Block {
	if order := j.tableauOrder(j.method()); order > maxDrawnTableau {
		return readySteps(append(j.tableauNotDrawn(order)(), j.Note("steps.try-euclid"))...)
	}
	s := pomey.GCDIn(j.numbers, j.f, j.g, j.x, j.tableauKind())
	j.sameGCD(p, s.Multiple, s.U, s.V)
	return func() []doc.Block {
		steps, asides := j.Pomey(p, s)
		return slices.Concat(steps, further(), asides)
	}
}

// sameGCD compares with p a multiple of the gcd that a method has found. If p asks for Bézout's identity, it also
// compares the weights by which the operands of higher and of lower degree make that multiple.
func (j *job) sameGCD(p explain.GCDProblem, multiple, ofHigher, ofLower poly.Poly) {
	in, lead := j.numbers, multiple.Lead(j.x)
	explain.MustAgree("the gcd", in.Mul(multiple, p.GCD.Lead(j.x)), in.Mul(p.GCD, lead))
	if p.Identity == nil {
		return
	}
	u, v := ofHigher, ofLower
	if j.f.Degree(j.x) < j.g.Degree(j.x) {
		u, v = v, u
	}
	explain.MustAgree("Bézout's identity", u, in.Mul(p.Identity.U, lead))
	explain.MustAgree("Bézout's identity", v, in.Mul(p.Identity.V, lead))
}
