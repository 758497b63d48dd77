package numbers

import (
	"slices"

	"eliminant/algebra/factor"
	"eliminant/algebra/integer"
	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
)

// Gcds and inverses in a number field are found modulo primes, where numbers cannot swell. Their rational coefficients
// are then recovered from the residues, and the result is checked exactly. The image of the field need not be a field,
// so a prime at which a leading coefficient has no inverse is passed over.

// A basis lists the reduced monomials in the generators, the first generator's exponent running fastest.
// A polynomial in x is then a vector: the coordinates of its constant term, then those of the next coefficient.
type basis struct {
	vars     []string // the generators, then x
	strides  []int    // of each variable in a vector
	size     int
	products []vector // for each generator, the coordinates of its product with each monomial in turn
}

// A vector is rational coordinates over one denominator.
type vector struct {
	numerators *crt.Vector
	den        integer.Int
}

// basis returns that of s, for polynomials in x.
func (s System) basis(x string) *basis {
	b := &basis{size: s.Degree()}
	for _, g := range s.generators() {
		b.vars = append(b.vars, g.name)
		b.strides = append(b.strides, g.dimension/g.degree)
	}
	b.vars, b.strides = append(b.vars, x), append(b.strides, b.size)

	// One polynomial holds all the monomials, each as the coefficient of its own power of x.
	diagonal := make([]integer.Int, b.size*b.size)
	for m := range b.size {
		diagonal[m*b.size+m] = integer.New(1)
	}
	monomials := b.poly(diagonal)
	for _, g := range s.generators() {
		b.products = append(b.products, b.vector(s.Mul(monomials, poly.Var(g.name))))
	}
	return b
}

func (b *basis) vector(p poly.Poly) vector {
	coordinates := make([]integer.Int, b.size*(p.Degree(b.vars[len(b.vars)-1])+1))
	for exps, c := range p.Terms(b.vars) {
		place := 0
		for v, e := range exps {
			place += e * b.strides[v]
		}
		coordinates[place] = c
	}
	return vector{crt.NewVector(coordinates), p.Denominator()}
}

func (b *basis) poly(coordinates []integer.Int) poly.Poly {
	builder, exps := poly.NewBuilder(b.vars), make([]int, len(b.vars))
	for place, c := range coordinates {
		if c.IsZero() {
			continue
		}
		for v, stride := range slices.Backward(b.strides) {
			exps[v], place = place/stride, place%stride
		}
		builder.Add(exps, c)
	}
	return builder.Poly()
}

// An image is a number field modulo a prime.
type image struct {
	*basis
	*zp.Field
	entries [][]entry // of each generator's matrix
}

// An entry says that a generator times the monomial from has this value as its coordinate on the monomial to.
type entry struct {
	from, to int
	value    uint32
}

// modulo fails if the prime divides a denominator in a generator's equation.
func (b *basis) modulo(field *zp.Field) (image, bool) {
	im := image{basis: b, Field: field}
	for _, product := range b.products {
		den := crt.Residue(product.den, field)
		if den == 0 {
			return im, false
		}
		var entries []entry
		inverse := field.Inv(den)
		for place, c := range product.numerators.Mod(field) {
			if c != 0 {
				entries = append(entries, entry{place / b.size, place % b.size, field.Mul(c, inverse)})
			}
		}
		im.entries = append(im.entries, entries)
	}
	return im, true
}

// multiples returns the product of a with each monomial.
func (im image) multiples(a []uint32) [][]uint32 {
	all := append(make([][]uint32, 0, im.size), a)
	for v := 0; len(all) < im.size; {
		if len(all) == im.strides[v+1] {
			v++
		}
		earlier, product := all[len(all)-im.strides[v]], make([]uint32, len(a))
		for at := 0; at < len(a); at += im.size {
			for _, e := range im.entries[v] {
				product[at+e.to] = im.Add(product[at+e.to], im.Mul(earlier[at+e.from], e.value))
			}
		}
		all = append(all, product)
	}
	return all
}

// monicMultiples returns the multiples of a over its leading coefficient, if that has an inverse. They are the
// combinations of a's own multiples whose leading coefficients are the monomials, so Gauss–Jordan elimination finds them.
func (im image) monicMultiples(a []uint32) ([][]uint32, bool) {
	rows, lead := im.multiples(a), len(a)-im.size
	for m := range rows {
		found := slices.IndexFunc(rows[m:], func(row []uint32) bool { return row[lead+m] != 0 })
		if found < 0 {
			return nil, false
		}
		rows[m], rows[m+found] = rows[m+found], rows[m]
		im.Scale(rows[m], rows[m], im.Inv(rows[m][lead+m]))
		for k, row := range rows {
			if k != m && row[lead+m] != 0 {
				im.AddMul(row, rows[m], im.Neg(row[lead+m]))
			}
		}
	}
	return rows, true
}

// gcd returns the monic gcd by Euclid's algorithm. It overwrites a and b.
func (im image) gcd(a, b []uint32) ([]uint32, bool) {
	for len(b) > 0 {
		rows, ok := im.monicMultiples(b)
		if !ok {
			return nil, false
		}
		for place := len(a) - 1; place >= len(b)-im.size; place-- {
			if m := place % im.size; a[place] != 0 {
				im.AddMul(a[place-m+im.size-len(b):], rows[m], im.Neg(a[place]))
			}
		}
		blocks := (len(zp.Trim(a)) + im.size - 1) / im.size
		a, b = rows[0], a[:blocks*im.size]
	}
	return a, true
}

// mostFailures is how many primes in a row may fail before a number is taken to have no inverse. That can only be
// so where the system is not known to be a field.
const mostFailures = 16

// lift returns the polynomial whose images find gives, and which passes the check. Of images that differ in degree,
// it trusts the lowest.
func (s System) lift(b *basis, find func(image) ([]uint32, bool), check func(poly.Poly) bool) (poly.Poly, bool) {
	var fields []*zp.Field
	var images [][]uint32
	failures, nextTry := 0, 1 // the fractions are sought at ever wider intervals, since that is costly
	for i := 0; failures < mostFailures || s.IsField(); i++ {
		progress.Report(i, 0)
		var found []uint32
		im, ok := b.modulo(zp.Nth(i))
		if ok {
			found, ok = find(im)
		}
		if !ok || len(images) > 0 && len(found) > len(images[0]) {
			failures++
			continue
		}
		if len(images) > 0 && len(found) < len(images[0]) {
			fields, images, nextTry = nil, nil, 1
		}
		fields, images, failures = append(fields, im.Field), append(images, found), 0
		if len(images) < nextTry {
			continue
		}
		nextTry += 1 + nextTry/2
		if numerators, den, ok := crt.LiftFractions(fields, images); ok {
			if p := b.poly(numerators).Over(den); check(p) {
				return p, true
			}
		}
	}
	return poly.Poly{}, false
}

// gcdByImages returns the monic gcd of two polynomials in x alone, in a field with generators.
func (s System) gcdByImages(f, g poly.Poly, x string) poly.Poly {
	b := s.basis(x)
	first, second := b.vector(f), b.vector(g)
	find := func(im image) ([]uint32, bool) {
		return im.gcd(first.numerators.Mod(im.Field), second.numerators.Mod(im.Field))
	}
	divides := func(h, p poly.Poly) bool {
		_, exact := s.Divide(p, h)
		return exact
	}
	common, _ := s.lift(b, find, func(h poly.Poly) bool { return divides(h, f) && divides(h, g) })
	return common
}

// factorsByImages returns the gcd of a monic f with each of the norms of its factors. The degrees are known, so the
// gcds can be lifted as one vector, and their product is the check.
func (s System) factorsByImages(f poly.Poly, norms []factor.Factor, x string) []poly.Poly {
	b := s.basis(x)
	whole, parts, lengths := b.vector(f), make([]vector, len(norms)), make([]int, len(norms))
	for i, norm := range norms {
		parts[i], lengths[i] = b.vector(norm.Base), norm.Base.Degree(x)/b.size+1
	}
	factors := make([]poly.Poly, len(norms))
	find := func(im image) (all []uint32, ok bool) {
		residues := whole.numerators.Mod(im.Field)
		for i, part := range parts {
			common, ok := im.gcd(slices.Clone(residues), part.numerators.Mod(im.Field))
			if !ok || len(common) != lengths[i]*b.size {
				return nil, false
			}
			all = append(all, common...)
		}
		return all, true
	}
	s.lift(b, find, func(all poly.Poly) bool {
		for i, length := range lengths {
			factors[i], all = all.Truncate(x, length), all.Shift(x, -length)
		}
		return s.Mul(factors...).Equal(f)
	})
	return factors
}

// inverseByImages returns 1/c, which is the constant term of c·x + 1 made monic.
func (s System) inverseByImages(c poly.Poly) (poly.Poly, bool) {
	b := s.basis(unknown)
	line := b.vector(c.Shift(unknown, 1).Add(poly.Int(1)))
	find := func(im image) ([]uint32, bool) {
		rows, ok := im.monicMultiples(line.numerators.Mod(im.Field))
		if !ok {
			return nil, false
		}
		return rows[0][:im.size], true
	}
	return s.lift(b, find, func(inverse poly.Poly) bool { return s.Mul(c, inverse).IsOne() })
}

// HasDegreeAbove reports whether the degree of the number c over the rationals is surely above n. Its first n + 1 powers
// are then found independent modulo a large prime. So a higher degree is missed only with an unlucky prime.
func (s System) HasDegreeAbove(c poly.Poly, n int) bool {
	s = s.holding(c)
	if !IsNumber(c) || s.Degree() <= n {
		return false
	}
	b := s.basis(unknown)
	im, ok := b.modulo(zp.Nth(0))
	for i := 1; !ok; i++ {
		im, ok = b.modulo(zp.Nth(i))
	}
	multiples := im.multiples(b.vector(c).numerators.Mod(im.Field))
	// Each row is c times the last, less its part in those before. It ends with a 1, where no later row has anything.
	rows := []zp.Poly{{1}}
	for len(rows) <= n {
		next := make([]uint32, b.size)
		for m, weight := range rows[len(rows)-1] {
			im.AddMul(next, multiples[m], weight)
		}
		for _, row := range rows {
			im.AddMul(next, row, im.Neg(next[row.Degree()]))
		}
		next = zp.Trim(next)
		if len(next) == 0 {
			return false
		}
		rows = append(rows, im.Monic(next))
	}
	return true
}
