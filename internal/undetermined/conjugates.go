package undetermined

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/partial"
	"eliminant/internal/fraction"
	"eliminant/internal/unknowns"
)

// findMirrors pairs the unknowns of conjugate poles, if the fraction is real and has no parameter.
func (f finder) findMirrors(d partial.Decomposition) {
	s := f.Numbers
	hasParameter := len(numbers.Vars(d.Numerator, d.Denominator)) != 1
	applies := s.Kind() == numbers.Complex && !hasParameter && s.IsReal(d.Numerator) && s.IsReal(d.Denominator)
	for _, u := range f.Unknowns {
		mirror := -1
		if base := d.Poles[u.Pole].Base; applies && !s.IsReal(base) {
			conjugate, _ := s.Conjugate(base)
			u.Pole = slices.IndexFunc(d.Poles, func(other partial.Pole) bool { return other.Base.Equal(conjugate) })
			mirror = slices.Index(f.Unknowns, u)
		}
		f.Mirror = append(f.Mirror, mirror)
	}
}

// mirrored gives its value to the conjugate of an unknown that the move has settled. It waits while any unknown is
// written in terms of others, since those would be settled without a word.
func (f finder) mirrored(move unknowns.Move) Find {
	find := Find{Move: move}
	for i := range f.Unknowns {
		if _, settled := f.solver.Value(i); !settled && !f.solver.IsFree(i) {
			return find
		}
	}
	for i, mirror := range f.Mirror {
		value, settled := f.solver.Value(i)
		if !settled || mirror < 0 || !f.solver.IsFree(mirror) {
			continue
		}
		if conjugate, found := f.Numbers.Conjugate(value.Num()); found {
			f.set(mirror, fraction.Of(conjugate))
			find.Conjugates = append(find.Conjugates, mirror)
		}
	}
	return find
}
