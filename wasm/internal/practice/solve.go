package practice

import (
	"cmp"
	"slices"
	"strings"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
)

func init() {
	subjects["solve"] = subject{
		blanks: []string{"solve"}, mark: markSolve, draw: drawSolve, isEndless: isEndlessSystem,
		needsNoMain: true, forRationals: "real",
	}
}

// drawSolve takes curves through whole points: two lines, a line and a parabola, or a line and a circle.
func drawSolve(d *dice, level int, r request.Request) request.Request {
	x, y := poly.Var("x"), poly.Var("y")
	x0, y0 := d.nonzero(3), d.number(4)
	through := func(p poly.Poly) string {
		return spelt(p) + " = " + spelt(p.SubstituteAll(map[string]poly.Poly{"x": x0, "y": y0}))
	}
	switch slope := d.nonzero(2); level {
	case 1:
		a := d.positive(3)
		b := poly.Int(int64(4 + d.below(2)))
		r.F, r.G = through(x.Mul(slope).Add(y)), through(x.Mul(a).Sub(y.Mul(b)))
	case 2:
		x1 := x0.Add(d.nonzero(3))
		line := y0.Add(slope.Mul(x.Sub(x0)))
		parabola := line.Add(x.Sub(x0).Mul(x.Sub(x1)))
		r.F, r.G = "y = "+spelt(parabola), "y = "+spelt(line)
	default:
		r.F, r.G = through(x.Mul(x).Add(y.Mul(y))), through(x.Add(y.Mul(d.sign())))
	}
	return r
}

// isEndlessSystem looks for a dimension in the result for a list of equations, and for a common curve in that for f and g.
// In one unknown, a common factor has only so many roots.
func isEndlessSystem(p task.Stated, result json.Object) bool {
	hasCommonFactor := cmp.Or(result.String("common"), "1") != "1"
	return result.Int("dimension") > 0 || hasCommonFactor && len(numbers.Vars(p.Equations...)) != 1
}

// A system is what the marker knows of the equations: their unknowns, and how many solutions they have.
type system struct {
	unknowns  []string
	all, real int
}

// countSolutions solves the problem's equations together with others.
func (m *marker) countSolutions(others ...poly.Poly) (all, real int) {
	var texts []string
	for _, p := range slices.Concat(m.Equations, others) {
		texts = append(texts, m.Text(p, m.X))
	}
	r := request.Request{Op: "solve", Equations: strings.Join(texts, ";")}
	if m.Degree() > 1 {
		r.Numbers = "complex"
	}
	solutions, _ := compute(r).Get("solutions").([]any)
	for _, s := range solutions {
		if s.(json.Object).Get("real") == true {
			real++
		}
	}
	return len(solutions), real
}

// markSolve takes lines that hold at every solution, and then the solutions, on one line or on several.
func markSolve(m *marker, answers []span) Verdict {
	s := system{unknowns: numbers.Vars(m.Equations...)}
	s.all, s.real = m.countSolutions()
	lines := m.lines(answers[0])
	return m.inAnySpelling(answers[0], func(spelt spelling) Verdict {
		start, ofList := m.findList(lines, s, spelt)
		for i, l := range lines[:start] {
			if !m.holdsAtAll(l.span, s, spelt) {
				return onLine(verdict("verdict.loses-solutions"), lines, i)
			}
		}
		if ofList.IsRight() || start != len(lines)-1 {
			return ofList // a fault in a list of several lines lies in no one of them
		}
		return onLine(ofList, lines, start)
	})
}

// findList returns the line at which the list of solutions starts, with the verdict on that list. It takes the fewest
// last lines that are right, or else the most that are a list at all. With no list, the start is past the last line.
func (m *marker) findList(lines []line, s system, spelt spelling) (start int, v Verdict) {
	start, v = len(lines), verdict("verdict.unsolved")
	for i := range slices.Backward(lines) {
		points, isList := m.points(lines[i:], s.unknowns, spelt)
		if !isList {
			continue
		}
		start, v = i, m.comparePoints(points, s)
		if v.IsRight() {
			break
		}
	}
	return start, v
}

// holdsAtAll reports whether a line is true of every solution. A comma may mean "and" or "or", so it is enough that
// one of the line's equations holds at each, which is to say that their product vanishes there.
func (m *marker) holdsAtAll(l span, s system, spelt spelling) bool {
	own := *m
	if l.isList() {
		l, _ = l.inside()
	}
	var chains [][]poly.Poly
	longest := 0
	for _, item := range l.items(spelt) {
		for _, signed := range item.signed(spelt.linkedSigns) {
			sides := signed.sides()
			if len(sides) < 2 {
				m.refuse(item, "unread.no-equation")
			}
			chains = append(chains, own.links(sides))
			longest = max(longest, len(sides)-1)
		}
	}
	// All the links of a chain such as x = y = 1 must hold, so there is a product for each place in a chain.
	products := slices.Repeat([]poly.Poly{poly.Int(1)}, max(1, longest))
	for i := range products {
		for _, links := range chains {
			products[i] = own.Mul(products[i], links[min(i, len(links)-1)])
		}
	}
	all, real := own.countSolutions(products...)
	return all == s.all || real == s.real && m.Numbers.Kind() != numbers.Complex && s.real > 0
}

// comparePoints wants every real solution. Over the complex numbers, or once one is given, it wants the others too.
func (m *marker) comparePoints(points []point, s system) Verdict {
	found, wanted := map[string]bool{}, s.real
	if m.Numbers.Kind() == numbers.Complex {
		wanted = s.all
	}
	for _, p := range points {
		own, values := *m, map[string]poly.Poly{}
		var keys, texts []string
		for _, x := range s.unknowns {
			written := own.read(p[x])
			value, isNumber := own.number(written.fraction)
			if !isNumber {
				return verdict("verdict.unsolved")
			}
			key, kind := identify(own.System, value)
			if kind == numbers.Complex {
				wanted = s.all
			}
			values[x] = value
			keys = append(keys, key)
			texts = append(texts, x+" = "+strings.Join(strings.Fields(p[x].text), " "))
		}
		for i, equation := range m.Equations {
			if !own.Reduce(equation.SubstituteAll(values)).IsZero() {
				return verdict("verdict.no-solution", request.Quoted(strings.Join(texts, ", ")), i+1)
			}
		}
		found[strings.Join(keys, ";")] = true
	}
	switch {
	case len(found) == wanted:
		return verdict(Right)
	case len(found) == 0:
		return verdict("verdict.some-exist")
	}
	return verdict("verdict.missing-solution")
}
