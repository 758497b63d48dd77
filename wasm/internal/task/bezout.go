package task

import (
	"cmp"
	"slices"
	"strings"

	"eliminant/algebra/gcd"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/resultant"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var bezoutTask = Task{
	Op: "bezout", Group: "gcd", Fields: fAndG, run: runBezout,
	Methods: []Method{bySylvester, byEuclid, byBezout}, Opens: "euclid", Options: gcdOptions,
	operands: withoutIdentity,
	Examples: []Example{
		{"coprime", problem{F: "x^3 + 1", G: "x^2 + 1"}},
		{"one-root", problem{F: "x^3 - 2x^2 - x + 2", G: "2x^2 + x - 3", Method: "bezout"}},
		{"inverse-modulo", problem{F: "x^4 + x + 1", G: "x^2 + 1", Modulus: "2"}},
	},
}

// oneVariable refuses polynomials with parameters.
func (j *job) oneVariable() *request.Failure {
	vars := numbers.Vars(j.f, j.g, poly.Var(j.x))
	if len(vars) > 1 {
		return request.Bad("", "request.one-variable", strings.Join(vars, ", "))
	}
	return nil
}

func runBezout(j *job) (outcome, *request.Failure) {
	if failure := cmp.Or(j.oneVariable(), j.namedTableauWithinLimits()); failure != nil {
		return outcome{}, failure
	}
	size := j.sizeIn(j.identitySize)
	if failure := withinLimits(size); failure != nil {
		return outcome{}, failure
	}
	j.foresee(j.identityTime(size))
	monic, u, v := j.numbers.Extended(j.f, j.g, j.x)
	p := explain.GCDProblem{F: j.f, G: j.g, GCD: monic, Identity: &explain.Identity{U: u, V: v}}
	return outcome{
		result: json.Object{}.With("monic", j.text(monic)).With("u", j.text(u)).With("v", j.text(v)),
		answer: func() explain.Answer { return j.Bezout(p) },
		classical: func(*json.Object) func() []doc.Block {
			return j.solveGCD(p, func() []doc.Block { return j.AllIdentities(p) })
		},
	}, nil
}

// identitySize estimates the size of u and v, for operands in which a size estimate may have left irrationals.
func (j *job) identitySize(f, g poly.Poly) poly.Size {
	if j.numbers.Kind() == numbers.Modular || len(poly.VarsOf(f, g)) > 1 {
		return poly.Size{Terms: float64(j.tableauOrder(bySylvester) + 1), Bits: resultant.Estimate(f, g, j.x).Bits}
	}
	return gcd.EstimateExtended(f, g)
}

// withoutIdentity leaves out the AU + BV = 1 that an exercise states beside the definitions of A and B.
func withoutIdentity(operands []piece) []piece {
	if len(operands) != 3 {
		return operands
	}
	return slices.DeleteFunc(slices.Clone(operands), func(p piece) bool {
		left, _, isEquation := strings.Cut(strings.ToLower(p.text), "=")
		return isEquation && strings.Contains(left, "u") && strings.Contains(left, "v")
	})
}

// identityTime is that of Bézout's identity, whose coefficients are as long as a resultant, and are fractions.
func (j *job) identityTime(size poly.Size) seconds {
	if j.numbers.Kind() == numbers.Modular {
		return 0
	}
	return size.Terms*size.Terms*limbs(size.Bits)*nanosecond + printingTime(size, true)
}
