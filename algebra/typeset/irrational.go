package typeset

import (
	"strconv"
	"strings"

	"eliminant/algebra/fault"
)

// Radical is the root of f with the given index, which is not written when it is 2. It panics if that is not positive.
func Radical(f Formula, index int) Formula {
	switch {
	case index < 1:
		panic(fault.Argument{Package: "typeset", Problem: "a root's index is not positive"})
	case index == 1:
		return Factor(f)
	case index == 2:
		return Formula{kind: root, parts: []Formula{f}}
	}
	return Formula{kind: root, parts: []Formula{f, Int(index)}}
}

// Angle is num/den times π. Any units stand before π, as i does in 2iπ/3. It panics if den is not positive.
func Angle(num, den int, units ...Formula) Formula {
	if den < 1 {
		panic(fault.Argument{Package: "typeset", Problem: "an angle's denominator is not positive"})
	}
	if num == 0 {
		return Int(0)
	}
	f := Row(Row(units...), Formula{kind: letter, text: "π"})
	if digits := strings.TrimPrefix(strconv.Itoa(num), "-"); digits != "1" {
		f = Row(Number(digits), f)
	}
	if den > 1 {
		f = Fraction(f, Int(den))
	}
	if num < 0 {
		return Negative(f)
	}
	return f
}

// Alias is f, except that in plain text it is spelled out as text, which must bind as tightly as a letter.
func Alias(f Formula, text string) Formula {
	return Formula{kind: alias, text: text, parts: []Formula{f}}
}

// shown looks through an alias.
func (f Formula) shown() Formula {
	if f.kind == alias {
		return f.parts[0]
	}
	return f
}
