package school

import "eliminant/algebra/poly"

// specialization sets all the letters but one to a small number. If the highest power of that one has a number
// for its coefficient, any two factors would both keep it, so an irreducible result proves p irreducible.
func specialization(p *piece) (Step, bool) {
	vars := p.mainFirst()
	for _, n := range []int64{0, 1, -1, 2, -2, 3} {
		for _, x := range vars {
			if !p.value.Lead(x).IsConstant() {
				continue
			}
			change, image := Change{}, p.value
			for _, v := range vars {
				if v != x {
					change.Letters = append(change.Letters, v)
					change.Values = append(change.Values, rational(poly.Int(n)))
					image = image.Substitute(v, poly.Int(n))
				}
			}
			if r, complete := byRules(setting{x: x}, image); complete && !r.splits() {
				change.Poly, change.Result = rational(image), r
				return Step{Rule: Specialization, Detail: change}, true
			}
		}
	}
	return Step{}, false
}
