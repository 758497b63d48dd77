package main

import (
	"fmt"
	"strings"
)

// A task is an op of the API, with the way to draw its requests. Its judge is judge_<op> in judge.gp.
type task struct {
	op       string
	methods  string // parted by spaces
	numbers  string // the systems that it takes
	exercise string // a whole exercise that asks for it, with the request's fields in braces
	draw     func(d *drawer)
}

const (
	anyNumbers = "rational real complex modular"
	noModulus  = "rational real complex"
)

var tasks = []task{
	{"gcd", "sylvester bezout euclid factors", anyNumbers, "gcd of {f} and {g}", (*drawer).gcd},
	{"lcm", "sylvester bezout euclid factors", anyNumbers, "ppcm({f}, {g})", (*drawer).gcd},
	{"bezout", "sylvester bezout euclid", anyNumbers, "xgcd({f}, {g})", (*drawer).bezout},
	{"minors", "sylvester bezout", anyNumbers, "minors of {f} and {g}", (*drawer).minors},
	{"conditions", "", "rational", "", (*drawer).conditions},
	{"resultant", "sylvester euler bezout roots sylvester-unreduced bezout-unreduced", anyNumbers, "res({f}, {g})", (*drawer).resultant},
	{"discriminant", "", anyNumbers, "discriminant of {f}", (*drawer).discriminant},
	{"roots", "school sturm determinants", anyNumbers, "racines de {f}", (*drawer).roots},
	{"solve", "resultant substitution", noModulus, "solve {f} = 0, {g} = 0", (*drawer).solve},
	{"eliminate", "", noModulus, "eliminate {vars} from {equations}", (*drawer).eliminate},
	{"factor", "hancock school engine", anyNumbers, "factor {f}", (*drawer).factor},
	{"expand", "", anyNumbers, "expand {f}", (*drawer).expand},
	{"divide", "long synthetic", anyNumbers, "divide {f} by {g}", (*drawer).divide},
	{"ascending", "", anyNumbers, "divide {f} by {g} to order {order}", (*drawer).ascending},
	{"partial-fractions", "ascending coefficients", anyNumbers, "Apart[({f})/({g})]", (*drawer).partialFractions},
	{"simplify", "", anyNumbers, "simplify {f}", (*drawer).simplify},
	{"interpolate", "", anyNumbers, "", (*drawer).interpolate},
}

// takesModulus reports whether a method works modulo a number. Those that need signs or sizes do not.
func takesModulus(method string) bool {
	return method != "hancock" && method != "sturm" && method != "determinants"
}

// pair sets f and g, often with a common factor.
func (d *drawer) pair() {
	common := d.poly(max(0, d.IntN(d.maxDegree)-d.maxDegree/3))
	d.request["f"] = common + "*" + d.poly(1+d.IntN(d.maxDegree))
	d.request["g"] = common + "*" + d.poly(d.IntN(d.maxDegree+1))
}

// gcd serves the lcm too. Now and then the request has an answer to be marked, which the judge finds right or wrong.
func (d *drawer) gcd() {
	if !d.oneIn(10) {
		d.pair()
		return
	}
	linear := func() string { return fmt.Sprintf("(x+%d)", 1+d.IntN(4)) }
	common, first, second := linear(), linear(), linear()
	d.request["f"], d.request["g"] = common+"*"+first, common+"*"+second
	d.request["answer"] = d.pick(fmt.Sprintf("%[1]s 11*%[1]s %[1]s*%[2]s %[1]s*%[2]s*%[3]s", common, first, second))
}

func (d *drawer) bezout() {
	d.atMost(20, 0)
	d.pair()
}

func (d *drawer) minors() {
	d.atMost(5, 1)
	d.pair()
}

func (d *drawer) conditions() {
	d.maxDegree, d.hard = 2, false
	d.pair()
}

// resultant makes a common factor rare, since the answer would then be 0.
func (d *drawer) resultant() {
	if d.oneIn(6) {
		d.pair()
		return
	}
	d.request["f"], d.request["g"] = d.poly(1+d.IntN(d.maxDegree+2)), d.poly(d.IntN(d.maxDegree+2))
}

func (d *drawer) discriminant() {
	d.resultant()
	delete(d.request, "g")
}

func (d *drawer) roots() {
	d.atMost(6, 0)
	if !takesModulus(d.method) && d.numbers == "complex" {
		d.irrationals = irrationals["real"] // these methods read signs
	}
	d.request["f"] = d.splittable(1 + d.IntN(2))
	if d.numbers == "rational" && d.method != "determinants" {
		d.request["f"] = d.request["f"].(string) + "*" + d.product(2, 1)
	}
}

// solve draws two curves, which may share a part. As equations, they may have a third that gives z.
func (d *drawer) solve() {
	d.letters, d.hard = "y", false
	f, g := d.poly(1+d.IntN(3))+"+y^3", d.poly(1+d.IntN(2))+d.pick("+7*y -7*y^2")
	if d.numbers != "rational" {
		f, g = d.poly(1+d.IntN(2))+"+y^2", d.poly(1)+d.pick("+7*y -7*y^2")
	}
	if d.oneIn(12) {
		line := fmt.Sprintf("(x+%s*y+%s)", d.unit(), d.coefficient())
		f, g = line+"*("+f+")", line+"*("+g+")"
	}
	d.facts["f"], d.facts["g"] = f, g
	switch d.IntN(6) {
	case 0:
		d.request["equations"] = f + "; " + g
	case 1:
		d.facts["height"] = fmt.Sprint("x*y+", d.IntN(6))
		d.request["equations"] = fmt.Sprintf("%s; %s; z = %s", f, g, d.facts["height"])
	default:
		d.request["f"], d.request["g"] = f, g
	}
}

// eliminate removes x from two equations, of which the first is monic in x.
func (d *drawer) eliminate() {
	d.letters, d.hard = "y", false
	f := "x^3+" + d.poly(2)
	if d.numbers == "rational" {
		d.letters = d.pick("y z")
	}
	g := d.poly(1 + d.IntN(2))
	d.facts["f"], d.facts["g"] = f, g
	d.request["equations"], d.request["vars"] = f+" = 0; "+g+" = 0", "x"
}

func (d *drawer) factor() {
	switch {
	case d.numbers != "rational" && d.letters != "":
		// The judge knows these factors to be irreducible in any numbers, since they have degree 1 in y.
		d.letters, d.inField = "", true
		d.request["f"] = fmt.Sprintf("(y+%s)*(y+%s)%s", d.poly(1+d.IntN(2)), d.poly(1+d.IntN(2)), d.pick("^1 ^1 ^2"))
	case d.numbers == "modular" && d.oneIn(2):
		d.request["f"] = "x*" + d.product(3, 6)
	case d.numbers != "rational" || d.method == "school" && d.oneIn(2):
		d.request["f"] = d.splittable(1 + d.IntN(2))
	case d.method == "hancock" || d.method == "" && d.request["steps"] == true:
		d.atMost(2, 1)
		d.hard = false
		first := d.poly(1 + d.IntN(2))
		d.letters = ""
		d.request["f"] = first + "*" + d.poly(1+d.IntN(3))
	default:
		d.hard = d.hard && len(d.letters) < 2
		d.request["f"] = d.product(1+d.IntN(3), min(d.maxDegree, 20))
	}
}

func (d *drawer) expand() {
	d.request["f"] = d.product(3, min(d.maxDegree, 20)) + "-" + d.poly(d.maxDegree)
}

func (d *drawer) divide() {
	degree := d.IntN(d.maxDegree + 1)
	if d.method == "synthetic" {
		degree = 1
	}
	d.request["f"], d.request["g"] = d.poly(d.IntN(2*d.maxDegree)), d.poly(degree)
}

func (d *drawer) ascending() {
	constant := d.unit()
	if d.numbers == "rational" {
		constant += d.pick("*1 *1 *1 *y")
	}
	d.request["f"], d.request["g"] = d.poly(d.IntN(2*d.maxDegree)), "x*"+d.poly(d.IntN(d.maxDegree))+"+"+constant
	d.request["order"] = d.IntN(2 * d.maxDegree)
}

func (d *drawer) partialFractions() {
	if d.numbers == "rational" {
		d.atMost(2, 1)
		d.request["f"], d.request["g"] = d.poly(d.IntN(7)), d.product(1+d.IntN(3-len(d.letters)), 2)
		return
	}
	d.letters = ""
	d.request["f"], d.request["g"] = d.poly(d.IntN(5)), d.splittable(1)+"*"+d.poly(d.IntN(2))
}

// simplify draws f/g + 1/h.
func (d *drawer) simplify() {
	d.pair()
	f, g, h := d.request["f"], d.request["g"], d.poly(1)
	d.request["f"] = fmt.Sprintf("(%s)/(%s)+1/%s", f, g, h)
	delete(d.request, "g")
	d.facts["f"], d.facts["g"] = fmt.Sprintf("%s*%s+%s", f, h, g), fmt.Sprintf("%s*%s", g, h)
}

// interpolate draws values, slopes and a remainder. For the judge, each condition is a remainder and its divisor.
func (d *drawer) interpolate() {
	places := 1 + d.IntN(6)
	if d.numbers == "modular" {
		places = min(places, 2) // 0 and −1 differ modulo any prime, and neither is a root of x² + x + 1
	}
	var given []string
	var remainders []any
	for k := range places {
		place, value, slope := -k, d.coefficient(), d.coefficient()
		linear := fmt.Sprintf("(x+%d)", k)
		if d.oneIn(2) {
			given = append(given, fmt.Sprintf("(%d, %s)", place, value))
			remainders = append(remainders, []any{value, linear})
		} else {
			given = append(given, fmt.Sprintf("P(%[1]d) = %[2]s; P'(%[1]d) = %[3]s", place, value, slope))
			remainders = append(remainders, []any{value + "+" + slope + "*" + linear, linear + "^2"})
		}
	}
	if d.oneIn(3) {
		remainder := d.coefficient() + "*x+" + d.coefficient()
		given = append(given, remainder+" mod (x^2+x+1)")
		remainders = append(remainders, []any{remainder, "x^2+x+1"})
	}
	d.request["given"], d.facts["remainders"] = strings.Join(given, "; "), remainders
}
