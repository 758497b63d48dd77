package solve

import (
	"iter"
	"slices"
	"sync"

	"eliminant/algebra/factor"
	"eliminant/algebra/poly"
	"eliminant/algebra/pomey"
	"eliminant/algebra/resultant"
)

// An Elimination projects the solutions onto a line. It works if they all land on different points and none
// is hidden at infinity. The multiplicity of a root of the resultant is then that of its solution.
//
// First y is eliminated, then x, and then y after ever larger shears 1, −1, 2, −2, …, of which only finitely many fail.
type Elimination struct {
	// Shear is the t of a new unknown u = x + t·y, which takes the place of x. It is 0 when there is none.
	Shear      int
	Kept       string // the unknown of the resultant: x, y or the new one
	Eliminated string
	F, G       poly.Poly // the equations in those two unknowns

	Resultant poly.Poly // Res(F, G) in Eliminated, which is Unit times the powers of the fibres' factors
	Unit      poly.Poly
	Fibres    []Fibre // none if there is an obstacle

	Obstacle Obstacle // 0 if there is none
	Blocked  Fibre    // where the obstacle is, as far as it was worked out
}

// An Obstacle is a reason to eliminate in another way.
type Obstacle int

const (
	// LeadsVanish says that both leading coefficients vanish at the roots of a factor. The resultant is then 0
	// there whether or not the curves meet.
	LeadsVanish Obstacle = iota + 1
	// SharedCoordinate says that the gcd at the roots of a factor has several roots: one value of the kept
	// unknown belongs to several solutions.
	SharedCoordinate
)

// eliminations yields the ways of eliminating, simplest first, given the resultants of the first two.
func eliminations(f, g poly.Poly, x, y string, inX, inY poly.Poly) iter.Seq[Elimination] {
	return func(yield func(Elimination) bool) {
		if !yield(Elimination{Kept: x, Eliminated: y, F: f, G: g, Resultant: inX}) ||
			!yield(Elimination{Kept: y, Eliminated: x, F: f, G: g, Resultant: inY}) {
			return
		}
		u := slices.DeleteFunc([]string{"u", "w", "s"}, func(v string) bool { return v == x || v == y })[0]
		// The steps lengthen, since a grid of solutions defeats every small shear.
		for size := 1; ; size += max(1, size/2) {
			for _, t := range []int{size, -size} {
				e := Elimination{Shear: t, Kept: u, Eliminated: y}
				e.F, e.G = e.shear(f, x), e.shear(g, x)
				e.Resultant = resultant.Of(e.F, e.G, y)
				if !yield(e) {
					return
				}
			}
		}
	}
}

// shear returns f with u − t·y in place of x.
func (e *Elimination) shear(f poly.Poly, x string) poly.Poly {
	return f.Substitute(x, poly.Var(e.Kept).Sub(poly.Int(int64(e.Shear)).Mul(poly.Var(e.Eliminated))))
}

// findFibres factors the resultant and works out each factor's fibre, or stops at an obstacle.
func (e *Elimination) findFibres() {
	y, parts := e.Eliminated, factor.Of(e.Resultant, e.Kept)
	e.Unit = parts.Unit
	fibres := make([]Fibre, len(parts.Factors))
	for i, part := range parts.Factors {
		fibres[i] = Fibre{Factor: part.Base, Power: part.Power}
		if fibres[i].isRootOf(e.F.Lead(y)) && fibres[i].isRootOf(e.G.Lead(y)) {
			e.Obstacle, e.Blocked = LeadsVanish, fibres[i]
			return
		}
	}
	if len(fibres) == 0 {
		return
	}
	candidates := e.candidates()
	for i := range fibres {
		if !fibres[i].findRoot(candidates, e.Kept, y) {
			e.Obstacle, e.Blocked = SharedCoordinate, fibres[i]
			return
		}
	}
	e.Fibres = fibres
}

// A candidate is a polynomial that becomes the gcd where its coefficient of the given degree is the first,
// in the list of candidates, not to vanish.
type candidate struct {
	source Source
	degree int
	poly   func() poly.Poly // works it out when first asked
}

// candidates lists the minors 1 … n − 1, then the equation of the lower degree n, then the other.
// Pomey's theorems hold while one leading coefficient is not 0. If all these minors vanish, the gcd has degree n
// or more: it is the lower equation, unless that has lost its leading term, in which case it is 0 altogether.
func (e *Elimination) candidates() []candidate {
	y := e.Eliminated
	high := candidate{FirstEquation, e.F.Degree(y), func() poly.Poly { return e.F }}
	low := candidate{SecondEquation, e.G.Degree(y), func() poly.Poly { return e.G }}
	if high.degree < low.degree {
		high, low = low, high
	}
	// The second tableau has half the order of the first, and the same minors up to a known sign.
	tableau := sync.OnceValue(func() pomey.Tableau { return pomey.New(high.poly(), low.poly(), y, pomey.Bezout) })
	first := pomey.Tableau{Kind: pomey.Sylvester, M: high.degree, N: low.degree}
	var list []candidate
	for i := 1; i < low.degree; i++ {
		list = append(list, candidate{Minor, i, sync.OnceValue(func() poly.Poly {
			return tableau().Minor(i).Mul(poly.Int(int64(tableau().Sign(i) * first.Sign(i))))
		})})
	}
	return append(list, low, high)
}
