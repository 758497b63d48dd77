package school

import (
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/internal/order"
)

// The rules for congruences, beside [Discriminant].
const (
	Inverse  Rule = "inverse" // Linear
	TryEvery Rule = "trial"   // []poly.Poly, the value at each residue
	// PrimePowers is the engine's method for a composite modulus, which [SolveModulo] leaves to it.
	PrimePowers Rule = "prime-powers"
)

// A Congruence is how the roots of a polynomial modulo n were found.
type Congruence struct {
	Rule   Rule
	Detail any
	Roots  []Zero // in ascending order; the multiplicities are 1 unless n is prime
	// Factored is the polynomial with the factor of each root taken out as often as it goes, if n is prime.
	Factored Form
}

// Linear is the congruence A·x ≡ B. It has solutions only if the GCD of A and the modulus divides B,
// and they are then those of the congruence with all three divided by it.
type Linear struct {
	A, B, GCD poly.Poly
	Reduced   numbers.System // modulo the quotient
	Root      poly.Poly      // there
}

// SolveModulo finds the roots of f, which is reduced modulo n and holds x. It reports false if no rule is in reach.
func SolveModulo(in numbers.System, f poly.Poly, x string) (Congruence, bool) {
	const (
		fewResidues  = 30   // are tried whatever the modulus
		mostResidues = 1000 // are tried modulo a prime, or listed as the solutions of a linear congruence
	)
	if in.Kind() != numbers.Modular || !slices.Equal(f.Vars(), []string{x}) || f.Degree(x) > maxDegree {
		return Congruence{}, false
	}
	p := &piece{setting: setting{in: in, x: x}, form: rational(f), value: f}
	var c Congruence
	switch n := in.Modulus(); {
	case p.degree() == 1 && integer.GCD(n, f.Dense()[1]).Cmp(whole(mostResidues)) <= 0:
		c = p.byInverse()
	case n.Cmp(whole(fewResidues)) <= 0:
		c = p.byTrial()
	case !in.IsField():
		return c, false
	case p.degree() == 2:
		c = p.byFormulaModulo()
	case n.Cmp(whole(mostResidues)) <= 0:
		c = p.byTrial()
	default:
		return c, false
	}
	if in.IsField() {
		c.Factored = p.withRootsOut(c.Roots)
	}
	return c, true
}

// byInverse solves a congruence of degree 1.
func (p *piece) byInverse() Congruence {
	l := Linear{A: p.value.Lead(p.x), B: p.in.Neg(p.value.Coeff(p.x, 0))}
	common := integer.GCD(p.in.Modulus(), p.value.Dense()[1])
	l.GCD = poly.FromInteger(common)
	if !l.B.Over(common).IsIntegral() {
		return Congruence{Rule: Inverse, Detail: l}
	}
	l.Reduced, _ = numbers.Modulo(p.in.Modulus().Quo(common)) // at least 2, since A is not 0 modulo n
	l.Root = l.Reduced.Reduce(l.B.Quo(l.A))
	c := Congruence{Rule: Inverse, Detail: l}
	for k := 0; whole(k).Cmp(common) < 0; k++ {
		multiple := poly.FromInteger(l.Reduced.Modulus().Mul(whole(k)))
		c.Roots = append(c.Roots, Zero{rational(l.Root.Add(multiple)), 1})
	}
	return c
}

// byTrial works out the value at every residue.
func (p *piece) byTrial() Congruence {
	c := Congruence{Rule: TryEvery}
	var values []poly.Poly
	count, _ := p.in.Modulus().Int64()
	for at := range count {
		progress.Report(int(at), int(count))
		value := p.in.Substitute(p.value, p.x, poly.Int(at))
		values = append(values, value)
		if value.IsZero() {
			c.Roots = append(c.Roots, Zero{rational(poly.Int(at)), 1})
		}
	}
	c.Detail = values
	return c
}

// byFormulaModulo solves a quadratic modulo an odd prime.
func (p *piece) byFormulaModulo() Congruence {
	q := p.quadratic(p.x)
	if root, isSquare := squareRootModulo(q.Discriminant.Poly, p.in.Modulus()); isSquare {
		q = p.byFormula(q, root).Detail.(Quadratic)
	}
	c := Congruence{Rule: Discriminant, Detail: q}
	for _, root := range q.Roots {
		c.Roots = append(c.Roots, Zero{root, 1})
	}
	order.Sort(c.Roots, func(a, b Zero) int { return a.Value.Poly.Sub(b.Value.Poly).Sign() })
	return c
}

// withRootsOut divides by the factor of each root as often as it goes, which sets the multiplicities.
func (p *piece) withRootsOut(roots []Zero) Form {
	var factors []Form
	rest := p.value
	for i, root := range roots {
		divisor, count := poly.Var(p.x).Sub(root.Value.Poly), 0
		for p.in.Substitute(rest, p.x, root.Value.Poly).IsZero() {
			rest = p.in.Quo(rest, p.in.Reduce(divisor))
			count++
		}
		roots[i].Multiplicity = count
		factors = append(factors, power(rational(divisor), count))
	}
	if rest.IsConstant() {
		return product(append([]Form{rational(rest)}, factors...)...)
	}
	return product(append(factors, rational(rest))...)
}
