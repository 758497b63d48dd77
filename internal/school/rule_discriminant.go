package school

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// A Quadratic is a polynomial A·Var² + B·Var + C, and its discriminant.
type Quadratic struct {
	Var          string
	A, B, C      Form
	Discriminant Form
	// If it splits, SquareRoot is that of the discriminant, and Roots has those for its two signs, − first.
	// A double root is there once. There are none if they would be fractions with letters below the line.
	SquareRoot Form
	Roots      []Form
	ByParts    *RootParts // how the square root was found, if that took work
}

func (p *piece) quadratic(x string) Quadratic {
	a, b, c := p.value.Coeff(x, 2), p.value.Coeff(x, 1), p.value.Coeff(x, 0)
	delta := p.in.Sub(p.in.Mul(b, b), p.in.Mul(poly.Int(4), a, c))
	return Quadratic{Var: x, A: p.plain(a), B: p.plain(b), C: p.plain(c), Discriminant: p.plain(delta)}
}

// discriminant splits a quadratic in one variable by the formula for its roots, or proves that it has none.
func discriminant(p *piece) (Step, bool) {
	if p.degree() != 2 {
		return Step{}, false
	}
	x := p.variable()
	q := p.quadratic(x)
	if delta := q.Discriminant.Poly; p.adjoins && !p.in.IsReal(delta) {
		if parts, ok := rootByParts(p.in, delta); ok && parts.Re.IsConstant() && parts.Im.IsConstant() && parts.Size.IsConstant() {
			q.ByParts = &parts
			return p.within(parts.Numbers).byFormula(q, parts.Root), true
		}
	}
	in, root, found := p.squareRoot(q.Discriminant.Poly)
	if found {
		return p.within(in).byFormula(q, root), true
	}
	// Where roots may be adjoined, only a negative number has none. Any other failure is a field grown too large.
	proven := !p.adjoins || p.in.Kind() == numbers.Real && p.in.Sign(q.Discriminant.Poly) < 0
	return Step{Rule: Discriminant, Detail: q}, proven
}

// hasRationalRoots judges a quadratic in one variable.
func (p *piece) hasRationalRoots() bool {
	x := p.variable()
	_, isSquare := rationalRootOf(p.quadratic(x).Discriminant.Poly, 2)
	return isSquare
}

// byFormula writes the quadratic as a(x − x₁)(x − x₂), where a is a number.
func (p *piece) byFormula(q Quadratic, root poly.Poly) Step {
	q.SquareRoot = p.plain(root)
	var factors []Form
	for _, signedRoot := range []poly.Poly{root.Neg(), root} {
		value := p.in.Quo(p.in.Sub(signedRoot, q.B.Poly), p.in.Add(q.A.Poly, q.A.Poly))
		q.Roots = append(q.Roots, p.plain(value))
		factors = append(factors, p.plain(p.in.Sub(poly.Var(q.Var), value)))
	}
	if root.IsZero() {
		q.Roots, factors = q.Roots[:1], []Form{power(factors[0], 2)}
	}
	return Step{Rule: Discriminant, Detail: q, Working: []Form{product(append([]Form{q.A}, factors...)...)}}
}

// discriminantInSeveral treats a polynomial as a quadratic in one of its letters. If its coefficients share
// nothing, it splits exactly when the discriminant is the square of a polynomial.
func discriminantInSeveral(p *piece) (Step, bool) {
	const mostTerms = 16 // of a discriminant whose square root is sought
	vars := slices.DeleteFunc(p.mainFirst(), func(v string) bool { return p.value.Degree(v) != 2 })
	if len(vars) == 0 || p.in.Reduce(poly.Int(2)).IsZero() {
		return Step{}, false
	}
	x := vars[0]
	if i := slices.IndexFunc(vars, func(v string) bool { return numbers.IsNumber(p.value.Lead(v)) }); i >= 0 {
		x = vars[i] // whose roots have no letter below the line
	}
	q := p.quadratic(x)
	if !numbers.IsNumber(p.in.Content(p.value, x)) || len(monomials(q.Discriminant.Poly, x)) > mostTerms {
		return Step{}, false
	}
	root, isSquare := p.polynomialRoot(q.Discriminant.Poly)
	if !isSquare {
		return Step{Rule: Discriminant, Detail: q}, true
	}
	// 4A times the quadratic is (2Ax + B)² − Δ, and each factor of that holds one factor of the quadratic.
	multiple := p.in.Add(p.in.Mul(poly.Int(2), q.A.Poly, poly.Var(x)), q.B.Poly.Add(root))
	factor := p.in.GCD(p.value, multiple, x)
	cleared := product(p.plain(factor), p.plain(p.in.Quo(p.value, factor)))
	if !numbers.IsNumber(q.A.Poly) {
		q.SquareRoot = p.plain(root)
		return Step{Rule: Discriminant, Detail: q, Working: []Form{cleared}}, true
	}
	step := p.byFormula(q, root)
	if p.in.Kind() == numbers.Rational && !q.A.Poly.IsOne() {
		step.Working = append(step.Working, cleared)
	}
	return step, true
}
