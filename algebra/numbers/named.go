package numbers

import (
	"math/cmplx"
	"slices"
	"strconv"
	"strings"

	"eliminant/algebra/fault"
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/typeset"
)

// Adjoin returns a field that holds r, and that number. It is written with square roots if its degree is at most 2,
// and is otherwise a named root. A real system takes any root, since real numbers are written with them.
func (s System) Adjoin(r roots.Root) (System, poly.Poly, error) {
	if !s.isAlgebraic() {
		return s, poly.Poly{}, ErrNotAlgebraic
	}
	if r.Exact == nil {
		s, value := s.withRoot(r)
		return s, value, nil
	}
	larger, root, err := s.Complex().Sqrt(poly.FromInteger(r.Exact.D))
	return larger.Like(s), r.Exact.P.Add(r.Exact.Q.Mul(root)), err
}

// AdjoinZero is [System.Adjoin] for one of the [System.Zeros] of f, which is monic and irreducible over s.
// Knowing that, it has nothing to factor. It panics if s is modular.
func (s System) AdjoinZero(r roots.Root, f poly.Poly, x string) (System, poly.Poly) {
	if s.kind == Modular {
		panic(fault.Argument{Package: "numbers", Problem: "a modular system takes no new numbers"})
	}
	if x != unknown {
		f = f.Substitute(x, poly.Var(unknown))
	}
	return s.adjoin(equationOf(f, true), s.naming(r))
}

func minimalPolynomial(r roots.Root) poly.Poly { return poly.FromDense(unknown, r.MinPoly.Dense()) }

// withRoot adjoins r as a named root. Its equation leaves out the roots of its polynomial that s already holds.
func (s System) withRoot(r roots.Root) (System, poly.Poly) {
	_, f := s.Monic(minimalPolynomial(r), unknown)
	var held []poly.Poly // the other roots of f that are generators
	for _, g := range s.generators() {
		if !g.isConjugateOf(r) {
			continue
		}
		if g.root.Index() == r.Index() {
			return s, poly.Var(g.name)
		}
		if image, ok := s.bySymmetry(g, r, f); ok {
			return s, image
		}
		held = append(held, poly.Var(g.name))
	}
	rest := func() poly.Poly {
		quotient := f
		for _, root := range held {
			quotient = s.Quo(quotient, poly.Var(unknown).Sub(root))
		}
		return quotient
	}
	n := f.Degree(unknown)
	return s.adjoin(equation{n - len(held), rest, held == nil && s.keepsIrreducible(n)}, s.naming(r))
}

func (m *meaning) isConjugateOf(r roots.Root) bool {
	return m.shape == namedRoot && minimalPolynomial(m.root).Equal(minimalPolynomial(r))
}

// bySymmetry finds r as the image of another root of f under the commonest symmetries, which spares a norm: the half
// turn about the mean of the roots, and the inverse.
func (s System) bySymmetry(g *generator, r roots.Root, f poly.Poly) (poly.Poly, bool) {
	const near = 1e-6
	n, root := f.Degree(unknown), poly.Var(g.name)
	twiceMean := f.Coeff(unknown, n-1).Times(integer.New(-2)).Over(integer.New(int64(n)))
	turned := twiceMean.Sub(poly.Var(unknown))
	var image poly.Poly
	switch z, w := g.root.Approx, r.Approx; {
	case cmplx.Abs(z+w-s.Approx(twiceMean)) < near*cmplx.Abs(z) && f.Substitute(unknown, turned).Equal(f):
		image = twiceMean.Sub(root)
	case cmplx.Abs(z*w-1) < near && f.Transpose(unknown).Equal(f):
		image = s.Substitute(f.Shift(unknown, -1).Neg(), unknown, root) // as f(0) = 1
	default:
		return image, false
	}
	return image, s.Which(image, r.Conjugates()) == r.Index()
}

var rootLetters = strings.Fields("alpha beta gamma delta zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega")

// naming gives r the letter of its conjugates, or else a free one.
func (s System) naming(r roots.Root) meaning {
	m, taken := meaning{shape: namedRoot, root: r}, strings.Fields(s.avoided)
	for _, g := range s.generators() {
		if g.isConjugateOf(r) {
			m.letter = g.letter
			return m
		}
		taken = append(taken, g.letter)
	}
	for i := 0; m.letter == "" || slices.Contains(taken, m.letter); i++ {
		m.letter = rootLetters[i%len(rootLetters)]
		if round := i / len(rootLetters); round > 0 {
			m.letter += strconv.Itoa(round)
		}
	}
	return m
}

// Avoiding returns s with the promise that no root named from now on takes the letter of one of these variables.
func (s System) Avoiding(vars ...string) System {
	for _, name := range vars {
		letter, _ := poly.SplitVar(name)
		s.avoided += " " + name + " " + letter
	}
	return s
}

// A Named is a root that has no closed form. It is shown as a letter for its polynomial with its number as an index.
type Named struct {
	Letter string // a variable's name, such as alpha
	Symbol typeset.Formula
	Root   roots.Root
}

// Names lists the named roots that are printed with ps.
func (s System) Names(ps ...poly.Poly) []Named {
	var names []Named
	used := poly.VarsOf(ps...)
	for g := s.top; g != nil; g = g.below {
		if !slices.Contains(used, g.name) {
			continue
		}
		used = append(used, g.radicand.Vars()...)
		if g.shape == namedRoot {
			names = append(names, Named{g.letter, g.symbol(), g.root})
		}
	}
	slices.Reverse(names)
	return names
}

// symbol writes a named root: as its letter on the page, and as root(p, k) in plain text.
func (m *meaning) symbol() typeset.Formula {
	place := m.root.Index() + 1
	text := "root(" + minimalPolynomial(m.root).String() + ", " + strconv.Itoa(place) + ")"
	return typeset.Alias(typeset.Template("#1_#2", m.letter, place), text)
}
