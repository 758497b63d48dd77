package school

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// A setting says where factors are sought.
type setting struct {
	in      numbers.System
	x       string // the main variable
	adjoins bool   // a rule may bring in roots that the field does not have yet
}

// overRationals reports whether factors are sought among the rational polynomials only.
func (s setting) overRationals() bool {
	return !s.adjoins && s.in.Kind() != numbers.Modular && s.in.Degree() == 1
}

// A piece is one factor of the product on the board.
type piece struct {
	setting
	form     Form
	value    poly.Poly
	exponent int

	done     bool        // it needs no more steps
	scaled   bool        // it was made monic on purpose, so its fractions are not to be cleared again
	notRoots []poly.Poly // numbers at which a multiple of it was found not to vanish
}

// variable returns the first of p's variables, for the rules that are only shown polynomials in one.
func (p *piece) variable() string { return numbers.Vars(p.value)[0] }

func (p *piece) hasOneVariable() bool { return len(numbers.Vars(p.value)) == 1 }

// mainFirst lists p's variables, beginning with the main one if p has it.
func (p *piece) mainFirst() []string {
	vars := numbers.Vars(p.value)
	if i := slices.Index(vars, p.x); i > 0 {
		return slices.Concat(vars[i:i+1], vars[:i], vars[i+1:])
	}
	return vars
}

// degree is the total degree.
func (p *piece) degree() int { return numbers.TotalDegree(p.value) }

func (p *piece) plain(q poly.Poly) Form { return Plain(p.in, q) }

// within returns p as a polynomial over a larger field.
func (p *piece) within(in numbers.System) *piece {
	larger := *p
	larger.in = in
	return &larger
}

// written returns the terms of p as they stand.
func (p *piece) written() []term {
	if p.form.Kind != Sum {
		return monomials(p.value, p.x)
	}
	terms := make([]term, len(p.form.Parts))
	for i, part := range p.form.Parts {
		terms[i] = p.multiply(unitTerm, part, 1)
	}
	return terms
}

// sorted returns the terms of p multiplied out, by descending powers.
func (p *piece) sorted() []term { return monomials(p.value, p.x) }

// isMultipliedOut reports whether p is written with no brackets and no like terms.
func (p *piece) isMultipliedOut() bool {
	written := p.written()
	return !hasBrackets(written) && len(written) == len(p.sorted())
}

// dividedOut writes p as the highest power of a divisor times the rest.
func (p *piece) dividedOut(divisor poly.Poly) Form {
	rest := p.value
	for times := 0; ; times++ {
		quotient, divides := p.in.Divide(rest, divisor)
		if !divides {
			if numbers.IsNumber(rest) {
				return product(p.plain(rest), power(p.plain(divisor), times))
			}
			return product(power(p.plain(divisor), times), p.plain(rest))
		}
		rest = quotient
	}
}

// withInnerOpened appends to a working that ends with a product the same product with its inner brackets opened.
// A factor keeps them if it is again a difference of squares.
func (p *piece) withInnerOpened(working ...Form) []Form {
	last := working[len(working)-1]
	if opened, changed := p.openInner(last); changed {
		return append(working, opened)
	}
	return working
}

func (p *piece) openInner(f Form) (opened Form, changed bool) {
	if f.Kind == Sum {
		inner := &piece{setting: p.setting, form: f, value: f.Value()}
		if inner.isMultipliedOut() {
			return f, false
		}
		if _, keeps := differenceOfSquares(inner); keeps {
			return f, false
		}
		return f.simplified(), true
	}
	opened = f
	opened.Parts = nil
	for _, part := range f.Parts {
		part, partChanged := p.openInner(part)
		opened.Parts = append(opened.Parts, part)
		changed = changed || partChanged
	}
	return opened, changed
}
