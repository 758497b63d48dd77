package byhand

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// A combination is a sum of multiples of two equations, which could take the place of the second.
type combination struct {
	from    [2]Equation
	weights [2]poly.Poly
	sum     poly.Poly
	splits  bool
	lost    string // an unknown that both equations hold and the sum does not, if there is one
}

// cancelling returns the combination in which the coefficients a of e and b of f cancel.
func (s *system) cancelling(e, f Equation, a, b poly.Poly) combination {
	c := combination{from: [2]Equation{e, f}, weights: [2]poly.Poly{b, a.Neg()}}
	if ratio := s.Quo(b, a); ratio.IsConstant() {
		c.weights = [2]poly.Poly{ratio.Numerator(), poly.FromInteger(ratio.Denominator().Neg())}
	}
	c.sum = s.Add(s.Mul(c.weights[0], e.Poly), s.Mul(c.weights[1], f.Poly))
	// One adds two equations rather than their opposites, and subtracts them so that the result starts positive.
	if c.weights[0].Sign() < 0 || c.weights[1].Sign() < 0 && c.sum.Sign() < 0 {
		c.weights, c.sum = [2]poly.Poly{c.weights[0].Neg(), c.weights[1].Neg()}, c.sum.Neg()
	}
	for _, x := range s.occurring() {
		if e.Poly.Has(x) && f.Poly.Has(x) && !c.sum.Has(x) && c.lost == "" {
			c.lost = x
		}
	}
	return c
}

// combinations lists those that cancel a term. Each keeps the simpler of its two equations.
func (s *system) combinations() []combination {
	var all []combination
	for i, e := range s.equations {
		for _, f := range s.equations[i+1:] {
			kept, replaced := e, f
			isLonger := numbers.TotalDegree(e.Poly) > numbers.TotalDegree(f.Poly) || e.Poly.Len() > f.Poly.Len()
			if isLonger && poly.Compare(e.Poly, f.Poly) > 0 {
				kept, replaced = f, e
			}
			letters := numbers.Vars(e.Poly, f.Poly)
			for exps := range kept.Poly.Terms(letters) {
				if b := coefficient(replaced.Poly, letters, exps); !b.IsZero() {
					all = append(all, s.cancelling(kept, replaced, coefficient(kept.Poly, letters, exps), b))
				}
			}
		}
	}
	return all
}

// coefficient returns the number that multiplies the letters with these exponents in p.
func coefficient(p poly.Poly, letters []string, exps []int) poly.Poly {
	for v, x := range letters {
		p = p.Coeff(x, exps[v])
	}
	return p
}

// simplestCombination returns the one of lowest degree among those that lose an unknown or fall to the first degree.
func (s *system) simplestCombination() (combination, bool) {
	useful := slices.DeleteFunc(s.combinations(), func(c combination) bool {
		replaced := c.from[1].Poly
		bringsIn := slices.ContainsFunc(s.unknowns, func(x string) bool { return c.sum.Has(x) && !replaced.Has(x) })
		falls := numbers.TotalDegree(c.sum) <= 1 && numbers.TotalDegree(replaced) > 1 && !s.eliminating
		return !falls && (c.lost == "" || bringsIn || numbers.TotalDegree(c.sum) > numbers.TotalDegree(replaced))
	})
	if len(useful) == 0 {
		return combination{}, false
	}
	cost := func(c combination) []int {
		return []int{numbers.TotalDegree(c.sum), len(numbers.Vars(c.sum)), c.size()}
	}
	return slices.MinFunc(useful, func(a, b combination) int { return slices.Compare(cost(a), cost(b)) }), true
}

// size measures the weights, by the bits of their product.
func (c combination) size() int { return c.weights[0].Content().Mul(c.weights[1].Content()).BitLen() }

// intoFactors makes a combination of two equations that splits into factors of lower degree.
func (s *system) intoFactors() bool {
	const mostCombined = 3 // equations, since each combination has to be factored
	if len(s.equations) > mostCombined {
		return false
	}
	for _, c := range s.combinations() {
		if numbers.TotalDegree(c.sum) <= numbers.TotalDegree(c.from[1].Poly) && splits(Factored(s.System, c.sum)) {
			c.splits = true
			s.combine("", c)
			return true
		}
	}
	return false
}

// clearFractions multiplies each equation by its denominator, unless it gives an unknown as it stands.
func (s *system) clearFractions() bool {
	move := Move{Kind: Clearing}
	for _, e := range s.equations {
		gives := func(x string) bool { return e.Poly.Degree(x) == 1 && e.Poly.Lead(x).Pow(2).IsOne() }
		if !e.Poly.IsIntegral() && !slices.ContainsFunc(s.unknowns, gives) {
			weights := [2]poly.Poly{poly.FromInteger(e.Poly.Denominator())}
			result := s.replace(e, e.Poly.Numerator())
			move.Changes = append(move.Changes, Change{From: []Equation{e}, Weights: weights, Result: result})
		}
	}
	if move.Changes != nil {
		s.addMove(move)
	}
	return move.Changes != nil
}

// combineLinear removes an unknown from equations of the first degree, with the smallest weights that do so.
func (s *system) combineLinear() {
	var best []combination
	var removed string
	least := 0
	for _, x := range s.occurring() {
		holding := s.holding(x)
		if !areLinear(holding) {
			continue
		}
		for _, pivot := range holding {
			var all []combination
			size := 0
			for _, e := range without(holding, pivot) {
				all = append(all, s.cancelling(pivot, e, pivot.Poly.Lead(x), e.Poly.Lead(x)))
				size = max(size, all[len(all)-1].size())
			}
			if all != nil && (best == nil || size < least) {
				best, removed, least = all, x, size
			}
		}
	}
	s.combine(removed, best...)
	s.setAside(Level{Unknown: removed, Equations: []Equation{best[0].from[0]}})
}

// combine makes combinations that keep the same equation. They may remove the unknown x.
func (s *system) combine(x string, all ...combination) {
	move := Move{Kind: Combination, Unknown: x, Pivot: all[0].from[0]}
	for _, c := range all {
		result := s.replace(c.from[1], c.sum)
		move.Changes = append(move.Changes, Change{From: c.from[:], Weights: c.weights, Splits: c.splits, Result: result})
	}
	s.addMove(move)
}
