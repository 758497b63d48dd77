package task

import (
	"errors"
	"slices"

	"eliminant/algebra/congruence"
	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
	"eliminant/internal/school"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

// rootsModulo is the outcome for a congruence.
func (j *job) rootsModulo() (outcome, *request.Failure) {
	if j.countsBySigns() && !j.ForPage {
		return outcome{}, request.Bad("method", "roots.real-only")
	}
	engine, err := congruence.Solve(j.numbers, j.f)
	switch {
	case errors.Is(err, congruence.ErrModulus):
		return outcome{}, request.TooLarge("modulus", "roots.modulus-primes")
	case err != nil:
		return outcome{}, request.TooLarge("", "roots.too-many", congruence.MaxRoots)
	}
	var found []school.Zero
	for i, root := range engine.Roots {
		found = append(found, school.Zero{Value: school.Form{Poly: poly.FromInteger(root)}, Multiplicity: 1})
		if engine.Multiplicities != nil {
			found[i].Multiplicity = engine.Multiplicities[i]
		}
	}
	return outcome{
		result: json.Object{}.With("roots", json.List(found, func(zero school.Zero) any {
			root := json.Object{}.With("value", j.text(zero.Value.Poly))
			if engine.Multiplicities == nil {
				return root
			}
			return root.With("multiplicity", zero.Multiplicity)
		})),
		answer:    func() explain.Answer { return j.RootsModulo(j.equation(), found) },
		classical: func(result *json.Object) func() []doc.Block { return j.congruenceBySchool(engine, found, result) },
	}, nil
}

// congruenceBySchool gives the steps of a rule if one is in reach, and otherwise those of the engine, if it has any.
func (j *job) congruenceBySchool(engine congruence.Result, found []school.Zero, result *json.Object) func() []doc.Block {
	if j.countsBySigns() {
		return readySteps(j.Note("roots.real-only"))
	}
	shown := j.f
	if typed := j.unreduced[0]; typed.IsIntegral() && !slices.ContainsFunc(typed.Integers(), j.reachesModulus) {
		shown, j.unreduced = typed, nil // x² − 1 is easier to work with than x² + 7, and needs no step
	}
	c, inReach := school.SolveModulo(j.numbers, j.f, j.x)
	switch {
	case inReach:
		mustAgreeOnRoots(slices.EqualFunc(c.Roots, found, func(a, b school.Zero) bool {
			return a.Value.Poly.Equal(b.Value.Poly) && a.Multiplicity == b.Multiplicity
		}))
		withRules(result, c.Rule)
		return func() []doc.Block { return j.CongruenceSteps(shown, c) }
	case !j.f.Has(j.x):
		withRules(result, school.NoUnknown)
		return readySteps(j.Note("roots.no-unknown"))
	case j.numbers.IsField():
		withRules(result, school.Engine)
		return readySteps(j.Note("roots.engine-modulo", j.x))
	}
	// These steps are the engine's own, so its roots are checked by putting them in.
	mustAgreeOnRoots(!slices.ContainsFunc(engine.Roots, func(root integer.Int) bool {
		return !j.numbers.Substitute(j.f, j.x, poly.FromInteger(root)).IsZero()
	}))
	withRules(result, school.PrimePowers)
	return func() []doc.Block { return j.PrimePowerSteps(shown, engine) }
}

func (j *job) reachesModulus(c integer.Int) bool { return c.Abs().Cmp(j.numbers.Modulus()) >= 0 }
