// Package hancock factors polynomials by making their coefficients positive, and records how.
//
// A change of variables turns f into F = Σ cᵣxʳ with positive coefficients. If F = (Σ aᵣxʳ)(Σ bᵣxʳ), then
// c₀ = a₀b₀, and the other coefficients follow one pair at a time from Hancock's system IV:
//
//	a₀bᵣ + b₀aᵣ = Cᵣ,   where Cᵣ = cᵣ − (a₁bᵣ₋₁ + … + aᵣ₋₁b₁).
//
// So it is enough to try each split of c₀, which has one variable fewer and is factored in the same way.
// The numbers grow quickly, so the method suits classroom sizes. It takes nothing from package factor but
// the type of its answer.
//
// Start with [Factor] and with record.go. The shifts are chosen in bound.go and shift.go. System IV is solved in
// integers.go and walk.go for one variable, and in polynomials.go for several.
//
// H. Hancock, Méthode de décomposition des polynômes entiers à plusieurs variables en facteurs irréductibles,
// Annales de l'École Normale, 3rd series, vol. 17 (1900).
package hancock

import (
	"eliminant/algebra/factor"
	"eliminant/algebra/fault"
	"eliminant/algebra/gcd"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// A Result is a factorization and the record of the work that found it.
type Result struct {
	factor.Factorization

	// Shift gives each variable its replacement in the first search, all to be made at once. It turns that
	// search's polynomial, up to sign, into Positive. For a constant there is no variable, and Positive is 1.
	// A polynomial of degree 1 is settled without them, so where they would take too much work both are left empty.
	Shift    map[string]poly.Poly
	Positive poly.Poly

	// Stages has one entry for f without its unit, and one for each content in turn that is not a number.
	Stages []Stage
}

// A Stage finds the factors of Poly that involve Var, and leaves Content to the next stage.
// Up to sign, Poly = Content · Repeated · Search.Poly.
type Stage struct {
	Poly     poly.Poly
	Var      string
	Content  poly.Poly // the gcd of the coefficients in Var
	Repeated poly.Poly // the gcd of Poly/Content and its derivative
	Search   *Search
}

// Factor factors f over the rationals, with x as the main variable if it occurs. The factorization has the
// form that [factor.Of] gives. The only error is [ErrBudget].
func Factor(f poly.Poly, x string) (result Result, err error) {
	s := &searcher{left: budget}
	finished := withinBudget(func() { result = s.factor(f, x) })
	if !finished {
		return Result{}, ErrBudget
	}
	return result, nil
}

// factor is [Factor], unwinding if the budget runs out.
func (s *searcher) factor(f poly.Poly, x string) (result Result) {
	result.Shift, result.Positive = map[string]poly.Poly{}, poly.Int(1)
	for _, v := range f.Vars() {
		result.Shift[v] = poly.Var(v)
	}
	unit, primitive := f.Primitive(x)
	result.Unit = unit
	for rest := primitive; !rest.IsConstant(); {
		stage := s.stage(rest, x)
		result.Stages, rest = append(result.Stages, stage), stage.Content
		for _, p := range stage.Search.Factors() {
			_, p = p.Primitive(x)
			result.Factors = append(result.Factors, factor.Factor{Base: p, Power: 1 + s.timesIn(stage.Repeated, p)})
		}
	}
	order.Sort(result.Factors, func(a, b factor.Factor) int { return poly.Compare(a.Base, b.Base) })

	product := unit
	for _, p := range result.Factors {
		product = product.Mul(p.Base.Pow(p.Power))
	}
	if !product.Equal(f) {
		panic(fault.Internal{Package: "hancock", Problem: "the factors do not multiply back"})
	}
	if len(result.Stages) == 0 {
		return result
	}
	first := result.Stages[0].Search
	if first.Outcome == Linear { // its search needed no shift, but the result shows one
		finished := withinBudget(func() { first.Shift, first.Positive = s.makePositive(first.Poly, first.Var) })
		if !finished {
			result.Shift, result.Positive = nil, poly.Poly{}
			return result
		}
	}
	result.Positive = first.Positive
	for _, sub := range first.Shift {
		result.Shift[sub.Var] = sub.Value()
	}
	return result
}

// stage takes the content and the repeated factors out of f, and searches what is left.
func (s *searcher) stage(f poly.Poly, x string) Stage {
	if !f.Has(x) {
		x = poly.MainVar(f)
	}
	if f.Degree(x) == 1 && (f.Coeff(x, 0).IsConstant() && f.Valuation(x) == 0 || f.Lead(x).IsConstant()) {
		return Stage{f, x, poly.Int(1), poly.Int(1), s.search(f, x)} // a number among the coefficients leaves no content
	}
	s.spendOnGCD(f)
	content := gcd.Content(f, x)
	primitive := f.Quo(content)
	repeated := gcd.Of(primitive, primitive.Derivative(x))
	return Stage{f, x, content, repeated, s.search(primitive.Quo(repeated), x)}
}

// timesIn returns how many times p divides f.
func (s *searcher) timesIn(f, p poly.Poly) int {
	for count := 0; ; count++ {
		quotient, divides := s.divide(f, p)
		if !divides {
			return count
		}
		f = quotient
	}
}

// search factors f, which has no repeated factor and no factor free of x but a number.
func (s *searcher) search(f poly.Poly, x string) *Search {
	_, f = f.Primitive(x)
	record := &Search{Poly: f, Var: x, Scale: poly.Int(1)}
	switch {
	case f.Degree(x) == 1:
		record.Outcome = Linear
		return record
	case len(f.Vars()) == 1:
		s.searchIntegers(record)
	default:
		s.searchPolynomials(record)
	}
	if record.Found == nil {
		record.Outcome = Exhausted
		return record
	}
	record.Outcome = Split
	record.Shifted[0] = record.Found.firstFactor(x)
	record.Shifted[1] = record.Positive.Quo(record.Shifted[0])
	first := s.shiftBack(record.Shifted[0], record.Shift)
	record.Parts = [2]*Search{s.search(first, x), s.search(f.Quo(first), x)}
	return record
}

// firstFactor returns Σ aᵣxʳ without its content.
func (t *Trial) firstFactor(x string) poly.Poly {
	coeffs := []poly.Poly{t.A0}
	for _, row := range t.Rows {
		coeffs = append(coeffs, row.A)
	}
	a := poly.FromCoeffs(x, coeffs)
	return a.Quo(gcd.Content(a, x))
}
