package school

import (
	"eliminant/algebra/algebraic"
	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/order"
)

// byEngine hands the pieces that are left to the engine. Each takes other letters to name its roots.
func (b *board) byEngine(stuck []*piece) error {
	order.Sort(stuck, func(p, q *piece) int { return poly.Compare(p.monic(), q.monic()) })
	var letters []string
	for _, p := range stuck {
		if !b.adjoins {
			found, err := p.in.Factor(p.value, p.x)
			if err != nil {
				return err
			}
			b.apply(p, takenOver(Engine, nil, formsOf(p.in, found)))
			continue
		}
		split := algebraic.Split(p.in.Avoiding(letters...), p.value, p.x)
		factors := []Form{p.plain(split.Unit)}
		for _, part := range split.Factors {
			factors = append(factors, power(Plain(part.Field, part.Base), part.Power))
			for _, name := range part.Field.Names(part.Base) {
				letters = append(letters, name.Letter)
			}
		}
		b.apply(p, takenOver(Engine, nil, factors))
	}
	return nil
}

func (p *piece) monic() poly.Poly {
	_, monic := p.in.Monic(p.value, p.x)
	return monic
}

// formsOf lists the unit and the powers of a factorization.
func formsOf(in numbers.System, f factor.Factorization) []Form {
	forms := []Form{Plain(in, f.Unit)}
	for _, part := range f.Factors {
		forms = append(forms, power(Plain(in, part.Base), part.Power))
	}
	return forms
}

// takenOver is the step for a unit followed by irreducible factors.
func takenOver(rule Rule, detail any, factors []Form) Step {
	step := Step{Rule: rule, Detail: detail}
	if len(factors) != 2 || factors[1].Kind == Power {
		step.Working = []Form{product(factors...)}
	}
	return step
}
