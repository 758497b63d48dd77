package poly

import (
	"math/bits"
	"slices"

	"eliminant/algebra/fault"
	"eliminant/algebra/integer"
)

// A layout packs a monomial's exponents into words, first variable highest. Comparing words then compares
// monomials lexicographically, and adding words multiplies them. Each field keeps its top bit clear, so a
// borrow shows when one monomial does not divide another.
type layout struct {
	words   int // per monomial
	perWord int // fields per word
	width   int // bits per field
}

const maxWidth = 32

// layoutFor returns the layout with fewest words that holds the given degrees.
func layoutFor(degrees []int) layout {
	if len(degrees) == 0 {
		return layout{words: 1, perWord: 1, width: maxWidth}
	}
	need := bits.Len(uint(slices.Max(degrees))) + 1
	if need > maxWidth {
		panic(fault.Argument{Package: "poly", Problem: "degree too large"})
	}
	most := 64 / need
	words := (len(degrees) + most - 1) / most
	perWord := (len(degrees) + words - 1) / words
	return layout{words: words, perWord: perWord, width: min(maxWidth, 64/perWord)}
}

// field returns where variable v lies in a monomial.
func (l layout) field(v int) (word int, shift uint) {
	word = int(uint(v) / uint(l.perWord))
	return word, uint(((word+1)*l.perWord-1-v)*l.width) % 64
}

func (l layout) mask() uint64 { return 1<<(uint(l.width)%64) - 1 }

func (l layout) monomial(exps []uint64, i int) []uint64 { return exps[i*l.words : (i+1)*l.words] }

// exponent returns the exponent of the v-th variable in the i-th monomial.
func (l layout) exponent(exps []uint64, i, v int) int {
	word, shift := l.field(v)
	return int(exps[i*l.words+word] >> shift & l.mask())
}

// column returns the exponent of the v-th variable in each monomial.
func (l layout) column(exps []uint64, v int) []int32 {
	column := make([]int32, len(exps)/l.words)
	word, shift := l.field(v)
	for i := range column {
		column[i] = int32(exps[i*l.words+word] >> (shift % 64) & l.mask())
	}
	return column
}

// terms are packed monomials in descending order, each with a coefficient that is not zero.
type terms struct {
	exps   []uint64
	coeffs []integer.Int
}

// room returns no terms, with room for n.
func (l layout) room(n int) terms {
	return terms{make([]uint64, 0, n*l.words), make([]integer.Int, 0, n)}
}

func (l layout) slice(t terms, from, to int) terms {
	return terms{t.exps[from*l.words : to*l.words], t.coeffs[from:to]}
}

// add appends a term and returns its monomial, which the caller may still change.
func (t *terms) add(monomial []uint64, c integer.Int) []uint64 {
	n, words := len(t.coeffs), len(monomial)
	if n == cap(t.coeffs) || (n+1)*words > cap(t.exps) {
		t.exps, t.coeffs = grown(t.exps, words), grown(t.coeffs, 1)
	}
	t.exps, t.coeffs = t.exps[:(n+1)*words], t.coeffs[:n+1]
	t.coeffs[n], t.exps[n*words] = c, monomial[0]
	if words > 1 {
		copy(t.exps[n*words:], monomial)
	}
	return t.exps[n*words:]
}

// A frame says what packed monomials mean.
type frame struct {
	vars    []string // ordered by CompareVars
	degrees []int    // of each variable
	layout           // holds those degrees
}

// commonFrame returns the frame of the variables of p and q, with their degrees combined by join.
func commonFrame(p, q Poly, join func(a, b int) int) *frame {
	f := &frame{vars: p.vars}
	if !slices.Equal(p.vars, q.vars) {
		f.vars = mergeVars(p.vars, q.vars)
	}
	f.degrees = make([]int, len(f.vars))
	i, j := 0, 0
	for v, x := range f.vars {
		a, b := 0, 0
		if i < len(p.vars) && p.vars[i] == x {
			a, i = p.degrees[i], i+1
		}
		if j < len(q.vars) && q.vars[j] == x {
			b, j = q.degrees[j], j+1
		}
		f.degrees[v] = join(a, b)
	}
	f.layout = layoutFor(f.degrees)
	return f
}

// in returns the terms of p's numerator in another frame, which has all variables that occur in them.
// The result may share p's storage.
func (p *form) in(f *frame) terms {
	if f.layout == p.layout && slices.Equal(f.vars, p.vars) {
		return p.terms
	}
	exps, mask, target := make([]uint64, len(p.coeffs)*f.words), p.mask(), 0
	for v, x := range p.vars {
		if p.degrees[v] == 0 {
			continue
		}
		for f.vars[target] != x {
			target++
		}
		fromWord, fromShift := p.field(v)
		toWord, toShift := f.field(target)
		for i := range p.coeffs {
			exps[i*f.words+toWord] |= p.exps[i*p.words+fromWord] >> (fromShift % 64) & mask << (toShift % 64)
		}
	}
	return terms{exps, p.coeffs}
}

// poly returns the polynomial of terms that reach each of the frame's degrees, when none of those is 0.
func (f *frame) poly(t terms) Poly { return Poly{form: &form{frame: *f, terms: t}} }

// assemble returns the polynomial of any terms that the frame holds, in the unique form of [Poly].
func (f *frame) assemble(t terms) Poly {
	if len(t.coeffs) == 0 {
		return Poly{}
	}
	loose := form{frame: frame{f.vars, f.degreesOf(t.exps, len(f.vars)), f.layout}, terms: t}
	tight := &form{frame: loose.frame}
	if slices.Contains(loose.degrees, 0) {
		tight.vars, tight.degrees = nil, nil
		for v, degree := range loose.degrees {
			if degree > 0 {
				tight.vars, tight.degrees = append(tight.vars, f.vars[v]), append(tight.degrees, degree)
			}
		}
	}
	tight.layout = layoutFor(tight.degrees)
	tight.terms = loose.in(&tight.frame)
	return Poly{form: tight}
}

// guards returns a word with the spare top bit of each field set.
func (l layout) guards() (guards uint64) {
	for k := range l.perWord {
		guards |= 1 << uint((k+1)*l.width-1)
	}
	return guards
}

// degreesOf returns the largest exponent of each of n variables. It compares all fields of a word at once.
func (l layout) degreesOf(exps []uint64, n int) []int {
	degrees, guards, down := make([]int, n), l.guards(), uint(l.width-1)%64
	for w := range l.words {
		var most [1]uint64
		for i := w; i < len(exps); i += l.words {
			kept := (most[0] | guards - exps[i]) & guards
			kept -= kept >> down
			most[0] = most[0]&kept | exps[i]&^kept
		}
		for v := w * l.perWord; v < min(n, (w+1)*l.perWord); v++ {
			degrees[v] = l.exponent(most[:], 0, v-w*l.perWord)
		}
	}
	return degrees
}

func (l layout) totalDegree(exps []uint64) int {
	degree, mask := 0, l.mask()
	for i := range len(exps) / l.words {
		sum := 0
		for _, word := range l.monomial(exps, i) {
			for ; word != 0; word >>= uint(l.width) % 64 {
				sum += int(word & mask)
			}
		}
		degree = max(degree, sum)
	}
	return degree
}

// grown returns s with room for n more. It doubles, where append would copy long slices many more times.
func grown[T any](s []T, n int) []T {
	if len(s)+n <= cap(s) {
		return s
	}
	return append(make([]T, 0, 2*len(s)+4*n), s...)
}
