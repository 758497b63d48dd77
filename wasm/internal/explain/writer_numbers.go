package explain

import (
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/request"
)

// In returns a writer for the polynomials of another system.
func (w Writer) In(s numbers.System) Writer {
	w.Numbers = s
	return w
}

func (w Writer) modulus() poly.Poly { return poly.FromInteger(w.Numbers.Modulus()) }

// withNumbers returns r in the writer's system, unless it names its own.
func (w Writer) withNumbers(r request.Request) request.Request {
	if r.Numbers != "" || r.Modulus != "" {
		return r
	}
	switch w.Numbers.Kind() {
	case numbers.Real:
		r.Numbers = "real"
	case numbers.Complex:
		r.Numbers = "complex"
	case numbers.Modular:
		r.Modulus = w.Numbers.Modulus().String()
	}
	return r
}

// Setting says which numbers a problem about ps is set in, unless they are the rationals.
func (w Writer) Setting(ps ...poly.Poly) []doc.Block {
	switch w.Numbers.Kind() {
	case numbers.Real:
		return append([]doc.Block{w.Para("numbers.given.real")}, w.legend(w.Numbers.Names(ps...)...)...)
	case numbers.Complex:
		return append([]doc.Block{w.Para("numbers.given.complex")}, w.legend(w.Numbers.Names(ps...)...)...)
	case numbers.Modular:
		return []doc.Block{w.Para("numbers.given.modular", w.modulus())}
	}
	return nil
}

// legend says what named roots are: for each polynomial a sentence, and then the digits of each of its roots.
// The names may come from several systems, and may repeat.
func (w Writer) legend(names ...numbers.Named) (blocks []doc.Block) {
	const mostListed = 24
	for names = slices.Clone(names); len(names) > 0; {
		first := names[0]
		coeffs := first.Root.MinPoly.Dense()
		isOfFirst := func(name numbers.Named) bool {
			return name.Letter == first.Letter && slices.EqualFunc(name.Root.MinPoly.Dense(), coeffs, integer.Int.Equal)
		}
		byIndex := make([]*numbers.Named, first.Root.MinPoly.TotalDegree())
		for _, name := range names {
			if isOfFirst(name) {
				byIndex[name.Root.Index()] = &name
			}
		}
		names = slices.DeleteFunc(names, isOfFirst)
		var lines []doc.Block
		for _, name := range byIndex {
			if name != nil {
				lines = append(lines, w.Display("#1 ≈ #2", name.Symbol, w.Approximate(name.Root)))
			}
		}
		equation := typeset.Of(first.Root.MinPoly)
		if len(lines) == 1 {
			blocks = append(blocks, w.Para("numbers.named.one", first.Symbol, equation))
		} else {
			blocks = append(blocks, w.Para("numbers.named", w.formula("#1_k", first.Letter), equation))
		}
		if len(lines) > mostListed {
			lines = []doc.Block{w.fold("numbers.named.digits", lines...)}
		}
		blocks = append(blocks, lines...)
	}
	return blocks
}

// inverse says how 1/c is found. It says nothing where that is plain, or where c has no inverse.
func (w Writer) inverse(c poly.Poly) []doc.Block {
	s := w.Numbers
	if c.IsOne() || s.Kind() != numbers.Modular && c.IsConstant() {
		return nil
	}
	found, err := s.Inversion(c)
	switch {
	case err != nil || !small(c, found.Inverse):
		return nil
	case s.Kind() == numbers.Modular:
		return []doc.Block{w.inverseModulo(c, found)}
	}
	key := "numbers.inverse.conjugate"
	if c.Len() == 1 || c.Len() > 2 || found.Cofactor.Len() > 2 {
		key = "numbers.inverse.cofactor"
	}
	return []doc.Block{
		w.Para(key, c, found.Cofactor, found.Product),
		w.Display(`\frac{1}{#1} = #2`, c, found.Inverse),
	}
}

// inverseModulo gives the product that shows an inverse. Past the times tables, it gives Bézout's identity as well.
func (w Writer) inverseModulo(c poly.Poly, found numbers.Inversion) doc.Block {
	const mostBySight = 5 // bits of the modulus
	if n := w.modulus(); n.BitLen() > mostBySight {
		return w.Para("numbers.inverse.bezout", c, found.Inverse, found.Product.Sub(poly.Int(1)).Quo(n), n)
	}
	return w.Para("numbers.inverse.modular", c, found.Inverse, found.Product, w.modulus())
}

// Reduction is the step that reduces f and g modulo n, or nothing if they are reduced already.
// It says where a leading coefficient vanishes.
func (w Writer) Reduction(typed ...poly.Poly) []doc.Block {
	var blocks []doc.Block
	for i, p := range typed {
		name, reduced := "fg"[i:i+1], w.Numbers.Reduce(p)
		if reduced.Equal(p) || !small(p) {
			continue
		}
		if !p.IsIntegral() {
			blocks = append(blocks, w.inverse(w.Numbers.Reduce(poly.FromInteger(p.Denominator())))...)
		}
		blocks = append(blocks, w.Display(`#1 ≡ #2 \quad (\mod #3)`, p, reduced, w.modulus()))
		if degree := reduced.Degree(w.Main); 0 <= degree && degree < p.Degree(w.Main) {
			blocks = append(blocks, w.Para("numbers.vanished", name, p.Lead(w.Main), w.modulus(), degree))
		}
	}
	if blocks == nil {
		return nil
	}
	return []doc.Block{doc.Step{Title: w.text("numbers.reduce", w.modulus()), Blocks: blocks}}
}
