package task

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/internal/school"
	"eliminant/wasm/internal/explain"
)

// typedForm returns f with the brackets and the order of terms that it was typed with.
// A list of coefficients, and a text too long to follow by eye, come multiplied out.
func (j *job) typedForm() school.Form {
	if len(j.F) > explain.LongestTyped || j.typed[0].IsList() || numbers.IsNumber(j.f) {
		return school.Plain(j.numbers, j.f)
	}
	root := j.typed[0].Root()
	if j.numbers.Kind() == numbers.Modular && slices.ContainsFunc(root.Divisors(), j.hasNoInverse) {
		return school.Plain(j.numbers, j.f) // its parts mean nothing modulo the prime, though the whole does
	}
	return j.formOf(root)
}

func (j *job) hasNoInverse(divisor syntax.Part) bool {
	value, ok := j.admitted(divisor.Poly())
	return !ok || value.IsZero()
}

// formOf turns a part of what was typed into a form. Single terms, and sums of irrational ones, are multiplied out.
func (j *job) formOf(part syntax.Part) school.Form {
	value := part.Poly()
	if j.numbers.Kind() != numbers.Modular { // the rules reduce the coefficients themselves
		value, _ = j.admitted(value)
	}
	plain := school.Plain(j.numbers, value)
	if numbers.IsNumber(value) || part.Kind() == syntax.Atom {
		return plain
	}
	var parts []school.Form
	for _, inner := range part.Parts() {
		if form := j.formOf(inner); form.Kind != school.Polynomial || !form.Poly.IsZero() {
			parts = append(parts, form)
		}
	}
	hasBrackets := slices.ContainsFunc(parts, isCompound)
	switch kind := part.Kind(); {
	case kind == syntax.Sum && len(parts) == 1:
		return parts[0]
	case kind == syntax.Sum && (hasBrackets || plain.Numbers.Degree() == 1):
		return school.Form{Kind: school.Sum, Parts: parts}
	case !hasBrackets:
		return plain
	case kind == syntax.Power:
		return school.Form{Kind: school.Power, Parts: parts, Exponent: part.Exponent()}
	case kind == syntax.Negative:
		parts = append(parts, school.Form{Poly: poly.Int(-1)})
	}
	return j.productOf(parts)
}

// productOf sets the numbers of a product, and the letters before its first bracket, in front as one term.
func (j *job) productOf(parts []school.Form) school.Form {
	front := poly.Int(1)
	var brackets []school.Form
	for len(parts) > 0 {
		part := parts[0]
		parts = parts[1:]
		switch {
		case part.Kind == school.Product:
			parts = slices.Concat(part.Parts, parts)
		case isCompound(part) || brackets != nil && !numbers.IsNumber(part.Poly):
			brackets = append(brackets, part)
		default:
			front = school.Form{Kind: school.Product, Parts: []school.Form{school.Plain(j.numbers, front), part}}.Value()
		}
	}
	if !front.IsOne() {
		brackets = slices.Insert(brackets, 0, school.Plain(j.numbers, front))
	}
	if len(brackets) == 1 {
		return brackets[0]
	}
	return school.Form{Kind: school.Product, Parts: brackets}
}

// isCompound reports whether f needs brackets.
func isCompound(f school.Form) bool { return f.Kind != school.Polynomial || !isOneTerm(f.Poly) }

// isOneTerm reports whether p is a number times letters.
func isOneTerm(p poly.Poly) bool {
	return !slices.ContainsFunc(numbers.Vars(p), func(v string) bool { return p.Degree(v) != p.Valuation(v) })
}
