package school

import "eliminant/algebra/numbers"

// repeatedFactor finds the factors that the polynomial shares with its derivative.
func repeatedFactor(p *piece) (Step, bool) {
	x := p.mainFirst()[0]
	derivative := p.in.Derivative(p.value, x)
	shared := p.in.GCD(p.value, derivative, x)
	if !shared.Has(x) {
		return Step{}, false
	}
	once := p.in.GCD(shared, p.in.Quo(p.value, shared), x)
	if numbers.IsNumber(once) {
		return Step{}, false
	}
	detail := Divisor{Var: x, Factor: p.plain(once), Derivative: p.plain(derivative), GCD: p.plain(shared)}
	return Step{Rule: RepeatedFactor, Detail: detail, Working: []Form{p.dividedOut(once)}}, true
}
