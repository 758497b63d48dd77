package byhand

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// A substitution is one that could be made.
type substitution struct {
	pivot Equation
	x     string
	Value
}

func (sub substitution) bringsFractions() bool {
	return !sub.Num.IsIntegral() && !numbers.IsNumber(sub.Num)
}

// valueOf solves e for a power of x, if no other power occurs in it. Den is 1 or has letters.
func (pr *problem) valueOf(e Equation, x string) (Value, bool) {
	power := e.Poly.Degree(x)
	num, den := pr.Neg(e.Poly.Truncate(x, power)), e.Poly.Lead(x)
	if num.Has(x) {
		return Value{}, false
	}
	if numbers.IsNumber(den) {
		return Value{power, pr.Quo(num, den), poly.Int(1)}, true
	}
	if den.Sign() < 0 {
		num, den = num.Neg(), den.Neg()
	}
	return Value{power, num, den}, true
}

// substitutions lists those that remove an unknown from some other equation.
func (s *system) substitutions() []substitution {
	var all []substitution
	for _, x := range s.occurring() {
		holding := s.holding(x)
		for _, pivot := range holding {
			value, ok := s.valueOf(pivot, x)
			hasOtherPowers := func(e Equation) bool { return arith.CommonStep(e.Poly.Exponents(x))%value.Power != 0 }
			if ok && len(holding) > 1 && !slices.ContainsFunc(holding, hasOtherPowers) {
				all = append(all, substitution{pivot, x, value})
			}
		}
	}
	return all
}

// put returns p with the value in place of the power of x, times the power of Den that clears the fractions.
func (pr *problem) put(p poly.Poly, x string, value Value) poly.Poly {
	var sum poly.Poly
	scale := poly.Int(1)
	for k := p.Degree(x); k >= 0; k -= value.Power {
		sum = pr.Add(pr.Mul(sum, value.Num), pr.Mul(p.Coeff(x, k), scale))
		scale = pr.Mul(scale, value.Den)
	}
	return sum
}

// degreeAfter bounds the degree of the equations that a substitution gives.
func (s *system) degreeAfter(sub substitution) int {
	most := 0
	for _, e := range without(s.holding(sub.x), sub.pivot) {
		top := e.Poly.Degree(sub.x) / sub.Power
		for k := range top + 1 {
			if c := e.Poly.Coeff(sub.x, k*sub.Power); !c.IsZero() {
				most = max(most, numbers.TotalDegree(c)+k*numbers.TotalDegree(sub.Num)+(top-k)*numbers.TotalDegree(sub.Den))
			}
		}
	}
	return most
}

// best returns the substitution of least cost among those that suit. A cost is compared term by term.
func (s *system) best(suits func(substitution) bool, cost func(substitution) []int) (substitution, bool) {
	all := slices.DeleteFunc(s.substitutions(), func(sub substitution) bool { return !suits(sub) })
	if len(all) == 0 {
		return substitution{}, false
	}
	return slices.MinFunc(all, func(a, b substitution) int { return slices.Compare(cost(a), cost(b)) }), true
}

// effort says how much work a substitution is: whether it brings in fractions, the degree that comes of it,
// the powers to expand, the length of the value, and whether the pivot has to change sign.
func (s *system) effort(sub substitution) []int {
	powers := 0
	for _, e := range s.holding(sub.x) {
		powers = max(powers, e.Poly.Degree(sub.x)/sub.Power)
	}
	changesSign := sub.pivot.Poly.Lead(sub.x).Sign() < 0
	return []int{oneIf(sub.bringsFractions()), s.degreeAfter(sub), powers, sub.Num.Len(), oneIf(changesSign)}
}

func oneIf(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// byLinear removes an unknown with an equation of the first degree. If that would bring fractions into other such
// equations, it combines them instead.
func (s *system) byLinear() bool {
	sub, found := s.best(func(sub substitution) bool { return numbers.TotalDegree(sub.pivot.Poly) == 1 }, s.effort)
	if !found {
		return false
	}
	if areLinear(s.holding(sub.x)) && sub.bringsFractions() {
		s.combineLinear()
	} else {
		s.substitute(sub)
	}
	return true
}

// bySimplest makes the substitution without division, or the combination, that leaves the lowest degree.
func (s *system) bySimplest() bool {
	sub, canSubstitute := s.best(func(sub substitution) bool { return sub.Den.IsOne() }, func(sub substitution) []int {
		return append([]int{s.degreeAfter(sub)}, s.effort(sub)...)
	})
	c, canCombine := s.simplestCombination()
	if canSubstitute && canCombine {
		gain := s.degreeAfter(sub) - numbers.TotalDegree(c.sum)
		canCombine = gain > 0 || gain == 0 && sub.Power > 1
	}
	switch {
	case canCombine:
		s.combine(c.lost, c)
	case canSubstitute:
		s.substitute(sub)
	}
	return canCombine || canSubstitute
}

// quotient returns the simplest substitution that divides by letters, if one is short enough to be natural.
// In solving, it must be plain that the divisor is not 0.
func (s *system) quotient() (substitution, bool) {
	const longestDivisor, highestDivisor = 3, 2 // in terms, and in degree
	suits := func(sub substitution) bool {
		if sub.Power > 1 || sub.Num.IsZero() || sub.Den.Len() > longestDivisor || numbers.TotalDegree(sub.Den) > highestDivisor {
			return false
		}
		if s.eliminating {
			return !slices.ContainsFunc(s.unknowns, sub.Den.Has)
		}
		return s.neverBothZero(sub.Value)
	}
	return s.best(suits, func(sub substitution) []int { return []int{sub.Den.Len(), s.degreeAfter(sub), sub.Num.Len()} })
}

// byPlainQuotient makes a substitution such as y = 2/x. If it is the last one, it must leave a quadratic equation
// in a power of x, since the other moves may well do better than that.
func (s *system) byPlainQuotient() bool {
	sub, found := s.quotient()
	if !found || !numbers.IsNumber(sub.Num) {
		return false
	}
	left := s.put(without(s.holding(sub.x), sub.pivot)[0].Poly, sub.x, sub.Value)
	x := numbers.MainVar(left)
	left = left.Shift(x, -max(0, left.Valuation(x)))
	if len(s.occurring()) == 2 && left.Degree(x) > 2*arith.CommonStep(left.Exponents(x)) {
		return false
	}
	s.substitute(sub)
	return true
}

// byQuotient makes the simplest substitution that divides by letters.
func (s *system) byQuotient() bool {
	sub, found := s.quotient()
	if found {
		s.substitute(sub)
	}
	return found
}

// neverBothZero reports whether it is plain that the two terms of a fraction are never 0 together.
func (pr *problem) neverBothZero(v Value) bool {
	if numbers.IsNumber(v.Num) {
		return !v.Num.IsZero()
	}
	return len(numbers.Vars(v.Num, v.Den)) == 1 && numbers.IsNumber(pr.GCD(v.Num, v.Den, numbers.MainVar(v.Den)))
}

// byPolynomial removes an unknown that an equation gives as a polynomial in the others.
func (s *system) byPolynomial() bool {
	sub, found := s.best(func(sub substitution) bool { return sub.Power == 1 && sub.Den.IsOne() }, s.effort)
	if found {
		s.substitute(sub)
	}
	return found
}

// substitute puts the value into the other equations. In solving, it then cancels the factors of the divisor.
func (s *system) substitute(sub substitution) {
	move := Move{Kind: Substitution, Unknown: sub.x, Pivot: sub.pivot, Value: sub.Value, DivisorIsSafe: s.neverBothZero(sub.Value)}
	others := without(s.holding(sub.x), sub.pivot)
	s.setAside(Level{Unknown: sub.x, Equations: []Equation{sub.pivot}, Value: sub.Value})
	for _, e := range others {
		change := Change{From: []Equation{e}, Cancelled: poly.Int(1)}
		rest := wholeAndPositive(s.put(e.Poly, sub.x, sub.Value))
		for !s.eliminating && !rest.IsZero() {
			shared := s.GCD(rest, sub.Den, numbers.MainVar(sub.Den))
			if numbers.IsNumber(shared) {
				break
			}
			shared = s.normal(shared)
			rest, change.Cancelled = s.Quo(rest, shared), s.Mul(change.Cancelled, shared)
		}
		change.Result = s.replace(e, rest)
		move.Changes = append(move.Changes, change)
	}
	s.addMove(move)
}
