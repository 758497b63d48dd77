package school

// oddPowers uses Aⁿ ± Bⁿ = (A ± B)(Aⁿ⁻¹ ∓ Aⁿ⁻²B + … + Bⁿ⁻¹), for an odd n from 5 on.
func oddPowers(p *piece) (Step, bool) {
	for n := 5; n <= p.degree(); n += 2 {
		if a, b, sign, found := twoPowers(p, n); found {
			small := sum(a.form(p.in), signed(sign, b.form(p.in)))
			noticed := sum(power(a.form(p.in), n), signed(sign, power(b.form(p.in), n)))
			working := []Form{noticed, product(small, rational(p.value.Quo(small.Value())))}
			return Step{Rule: OddPowers, Detail: Identity{n, sign, 2}, Working: working}, true
		}
	}
	return Step{}, false
}
