package expansion

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// Terms is a sum as it is written: its terms keep their order, and like terms may stand apart.
type Terms []poly.Poly

// A Power is a sum raised to a whole exponent.
type Power struct {
	Base     Terms
	Exponent int
}

// A Product is a whole number times some powers, not yet multiplied out.
type Product struct {
	Times   poly.Poly
	Factors []Power
}

// A Line is a sum of products.
type Line []Product

// product is times·bases[0]·bases[1]….
func product(times int64, bases ...Terms) Product {
	p := Product{Times: poly.Int(times)}
	for _, base := range bases {
		p.Factors = append(p.Factors, Power{base, 1})
	}
	return p
}

// raised is times·base^exponent.
func raised(times int64, base Terms, exponent int) Product {
	return Product{poly.Int(times), []Power{{base, exponent}}}
}

// Line writes each term on its own.
func (t Terms) Line() (line Line) {
	for _, term := range t {
		line = append(line, product(1, Terms{term}))
	}
	return line
}

// orZero writes the empty sum as 0.
func (t Terms) orZero() Terms {
	if len(t) == 0 {
		return Terms{{}}
	}
	return t
}

func (t Terms) neg() Terms {
	opposite := make(Terms, len(t))
	for i, term := range t {
		opposite[i] = term.Neg()
	}
	return opposite
}

// Split returns the terms of p by descending powers of x, one for each product of letters.
func Split(p poly.Poly, x string) Terms {
	terms := Terms{p}
	for _, letter := range append([]string{x}, numbers.Vars(p)...) {
		var finer Terms
		for _, term := range terms {
			for k, c := range slices.Backward(term.Coeffs(letter)) {
				if !c.IsZero() {
					finer = append(finer, c.Shift(letter, k))
				}
			}
		}
		terms = finer
	}
	return terms.orZero()
}

// lettersOf is the letters of a term, without its coefficient.
func lettersOf(term poly.Poly) poly.Poly {
	letters := poly.Int(1)
	for _, letter := range numbers.Vars(term) {
		letters = letters.Shift(letter, term.Degree(letter))
	}
	return letters
}

// alike sorts terms into groups of like terms, in the order in which they first occur.
func alike(terms Terms) (groups []Terms) {
	places := map[string]int{}
	for _, term := range terms {
		key := lettersOf(term).String()
		if _, known := places[key]; !known {
			places[key] = len(groups)
			groups = append(groups, nil)
		}
		groups[places[key]] = append(groups[places[key]], term)
	}
	return groups
}

// collected adds up like terms, and orders the sums by descending powers.
func (e *expander) collected(terms Terms) (sums Terms) {
	for _, group := range e.ordered(alike(terms)) {
		if sum := poly.Sum(group...); !sum.IsZero() {
			sums = append(sums, sum)
		}
	}
	return sums.orZero()
}

// ordered sorts groups of like terms as the terms of an answer are.
func (e *expander) ordered(groups []Terms) []Terms {
	letters := append([]string{e.x}, numbers.Vars(slices.Concat(groups...)...)...)
	order.Sort(groups, func(a, b Terms) int {
		for _, letter := range letters {
			if gap := b[0].Degree(letter) - a[0].Degree(letter); gap != 0 {
				return gap
			}
		}
		return 0
	})
	return groups
}

// times multiplies each term of a by each term of b.
func (e *expander) times(a, b Terms) (products Terms) {
	e.allow(len(a) * len(b))
	for _, left := range a {
		for _, right := range b {
			products = append(products, e.numbers.Reduce(left.Mul(right)))
		}
	}
	return products
}

// workedOut multiplies out each product of a line, and leaves like terms apart.
func (e *expander) workedOut(line Line) (terms Terms) {
	for _, p := range line {
		value := Terms{p.Times}
		for _, factor := range p.Factors {
			value = e.times(value, e.power(factor))
		}
		terms = append(terms, value...)
		e.allow(len(terms))
	}
	return slices.DeleteFunc(terms, poly.Poly.IsZero).orZero()
}

func (e *expander) power(p Power) Terms {
	if len(p.Base) == 1 {
		return Terms{e.numbers.Pow(p.Base[0], p.Exponent)}
	}
	value := p.Base
	for range p.Exponent - 1 {
		value = e.collected(e.times(value, p.Base))
	}
	return value
}
