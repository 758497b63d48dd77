package school

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// otherWays solves a rational quadratic that has a term in x again, by the methods that were not used.
// It starts from the standard form, and does nothing if the moves did not pass through that.
func (s solver) otherWays(solved Solving) (ways []OtherWay) {
	standard := solved.Equation
	for _, move := range solved.Moves {
		if len(move.Lines) > 0 && move.Cases == nil {
			standard = move.Lines[len(move.Lines)-1]
		}
	}
	f := standard.Left.Value()
	isTrinomial := numbers.IsRational(f) && f.Degree(s.x) == 2 && f.Len() == 3
	if !isTrinomial || !standard.Right.Value().IsZero() || hasBrackets(s.start(standard).allTerms()) {
		return nil
	}
	try := func(rule Rule, move func(*sheet) bool) {
		w := s.start(standard)
		finished := move(w)
		if finished {
			ways = append(ways, OtherWay{rule, w.Solving})
		}
	}
	if !slices.Contains(solved.Rules(), Discriminant) {
		try(Discriminant, (*sheet).formula)
	}
	try(CompleteSquare, (*sheet).completeSquare)
	return ways
}

// completeSquare goes from x² + px = q to (x + p/2)² = q + (p/2)².
func (w *sheet) completeSquare() bool {
	f := w.value()
	lead, constant := f.Lead(w.x), f.Coeff(w.x, 0)
	w.rewrite(Transpose, nil, Equation{rational(f.Sub(constant)), rational(constant.Neg())})
	left, right := f.Sub(constant).Quo(lead), constant.Neg().Quo(lead)
	if !lead.IsOne() {
		w.rewrite(Divide, rational(lead), Equation{rational(left), rational(right)})
	}
	half := left.Coeff(w.x, 1).Over(whole(2))
	added := half.Pow(2)
	w.rewrite(CompleteSquare, rational(added), Equation{rational(left.Add(added)), rational(right.Add(added))},
		Equation{power(rational(poly.Var(w.x).Add(half)), 2), rational(right.Add(added))})
	return finishBy(w.zeroProduct, w.takeRoots)
}
