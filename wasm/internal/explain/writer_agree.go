package explain

import "eliminant/algebra/poly"

// A Disagreement names something for which two methods found different values. A solution stops by a panic with one.
type Disagreement string

func (d Disagreement) Error() string { return "two methods disagree on " + string(d) }

// MustAgree stops a solution in which two methods disagree.
func MustAgree(what string, got, want poly.Poly) {
	if !got.Equal(want) {
		panic(Disagreement(what))
	}
}
