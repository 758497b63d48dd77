package algebraic

import (
	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/algebra/roots"
	"eliminant/internal/arith"
)

// A problem is a monic square-free polynomial f in x over the complex field s, whose roots are wanted in closed form.
// Each rule returns all of them, in any order, or nil if it does not apply.
type problem struct {
	s     numbers.System
	f     poly.Poly
	x     string
	zeros []roots.Root // if they are known already
}

func (p problem) degree() int { return p.f.Degree(p.x) }

// with is another problem in the same variable.
func (p problem) with(s numbers.System, f poly.Poly) problem { return problem{s: s, f: f, x: p.x} }

// solve tries each rule in turn.
func (p problem) solve() []Number {
	switch p.degree() {
	case 1:
		return []Number{{p.s, p.f.Coeff(p.x, 0).Neg()}}
	case 2:
		return p.quadratic()
	}
	if p.zeros == nil && p.s.IsField() {
		p.zeros = p.s.Zeros(p.f, p.x)
	}
	for _, rule := range [...]func() []Number{p.onCircle, p.cosines, p.inPower, p.reciprocal, p.quartic} {
		if found := rule(); found != nil {
			return found
		}
	}
	return nil
}

func whole(n int) integer.Int { return integer.New(int64(n)) }

func fraction(num, den int) poly.Poly { return poly.Fraction(whole(num), whole(den)) }

// mean returns the mean of the roots.
func (p problem) mean() poly.Poly { return p.f.Coeff(p.x, p.degree()-1).Over(whole(-p.degree())) }

// about returns f(x + centre).
func (p problem) about(centre poly.Poly) poly.Poly {
	if centre.IsZero() {
		return p.f
	}
	return p.s.Substitute(p.f, p.x, poly.Var(p.x).Add(centre))
}

// quadratic solves a polynomial of degree 2, whose roots are their mean ± a square root.
func (p problem) quadratic() []Number {
	mean := p.mean()
	s, root, err := p.s.Sqrt(p.s.Sub(mean.Mul(mean), p.f.Coeff(p.x, 0)))
	if err != nil {
		return nil
	}
	return []Number{{s, mean.Sub(root)}, {s, mean.Add(root)}}
}

// each gathers the roots that follow from each of the given numbers. It is nil if those of any one are.
func each(given []Number, follow func(Number) []Number) (all []Number) {
	for _, n := range given {
		found := follow(n)
		if found == nil {
			return nil
		}
		all = append(all, found...)
	}
	return all
}

// inPower solves a polynomial in (x − c)ᵏ. The centre c can only be the mean of the roots.
func (p problem) inPower() []Number {
	centre := p.mean()
	if !p.isCentre(centre) {
		return nil
	}
	centred := p.about(centre)
	k := arith.CommonStep(centred.Exponents(p.x))
	if k == 1 {
		return nil
	}
	var coeffs []poly.Poly
	for e, c := range centred.Coeffs(p.x) {
		if e%k == 0 {
			coeffs = append(coeffs, c)
		}
	}
	return each(p.with(p.s, poly.FromCoeffs(p.x, coeffs)).solve(), func(power Number) []Number {
		s, root, err := power.Field.Root(power.Value, k)
		if err != nil {
			return nil
		}
		turns := make([]poly.Poly, k)
		for j := range turns {
			turns[j] = fraction(2*j, k)
		}
		return around(s, centre, root, turns)
	})
}

// isCentre is a quick test that f may be a polynomial in a power of x − c: then its slope at c is 0.
func (p problem) isCentre(c poly.Poly) bool {
	return p.s.Substitute(p.f.Derivative(p.x), p.x, c).IsZero()
}

// around returns centre + radius·(cos qπ + i·sin qπ) for each q of turns.
func around(s numbers.System, centre, radius poly.Poly, turns []poly.Poly) []Number {
	found := make([]Number, len(turns))
	for j, q := range turns {
		progress.Report(j, len(turns))
		field, unit, err := s.Unity(q)
		if err != nil {
			return nil
		}
		found[j] = Number{field, centre.Add(field.Mul(radius, unit))}
	}
	return found
}

// reciprocal solves f = xᵐ·h(x + c/x), whose roots come in pairs with the product c. For c = 1 its coefficients read
// the same both ways.
func (p problem) reciprocal() []Number {
	n, x := p.degree(), poly.Var(p.x)
	if n%2 == 1 {
		return nil
	}
	// The coefficient of xᵐ⁻¹ is c times that of xᵐ⁺¹.
	m, products := n/2, []poly.Poly{poly.Int(1), poly.Int(-1)}
	if c, ok := p.s.Divide(p.f.Coeff(p.x, m-1), p.f.Coeff(p.x, m+1)); ok {
		products = []poly.Poly{c}
	}
	for _, c := range products {
		if !p.s.Pow(c, m).Equal(p.f.Coeff(p.x, 0)) {
			continue
		}
		h, rest, pair := make([]poly.Poly, m+1), p.f, x.Mul(x).Add(c)
		for k := m; k >= 0; k-- {
			h[k] = rest.Coeff(p.x, m+k)
			rest = p.s.Sub(rest, p.s.Pow(pair, k).Mul(h[k]).Shift(p.x, m-k))
		}
		if rest.IsZero() {
			return each(p.with(p.s, poly.FromCoeffs(p.x, h)).solve(), func(sum Number) []Number {
				return p.with(sum.Field, pair.Sub(sum.Value.Mul(x))).quadratic()
			})
		}
	}
	return nil
}

// quartic solves a polynomial of degree 4 whose roots can be written with square roots.
//
// Centred, it is x⁴ + ax² + bx + c. Descartes splits that as (x² + ux + v)(x² − ux + w), where U = u² is a root of
// U³ + 2aU² + (a² − 4c)U − b². Square roots suffice exactly when that cubic has a root in the field.
func (p problem) quartic() []Number {
	if p.degree() != 4 || !p.s.IsField() {
		return nil
	}
	s, x, centre := p.s, poly.Var(p.x), p.mean()
	coeffs := p.about(centre).Coeffs(p.x)
	a, b, c := coeffs[2], coeffs[1], coeffs[0]
	linear := a.Mul(a).Sub(c.Times(whole(4)))
	cubic := poly.FromCoeffs(p.x, []poly.Poly{b.Mul(b).Neg(), linear, a.Times(whole(2)), poly.Int(1)})
	var square poly.Poly
	for _, part := range factorIn(s, s.Reduce(cubic), p.x).Factors {
		// A positive U keeps the quadratics real.
		root := part.Base.Coeff(p.x, 0).Neg()
		if part.Base.Degree(p.x) == 1 && (square.IsZero() || s.IsReal(root) && s.Sign(root) > 0) {
			square = root
		}
	}
	ratio, ok := s.Divide(b, square)
	s, u, err := s.Sqrt(square)
	if !ok || err != nil {
		return nil
	}
	return each([]Number{{s, u}, {s, u.Neg()}}, func(u Number) []Number {
		// From v + w = a + U and w − v = b/u.
		v := s.Sub(a.Add(square), ratio.Mul(u.Value)).Over(whole(2))
		half := p.with(s, x.Mul(x).Add(u.Value.Mul(x)).Add(v))
		return p.with(s, half.about(centre.Neg())).quadratic()
	})
}
