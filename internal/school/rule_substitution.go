package school

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
)

// substitution puts a letter for a monomial of which all the terms are powers, such as x² or xy.
func substitution(p *piece) (Step, bool) {
	terms := p.sorted()
	if len(terms) < 3 {
		return Step{}, false
	}
	for n := 2; n <= p.degree(); n++ {
		base, isPower := terms[0].rootWith(one, n)
		if !isPower || base.letters.TotalDegree() < 2 {
			continue
		}
		u := freshLetters(p.value, 1)[0]
		if simpler, ok := inPowersOf(terms, base.letters, u); ok {
			return p.factorAndPutBack(simpler, []string{u}, []Form{rational(base.letters)})
		}
	}
	return Step{}, false
}

// inPowersOf writes the sum of terms as a polynomial in u, which stands for base, if their letters are powers of base.
func inPowersOf(terms []term, base poly.Poly, u string) (simpler poly.Poly, ok bool) {
	for _, t := range terms {
		k := t.letters.TotalDegree() / base.TotalDegree()
		if !base.Pow(k).Equal(t.letters) {
			return poly.Poly{}, false
		}
		simpler = simpler.Add(t.number.Shift(u, k))
	}
	return simpler, true
}

// repeatedBracket factors the polynomial that [nameBrackets] gives, without new irrational numbers.
func repeatedBracket(p *piece) (Step, bool) {
	simpler, letters, values, ok := nameBrackets(p)
	if !ok {
		return Step{}, false
	}
	overField := *p
	overField.adjoins = false
	if numbers.IsRational(simpler) {
		overField.in = numbers.System{}
	}
	return overField.factorAndPutBack(simpler, letters, values)
}

// nameBrackets puts a letter for each of one or two brackets that occur more than once. Brackets that differ
// only by a number, as x² + x + 1 and x² + x + 2 do, share a letter.
func nameBrackets(p *piece) (simpler poly.Poly, letters []string, values []Form, ok bool) {
	terms := p.written()
	var all []bracket
	for _, t := range terms {
		all = append(all, t.brackets...)
	}
	letters = freshLetters(p.form.letters(), 2)
	for _, t := range terms {
		value := t.monomial()
		for _, b := range t.brackets {
			part := repeatedPart(b, all)
			i := slices.IndexFunc(values, func(f Form) bool { return f.Value().Equal(part.Value()) })
			if i < 0 {
				i = len(values)
				values = append(values, part)
			}
			if i == len(letters) {
				return poly.Poly{}, nil, nil, false
			}
			value = value.Mul(poly.Var(letters[i]).Add(b.value.Sub(part.Value())).Pow(b.exponent))
		}
		simpler = simpler.Add(value)
	}
	simpler = p.in.Reduce(simpler)
	isWorthwhile := simpler.Degree(letters[0]) >= 2 && len(monomials(simpler, p.x)) > len(values)
	return simpler, letters[:len(values)], values, isWorthwhile
}

// repeatedPart is b, or b without its constant term if another bracket differs from it only there.
func repeatedPart(b bracket, all []bracket) Form {
	terms := monomials(b.value, "")
	varying := b.value
	if last := terms[len(terms)-1]; last.letters.IsOne() {
		varying = varying.Sub(last.number)
	}
	differsByNumber := func(other bracket) bool {
		gap := other.value.Sub(b.value)
		return !gap.IsZero() && numbers.IsNumber(gap)
	}
	if varying.TotalDegree() > 1 && slices.ContainsFunc(all, differsByNumber) {
		return Plain(b.form.Field(), varying)
	}
	return b.form
}

// factorAndPutBack factors simpler, and if it splits puts the values back for the letters.
func (p *piece) factorAndPutBack(simpler poly.Poly, letters []string, values []Form) (Step, bool) {
	r, _ := byRules(setting{p.in, letters[0], p.adjoins}, simpler)
	if !r.splits() {
		return Step{}, false
	}
	factors := []Form{p.plain(r.Unit)}
	for _, part := range r.Factors {
		inField := p.within(part.Numbers)
		var terms []term
		for _, t := range monomials(part.Base, letters[0]) {
			for i, u := range letters {
				k := t.letters.Degree(u)
				t.letters = t.letters.Shift(u, -k)
				t = inField.multiply(t, values[i], k)
			}
			terms = append(terms, t)
		}
		factors = append(factors, power(sumOf(part.Numbers, terms...), part.Power))
	}
	change := Change{letters, values, p.plain(simpler), r.withoutProofs()}
	return Step{Rule: Substitution, Detail: change, Working: p.withInnerOpened(product(factors...))}, true
}
