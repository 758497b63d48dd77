package explain

import "eliminant/wasm/internal/doc"

// roles names the operands as the user did, for a method that takes the one of higher degree first.
type roles struct{ high, low string }

func rolesOf(swapped bool) roles {
	if swapped {
		return roles{"g", "f"}
	}
	return roles{"f", "g"}
}

// inOrder returns what belongs to f and what belongs to g, from what belongs to the higher and to the lower.
func inOrder[T any](r roles, high, low T) (ofF, ofG T) {
	if r.high == "g" {
		return low, high
	}
	return high, low
}

// markOf is the colour of the coefficients of f or of g, and letterOf their letter.
var (
	markOf   = map[string]doc.Mark{"f": doc.OfF, "g": doc.OfG}
	letterOf = map[string]string{"f": "a", "g": "b"}
)
