package school

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// A Rule names a way to split a polynomial, or to prove that it does not split.
type Rule string

// The rules. The comment on each gives the type of its step's Detail, if it has one. A sum of squares is found with
// the differences, and conjugate pairs with the roots of unity; the board normalizes; each other rule has its own file.
const (
	Expand              Rule = "expand"        // brackets that show no pattern
	CommonFactor        Rule = "common-factor" // Form, the factor
	LeadingCoefficient  Rule = "leading-coefficient"
	DifferenceOfSquares Rule = "difference-of-squares"
	SumOfSquares        Rule = "sum-of-squares"
	Cubes               Rule = "cubes"          // Identity
	OddPowers           Rule = "odd-powers"     // Identity
	PerfectSquare       Rule = "perfect-square" // Identity
	PerfectPower        Rule = "perfect-power"  // Identity
	Trinomial           Rule = "trinomial"      // SumAndProduct
	Grouping            Rule = "grouping"       // Form, the factor that the groups share
	GroupedSquares      Rule = "grouped-squares"
	Substitution        Rule = "substitution"      // Change
	Reciprocal          Rule = "reciprocal"        // Change
	Homogeneous         Rule = "homogeneous"       // Change
	CompleteSquare      Rule = "complete-square"   // Form, the square that is added and taken away
	RationalRoot        Rule = "rational-root"     // RootSearch
	Root                Rule = "root"              // RootSearch: modulo a prime, or among small numbers
	FactorTheorem       Rule = "factor-theorem"    // RootSearch, in several variables
	ComplexRoot         Rule = "complex-root"      // Divisor
	RepeatedFactor      Rule = "repeated-factor"   // Divisor
	Cyclotomic          Rule = "cyclotomic"        // Orders
	RootsOfUnity        Rule = "roots-of-unity"    // Circle
	ConjugatePairs      Rule = "conjugate-pairs"   // Circle
	ThroughComplexes    Rule = "through-complexes" // Change
	Frobenius           Rule = "frobenius"
	Discriminant        Rule = "discriminant"         // Quadratic
	UnknownCoefficients Rule = "unknown-coefficients" // Quartic
	TrialDivision       Rule = "trial-division"       // Trials
	Eisenstein          Rule = "eisenstein"           // Criterion
	Reduction           Rule = "reduction"            // Image
	Specialization      Rule = "specialization"       // Change
	DegreeOne           Rule = "degree-one"           // string, the variable
	Normalize           Rule = "normalize"            // the signs and numbers of the whole product
	Hancock             Rule = "hancock"              // hancock.Result
	Engine              Rule = "engine"
)

// A Step is one use of a rule on one factor.
type Step struct {
	Rule Rule
	Of   Form // the factor
	// Working rewrites Of line by line, and ends with what takes its place.
	// It is empty if the step proves Of irreducible.
	Working []Form
	Detail  any  // what the rule noticed; see [Rule]
	After   Form // the whole polynomial after the step
}

// Splits reports whether s rewrites its factor, as opposed to proving it irreducible.
func (s Step) Splits() bool { return len(s.Working) > 0 }

// An Identity is the shape that was recognized: Aⁿ ± Bⁿ, (A ± B)ⁿ, or (A + B + C)².
type Identity struct {
	Exponent int
	Sign     int // between A and B
	Letters  int // 2, or 3 with C
}

// A Divisor is a factor that was found by a test and then divided out.
type Divisor struct {
	Var    string
	Factor Form
	// A [RepeatedFactor] has the Derivative, and the GCD of that and the polynomial.
	Derivative, GCD Form
	Order           int // of the root of unity, for a [ComplexRoot]
}

// A Result is a factorization and the steps that found it.
type Result struct {
	// Unit and Factors are the factorization, normalized as [numbers.System.Normal] does.
	Unit    poly.Poly
	Factors []Part

	Start Form // the polynomial as a product, before any step
	// Steps has those that split a factor, then the proofs that the factors left are irreducible,
	// and last a step of [Normalize], if the product needs one.
	Steps []Step
}

// A Part is an irreducible factor, with the numbers that its coefficients lie in.
type Part struct {
	Base    poly.Poly
	Numbers numbers.System
	Power   int
}

// Rules lists the rules that r applied, in order, with those used after a change of variable.
func (r Result) Rules() []Rule {
	var rules []Rule
	for _, step := range r.Steps {
		if step.Rule != Normalize {
			rules = append(rules, step.Rule)
		}
		if change, ok := step.Detail.(Change); ok {
			rules = append(rules, change.Result.Rules()...)
		}
	}
	return rules
}

// splits reports whether r has more than one factor, or a repeated one.
func (r Result) splits() bool { return len(r.Factors) > 1 || r.Factors[0].Power > 1 }

// withoutProofs keeps only the steps that split.
func (r Result) withoutProofs() Result {
	r.Steps = slices.DeleteFunc(slices.Clone(r.Steps), func(s Step) bool { return !s.Splits() })
	return r
}

// Factor factors f in the given numbers, with x as the main variable. Over the real and the complex numbers,
// a polynomial in several variables is factored over the field of its coefficients, with i if complex.
//
// The error is [ErrForm], [numbers.ErrNotField], a *[numbers.NoInverseError] for a denominator, or that of the engine
// where it takes over.
func Factor(in numbers.System, f Form, x string) (Result, error) {
	if !f.isWellFormed() {
		return Result{}, ErrForm
	}
	value, err := in.Admit(f.expanded())
	if err != nil {
		return Result{}, err
	}
	if !in.IsField() {
		return Result{}, numbers.ErrNotField
	}
	several := len(numbers.Vars(value)) > 1
	if in.Kind() == numbers.Complex && several {
		in, _, err = in.I()
		if err != nil {
			return Result{}, err
		}
	}
	if numbers.IsNumber(value) {
		return Result{Unit: value, Start: f}, nil
	}
	b := newBoard(setting{in: in, x: x, adjoins: !several && isRealOrComplex(in)}, f)
	stuck := b.work(byHancock)
	if err := b.byEngine(stuck); err != nil {
		return Result{}, err
	}
	return b.result(), nil
}

// byRules factors f by the rules alone, as far as they go, for a rule that has changed the problem.
// It reports whether they went to the end. The product is left as the last step wrote it.
func byRules(s setting, f poly.Poly) (r Result, complete bool) {
	b := newBoard(s, Plain(s.in, f))
	stuck := b.work()
	return b.asWritten(), stuck == nil
}

func isRealOrComplex(in numbers.System) bool {
	return in.Kind() == numbers.Real || in.Kind() == numbers.Complex
}
