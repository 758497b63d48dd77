package school

import (
	"errors"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// The rules for equations, beside [Expand], [CompleteSquare], [Discriminant], [RootsOfUnity],
// [Substitution], [Reciprocal] and [Engine]. The comment on each gives the type of its move's Detail, if it has one.
const (
	Multiply    Rule = "multiply"  // Form, the number by which both sides are multiplied
	Divide      Rule = "divide"    // Form, the number by which both sides are divided
	Collect     Rule = "collect"   // the terms with the unknown, on one side
	Transpose   Rule = "transpose" // the numbers, to the other side
	Gather      Rule = "gather"    // like terms, on each side
	OneSide     Rule = "one-side"
	NoUnknown   Rule = "no-unknown" // the equation is always true, or never
	Factorize   Rule = "factorize"  // Result
	ZeroProduct Rule = "zero-product"
	NthRoot     Rule = "nth-root"         // Extraction
	NoCandidate Rule = "no-rational-root" // RootSearch
)

// An Equation says that two forms are equal.
type Equation struct{ Left, Right Form }

// A Solving is the moves that solve an equation in one unknown.
type Solving struct {
	Var string
	Equation
	Power int // of its left side, if it comes from a factor of a product; otherwise 1
	Moves []Move
	// Roots has those that the rules found. A number is there once for each case that gave it.
	Roots []Zero
	// Rest has the factors whose roots the rules cannot find, or do not list.
	Rest []Part
	// Others solves the same equation in the other ways that courses teach, if it comes down to one quadratic.
	Others []OtherWay
}

// An OtherWay solves a quadratic by [Discriminant] or by [CompleteSquare].
type OtherWay struct {
	Rule Rule
	Solving
}

// A Zero is a root, with its multiplicity.
type Zero struct {
	Value        Form
	Multiplicity int
}

// A Move rewrites an equation, or solves it, perhaps through simpler ones.
type Move struct {
	Rule   Rule
	Lines  []Equation // what the equation becomes
	Detail any
	Cases  []Solving // one of which must hold
}

// ErrEquation says that an equation has several unknowns, or is not in the numbers that its function takes.
var ErrEquation = errors.New("school: the equation must have one unknown, in numbers that suit the method")

// Solve finds the rational, the real or the complex roots of an equation in x, according to the kind of its numbers.
func Solve(in numbers.System, e Equation, x string) (Solving, error) {
	value := e.Left.expanded().Sub(e.Right.expanded())
	if in.Kind() == numbers.Modular || len(numbers.Vars(in.Reduce(value), poly.Var(x))) > 1 {
		return Solving{}, ErrEquation
	}
	if len(numbers.Vars(sum(e.Left, e.Right).letters(), poly.Var(x))) > 1 {
		e = Equation{Left: Plain(in, in.Reduce(value))} // the other letters cancel
	}
	s := solver{in: in, wanted: in.Kind(), x: x}
	if s.wanted == numbers.Rational {
		s.in = numbers.Reals() // where a square root can be taken, and then seen to be irrational
	}
	solved := s.solve(e)
	solved.Others = s.otherWays(solved)
	return solved, nil
}

// Rules lists the rules that s applied, in order, with those of its factorings and its cases.
func (s Solving) Rules() (rules []Rule) {
	for _, move := range s.Moves {
		switch detail := move.Detail.(type) {
		case Result:
			rules = append(rules, detail.Rules()...)
		case NewUnknown:
			rules = append(append(rules, move.Rule), detail.Solving.Rules()...)
		default:
			rules = append(rules, move.Rule)
		}
		for _, inner := range move.Cases {
			rules = append(rules, inner.Rules()...)
		}
	}
	return rules
}

// solve tries the moves in their order. A move that reports true has finished the equation.
func (s solver) solve(e Equation) Solving {
	progress.Report(0, 0)
	w := s.start(e)
	// A pattern in what was written comes first, since expanding would hide it.
	if finishBy(w.linear, w.zeroProduct, w.takeRoots, w.repeatedBracket, w.factorBrackets) {
		return w.Solving
	}
	w.clearFractions()
	w.expand()
	if finishBy(w.takeRoots) {
		return w.Solving
	}
	w.standardForm()
	finishBy(w.factorOutUnknown, w.geometricSum, w.inPower, w.reciprocal, w.factor, w.formula, w.giveUp)
	return w.Solving
}

// finishBy makes the first of the moves that applies, and reports whether there was one.
func finishBy(moves ...func() bool) bool {
	for _, move := range moves {
		if move() {
			return true
		}
	}
	return false
}

// giveUp tries the rational candidates, which settles it if only rational roots are wanted.
func (w *sheet) giveUp() bool {
	p := w.piece(w.now.Left)
	if numbers.IsRational(p.value) && p.degree() <= maxDegree {
		if search, none := p.lacksRationalRoot(); none {
			w.rewrite(NoCandidate, search, w.now)
			if w.wanted == numbers.Rational {
				return true
			}
		}
	}
	w.Rest = []Part{{p.value, w.in, 1}}
	return w.finish(Move{Rule: Engine, Lines: []Equation{w.now}})
}
