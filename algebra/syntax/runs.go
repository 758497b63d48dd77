package syntax

import (
	"slices"
	"strings"

	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/excerpt"
)

// A run is letters that touch, and so are read as a product, although they may be one name or a word.
type run struct {
	word     string
	names    []string
	starts   []int
	isJoined bool // somewhere a * joins it to other letters, as in wn*s, or it takes an index in brackets
	isSpaced bool // somewhere a space joins it to another factor, as in Kp s
}

// functions are refused wherever they stand in a run of letters, so that 2xsinx is no product.
var functions = [...]string{
	"arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "asin", "acos", "atan", "sin", "cos", "tan", "cot", "sec",
	"csc", "exp", "log", "ln", "sqrt", "cbrt", "racine", "root", "abs", "floor", "ceil", "infinity", "inf", "nan", "pi",
}

const (
	// shortFunctions could well be products, so they are refused only as a whole word before a bracket.
	shortFunctions = " sh ch th tg lg re im arg sgn min max mod gcd lcm det deg pow sum int erf lim diff sign conj " +
		"gcf hcf pgcd ppcm res rem quo pol poly sym vpa eval subs "
	// proseWords are refused where no sign joins them to the formula.
	proseWords = " and the for with where when then over from into let find plus minus moins times fois div equals" +
		" gcd gcf hcf lcm squared cubed par sur dans avec pour soit des les est "
	// shortProseWords could well be products, so they are refused only between two operands.
	shortProseWords = " by or of in if is to at eq et ou de du si en "
)

// functionPrefix returns the function or constant that text starts with, in any case, or "".
func functionPrefix(text string) string {
	for _, name := range functions {
		if len(text) >= len(name) && text[0]|0x20 == name[0] && strings.EqualFold(text[:len(name)], name) {
			return name
		}
	}
	return ""
}

func isFunctionName(word string) bool {
	return len(functionPrefix(word)) == len(word) || isWordOf(shortFunctions, word)
}

// namesIn returns the letters and Greek names that make up word.
func namesIn(word string) (names []string) {
	for word != "" {
		name := firstName(word)
		names, word = append(names, name), word[len(name):]
	}
	return names
}

// isOrderly reports whether names are few, or in an order in which people and programs write a product.
func isOrderly(names []string) bool {
	return len(names) < 4 || slices.IsSorted(names) || slices.IsSortedFunc(names, poly.CompareVars)
}

// checkRun judges the run of letters that starts here, before it is read as a product, and notes it for the survey.
func (p *parser) checkRun(word string) {
	r := p.runs[word]
	if r == nil {
		p.refuseFunctionIn(word)
		r = &run{word: word, names: namesIn(word)}
		if p.runs == nil {
			p.runs = map[string]*run{}
		}
		p.runs[word], p.runOrder = r, append(p.runOrder, r)
	}
	start, end := p.at, p.at+len(word)
	r.starts = append(r.starts, start)
	isCalled := p.byteAt(end) == '(' || p.byteAt(end) == '['
	if word == "oo" || isCalled && (isWordOf(shortFunctions, strings.ToLower(word)) || !isOrderly(r.names) && len(r.names) > 4) {
		p.fail(NotPolynomial, "function", start, end)
	}
	before, after := p.previous(start), p.next(end+len(runOf(p.text[end:p.limit], isDigit)))
	followsOperand := endsOperand(p.byteAt(before)) && before < start-1
	leadsOperand := after > end && p.startsTerm(after)
	if p.isProse(word, before, followsOperand, leadsOperand) {
		p.fail(Malformed, "words", start, end)
	}
	r.isSpaced = r.isSpaced || leadsOperand && isLetter(p.byteAt(after)) || followsOperand && isLetter(p.byteAt(before))
	r.isJoined = r.isJoined || matchStart("[0]", p.text[end:p.limit]) > 0 ||
		p.hasStars && p.byteAt(after) == '*' && isLetter(p.byteAt(p.next(after+1))) ||
		p.hasStars && p.byteAt(before) == '*' && isLetter(p.byteAt(p.previous(before)))
}

// isProse reports whether word is one of English or French, given the place of the sign before it and its neighbours.
func (p *parser) isProse(word string, before int, followsOperand, leadsOperand bool) bool {
	if word == "mod" || word == "modulo" {
		return true
	}
	if len(word) == 2 {
		return followsOperand && leadsOperand && isWordOf(shortProseWords, word)
	}
	return (followsOperand || leadsOperand && !isOperator(p.byteAt(before))) && isWordOf(proseWords, strings.ToLower(word))
}

// refuseFunctionIn fails at the name of a function within the run of letters that starts here.
func (p *parser) refuseFunctionIn(word string) {
	for i := 0; i < len(word); {
		name := firstName(word[i:])
		// The end of a Greek name may begin a function's: xinf, psin.
		for j := range len(name) {
			if function := functionPrefix(word[i+j:]); j+len(function) > len(name) && (j > 0 || len(name) == 1) {
				p.failOffering(p.nameOfFunctionLike(word, function), NotPolynomial, "function", p.at+i+j, p.at+i+j+len(function))
			}
		}
		i += len(name)
	}
}

// nameOfFunctionLike offers to read the cost of cost*x as one name. It returns nil if word is likelier a function.
func (p *parser) nameOfFunctionLike(word, function string) *Fix {
	if len(word) == len(function) || p.byteAt(p.next(p.at+len(word))) != '*' {
		return nil
	}
	return p.asOneName(&run{word: word, starts: []int{p.at}})
}

func (r *run) repeatsLetter() bool {
	return len(slices.Compact(slices.Sorted(slices.Values(r.names)))) < len(r.names)
}

// asOneName respells a run, wherever it stands, so that it reads as one name.
func (p *parser) asOneName(r *run) *Fix {
	fix := &Fix{Action: "one-name", Details: []string{excerpt.Of(r.word)}}
	for _, start := range r.starts {
		end := start + len(r.word)
		rest := p.text[end:]
		index := rest[:max(matchStart("0", rest), matchStart("_0", rest), matchStart("_{0}", rest), matchStart("[0]", rest))]
		name := spelledAsOne(r.word, strings.Trim(index, "_{}[]"))
		end += len(index)
		if p.byteAt(end) == '(' || p.byteAt(end) == '{' || p.byteAt(end) == '\\' {
			name += " "
		}
		fix.Edits = append(fix.Edits, p.edit(start, end, name))
	}
	return fix
}

// spelledAsOne returns w_n for wn, V_in for Vin, omega_n for omegan, and mass_ for a word that has no index to show.
func spelledAsOne(word, digits string) string {
	head := word[:1]
	if greek := typeset.GreekPrefix(word); len(greek) > 2 {
		head = greek
	}
	tail := word[len(head):]
	hasIndex := len(head) > 1 || head[0] < 'a' && len(tail) <= 4 || isWordOf(" max min in out ref eq tot avg ", tail)
	if digits == "" && !hasIndex && canBeOneWord(word) {
		return word + "_"
	}
	if len(tail) == 2 { // which could end in an unknown
		return head + "_{" + tail + digits + "}"
	}
	return head + "_" + tail + digits
}
