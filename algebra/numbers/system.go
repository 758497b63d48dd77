// Package numbers computes with polynomials whose coefficients are not just rational: residues modulo a number, or
// real and complex algebraic numbers.
//
// The polynomials stay values of [poly.Poly]. A [System] says how to read them. A residue is a whole number from 0 to
// n − 1. An algebraic number is a polynomial in generators, which are reserved variables that stand for √2, i and the
// like. Either way each value has one reduced form, so Equal, IsZero, Degree and Lead are exact on reduced
// polynomials. Methods return reduced polynomials, and expect them unless they say otherwise.
//
// Start with system.go, which has the arithmetic, and tower.go, which has the generators and their equations.
// A field grows in surd.go, radical.go, angle.go and named.go, by one kind of number each. Signs and digits are in
// value.go, and printing is in terms.go and print.go.
package numbers

import (
	"errors"
	"slices"
	"strings"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
)

// A Kind is a family of numbers.
type Kind uint8

// The kinds of System.
const (
	Rational Kind = iota
	Real
	Complex
	Modular
)

// A System is the rationals, the integers modulo n, or a number field inside the real or the complex numbers.
// The zero value is the rationals. It is small and immutable.
//
// A field grows by [System.Root], [System.Cos] and the like, which return a larger System. Polynomials of the smaller
// one keep their meaning there. Two systems that grew apart use the same names for different generators, so their
// polynomials must not be mixed.
type System struct {
	kind    Kind
	modulus *modulus
	top     *generator // the last one adjoined
	avoided string     // the letters that a named root may not take, each after a space
}

// Reals returns the rationals as a field that may grow inside the real numbers.
func Reals() System { return System{kind: Real} }

// Complexes returns the rationals as a field that may grow inside the complex numbers.
func Complexes() System { return System{kind: Complex} }

// ErrModulus says that a modulus is below 2.
var ErrModulus = errors.New("numbers: a modulus must be at least 2")

// Modulo returns the integers modulo n, which need not be prime.
func Modulo(n integer.Int) (System, error) {
	if n.Cmp(integer.New(2)) < 0 {
		return System{}, ErrModulus
	}
	return System{kind: Modular, modulus: newModulus(n)}, nil
}

// Kind returns the family of s.
func (s System) Kind() Kind { return s.kind }

// Complex returns the same field as s, free to grow inside the complex numbers. It leaves a modular system as it is.
func (s System) Complex() System {
	if s.kind != Modular {
		s.kind = Complex
	}
	return s
}

// Like returns the same field as s with the kind of other, if both are real or complex, and otherwise s.
func (s System) Like(other System) System {
	if s.isAlgebraic() && other.isAlgebraic() {
		s.kind = other.kind
	}
	return s
}

// isAlgebraic reports whether s is real or complex, which are the kinds that can grow.
func (s System) isAlgebraic() bool { return s.kind == Real || s.kind == Complex }

// Modulus returns the n of a system modulo n, and 0 for any other.
func (s System) Modulus() integer.Int {
	if s.modulus == nil {
		return integer.Int{}
	}
	return integer.FromBig(s.modulus.M)
}

// IsField reports whether every number but 0 is sure to have an inverse. That fails for a modulus that is not prime.
// It also fails for some systems whose degree is past 256, where a generator's equation is not checked for factors:
// what is computed in those is true, but a number may have several reduced forms.
//
// Gcds and factors need a field.
func (s System) IsField() bool {
	if s.modulus != nil {
		return s.modulus.prime
	}
	return s.top == nil || s.top.proven
}

// Degree returns the dimension of a number field over the rationals. It is 1 for a modular system.
func (s System) Degree() int {
	if s.top == nil {
		return 1
	}
	return s.top.dimension
}

// generatorMark starts the name of each generator. No text can spell it, and it sorts after every letter.
const generatorMark = "~"

func isGenerator(name string) bool { return strings.HasPrefix(name, generatorMark) }

// Vars is [poly.VarsOf] without the generators.
func Vars(ps ...poly.Poly) []string { return slices.DeleteFunc(poly.VarsOf(ps...), isGenerator) }

// MainVar is [poly.MainVar] without the generators.
func MainVar(ps ...poly.Poly) string {
	if vars := Vars(ps...); len(vars) > 0 {
		return vars[0]
	}
	return "x"
}

// TotalDegree returns the largest sum of the exponents of a term of p, without the generators. It is 0 for a number, even 0.
func TotalDegree(p poly.Poly) (degree int) {
	for exps := range p.Terms(Vars(p)) {
		sum := 0
		for _, e := range exps {
			sum += e
		}
		degree = max(degree, sum)
	}
	return degree
}

// IsRational reports whether all the coefficients of ps are rational. They must be reduced.
func IsRational(ps ...poly.Poly) bool { return !slices.ContainsFunc(poly.VarsOf(ps...), isGenerator) }

// IsNumber reports whether p has no variables but generators.
func IsNumber(p poly.Poly) bool { return p.IsConstant() || len(Vars(p)) == 0 }

// isPlain reports whether the rational engine can take ps as they stand.
func (s System) isPlain(ps ...poly.Poly) bool {
	return s.modulus == nil && (s.top == nil || IsRational(ps...))
}

// Admit returns the reduced form of any polynomial. The error is a [*NoInverseError] for a denominator.
func (s System) Admit(p poly.Poly) (poly.Poly, error) {
	if s.modulus != nil {
		return s.modulus.reduce(p)
	}
	return s.top.reduce(p), nil
}

// Reduce is [System.Admit] for a polynomial whose denominator is known to have an inverse. It panics with the error.
func (s System) Reduce(p poly.Poly) poly.Poly { return must(s.Admit(p)) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Add returns p + q.
func (s System) Add(p, q poly.Poly) poly.Poly { return s.Reduce(p.Add(q)) }

// Sub returns p − q.
func (s System) Sub(p, q poly.Poly) poly.Poly { return s.Reduce(p.Sub(q)) }

// Neg returns −p.
func (s System) Neg(p poly.Poly) poly.Poly { return s.Reduce(p.Neg()) }

// Equal reports whether p and q, which need not be reduced, stand for the same polynomial.
func (s System) Equal(p, q poly.Poly) bool { return p.Equal(q) || s.Sub(p, q).IsZero() }

// Mul returns the product of ps.
func (s System) Mul(ps ...poly.Poly) poly.Poly {
	switch len(ps) {
	case 0:
		return poly.Int(1)
	case 1:
		return s.Reduce(ps[0])
	}
	half := len(ps) / 2
	return s.Reduce(s.Mul(ps[:half]...).Mul(s.Mul(ps[half:]...)))
}

// Pow returns pⁿ for n ≥ 0.
func (s System) Pow(p poly.Poly, n int) poly.Poly {
	if n <= 1 || s.isPlain(p) {
		return s.Reduce(p.Pow(n))
	}
	half := s.Pow(p, n/2)
	if n%2 == 1 {
		return s.Mul(half, half, p)
	}
	return s.Mul(half, half)
}

// Derivative returns the derivative of p with respect to x.
func (s System) Derivative(p poly.Poly, x string) poly.Poly { return s.Reduce(p.Derivative(x)) }

// Substitute returns p with value in place of x. It reduces at each step, so no power of value is expanded.
func (s System) Substitute(p poly.Poly, x string, value poly.Poly) poly.Poly {
	if s.isPlain(value) {
		return s.Reduce(p.Substitute(x, value))
	}
	var sum poly.Poly
	coeffs := p.Coeffs(x)
	last := len(coeffs) - 1
	for k := last; k >= 0; k-- {
		if !coeffs[k].IsZero() || k == 0 {
			sum = s.Reduce(sum.Mul(s.Pow(value, last-k)).Add(coeffs[k]))
			last = k
		}
	}
	return sum
}

// Monic writes p as unit·monic, where unit is the number in p's first term when x is the main variable.
// Both are 0 when p is. It panics with a [*NoInverseError] if that number has no inverse.
func (s System) Monic(p poly.Poly, x string) (unit, monic poly.Poly) {
	unit = firstNumber(p, x)
	if unit.IsZero() || unit.IsOne() {
		return unit, p
	}
	return unit, s.Mul(p, must(s.Invert(unit)))
}

// Normal is [poly.Poly.Primitive] over the rationals, and [System.Monic] in every other kind of system.
func (s System) Normal(p poly.Poly, x string) (unit, rest poly.Poly) {
	if s.kind == Rational {
		return p.Primitive(x)
	}
	return s.Monic(p, x)
}

// firstNumber returns the number in p's first term when x is the main variable.
func firstNumber(p poly.Poly, x string) poly.Poly {
	p = p.Lead(x)
	for _, y := range Vars(p) {
		p = p.Lead(y)
	}
	return p
}
