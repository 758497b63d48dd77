package expansion

import (
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/poly"
)

// multiply multiplies out a product of sums, two at a time, and special products first.
func (e *expander) multiply(sums []Terms) Terms {
	for len(sums) > 1 {
		i, j, move := e.bestPair(sums)
		sums[i] = e.record(move)
		sums = slices.Delete(sums, j, j+1)
	}
	return sums[0]
}

// bestPair returns the places of the two sums to multiply next, and the move that does so.
func (e *expander) bestPair(sums []Terms) (i, j int, move Move) {
	for _, special := range []func(a, b Terms) (Move, bool){e.conjugates, e.cubes} {
		for i := range sums {
			for j := i + 1; j < len(sums); j++ {
				if move, found := special(sums[i], sums[j]); found {
					return i, j, move
				}
			}
		}
	}
	return 0, 1, eachByEach(sums[0], sums[1])
}

// conjugates finds (a + b)(a − b), where a and b may themselves be sums.
func (e *expander) conjugates(left, right Terms) (Move, bool) {
	var a, b Terms
	unmatched := slices.Clone(right)
	for _, term := range left {
		place := slices.IndexFunc(unmatched, term.Equal)
		if place >= 0 {
			a = append(a, term)
		} else {
			b = append(b, term)
			place = slices.IndexFunc(unmatched, term.Neg().Equal)
		}
		if place < 0 {
			return Move{}, false
		}
		unmatched = slices.Delete(unmatched, place, place+1)
	}
	if len(unmatched) > 0 || a == nil || b == nil {
		return Move{}, false
	}
	if e.isNegative(b[0]) {
		b = b.neg()
	}
	return Move{Rule: Conjugates, A: a, B: b, Lines: []Line{{product(1, left, right)}, {raised(1, a, 2), raised(-1, b, 2)}}}, true
}

// cubes finds (a + b)(a² − ab + b²), in either order.
func (e *expander) cubes(left, right Terms) (Move, bool) {
	short, long := left, right
	if len(short) == 3 {
		short, long = long, short
	}
	if len(short) != 2 || len(long) != 3 {
		return Move{}, false
	}
	a, b := short[0], short[1]
	if !e.numbers.Reduce(poly.Sum(a.Pow(2), a.Mul(b).Neg(), b.Pow(2))).Equal(poly.Sum(long...)) {
		return Move{}, false
	}
	move := e.binomial(Cubes, short)
	move.Lines = []Line{{product(1, left, right)}, {raised(1, move.A, 3), raised(move.sign(), move.B, 3)}}
	return move, true
}

// eachByEach gives each term of the first sum to the second.
func eachByEach(left, right Terms) Move {
	const mostAtOnce = 4 // products of two terms
	var line Line
	for _, a := range left {
		if len(left)*len(right) > mostAtOnce {
			line = append(line, product(1, Terms{a}, right))
			continue
		}
		for _, b := range right {
			line = append(line, product(1, Terms{a}, Terms{b}))
		}
	}
	return Move{Rule: EachByEach, Lines: []Line{{product(1, left, right)}, line}}
}

// distribute multiplies each term of a sum by one term.
func distribute(term poly.Poly, sum Terms) Move {
	var line Line
	for _, b := range sum {
		line = append(line, product(1, Terms{term}, Terms{b}))
	}
	return Move{Rule: Distribute, A: Terms{term}, Lines: []Line{{product(1, Terms{term}, sum)}, line}}
}

// binomial starts a move on a ± b.
func (e *expander) binomial(rule Rule, sum Terms) Move {
	move := Move{Rule: rule, A: sum[:1], B: sum[1:], Minus: e.isNegative(sum[1])}
	if move.Minus {
		move.B = move.B.neg()
	}
	return move
}

func (m Move) sign() int64 {
	if m.Minus {
		return -1
	}
	return 1
}

// raise multiplies out a power of a sum, with an exponent of 2 or more.
func (e *expander) raise(sum Terms, n int) Terms {
	e.allow(n)
	switch {
	case len(sum) == 2:
		return e.record(e.binomialTheorem(sum, n))
	case n == 2:
		return e.record(e.squareOfMany(sum))
	}
	value := e.raise(sum, 2)
	for done := 2; done < n; done++ {
		move := eachByEach(sum, value)
		move.Lines = slices.Insert(move.Lines, 0, Line{raised(1, sum, done+1)})
		value = e.record(move)
	}
	return value
}

func (e *expander) binomialTheorem(sum Terms, n int) Move {
	move := e.binomial(Binomial, sum)
	var line Line
	choose := poly.Int(1)
	for k := range n + 1 {
		powers := slices.DeleteFunc([]Power{{move.A, n - k}, {move.B, k}}, func(p Power) bool { return p.Exponent == 0 })
		line = append(line, Product{choose, powers})
		choose = choose.Times(integer.New(move.sign() * int64(n-k))).Over(integer.New(int64(k + 1)))
	}
	move.Lines = []Line{{raised(1, sum, n)}, line}
	return move
}

// squareOfMany is the squares of the terms, and twice each product of two.
func (e *expander) squareOfMany(sum Terms) Move {
	e.allow(len(sum) * len(sum) / 2)
	var squares, doubles Line
	for i, a := range sum {
		squares = append(squares, raised(1, Terms{a}, 2))
		for _, b := range sum[i+1:] {
			doubles = append(doubles, product(2, Terms{a}, Terms{b}))
		}
	}
	return Move{Rule: SquareOfMany, Lines: []Line{{raised(1, sum, 2)}, append(squares, doubles...)}}
}
