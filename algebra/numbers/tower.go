package numbers

import (
	"errors"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/ball"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/algebra/roots"
	"eliminant/internal/arith"
)

// The errors of a field that cannot grow as asked.
var (
	ErrTooLarge     = errors.New("numbers: past a limit of size")
	ErrNotReal      = errors.New("numbers: not a real number")
	ErrNotAlgebraic = errors.New("numbers: a rational or modular system takes no new numbers")
	ErrNoClosedForm = errors.New("numbers: the root cannot be written with real radicals and cosines")
)

const (
	// mostChecked is the degree of a field up to which each new equation is factored.
	mostChecked = 256
	// mostOrder bounds the index of a radical and the denominator of an angle.
	mostOrder = 100_000
)

// A generator is a number adjoined to the field below it. A field is thus a tower, and the products of powers of its
// generators, each below the degree of its equation, are a basis of it.
type generator struct {
	meaning
	name      string
	below     *generator
	degree    int              // over the field below
	dimension int              // of its field over the rationals
	relation  func() poly.Poly // monic in name, and 0 at the generator; of a high degree, it may never be needed
	proven    bool             // that this equation and those below are irreducible

	enclosed atomic.Pointer[ball.Ball] // the most precise so far
}

// A meaning says which root of its equation a generator is, and so how it is written.
type meaning struct {
	shape    shape
	surd     surd
	radicand poly.Poly
	index    int
	angle    angle
	root     roots.Root
	letter   string
}

// A shape is a kind of generator. Each names the fields of its meaning that it uses.
type shape uint8

const (
	imaginaryUnit shape = iota
	plainRadical        // surd
	nestedRadical       // the positive root, of the given index, of radicand
	cosine              // of angle
	sine                // of angle
	imaginarySine       // i·sin(angle), which lies just above the cosine's field, whereas i need not
	namedRoot           // root, written as letter
)

func (m *meaning) isReal() bool {
	return m.shape != imaginaryUnit && m.shape != imaginarySine && (m.shape != namedRoot || m.root.Real)
}

// A Generator is one of the numbers that make up a field.
type Generator struct {
	Name     string    // of its variable
	Relation poly.Poly // its monic equation, in that variable and those of the earlier generators
}

// Generators lists the generators of s in the order in which they were adjoined.
func (s System) Generators() []Generator {
	var all []Generator
	for _, g := range s.generators() {
		all = append(all, Generator{g.name, g.relation()})
	}
	return all
}

// generators lists the tower from the bottom up.
func (s System) generators() []*generator {
	var all []*generator
	for g := s.top; g != nil; g = g.below {
		all = append(all, g)
	}
	slices.Reverse(all)
	return all
}

// find returns the highest generator that passes the test, or nil.
func (s System) find(test func(*generator) bool) *generator {
	g := s.top
	for g != nil && !test(g) {
		g = g.below
	}
	return g
}

// holding returns the lowest field of the tower that holds ps.
func (s System) holding(ps ...poly.Poly) System {
	vars := poly.VarsOf(ps...)
	s.top = s.find(func(g *generator) bool { return slices.Contains(vars, g.name) })
	return s
}

// under returns the field that g was adjoined to.
func (s System) under(g *generator) System {
	s.top = g.below
	return s
}

// reduce takes p's remainder by the equation of g and of each generator below it.
func (g *generator) reduce(p poly.Poly) poly.Poly {
	for ; g != nil; g = g.below {
		if p.Degree(g.name) >= g.degree {
			p = g.remainder(p)
		}
	}
	return p
}

// remainder divides by g's equation. Fractions are cleared first, since each sum of them would take a gcd.
func (g *generator) remainder(p poly.Poly) poly.Poly {
	monic := g.relation()
	if monic.Len() == 2 && monic.IsIntegral() {
		if constant, isWhole := monic.Coeff(g.name, 0).Integer(); isWhole {
			return withPowerReplaced(p, g.name, g.degree, constant.Neg())
		}
	}
	pivot := monic.Denominator()
	scale := pivot.Pow(p.Degree(g.name) - g.degree + 1)
	coeffs, relation := p.Numerator().Times(scale).Coeffs(g.name), monic.Numerator().Coeffs(g.name)
	for k := len(coeffs) - 1; k >= g.degree; k-- {
		if coeffs[k].IsZero() {
			continue
		}
		if k > 2*g.degree {
			progress.Report(0, 0)
		}
		lead := g.below.reduce(coeffs[k].Over(pivot))
		for j, c := range relation[:g.degree] {
			if at := k - g.degree + j; !c.IsZero() {
				coeffs[at] = coeffs[at].Sub(lead.Mul(c))
			}
		}
	}
	return poly.FromCoeffs(g.name, coeffs[:g.degree]).Over(scale.Mul(p.Denominator()))
}

// withPowerReplaced puts value for tⁿ in p. That is the remainder for i and for a radical, which are the commonest
// generators, and it takes one pass.
func withPowerReplaced(p poly.Poly, t string, n int, value integer.Int) poly.Poly {
	powers := []integer.Int{integer.New(1)}
	for k := range p.Degree(t) / n {
		powers = append(powers, powers[k].Mul(value))
	}
	vars := p.Vars()
	b, v, lowered := poly.NewBuilder(vars), slices.Index(vars, t), make([]int, len(vars))
	for exps, c := range p.Terms(vars) {
		copy(lowered, exps)
		lowered[v] %= n
		b.Add(lowered, c.Mul(powers[exps[v]/n]))
	}
	return b.Poly().Over(p.Denominator())
}

// unknown is the variable of an equation that is yet to be adjoined.
const unknown = "x"

// An equation is a monic square-free polynomial in the unknown, over the field that is to grow.
type equation struct {
	degree      int
	poly        func() poly.Poly
	irreducible bool // known to be so
}

func equationOf(p poly.Poly, irreducible bool) equation {
	return equation{p.Degree(unknown), func() poly.Poly { return p }, irreducible}
}

// keepsIrreducible reports whether polynomials of the given degree that are irreducible over the rationals must stay so.
func (s System) keepsIrreducible(degree int) bool { return arith.GCD(degree, s.Degree()) == 1 }

// adjoin returns a field that holds the root of e that m describes, and that root.
func (s System) adjoin(e equation, m meaning) (System, poly.Poly) {
	if e.degree > 1 && !e.irreducible && s.IsField() && s.Degree()*e.degree <= mostChecked {
		e = equationOf(s.factorAt(e.poly(), &m), true)
	}
	if e.degree == 1 {
		return s, e.poly().Coeff(unknown, 0).Neg()
	}
	name := generatorMark + "t" + strconv.Itoa(len(s.generators())+1)
	s.top = &generator{
		meaning: m, name: name, below: s.top, degree: e.degree, dimension: s.Degree() * e.degree,
		relation: sync.OnceValue(func() poly.Poly { return e.poly().Substitute(unknown, poly.Var(name)) }),
		proven:   e.irreducible && s.IsField(),
	}
	return s, poly.Var(name)
}

// factorAt returns the irreducible factor of f that is 0 at the number that m describes.
func (s System) factorAt(f poly.Poly, m *meaning) poly.Poly {
	factors := must(s.Factor(f, unknown)).Factors
	kept := sift(len(factors), 1, func(bits int) func(i int) bool {
		root := s.encloseMeaning(m, bits)
		return func(i int) bool { return s.enclose(factors[i].Base, unknown, bits)(root).MayBeZero() }
	})
	return factors[kept[0]].Base
}

// mayGrow returns the error for a system that takes no new number, or none that is not real.
func (s System) mayGrow(isReal bool) error {
	switch {
	case !s.isAlgebraic():
		return ErrNotAlgebraic
	case s.kind == Real && !isReal:
		return ErrNotReal
	}
	return nil
}

// I returns a field that holds the imaginary unit, and that number.
func (s System) I() (System, poly.Poly, error) {
	if err := s.mayGrow(false); err != nil {
		return s, poly.Poly{}, err
	}
	s, i := s.withI()
	return s, i, nil
}

// withI is [System.I] without its check.
func (s System) withI() (System, poly.Poly) {
	if g := s.imaginaryUnit(); g != nil {
		return s, poly.Var(g.name)
	}
	square := poly.Power(unknown, 2).Add(poly.Int(1))
	return s.adjoin(equationOf(square, s.isAllReal()), meaning{shape: imaginaryUnit})
}

func (s System) imaginaryUnit() *generator {
	return s.find(func(g *generator) bool { return g.shape == imaginaryUnit })
}

func (s System) isAllReal() bool {
	return s.find(func(g *generator) bool { return !g.isReal() }) == nil
}
