// Package explain turns the records of the methods into worked documents. Start at [Writer], and then read a short
// task such as minors.go.
//
// A task is explained in <task>.go, and its methods and longer parts in <task>_<part>.go. The files that all tasks
// share sort after those:
//
//	writer.go              paragraphs, steps, results and buttons that open other problems
//	writer_agree.go        stopping a solution when two methods disagree
//	writer_controls.go     buttons that change the view
//	writer_decimals.go     approximate numbers
//	writer_determinant.go  a determinant, and how it is worked out
//	writer_formulas.go     polynomials, fractions and products as books write them
//	writer_lists.go        lists of formulas and of sentences
//	writer_numbers.go      what is said of irrational numbers and of residues
//	writer_picture.go      plots
//	writer_roles.go        the names of f and g when a method swaps them
//	writer_summary.go      cutting steps down to what a person will read
//	writer_unknowns.go     solving for unknown coefficients
package explain

import (
	"slices"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/words"
)

// A Writer explains in one language, with Main as the main variable, about polynomials of the system Numbers.
type Writer struct {
	Lang    words.Lang
	Main    string
	Numbers numbers.System
}

// An Answer is the part of a document that needs no classical method.
type Answer struct {
	Answer, Check []doc.Block
	Given         []doc.Block // the problem, if "f = …" and "g = …" would not state it well
	Title         doc.Text    // if it is not the task's own
}

// withFormulas turns the polynomials among args into formulas that descend in the main variable.
func (w Writer) withFormulas(args []any) []any {
	args = slices.Clone(args)
	for i, arg := range args {
		if p, isPoly := arg.(poly.Poly); isPoly {
			args[i] = w.poly(p)
		}
	}
	return args
}

// poly writes p by descending powers of the main variable.
func (w Writer) poly(p poly.Poly) typeset.Formula { return w.Numbers.Descending(p, w.Main) }

// formula fills a pattern of [typeset.Template].
func (w Writer) formula(pattern string, args ...any) typeset.Formula {
	return typeset.Template(pattern, w.withFormulas(args)...)
}

func (w Writer) math(pattern string, args ...any) doc.Text {
	return doc.Math(w.formula(pattern, args...))
}

// Display sets a pattern of [typeset.Template] on its own line.
func (w Writer) Display(pattern string, args ...any) doc.Block {
	return doc.Display{Formula: w.formula(pattern, args...)}
}

// text gives the wording of key.
func (w Writer) text(key string, args ...any) doc.Text {
	return w.Lang.Text(key, w.withFormulas(args)...)
}

// Para words a paragraph.
func (w Writer) Para(key string, args ...any) doc.Block { return doc.Para{Text: w.text(key, args...)} }

// Note words a remark.
func (w Writer) Note(key string, args ...any) doc.Block { return doc.Note{Text: w.text(key, args...)} }

func (w Writer) step(title string, blocks ...doc.Block) doc.Block {
	return doc.Step{Title: w.text(title), Blocks: blocks}
}

func (w Writer) fold(title string, blocks ...doc.Block) doc.Block {
	return doc.Fold{Title: w.text(title), Blocks: blocks}
}

// name is an operator's name in the language, such as gcd or PGCD.
func (w Writer) name(key string) typeset.Formula { return typeset.Name(w.Lang.String(key)) }

// tinted is the letter f or g, marked as its coefficients and its curve are.
func (w Writer) tinted(letter string) typeset.Formula {
	return typeset.Tint("of-"+letter, typeset.Var(letter))
}

// power is xᵏ, written as 1 and x for k = 0 and 1.
func (w Writer) power(k int) typeset.Formula { return w.poly(poly.Power(w.Main, k)) }

// shifted is xᵏ·f, written as f for k = 0.
func (w Writer) shifted(k int, f typeset.Formula) typeset.Formula {
	if k == 0 {
		return f
	}
	return typeset.Product(w.power(k), f)
}

// collected is p with one term for each power of x, so that coefficients with letters stand out.
func (w Writer) collected(p poly.Poly) typeset.Formula {
	terms := w.termsByPower(p)
	if terms == nil {
		return w.poly(p)
	}
	slices.Reverse(terms)
	return typeset.Sum(terms...)
}

// rising is [Writer.collected] with the lowest power first.
func (w Writer) rising(p poly.Poly) typeset.Formula {
	if terms := w.termsByPower(p); terms != nil {
		return typeset.Sum(terms...)
	}
	return w.Numbers.Rising(p, w.Main)
}

// termsByPower returns a term for each power, lowest first, or nil where that would not help the reader.
func (w Writer) termsByPower(p poly.Poly) (terms []typeset.Formula) {
	const most = 200 // terms
	if len(numbers.Vars(p)) < 2 || p.Len() > most {
		return nil
	}
	for k, c := range p.Coeffs(w.Main) {
		if !c.IsZero() {
			terms = append(terms, w.Numbers.Monomial(c, w.Main, k))
		}
	}
	return terms
}

// over is f/den, or f alone when den is 1.
func (w Writer) over(f typeset.Formula, den poly.Poly) typeset.Formula {
	if den.IsOne() {
		return f
	}
	return typeset.Fraction(f, w.poly(den))
}

// result displays label = value, and exports value alone.
func (w Writer) result(label, value typeset.Formula) doc.Block {
	return resultShownAs(value, w.Display("#1 = #2", label, value))
}

// resultShownAs is an answer that is shown as the block, and exported as value alone.
func resultShownAs(value typeset.Formula, shown doc.Block) doc.Block {
	return doc.Copyable{Name: "answer", Bare: value, Blocks: []doc.Block{shown}}
}

// results is an answer of several lines, which are exported together.
func results(blocks ...doc.Block) doc.Block { return copyable("answer", blocks...) }

// copyable is a part that the reader can export alone. Its name is unique in the document.
func copyable(name string, blocks ...doc.Block) doc.Block {
	return doc.Copyable{Name: name, Blocks: blocks}
}

// mainFigure marks the blocks that an embedded figure shows alone.
func mainFigure(blocks ...doc.Block) doc.Block { return doc.Figure{Blocks: blocks} }

// noBlock stands where a block is needed and there is nothing to show.
var noBlock doc.Block = doc.Buttons{}

// offer is a button that opens another problem about ps, which are its f and g.
func (w Writer) offer(key string, r request.Request, ps ...poly.Poly) doc.Block {
	const mostTerms, mostBits = 200, 2000 // that still fit a form
	if slices.ContainsFunc(ps, func(p poly.Poly) bool { return p.Len() > mostTerms || p.BitLen() > mostBits }) {
		return noBlock
	}
	r.F = w.Numbers.Text(ps[0], w.Main)
	if len(ps) > 1 {
		r.G = w.Numbers.Text(ps[1], w.Main)
	}
	if w.Main != numbers.MainVar(ps...) {
		r.Var = w.Main
	}
	return w.opens(key, w.withNumbers(r))
}

// opens is a button that opens another problem.
func (w Writer) opens(key string, r request.Request) doc.Block {
	return doc.Buttons{Items: []doc.Button{{Label: w.text(key), Open: link.Link{Request: r}.String()}}}
}

// Given states the operands.
func (w Writer) Given(ps ...poly.Poly) []doc.Block {
	var blocks []doc.Block
	for i, p := range ps {
		blocks = append(blocks, w.Display("#1 = #2", "fg"[i:i+1], p))
	}
	return blocks
}

// freshLetter returns the first of the letters that none of ps uses, or else the first of them with an index.
func freshLetter(letters string, ps ...poly.Poly) string {
	used := poly.VarsOf(ps...)
	for _, letter := range letters {
		if !slices.Contains(used, string(letter)) {
			return string(letter)
		}
	}
	name := letters[:1] + "1"
	for slices.Contains(used, name) {
		name += "1"
	}
	return name
}

// hasParameters reports whether ps have a letter other than x.
func hasParameters(x string, ps ...poly.Poly) bool {
	return slices.ContainsFunc(numbers.Vars(ps...), func(name string) bool { return name != x })
}

// small reports whether ps are few and short enough to be worth showing as a detail.
func small(ps ...poly.Poly) bool {
	const mostTerms, bitsOfATerm = 80, 100 // A long coefficient counts as several terms.
	terms := 0
	for _, p := range ps {
		terms += p.Len() * (1 + p.BitLen()/bitsOfATerm)
	}
	return terms <= mostTerms
}
