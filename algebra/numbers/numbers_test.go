package numbers

import (
	"errors"
	"math"
	"math/cmplx"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/division"
	"eliminant/algebra/factor"
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/algebra/resultant"
	"eliminant/algebra/roots"
	"eliminant/internal/polytest"
)

func ratio(num, den int64) poly.Poly { return poly.Fraction(integer.New(num), integer.New(den)) }

func grown(s System, value poly.Poly, err error) (System, poly.Poly) { return s, must(value, err) }

func modulo(digits string) System { return must(Modulo(integer.FromDigits(digits))) }

// fields holds one of each shape: small and wide primes, and towers with each kind of generator.
var fields = func() []System {
	root2, r := grown(Reals().Sqrt(poly.Int(2)))
	gaussian, _ := grown(root2.Complex().I())
	nested, _ := grown(root2.Root(r.Add(poly.Int(1)), 3))
	unity, _ := grown(Complexes().Unity(ratio(2, 7)))
	named, _ := grown(Complexes().Adjoin(roots.Of(poly.FromCoeffs("x", []poly.Poly{poly.Int(3), poly.Int(1), {}, poly.Int(2)}))[1]))
	return []System{modulo("2"), modulo("3"), modulo("65537"), modulo("2305843009213693951"), Reals(), root2, gaussian, nested, unity, named}
}()

func drawField(t *rapid.T) System { return fields[rapid.IntRange(0, len(fields)-1).Draw(t, "field")] }

// drawPoly draws a nonzero polynomial in x, and perhaps in y.
func drawPoly(t *rapid.T, s System, degree int, withY bool) poly.Poly {
	var vars []string
	for _, g := range s.generators() {
		vars = append(vars, g.name)
	}
	if withY {
		vars = append(vars, "y")
	}
	coeffs := make([]poly.Poly, 1+rapid.IntRange(0, degree).Draw(t, "degree"))
	for k := range coeffs {
		coeffs[k] = polytest.Sparse(vars, 2, 1, 5).Draw(t, "coefficient")
	}
	if p := s.Reduce(poly.FromCoeffs("x", coeffs)); !p.IsZero() {
		return p
	}
	return poly.Int(1)
}

func TestInverses(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := drawField(t)
		c := s.Add(s.Pow(drawPoly(t, s, 0, false), 3), drawPoly(t, s, 0, false))
		found, err := s.Inversion(c)
		if c.IsZero() != (err != nil) {
			t.Fatalf("1/(%s): %v", c, err)
		}
		if err == nil && (!s.Mul(c, found.Inverse).IsOne() || !found.Product.IsConstant() || !s.Equal(c.Mul(found.Cofactor), found.Product)) {
			t.Fatalf("1/(%s) gives %v", c, found)
		}
	})
}

func TestDivisions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, withY := drawField(t), rapid.Bool().Draw(t, "parameter")
		f, g := drawPoly(t, s, 5, withY), drawPoly(t, s, 3, withY)
		check := func(r division.Result, shift int) {
			if !s.Equal(f.Mul(r.Over), g.Mul(r.Quotient).Add(r.Remainder.Shift("x", shift))) || r.Over.Has("x") ||
				!s.content(r.Remainder, "x", s.content(r.Quotient, "x", r.Over)).IsOne() {
				t.Fatalf("%s by %s gives %v", f, g, r)
			}
		}
		r := must(s.Euclidean(f, g, "x"))
		if check(r, 0); r.Remainder.Degree("x") >= g.Degree("x") {
			t.Fatalf("the remainder of %s by %s is %s", f, g, r.Remainder)
		}
		if order := rapid.IntRange(0, 4).Draw(t, "order"); g.Valuation("x") == 0 {
			r = must(s.Ascending(f, g, "x", order))
			if check(r, order+1); r.Quotient.Degree("x") > order {
				t.Fatalf("the quotient of %s by %s is %s", f, g, r.Quotient)
			}
		}
		if quotient, exact := s.Divide(s.Mul(f, g), g); !exact || !quotient.Equal(f) {
			t.Fatalf("%s does not come out of its product with %s", f, g)
		}
	})
}

func TestGCDAndResultant(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, withY := drawField(t), rapid.Bool().Draw(t, "parameter")
		common := drawPoly(t, s, 2, withY)
		f, g := s.Mul(common, drawPoly(t, s, 3, withY)), s.Mul(common, drawPoly(t, s, 2, withY))
		d := s.GCD(f, g, "x")
		a, b := s.Quo(f, d), s.Quo(g, d)
		res := s.Resultant(a, b, "x")
		if _, divides := s.Divide(d, common); !divides || res.IsZero() || !firstNumber(d, "x").IsOne() {
			t.Fatalf("the gcd of %s and %s is %s", f, g, d)
		}
		if want := s.Reduce(resultant.Of(a, b, "x")); !res.Equal(want) {
			t.Fatalf("the resultant of %s and %s is %s, want %s", a, b, res, want)
		}
		if want, err := resultant.Discriminant(a, "x"); err == nil && !s.Equal(must(s.Discriminant(a, "x")), want) {
			t.Fatalf("the discriminant of %s is not %s", a, want)
		}
		if withY {
			return
		}
		monic, u, v := s.Extended(f, g, "x")
		if !monic.Equal(d) || !s.Equal(u.Mul(f).Add(v.Mul(g)), d) || u.Degree("x") >= max(1, b.Degree("x")) {
			t.Fatalf("%s and %s have the cofactors %s and %s", f, g, u, v)
		}
	})
}

func TestFactors(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, withY := drawField(t), rapid.Bool().Draw(t, "parameter")
		a, b := drawPoly(t, s, 2, withY), drawPoly(t, s, 1, withY)
		power := rapid.IntRange(1, 3).Draw(t, "power")
		count := func(f factor.Factorization) (n int) {
			for _, part := range f.Factors {
				n += part.Power
			}
			return n
		}
		// Each factorization multiplies itself back, and a factor that was missed would upset the count.
		countOf := func(f poly.Poly) int { return count(must(s.Factor(f, "x"))) }
		f := s.Mul(a, s.Pow(b, power))
		if got, want := countOf(f), countOf(a)+power*countOf(b); got != want {
			t.Fatalf("%s has %d factors, want %d", f, got, want)
		}
		for _, part := range s.SquareFree(f, "x").Factors {
			if factors := must(s.Factor(part.Base, "x")); count(factors) != len(factors.Factors) {
				t.Fatalf("%s has the square-free part %s", f, part.Base)
			}
		}
	})
}

func TestValuesAgreeWithTheMachine(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		num, den := rapid.Int64Range(-30, 30).Draw(t, "num"), rapid.Int64Range(1, 16).Draw(t, "den")
		base, index := rapid.Int64Range(1, 50).Draw(t, "base"), rapid.IntRange(1, 4).Draw(t, "index")
		s, radius := grown(Complexes().Root(poly.Int(base), index))
		s, unit := grown(s.Unity(ratio(num, den)))
		z := s.Mul(radius, unit)
		want := cmplx.Rect(math.Pow(float64(base), 1/float64(index)), math.Pi*float64(num)/float64(den))
		if got := s.Approx(z); cmplx.Abs(got-want) > 1e-12 {
			t.Fatalf("%s is %v, want %v", s.Text(z, "x"), got, want)
		}
		if mirrored, _ := s.Conjugate(unit); !s.Mul(unit, mirrored).IsOne() || !s.Pow(unit, 2*int(den)).IsOne() {
			t.Fatalf("%s is no root of unity", s.Text(unit, "x"))
		}
	})
}

func TestSignsAreExact(t *testing.T) {
	s, root := grown(Reals().Sqrt(poly.Int(2)))
	tiny := s.Pow(poly.Int(1).Sub(root), 501) // about −10⁻¹⁹², as a difference of two numbers near 10¹⁹¹
	if re, im := s.Decimal(tiny, 5); s.Sign(tiny) != -1 || s.Sign(tiny.Neg()) != 1 || re != "-1.6958e-192" || im != "0" {
		t.Errorf("(1 − √2)^501 has the sign %d and the parts %s and %s", s.Sign(tiny), re, im)
	}
}

func TestCompositeModulus(t *testing.T) {
	s, x := modulo("6"), poly.Var("x")
	_, err := s.Euclidean(x.Pow(2), x.Times(integer.New(4)), "x")
	if missing, ok := errors.AsType[*NoInverseError](err); !ok || !missing.Value.Equal(poly.Int(4)) {
		t.Errorf("dividing by 4x modulo 6 gives the error %v", err)
	}
	r, err := s.Euclidean(x.Pow(2), x.Times(integer.New(5)).Add(poly.Int(2)), "x")
	if err != nil || r.Quotient.String() != "5*x + 4" || r.Remainder.String() != "4" {
		t.Errorf("x² by 5x + 2 modulo 6 gives %v, %v", r, err)
	}
	if _, err := s.Factor(x, "x"); !errors.Is(err, ErrNotField) {
		t.Errorf("factoring modulo 6 gives the error %v", err)
	}
}

func TestBadArgumentsAreReported(t *testing.T) {
	s, root := grown(Reals().Sqrt(poly.Int(2)))
	x := poly.Var("x")
	others := roots.Of(x.Pow(3).Sub(poly.Int(3)))
	for name, call := range map[string]func(){
		"the value of a letter":         func() { s.Approx(x) },
		"the digits of a letter":        func() { s.Decimal(x.Add(root), 5) },
		"the polynomial of a letter":    func() { s.Identify(x) },
		"a number of another field":     func() { Reals().Invert(root) },
		"a number that is no candidate": func() { s.Which(root, others) },
		"a root among residues":         func() { modulo("7").AdjoinZero(others[0], others[0].MinPoly, "x") },
		"square-free parts modulo 4":    func() { modulo("4").SquareFree(x.Pow(4).Add(poly.Int(2)), "x") },
	} {
		t.Run(name, func(t *testing.T) { polytest.WantArgumentFault(t, call) })
	}
}
