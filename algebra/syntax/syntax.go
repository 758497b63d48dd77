// Package syntax reads polynomials as people type them, or paste them from LaTeX, PDFs, Python and word processors.
//
// Nothing is misread in silence: a likely slip gets a [Warning], and text with two readings is refused.
//
// [Parse] serves for one polynomial. A [Reader] reads the texts of a problem together, and can allow irrational
// numbers and fractions. It gives each text as an [Expr], whose [Part]s show how it was written.
//
// A text goes through five stages, which Reader.readAll runs in turn.
//
//  1. Folding respells it in plain ASCII, and remembers where each byte came from, so that later stages know one
//     spelling and can still point into what was typed: source.go, unicode.go, latex.go and terminal.go.
//  2. What surrounds the formula is set aside: surroundings.go, prompts.go and labels.go.
//  3. The parser builds a tree, and notes the slips that show on the spot: parser.go, atom.go and slips.go.
//  4. A survey of all the texts decides which names are suspect: doubts.go.
//  5. The tree is measured against the limits, before anything large is expanded: measure.go.
//
// A long sum as programs write it skips most of that: see fastpath.go.
package syntax

import (
	"eliminant/algebra/fault"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
)

// The limits of what is read.
const (
	MaxTextBytes = 2 << 20
	MaxNesting   = 200
	MaxVars      = 64
	MaxDegree    = 100_000
	MaxDigits    = 1_000_000
	MaxTerms     = 2_000_000
	MaxBytes     = 256 << 20 // of an expansion, as text
)

// An Expr is text that has been read and found to be within the limits, but not yet expanded.
// Only a [Reader] makes one, and the methods of the zero value panic.
type Expr struct {
	// Warnings lists the likely slips.
	Warnings []Warning
	// Size bounds the expansion. It is zero for a text that was expanded as it was read, as fractions and long plain sums are.
	Size poly.Size

	root        *node
	left, right *node   // the sides, if it is an equation
	source      *source // not folded, if the fast path read all of it
}

// Read reads text. The error is an *[Error].
func Read(text string) (*Expr, error) { return new(Reader).Read(text) }

// check panics if no reader made e.
func (e *Expr) check() {
	if e == nil || e.root == nil {
		panic(fault.Argument{Package: "syntax", Problem: "an Expr that was not read"})
	}
}

// IsList reports whether the text was a list of coefficients, which names no variable of its own.
func (e *Expr) IsList() bool {
	e.check()
	return e.root.op == list
}

// Poly expands e. Of a fraction it gives the numerator. A list of coefficients becomes a polynomial in x,
// and then it panics if x is empty.
func (e *Expr) Poly(x string) poly.Poly {
	if e.IsList() && x == "" {
		panic(fault.Argument{Package: "syntax", Problem: "a list of coefficients needs a variable"})
	}
	if e.root.ratio != nil {
		return e.Root().Poly()
	}
	return e.root.expand(x)
}

// Parse reads and expands text. A list of coefficients becomes a polynomial in x. The error is an *[Error].
func Parse(text string) (poly.Poly, []Warning, error) {
	expr, err := Read(text)
	if err != nil {
		return poly.Poly{}, nil, err
	}
	return expr.Poly("x"), expr.Warnings, nil
}

// MustParse is [Parse] for text that is known to be good. It panics on an error.
func MustParse(text string) poly.Poly {
	p, _, err := Parse(text)
	if err != nil {
		panic(err)
	}
	return p
}

// Preview lays out how text is read, without computing anything, so its time is linear in the text's length.
// It therefore misses the faults that only values show, such as x^(1/2). The error is an *[Error].
func Preview(text, x string) (typeset.Formula, error) { return new(Reader).Preview(text, x) }

// Factors expands each factor of e on its own, if e was written as a product, and otherwise e itself.
// Whole exponents are left out, and so are divisors and whatever is raised to the power 0.
func (e *Expr) Factors(x string) []poly.Poly {
	e.check()
	var factors []poly.Poly
	for _, factor := range e.root.factors(nil) {
		factors = append(factors, (&Expr{root: factor, source: e.source}).Poly(x))
	}
	return factors
}
