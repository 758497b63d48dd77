package school

import (
	"eliminant/algebra/numbers"
	"eliminant/internal/arith"
)

// zeroProduct solves a product that is written as equal to 0.
func (w *sheet) zeroProduct() bool {
	terms := w.allTerms()
	if len(terms) != 1 {
		return false
	}
	r := newBoard(w.piece(Form{}).setting, terms[0].form(w.in)).asWritten()
	return r.splits() && w.byFactors(r.Start, r.Factors)
}

// byFactors solves each factor of a product.
func (w *sheet) byFactors(product Form, factors []Part) bool {
	move := Move{Rule: ZeroProduct, Lines: []Equation{{Left: product}}}
	for _, part := range factors {
		inner := w.solve(Equation{Left: w.plain(part.Base)})
		inner.Power = part.Power
		move.Cases = append(move.Cases, inner)
	}
	return w.finish(move)
}

// factorBrackets takes out a bracket that the terms share, or splits a difference of two squares.
func (w *sheet) factorBrackets() bool {
	terms := w.allTerms()
	if !hasBrackets(terms) || len(terms) < 2 {
		return false
	}
	left := w.side(terms)
	r := w.factored(left)
	if !r.splits() || r.Steps[0].Rule == Expand {
		return false
	}
	if !w.now.Right.Value().IsZero() {
		w.rewrite(OneSide, nil, Equation{Left: left})
	}
	return w.byFactoring(r)
}

// factorOutUnknown takes out the highest power of the unknown, and no more.
func (w *sheet) factorOutUnknown() bool {
	p := w.piece(w.now.Left)
	if p.value.Valuation(w.x) == 0 {
		return false
	}
	if len(p.sorted()) == 1 {
		return w.zeroProduct()
	}
	step, found := commonFactor(p)
	if !found {
		return false
	}
	b := newBoard(p.setting, p.form)
	b.apply(b.pieces[0], step)
	return w.byFactoring(b.asWritten())
}

// factor splits the left side by the rules of factoring.
func (w *sheet) factor() bool {
	r := w.factored(w.now.Left)
	return r.splits() && w.byFactoring(r)
}

// byFactoring records a factoring of the left side, and solves each factor.
func (w *sheet) byFactoring(r Result) bool {
	w.Moves = append(w.Moves, Move{Rule: Factorize, Detail: r})
	return w.byFactors(r.Steps[len(r.Steps)-1].After, r.Factors)
}

// factored splits f without new numbers, and leaves alone the factors that are quicker to solve than to split.
func (w *sheet) factored(f Form) Result {
	b := newBoard(w.piece(f).setting, f)
	for p := b.next(); p != nil; p = b.next() {
		if step, found := w.split(b, p); found && step.Splits() {
			b.apply(p, step)
		} else {
			p.done = true
		}
	}
	return b.asWritten()
}

// split chooses the step for one factor of an equation.
func (w *sheet) split(b *board, p *piece) (Step, bool) {
	switch {
	case !p.isMultipliedOut():
		return b.examine(p)
	case len(b.steps) >= maxSteps || w.isQuickerToSolve(p, len(b.steps) == 0):
		return Step{}, false
	}
	return firstStep(p, rationalSplit, withinReach(aboveQuadratic(evidentRoot), aboveQuadratic(repeatedFactor)))
}

// aboveQuadratic tries a rule only from degree 3 on.
func aboveQuadratic(try rule) rule {
	return func(p *piece) (Step, bool) {
		if p.degree() <= 2 {
			return Step{}, false
		}
		return try(p)
	}
}

// isQuickerToSolve reports whether a rule for equations suits p better than more factoring.
// Those rules have already passed over p if it is the whole left side.
func (w *sheet) isQuickerToSolve(p *piece, isWhole bool) bool {
	const mostBySight = 10 // bits of the product that two numbers must have
	switch n := p.degree(); {
	case n == 2:
		return !numbers.IsRational(p.value) || p.value.Lead(w.x).Mul(p.value.Coeff(w.x, 0)).BitLen() > mostBySight
	case isWhole:
		return false
	}
	return arith.CommonStep(p.value.Exponents(w.x)) > 1 || w.isPlainReciprocal(p) || w.wanted == numbers.Complex && p.isGeometric()
}
