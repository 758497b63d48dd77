package school

import (
	"eliminant/algebra/hancock"
	"eliminant/algebra/numbers"
)

// byHancock runs Hancock's search, which is for the rationals. In other numbers it serves only if it splits.
func byHancock(p *piece) (Step, bool) {
	if p.in.Kind() == numbers.Modular || !numbers.IsRational(p.value) || p.scaled {
		return Step{}, false
	}
	if !p.overRationals() {
		if _, irreducible := rationalProof(&piece{setting: setting{x: p.x}, form: p.form, value: p.value}); irreducible {
			return Step{}, false
		}
	}
	r, err := hancock.Factor(p.value, p.x)
	if err != nil {
		return Step{}, false
	}
	step := takenOver(Hancock, r, formsOf(p.in, r.Factorization))
	return step, step.Splits() || p.overRationals()
}
