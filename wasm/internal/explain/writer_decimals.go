package explain

import (
	"strings"

	"eliminant/algebra/roots"
	"eliminant/algebra/typeset"
)

// decimal sets a number as the roots package spells it.
func (w Writer) decimal(text string) typeset.Formula {
	text, negative := strings.CutPrefix(text, "-")
	digits, exponent, scaled := strings.Cut(text, "e")
	f := typeset.Number(w.Lang.Decimal(digits))
	if scaled {
		f = w.formula("#1·10^{#2}", f, w.decimal(strings.TrimPrefix(exponent, "+")))
	}
	if negative {
		return typeset.Negative(f)
	}
	return f
}

// Approximate writes the first digits of a root.
func (w Writer) Approximate(r roots.Root) typeset.Formula { return w.approximateTo(r, shownDigits) }

func (w Writer) approximateTo(r roots.Root, digits int) typeset.Formula {
	re, im := r.Decimal(digits)
	switch {
	case im == "0":
		return w.decimal(re)
	case re == "0":
		return w.formula("#1 i", w.decimal(im))
	}
	return typeset.Sum(w.decimal(re), w.formula("#1 i", w.decimal(im)))
}
