package syntax

import (
	"eliminant/algebra/fault"
	"eliminant/algebra/typeset"
)

// A Reader reads the texts of one problem. The zero value reads as [Read] does. Its methods panic if Expects is
// none of the purposes, or if Constants is not what a reader left there.
type Reader struct {
	// Irrational allows real numbers such as √2, 2^(1/3), cos(π/7) and root(x^3 − x − 1, 1). See [Constant].
	Irrational bool
	// Imaginary makes i and I the square root of −1.
	Imaginary bool
	// Fractions allows letters in a divisor. See [Part.Ratio].
	Fractions bool
	// Expects says what the texts are for, which helps to tell a label from the left side of an equation.
	Expects Purpose
	// Unknowns are names that the problem holds outside its texts. They are never taken for labels.
	Unknowns []string

	// Constants defines the irrational numbers of all the texts read so far, each in terms of those before it.
	// A call that fails adds none.
	Constants []Constant
}

// A Purpose is what the texts of a problem are for.
type Purpose int

// The purposes.
const (
	Either      Purpose = iota // expressions or equations
	Expressions                // so the y of "y = x^2" may be a label
	Equations                  // to be solved, so the A of "A = 2B" is an unknown if one is lacking
	Relations                  // between any number of letters, so a lone capital is never a label
)

// Read reads text. The error is an *[Error].
func (r *Reader) Read(text string) (*Expr, error) {
	exprs, _, err := r.ReadAll(text)
	if err != nil {
		return nil, err
	}
	return exprs[0], nil
}

// ReadAll reads the texts of one problem together. Each bears on the others: in "A = 2B" beside "A + B = 2",
// A is no label. The error is an *[Error] in the text with the index failed.
func (r *Reader) ReadAll(texts ...string) (exprs []*Expr, failed int, err error) {
	return r.readAll(texts, true, (*parser).measure)
}

// Preview is like the function [Preview], with the numbers that r allows, and beside the other texts of the
// problem. Where r expects equations, it sets out both sides.
func (r *Reader) Preview(text, x string, others ...string) (typeset.Formula, error) {
	exprs, failed, err := r.readAll(append([]string{text}, others...), false, nil)
	if err != nil && failed > 0 {
		exprs, _, err = r.readAll([]string{text}, false, nil)
	}
	if err != nil {
		return typeset.Formula{}, err
	}
	e := exprs[0]
	if e.left != nil && r.Expects >= Equations {
		return e.Equation(nil), nil
	}
	return typesetter{source: e.source, x: x}.formula(e.root), nil
}

// check panics if a field of r has a value that it cannot have.
func (r *Reader) check() {
	if r.Expects < Either || r.Expects > Relations {
		panic(fault.Argument{Package: "syntax", Problem: "an unknown purpose"})
	}
	for i, c := range r.Constants {
		if c.Name != constantName(i) {
			panic(fault.Argument{Package: "syntax", Problem: "constants that no reader defined"})
		}
	}
}

// readAll parses each text, settles what depends on the whole problem, and last gives each parser to finish,
// if that is not nil. Only a text that keeps its label or earns a warning about its names is parsed twice.
func (r *Reader) readAll(texts []string, allowsFastPath bool, finish func(*parser)) (exprs []*Expr, failed int, err error) {
	r.check()
	known := len(r.Constants)
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case *Error:
			exprs, err = nil, failure
			if len(r.Constants) > known {
				r.Constants = r.Constants[:known]
			}
		default:
			panic(failure)
		}
	}()
	// Each loop counts in failed, so that it names the text at fault when a panic ends the reading.
	parsers := make([]*parser, len(texts))
	for failed = range texts {
		parsers[failed] = r.parse(texts[failed], manner{allowsFastPath: allowsFastPath})
	}
	kept := r.keptLabels(parsers)
	names := newSurvey(len(texts))
	for failed = range texts {
		if kept[failed] {
			parsers[failed] = r.parse(texts[failed], manner{allowsFastPath: allowsFastPath, keepsLabel: true})
		}
		names.add(parsers[failed])
	}
	names.judgeRuns(parsers)
	for failed = range texts {
		p := parsers[failed]
		if p.tookFastPath && names.doubtsAny(p) {
			p = r.parse(texts[failed], manner{keepsLabel: p.keepsLabel})
		}
		p.warnOfLabel(names)
		p.warnOfNames(names)
		if finish != nil {
			finish(p)
		}
		exprs = append(exprs, p.expr())
	}
	return exprs, 0, nil
}

// A manner is how one text is to be parsed.
type manner struct {
	allowsFastPath bool // the fast path may read sums, which leaves their terms and most places unknown
	keepsLabel     bool // what looks like a label is the left side of an equation
}

// parse returns a parser that has read all of text.
func (r *Reader) parse(text string, how manner) *parser {
	if len(text) > MaxTextBytes {
		panic(&Error{Code: TooLarge, Reason: "text-length"})
	}
	p := &parser{source: source{original: text}, reader: r, manner: how}
	if how.allowsFastPath {
		p.root = readExpanded(text, 0)
	}
	p.tookFastPath = p.root != nil
	if !p.tookFastPath {
		p.source = fold(text)
		p.root = p.whole()
	}
	p.uses = p.variables()
	return p
}

func (p *parser) expr() *Expr {
	source := p.source
	return &Expr{Warnings: p.warnings, Size: p.expansion, root: p.root, left: p.left, right: p.right, source: &source}
}
