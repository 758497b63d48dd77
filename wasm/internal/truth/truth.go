// Package truth checks, for tests, that the equations of a worked document are true.
//
// It reads each formula back from its MathML, as a reader sees it, and works out both sides with arithmetic of its
// own: fractions of polynomials, in which an irrational number is known to about a hundred digits. So it shares
// nothing with the methods but sums and products. Start at [Check].
package truth

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"

	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// Facts are what is known of a problem without reading its solution.
//
// Names are patterns of [typeset.Template], such as `u`, `R_{1,2}`, `H_2 f` or `\gcd(f, g)`. These need no binding:
// f(2), f′, deg f, Res(f, g), a mod b, ≡ with (mod m), O(x^n), ±, n!, roots, π, e, cos and sin.
type Facts struct {
	Main    string   // the variable of f(2), f′ and deg f; x if it is empty
	Letters []string // the variables that stand for themselves, beside Main
	Complex bool     // whether i is the imaginary unit
	Modulus int64    // if it is not 0, every equation is a congruence

	// Defined lists the names that the document may define, each time by an equation with that name alone at its left.
	Defined []string
	// Supposed holds regular expressions for the plain text of formulas that the document supposes and does not claim.
	Supposed []string
	// AtLeast is the fewest claims that a document must make. One is always required.
	AtLeast int
	// Visit, if it is set, sees each block before it is checked. It may check more, or bind names from there on.
	Visit func(*Checker, doc.Block)

	bindings  []binding
	solutions []map[string]typeset.Formula
}

type binding struct {
	name  string
	value typeset.Formula
}

// Bind gives a name its value. The value may use the names that were bound before.
func (f *Facts) Bind(name string, value poly.Poly) { f.BindFormula(name, typeset.Of(value)) }

// BindFormula is [Facts.Bind] for any formula, such as a fraction or a surd.
func (f *Facts) BindFormula(name string, value typeset.Formula) {
	f.bindings = append(f.bindings, binding{name, value})
}

// Solution adds values of some letters that solve the problem. An equation such as x = 2 or f = 0, which is no
// identity, is then true if it holds at one solution.
func (f *Facts) Solution(values map[string]typeset.Formula) {
	f.solutions = append(f.solutions, values)
}

// A Checker reads one document in order.
type Checker struct {
	facts     Facts
	names     map[string]value
	letters   map[string]string // the variable for each way in which one is written
	defined   map[string]bool
	supposed  []*regexp.Regexp
	solutions []map[string]value

	claims int
	faults []error
}

// Check reports every claim of d that is false, every displayed equation that cannot be worked out, and a document
// with too few claims. In each live block it also presses a few buttons: pick is told how many there are, and chooses one.
func Check(d doc.Document, facts Facts, pick func(buttons int) int) error {
	c := newChecker(facts)
	c.blocks(d.Blocks(), doc.View{}, pick)
	if least := max(1, facts.AtLeast); c.claims < least {
		c.Failf("only %d claims were checked, and at least %d are expected", c.claims, least)
	}
	return errors.Join(c.faults...)
}

func newChecker(facts Facts) *Checker {
	if facts.Main == "" {
		facts.Main = "x"
	}
	c := &Checker{facts: facts, names: map[string]value{}, letters: map[string]string{}, defined: map[string]bool{}}
	for _, letter := range append(slices.Clone(facts.Letters), facts.Main) {
		c.letters[spelling(read(typeset.Var(letter)))] = letter
	}
	for _, name := range facts.Defined {
		c.defined[spelling(read(typeset.Template(name)))] = true
	}
	for _, pattern := range facts.Supposed {
		c.supposed = append(c.supposed, regexp.MustCompile(pattern))
	}
	c.BindAll(facts)
	for _, solution := range facts.solutions {
		values := map[string]value{}
		for letter, formula := range solution {
			values[letter] = c.mustEvaluate(formula)
		}
		c.solutions = append(c.solutions, values)
	}
	return c
}

// Bind gives a name a value from here on.
func (c *Checker) Bind(name string, value typeset.Formula) {
	c.names[spelling(read(typeset.Template(name)))] = c.mustEvaluate(value)
}

// BindAll takes over the names that facts bind, from here on.
func (c *Checker) BindAll(facts Facts) {
	for _, b := range facts.bindings {
		c.Bind(b.name, b.value)
	}
}

// Claim checks an equation that the document implies without writing it, such as that a lone formula equals f.
func (c *Checker) Claim(pattern string, args ...any) {
	c.formula(typeset.Template(pattern, args...), true)
}

// Failf reports a fault.
func (c *Checker) Failf(format string, args ...any) {
	c.faults = append(c.faults, fmt.Errorf(format, args...))
}

func (c *Checker) mustEvaluate(f typeset.Formula) value {
	v, err := c.evaluate(read(f))
	if err != nil {
		c.Failf("cannot work out %s: %v", f.Text(), err)
	}
	return v
}

// blocks checks blocks as they are in the view, and returns the changes of view that their buttons offer.
func (c *Checker) blocks(blocks []doc.Block, view doc.View, pick func(int) int) (offered []doc.View) {
	for _, block := range blocks {
		if c.facts.Visit != nil {
			c.facts.Visit(c, block)
		}
		switch b := block.(type) {
		case doc.Para:
			c.text(b.Text)
		case doc.Note:
			c.text(b.Text)
		case doc.Display:
			c.formula(b.Formula, true)
		case doc.Step:
			c.text(b.Title)
		case doc.Fold:
			c.text(b.Title)
		case doc.Table:
			c.table(b)
		case doc.Grid:
			c.grid(b)
		case doc.Live:
			c.live(b, view, pick)
			continue
		case doc.Buttons:
			for _, button := range b.Items {
				if button.Set != nil {
					offered = append(offered, button.Set)
				}
			}
		}
		offered = append(offered, c.blocks(doc.Inner(block, view), view, pick)...)
	}
	return offered
}

func (c *Checker) live(live doc.Live, view doc.View, pick func(int) int) {
	const presses = 2
	offered := c.blocks(live(view), view, pick)
	for range presses {
		if len(offered) == 0 {
			return
		}
		view = maps.Clone(view)
		maps.Copy(view, offered[pick(len(offered))])
		offered = c.blocks(live(view), view, pick)
	}
}

func (c *Checker) text(text doc.Text) {
	for _, span := range text {
		if !span.Math.IsEmpty() {
			c.formula(span.Math, false)
		}
	}
}
