package school

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// A term is a number times letters times brackets, such as 3x²(x + 1)². The rules that look for a pattern
// see terms, so they treat a bracket as they treat a letter.
type term struct {
	number, letters poly.Poly
	brackets        []bracket
}

// A bracket is a sum raised to a power.
type bracket struct {
	form     Form
	value    poly.Poly
	exponent int
}

// unitTerm is the term 1.
var unitTerm = term{number: one, letters: one}

// monomials returns the terms of p in the order in which they are printed.
func monomials(p poly.Poly, x string) []term {
	vars := numbers.Vars(p)
	if len(vars) == 0 {
		return []term{{number: p, letters: one}}
	}
	if !p.Has(x) {
		x = vars[0]
	}
	var terms []term
	for k, c := range slices.Backward(p.Coeffs(x)) {
		if c.IsZero() {
			continue
		}
		for _, t := range monomials(c, x) {
			terms = append(terms, term{number: t.number, letters: t.letters.Shift(x, k)})
		}
	}
	return terms
}

// multiply returns t times a power of f.
func (p *piece) multiply(t term, f Form, exponent int) term {
	switch f.Kind {
	case Product:
		for _, part := range f.Parts {
			t = p.multiply(t, part, exponent)
		}
		return t
	case Power:
		return p.multiply(t, f.Parts[0], exponent*f.Exponent)
	}
	value := f.Value()
	if inside := monomials(value, p.x); len(inside) == 1 {
		t.number = p.in.Mul(t.number, p.in.Pow(inside[0].number, exponent))
		t.letters = t.letters.Mul(inside[0].letters.Pow(exponent))
		return t
	}
	t.brackets = slices.Clone(t.brackets)
	if i := t.find(value); i >= 0 {
		t.brackets[i].exponent += exponent
	} else if exponent > 0 {
		t.brackets = append(t.brackets, bracket{f, value, exponent})
	}
	return t
}

// find returns the place of the bracket that has the value, or −1.
func (t term) find(value poly.Poly) int {
	return slices.IndexFunc(t.brackets, func(b bracket) bool { return b.value.Equal(value) })
}

func hasBrackets(terms []term) bool {
	return slices.ContainsFunc(terms, func(t term) bool { return len(t.brackets) > 0 })
}

// monomial is t without its brackets.
func (t term) monomial() poly.Poly { return t.number.Mul(t.letters) }

func (t term) neg() term {
	t.number = t.number.Neg()
	return t
}

// isNegative reports whether t's number is rational and negative.
func (t term) isNegative() bool { return t.number.IsConstant() && t.number.Sign() < 0 }

func (t term) form(in numbers.System) Form {
	factors := []Form{Plain(in, t.monomial())}
	for _, b := range t.brackets {
		factors = append(factors, power(b.form, b.exponent))
	}
	return product(factors...)
}

// sumOf writes terms in their order.
func sumOf(in numbers.System, terms ...term) Form {
	forms := make([]Form, len(terms))
	for i, t := range terms {
		forms[i] = t.form(in)
	}
	written := sum(forms...)
	if !hasBrackets(terms) && written.Field().Degree() > 1 {
		return written.simplified() // x − 1 − i, not x + (−1 − i)
	}
	return written
}

// over returns t divided by d, which divides it term for term and has a rational number.
func (t term) over(d term) term {
	q := term{number: t.number.Quo(d.number), letters: t.letters.Quo(d.letters)}
	for _, b := range t.brackets {
		if i := d.find(b.value); i >= 0 {
			b.exponent -= d.brackets[i].exponent
		}
		if b.exponent > 0 {
			q.brackets = append(q.brackets, b)
		}
	}
	return q
}

// root returns the term whose nth power is t, if there is one with a rational number.
func (t term) root(n int) (term, bool) {
	number, ok := rationalRootOf(t.number, n)
	if !ok {
		return term{}, false
	}
	return t.rootWith(number, n)
}

// rootWith is [term.root] when the root of t's number is known.
func (t term) rootWith(number poly.Poly, n int) (term, bool) {
	r := term{number: number, letters: one}
	for _, v := range t.letters.Vars() {
		if t.letters.Degree(v)%n != 0 {
			return term{}, false
		}
		r.letters = r.letters.Shift(v, t.letters.Degree(v)/n)
	}
	for _, b := range t.brackets {
		if b.exponent%n != 0 {
			return term{}, false
		}
		r.brackets = append(r.brackets, bracket{b.form, b.value, b.exponent / n})
	}
	return r, true
}

// subsets calls try with each choice of so many terms and with the others, earliest choice first, until it succeeds.
func subsets(terms []term, size int, try func(chosen, others []term) (Step, bool)) (Step, bool) {
	var choose func(chosen, passed, rest []term) (Step, bool)
	choose = func(chosen, passed, rest []term) (Step, bool) {
		switch {
		case len(chosen) == size:
			return try(chosen, slices.Concat(passed, rest))
		case len(rest) == 0:
			return Step{}, false
		}
		if step, found := choose(slices.Concat(chosen, rest[:1]), passed, rest[1:]); found {
			return step, true
		}
		return choose(chosen, slices.Concat(passed, rest[:1]), rest[1:])
	}
	return choose(nil, nil, terms)
}
