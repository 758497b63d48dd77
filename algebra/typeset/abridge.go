package typeset

// Len returns about how many characters f prints, without laying it out.
func (f Formula) Len() int {
	if f.kind == terms {
		p := f.sum.p
		const bitsPerDigit = 3
		digits := (p.BitLen() + p.Denominator().BitLen()) / bitsPerDigit
		letters := min(len(p.Vars()), p.TotalDegree())
		return max(1, p.Len()*(1+digits+2*letters))
	}
	length := len(f.text)
	for _, part := range f.parts {
		length += part.Len()
	}
	return length
}

// Abridged returns f with dots in place of the middle of each long polynomial and of each long number.
func (f Formula) Abridged() Formula {
	const (
		keptTerms     = 6
		longestNumber = 3 * endDigits
	)
	switch {
	case f.kind == terms && f.sum.p.Len() <= keptTerms && f.Len() <= longestNumber*keptTerms:
		return f
	case f.kind == terms:
		return f.sum.layOut(keptTerms).Abridged()
	case f.kind == number && len(f.text) > longestNumber:
		head, tail, touching := f.text[:endDigits], f.text[len(f.text)-endDigits:], Formula{kind: applied}
		return Row(Number(head), touching, Symbol("…"), touching, Number(tail))
	}
	parts := make([]Formula, len(f.parts))
	for i, part := range f.parts {
		parts[i] = part.Abridged()
	}
	if f.kind == row {
		return Row(parts...)
	}
	f.parts = parts
	return f
}
