package prs

import (
	"slices"

	"eliminant/algebra/poly"
)

// pseudoRemainder returns the remainder by b of a times the leading coefficient of b to the power deg a − deg b + 1.
// It overwrites a.
func (budget *Budget) pseudoRemainder(a, b coefficients) coefficients {
	n := len(b) - 1
	if n == 1 {
		return coefficients{budget.atRoot(a, b)}.trimmed()
	}
	lead, lower := b.lead(), b[:n].present()
	// Each step multiplies all of a by lead. A coefficient catches up with these steps only when it is next used,
	// so that the gaps of a sparse polynomial cost nothing.
	taken := make([]int, len(a))
	catchUp := func(k, steps int) {
		if behind := steps - taken[k]; behind > 0 && !a[k].IsZero() && !lead.IsOne() {
			a[k] = budget.Mul(a[k], budget.pow(lead, behind))
		}
		taken[k] = steps
	}
	steps := 0
	for k := len(a) - 1; k >= n && !budget.Spent(); k-- {
		if a[k].IsZero() {
			continue
		}
		catchUp(k, steps)
		top := a[k].Neg()
		a[k] = poly.Poly{}
		steps++
		for _, j := range lower {
			catchUp(k-n+j, steps)
			a[k-n+j] = a[k-n+j].Add(budget.Mul(top, b[j]))
		}
	}
	for k := range n {
		catchUp(k, len(a)-n)
	}
	return a[:n].trimmed()
}

// atRoot returns a at the root of the linear b, with the denominator cleared. It is Horner's scheme, jumping the gaps.
func (budget *Budget) atRoot(a, b coefficients) (sum poly.Poly) {
	numerator, denominator := b[0].Neg(), b[1]
	last, power := len(a)-1, poly.Int(1)
	for _, j := range slices.Backward(a.present()) {
		power = budget.Mul(power, budget.pow(denominator, last-j))
		sum = budget.Mul(sum, budget.pow(numerator, last-j)).Add(budget.Mul(a[j], power))
		last = j
	}
	return budget.Mul(sum, budget.pow(numerator, last))
}
