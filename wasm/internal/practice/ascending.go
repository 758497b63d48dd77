package practice

import (
	"strconv"
	"strings"

	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

func init() {
	subjects["ascending"] = subject{blanks: divisionBlanks, mark: markAscending, draw: drawAscending, grids: ascendingGrids}
}

// drawAscending gives g the constant term 1, so that the quotient is whole, and keeps it from dividing f.
func drawAscending(d *dice, level int, r request.Request) request.Request {
	g := d.polynomial(poly.Int(1), min(level, 2), 2).Transpose(unknown)
	f := d.polynomial(d.nonzero(2), min(level, 2), 3)
	if _, exact := f.Divide(g); exact {
		f = f.Add(poly.Var(unknown))
	}
	rising := func(p poly.Poly) string { return strings.ReplaceAll(typeset.Ascending(p, unknown).Text(), "*", "") }
	r.F, r.G, r.Order = rising(f), rising(g), strconv.Itoa(level+1)
	return r
}

func markAscending(m *marker, answers []span) Verdict {
	given, want, fault := m.divisions(answers)
	if !fault.IsRight() {
		return fault
	}
	switch excess := m.minus(given.quotient, want.quotient).num; {
	case excess.IsZero() && m.isConsistent(given):
		return verdict(Right) // with its power of x still in the remainder
	case excess.IsZero():
		return m.markRemainder(given.remainder, want.remainder)
	case excess.Valuation(m.X) > m.Order:
		return verdict("verdict.too-far", m.Order)
	default:
		return m.wrongQuotient(excess.Valuation(m.X))
	}
}

func ascendingGrids(p task.Stated, lang words.Lang) []Grid {
	top := max(p.F.Degree(p.X), p.Order+p.G.Degree(p.X))
	if _, err := p.Numbers.Invert(p.G.Coeff(p.X, 0)); err != nil || top >= mostColumns {
		return nil
	}
	var powers []int
	for k := range top + 1 {
		powers = append(powers, k)
	}
	return []Grid{longGrid(p, lang, powers, 0, powers[:p.Order+1])}
}
