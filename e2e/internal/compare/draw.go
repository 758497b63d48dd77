package main

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
)

// A problem is a request, with what its judge needs to know.
type problem struct {
	op, method, numbers string

	request object
	facts   object // the request's fields, and others that only the judge reads
	inField bool   // its factors need no constants beyond those of the request
}

// A drawer writes one problem, in the notation that Eliminant and gp share.
type drawer struct {
	*rand.Rand
	problem

	irrationals string // the factors that a coefficient may have
	letters     string // the variables besides x
	maxDegree   int
	hard        bool // whether rational coefficients may be long, or chosen to trouble modular methods
}

// highDegree is past the sizes at which the engine changes its algorithms, and past those that have steps.
const highDegree = 70

var irrationals = map[string]string{
	"rational": "1",
	"modular":  "1",
	"real":     "1 1 1 sqrt(2) sqrt(3) (1+sqrt(2)) (sqrt(6)-1/2)",
	"complex":  "1 1 1 i (1+i) sqrt(2) (i*sqrt(3)-1)/2",
}

// The primes lie on both sides of each size of word. No modulus is a multiple of 11 or 13, so those are always units.
const (
	primeModuli = `2 3 5 7 251 65537 1073741789 2147483647 4294967311 18446744073709551557 18446744073709551629
		170141183460469231731687303715884105727`
	compositeModuli = "4 6 12 100"
)

var takeAnyModulus = []string{"expand", "divide", "ascending", "roots"}

// draw returns the problem with the given number. The tasks take turns, and about half of the problems are rational.
func draw(seed uint64, number int) problem {
	t := tasks[number%len(tasks)]
	d := &drawer{Rand: rand.New(rand.NewPCG(seed, uint64(number)))}
	d.op, d.request, d.facts = t.op, object{"op": t.op}, object{}
	d.chooseNumbers(t)
	d.chooseMethod(t)
	d.chooseShape()
	t.draw(d)
	if d.request["f"] != nil {
		d.request["var"] = "x" // even if x has cancelled
	}
	facts := maps.Clone(d.request)
	maps.Copy(facts, d.facts)
	d.facts = facts
	if t.exercise != "" && d.method == "" && d.oneIn(5) {
		d.askInWords(t.exercise)
	}
	return d.problem
}

func (d *drawer) chooseNumbers(t task) {
	d.numbers = d.pick("rational rational " + t.numbers)
	d.irrationals = irrationals[d.numbers]
	switch {
	case d.numbers != "modular":
		d.request["numbers"] = d.numbers
	case slices.Contains(takeAnyModulus, t.op):
		d.request["modulus"] = d.pick(primeModuli + " " + compositeModuli)
	default:
		d.request["modulus"] = d.pick(primeModuli)
	}
}

func (d *drawer) chooseMethod(t task) {
	if t.methods != "" && !d.oneIn(3) {
		if method := d.pick(t.methods); d.numbers != "modular" || takesModulus(method) {
			d.method, d.request["method"] = method, method
		}
	}
	if d.oneIn(8) {
		d.request["steps"], d.request["lang"] = true, d.pick("en fr")
	}
}

func (d *drawer) chooseShape() {
	if d.numbers != "rational" {
		d.letters, d.maxDegree = "", 5
		if d.oneIn(4) {
			d.letters, d.maxDegree = "y", 2
		}
		return
	}
	d.letters, d.hard = strings.Trim(d.pick("- - - y y yz"), "-"), d.oneIn(2)
	d.maxDegree = map[string]int{"": 12, "y": 4, "yz": 3}[d.letters]
	if d.letters == "" && d.method == "" && d.request["steps"] == nil && d.oneIn(8) {
		d.maxDegree = highDegree
	}
}

// atMost limits the degree, and the number of letters besides x.
func (d *drawer) atMost(degree, letters int) {
	d.maxDegree, d.letters = min(d.maxDegree, degree), d.letters[:min(len(d.letters), letters)]
}

var placeholder = regexp.MustCompile(`\{\w+\}`)

// askInWords replaces the fields of the request by a whole exercise, if it has those that the exercise names.
func (d *drawer) askInWords(exercise string) {
	request := maps.Clone(d.request)
	for _, name := range placeholder.FindAllString(exercise, -1) {
		field := strings.Trim(name, "{}")
		if request[field] == nil {
			return
		}
		exercise = strings.Replace(exercise, name, fmt.Sprint(request[field]), 1)
		delete(request, field)
	}
	if d.numbers == "modular" {
		exercise += fmt.Sprint(" mod ", request["modulus"])
	} else {
		exercise += map[string]string{"rational": " over Q", "real": " over R", "complex": " over C"}[d.numbers]
	}
	for _, field := range []string{"op", "numbers", "modulus"} {
		delete(request, field)
	}
	request["problem"] = exercise
	d.request = request
}

func (d *drawer) oneIn(n int) bool { return d.IntN(n) == 0 }

// pick returns one of the words of choices.
func (d *drawer) pick(choices string) string {
	words := strings.Fields(choices)
	return words[d.IntN(len(words))]
}

// coefficient is any number of the system.
func (d *drawer) coefficient() string {
	if d.numbers == "rational" {
		return d.unit()
	}
	return fmt.Sprintf("(%d)*%s", d.IntN(11)-5, d.pick(d.irrationals))
}

// unit is a number with an inverse.
func (d *drawer) unit() string {
	switch d.numbers {
	case "rational":
		return "(" + strings.TrimPrefix(d.pick("+ -"), "+") + d.positive() + ")"
	case "modular":
		return d.pick("1 (-1) 11 13")
	}
	return d.pick("1 1 2 (-3)") + "*" + d.pick(d.irrationals)
}

// firstPrimes are products of the primes that the engine tries first, for images or for factoring.
const firstPrimes = `998244353 998244353*897581057*880803841*754974721*645922817*595591169
	2*3*5*7*11*13*17*19*23*29*31 1073741789*1073741783`

// positive is a rational number. A hard one may lie next to the size of a word, or be a multiple of the first primes.
func (d *drawer) positive() string {
	switch kind := d.IntN(10); {
	case !d.hard || kind < 4:
		return fmt.Sprint(1 + d.IntN(5))
	case kind < 7:
		return fmt.Sprintf("2^%s%+d", d.pick("15 16 26 28 29 30 31 32 52 53 61 62 63 64 65 127 128"), d.IntN(5)-2)
	case kind < 8:
		return d.pick(firstPrimes)
	case kind < 9:
		return fmt.Sprint(1+d.IntN(9), "/", 1+d.IntN(6))
	}
	return fmt.Sprint(1 + d.Uint64()>>1)
}

// poly has exactly the given degree in x, and the other letters in some terms.
// Outside the rationals its leading coefficient is a unit, so that it can be divided by.
func (d *drawer) poly(degree int) string {
	terms := []string{fmt.Sprintf("%s*x^%d", d.unit(), degree)}
	if d.numbers == "rational" {
		terms[0] += d.powersOfLetters()
	}
	for k := degree - 1; k >= 0; k-- {
		for range 1 + d.IntN(1+len(d.letters)) {
			if !d.oneIn(4) {
				terms = append(terms, fmt.Sprintf("%s*x^%d%s", d.coefficient(), k, d.powersOfLetters()))
			}
		}
	}
	return "(" + strings.Join(terms, "+") + ")"
}

func (d *drawer) powersOfLetters() (text string) {
	for _, letter := range d.letters {
		if d.oneIn(2) {
			text += fmt.Sprintf("*%c^%d", letter, 1+d.IntN(2))
		}
	}
	return text
}

// product has so many factors of at most the given degree, some of them squared.
func (d *drawer) product(count, degree int) string {
	factors := make([]string, count)
	for i := range factors {
		factors[i] = d.poly(1+d.IntN(degree)) + d.pick("^1 ^1 ^1 ^2")
	}
	return strings.Join(factors, "*")
}

// splittable is a product of polynomials of the kinds that courses factor, and of others.
func (d *drawer) splittable(count int) string {
	small := func(bound int) int { return d.IntN(2*bound+1) - bound }
	factors := make([]string, count)
	for i := range factors {
		factors[i] = d.pick(strings.Join([]string{
			d.poly(1) + "^2",
			d.poly(2),
			d.poly(3 + d.IntN(2)),
			fmt.Sprintf("(x^4+(%d)*x^2+(%d))", small(6), small(6)),
			fmt.Sprintf("(x^4+(%[1]d)*x^3+(%[2]d)*x^2+(%[1]d)*x+1)", small(3), small(6)),
			fmt.Sprintf("(x^%d+%s)", 2+d.IntN(3), d.coefficient()),
			fmt.Sprintf("((x+(%d))^%d+(%d))", small(1), 2+d.IntN(8), small(6)),
		}, " "))
	}
	return strings.Join(factors, "*")
}
