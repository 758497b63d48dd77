package school

import (
	"slices"
	"strconv"

	"eliminant/algebra/poly"
)

// A Change is a simpler polynomial made from a factor, and the steps on it.
//
// For a [Substitution], each of the Letters stands for its value. For a [Homogeneous] polynomial and for a
// [Specialization], each is set to its value. For a [Reciprocal] one, the letter stands for x + 1/x, where x is
// the value, and the factor has been divided by the power of x that has half its degree.
// [ThroughComplexes] changes only the numbers, and has no letters.
type Change struct {
	Letters []string
	Values  []Form
	Poly    Form
	Result  Result
}

// freshLetters returns so many letters that f does not use.
func freshLetters(f poly.Poly, count int) []string {
	letters := []string{"u", "v", "w", "t", "s"}
	for i := range len(f.Vars()) {
		letters = append(letters, "u"+strconv.Itoa(i+1))
	}
	return slices.DeleteFunc(letters, f.Has)[:count]
}
