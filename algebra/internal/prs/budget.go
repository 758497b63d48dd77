package prs

import (
	"math"

	"eliminant/algebra/internal/kernel"
	"eliminant/algebra/poly"
)

// A Budget limits the work of a computation whose cost cannot be foreseen, in units of one term of a dot product.
// Once it is spent, its products are 0 and cost nothing, so a computation need only look now and then.
// A nil budget has no limit.
type Budget struct{ Left float64 }

// The costs lie between those of dense and of sparse products.
const (
	callCost = 3000 // of any product, however short
	termCost = 200  // of bringing one term into order and storing it, which dominates a sparse product
	wordCost = 10   // of reading one word of a term
	pairCost = 10   // of meeting two terms, before their words are multiplied
)

// Spent reports whether results are no longer to be trusted.
func (budget *Budget) Spent() bool { return budget != nil && budget.Left < 0 }

func (budget *Budget) left() float64 {
	if budget == nil {
		return 0
	}
	return budget.Left
}

// foresee gives up at once if a coming cost could not be met.
func (budget *Budget) foresee(cost float64) {
	if budget != nil && cost > budget.Left {
		budget.Left = -1
	}
}

// Mul returns p·q.
func (budget *Budget) Mul(p, q poly.Poly) poly.Poly {
	budget.charge(float64(p.Len()), q, p.BitLen())
	if budget.Spent() {
		return poly.Poly{}
	}
	product := p.Mul(q)
	if budget != nil {
		budget.Left -= termCost * float64(product.Len())
	}
	return product
}

// quo returns p/q, which must be exact.
func (budget *Budget) quo(p, q poly.Poly) poly.Poly {
	if budget.Spent() {
		return poly.Poly{}
	}
	quotient := p.Quo(q)
	budget.charge(float64(quotient.Len()), q, quotient.BitLen())
	return quotient
}

// pow returns pⁿ.
func (budget *Budget) pow(p poly.Poly, n int) poly.Poly {
	if n <= 1 || p.Len() == 1 {
		return p.Pow(n)
	}
	root := budget.pow(p, n/2)
	return budget.Mul(budget.Mul(root, p.Pow(n%2)), root)
}

// charge pays for multiplying q by so many terms of so many bits.
func (budget *Budget) charge(terms float64, q poly.Poly, bits int) {
	if budget == nil {
		return
	}
	long, short := float64(max(bits, q.BitLen())/kernel.Bits+1), float64(min(bits, q.BitLen())/kernel.Bits+1)
	products := long * min(2*short, 8*math.Sqrt(short)) // of words: long numbers multiply in less than quadratic time
	others := float64(q.Len())
	budget.Left -= callCost + (terms+others)*(termCost+wordCost*long) + terms*others*(pairCost+products)
}
