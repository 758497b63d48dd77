package school

import "eliminant/algebra/numbers"

// A rule looks at one factor, and returns a step if it applies. The board fills in Of and After.
type rule func(*piece) (Step, bool)

// Past these sizes nobody would work by hand, and Hancock's search or the engine takes over.
const (
	maxDegree = 240
	maxTerms  = 64
	maxBits   = 2000
	maxSteps  = 40
)

// examine returns the step of the first rule that applies to p.
func (b *board) examine(p *piece) (Step, bool) {
	written := p.written()
	switch {
	case len(b.steps) >= maxSteps:
		return Step{}, false
	case p.in.Kind() == numbers.Modular:
		return firstStep(p, expand, commonFactor, withinReach(splitModulo))
	case hasBrackets(written):
		return firstStep(p, commonFactor, differenceOfSquares, cubes, hiddenBracket, repeatedBracket,
			squaresInField, sumOfSquaresOverReals, expand)
	case len(written) != len(p.sorted()): // it has like terms
		return firstStep(p, grouping, groupedSquares, expand)
	case p.overRationals():
		return firstStep(p, rationalSplit, rationalProof)
	case p.adjoins:
		return firstStep(p, withinReach(circleFirst), rationalSplit, withinReach(splitWithRoots))
	}
	return firstStep(p, rationalSplit, degreeOne, withinReach(squaresInField, homogeneous, discriminantInSeveral))
}

// rationalSplit tries the rules that find factors without bringing in an irrational number.
func rationalSplit(p *piece) (Step, bool) {
	switch {
	case p.scaled:
		return Step{}, false
	case !numbers.IsRational(p.value):
		return firstStep(p, commonFactor, withinReach(grouping, groupByPowers))
	}
	overQ := *p
	overQ.in, overQ.adjoins = numbers.System{}, false
	patterns := withinReach(cyclotomicProduct, differenceOfSquares, cubes, perfectPower, squareOfThree, oddPowers)
	if keepsFractions(p) {
		if step, found := patterns(&overQ); found {
			return step, true
		}
		if p.hasOneVariable() && p.degree() == 2 && !overQ.hasRationalRoots() {
			return Step{}, false // so that its fractions are not cleared to no purpose
		}
	}
	return firstStep(&overQ, commonFactor, patterns, withinReach(grouping, groupedSquares), positiveLead,
		withinReach(trinomial, substitution, completeSquare, splitInOne, splitInSeveral))
}

// splitInOne tries the longer searches for a rational factor in one variable.
func splitInOne(p *piece) (Step, bool) {
	if !p.hasOneVariable() {
		return Step{}, false
	}
	return firstStep(p, rationalRoot, reciprocal, repeatedFactor, splitting(unknownCoefficients),
		complexRoot, unequalGroups, cyclotomicDivisor)
}

// splitInSeveral tries the longer searches for a rational factor in several variables.
func splitInSeveral(p *piece) (Step, bool) {
	if p.hasOneVariable() {
		return Step{}, false
	}
	return firstStep(p, unequalGroups, groupByPowers, splitting(homogeneous), splitting(discriminantInSeveral),
		factorTheorem, repeatedFactor)
}

// rationalProof tries the reasons for which a polynomial is irreducible over the rationals, the shortest first.
// They count on [rationalSplit] having failed.
func rationalProof(p *piece) (Step, bool) {
	if !p.hasOneVariable() {
		return firstStep(p, degreeOne, withinReach(discriminantInSeveral, homogeneous, specialization))
	}
	return withinReach(discriminant, cubicWithFewCandidates, eisenstein, cubicWithoutRoot, shiftedEisenstein,
		reductionModulo(2, 3), unknownCoefficients, cyclotomicPolynomial, reductionModulo(5, 7, 11, 13))(p)
}

// splitWithRoots tries the rules that bring in real or complex numbers, in one variable.
func splitWithRoots(p *piece) (Step, bool) {
	return firstStep(p, squaresInField, monicFirst, cubesInField, completeSquareInField, binomialRoots, discriminant,
		unityRoots, substitution, reciprocal, evidentRoot, repeatedFactor, throughComplexes)
}

// splitModulo tries the rules for a polynomial modulo a prime.
func splitModulo(p *piece) (Step, bool) {
	if p.hasOneVariable() {
		return firstStep(p, leadingCoefficient, frobenius, rootModulo, discriminant, trialDivision, repeatedFactor)
	}
	return firstStep(p, groupByPowers, degreeOne, discriminantInSeveral, homogeneous)
}

// firstStep returns the step of the first of the rules that applies to p.
func firstStep(p *piece, rules ...rule) (Step, bool) {
	for _, try := range rules {
		if step, found := try(p); found {
			return step, true
		}
	}
	return Step{}, false
}

// withinReach tries rules only on a polynomial of a size for working by hand.
func withinReach(rules ...rule) rule {
	return func(p *piece) (Step, bool) {
		if p.degree() > maxDegree || len(p.sorted()) > maxTerms || p.value.BitLen() > maxBits {
			return Step{}, false
		}
		return firstStep(p, rules...)
	}
}

// splitting keeps a rule's step only if it splits the polynomial.
func splitting(try rule) rule {
	return func(p *piece) (Step, bool) {
		step, found := try(p)
		return step, found && step.Splits()
	}
}
