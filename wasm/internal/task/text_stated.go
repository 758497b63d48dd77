package task

import (
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/wasm/internal/request"
)

// Stated is a problem that has been read but not solved, for those who mark answers to it.
type Stated struct {
	F, G      poly.Poly
	Equations []poly.Poly // each equals 0; only for a task that takes a list of them
	X         string
	Order     int
	Numbers   numbers.System
}

// State reads the problem of a request.
func State(r request.Request) (Stated, *request.Failure) {
	t, j, failure := prepare(request.Call{Request: r, ForPage: true}, Watcher{})
	if failure != nil {
		return Stated{}, failure
	}
	var equations []poly.Poly
	if t.Takes("equations") && r.Equations != "" {
		equations, failure = j.readPieces(piecesOf(r, "equations")...)
	} else if t.Takes("equations") {
		equations = []poly.Poly{j.f, j.g}
	}
	return Stated{F: j.f, G: j.g, Equations: equations, X: j.x, Order: j.order, Numbers: j.numbers}, failure
}
