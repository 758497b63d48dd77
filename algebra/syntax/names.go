package syntax

import (
	"slices"
	"strings"

	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/internal/spelling"
)

// variable reads one letter or Greek name and the digits that touch it, or a word that ends in an underscore.
func (p *parser) variable() *node {
	start := p.at
	if p.accept('\\') {
		name := runOf(p.rest(), isLetter)
		p.at = min(p.limit, p.at+len(name)+1)
		return &node{op: variable, text: name + p.digits(), isMarked: true, start: start, end: p.at}
	}
	if start >= p.wordEnd {
		word := p.word()
		if n := p.wholeWord(word); n != nil {
			return n
		}
		p.wordEnd, p.inRun = start+len(word), len(word) > 1 && typeset.GreekPrefix(word) != word
		if p.inRun {
			p.checkRun(word)
		}
	}
	p.at += len(firstName(p.rest()))
	p.digits()
	return &node{op: variable, text: p.text[start:p.at], inRun: p.inRun, start: start, end: p.at}
}

// firstName returns the Greek name or the one letter that text starts with.
func firstName(text string) string {
	if len(text) > 1 && isLetter(text[1]) {
		if name := typeset.GreekPrefix(text); name != "" {
			return name
		}
	}
	return text[:1]
}

// word returns the run of letters that starts here, up to any function that the reader allows, as in xsqrt(2).
func (p *parser) word() string {
	end := p.at
	for isLetter(p.byteAt(end)) {
		if name, _ := p.irrationalAt(end); name != "" && end > p.at {
			break
		}
		end += len(firstName(p.text[end:p.limit]))
	}
	return p.text[p.at:end]
}

// wholeWord reads mass_ or Subscript[a, 2], given the word that starts here. It returns nil for any other.
func (p *parser) wholeWord(word string) *node {
	start := p.at
	if word == "Subscript" && p.byteAt(start+len(word)) == '[' {
		p.at += len("Subscript[")
		p.descend()
		n := p.atom()
		p.depth--
		if n.op != variable || !p.accept(',') {
			p.fail(Malformed, "bad-index", start, start+len(word))
		}
		p.attach(n, p.indexUntil("]"), start, start+len(word))
		n.start = start
		return n
	}
	if size := p.wordNameSize(); size > 0 {
		p.at += size
		return &node{op: variable, text: p.text[start:p.at], isMarked: true, start: start, end: p.at}
	}
	return nil
}

// wordNameSize returns the length of the name such as mass_ that starts here, or 0.
func (p *parser) wordNameSize() int {
	const longest = 64
	word := runOf(p.text[p.at:min(p.limit, p.at+longest)], isLetter)
	end := p.at + len(word)
	next := p.byteAt(end + 1)
	indexFollows := isAlphanumeric(next) || strings.IndexByte(`{(\_`, next) >= 0
	if p.byteAt(end) != '_' || indexFollows || !canBeOneWord(word) {
		return 0
	}
	return len(word) + 1
}

// canBeOneWord reports whether word, with an underscore after it, names a variable.
func canBeOneWord(word string) bool {
	return len(word) > 2 && !spelling.IsUsualProduct(word) && typeset.GreekPrefix(word) != word && !isFunctionName(word)
}

// index reads the index of the variable n, if one follows: _1, _{12}, _p, _{max} or [2].
func (p *parser) index(n *node) bool {
	if n.op != variable {
		return false
	}
	if p.here() == '[' && p.byteAt(p.at-1) != ')' && p.at == n.end {
		return p.bracketIndex(n)
	}
	if !p.accept('_') {
		return false
	}
	start := p.at - 1
	if p.here() == '_' { // as Maple writes it
		p.at++
	}
	var index string
	switch c := p.peek(); {
	case p.accept('{'):
		index = p.indexUntil("}")
	case p.accept('('):
		index = p.indexUntil(")")
	case isLetter(c):
		index = p.bareIndex(n)
	default:
		index = p.indexUntil("")
	}
	p.attach(n, index, start, start+1)
	return true
}

// attach gives n its index, which has just been read. It fails at text[start:end] if there is none, or n has one.
func (p *parser) attach(n *node, index string, start, end int) {
	if letter, _ := poly.SplitVar(n.text); index == "" || letter != n.text || strings.HasSuffix(letter, "_") {
		p.fail(Malformed, "bad-index", start, end)
	}
	if !isDigit(index[0]) {
		index = "_" + index
	}
	n.text, n.end, n.isMarked = n.text+index, p.at, true
}

// indexUntil reads digits, or letters and then digits, and the closing bracket. It returns "" for anything else.
func (p *parser) indexUntil(closing string) string {
	for p.accept('{') { // from \mathrm{max}
		closing = "}" + closing
		if len(closing) > MaxNesting {
			return ""
		}
	}
	isGreek := p.accept('\\')
	index := runOf(p.rest(), isLetter)
	p.at += len(index)
	if isGreek && p.here() == ' ' {
		p.at++
	}
	index += p.digits()
	for i := range len(closing) {
		if !p.accept(closing[i]) {
			return ""
		}
	}
	return index
}

// bareIndex reads an index of letters that has no braces. A program means all of them, as in x_max,
// but TeX means only the first, as in a_nx^2.
func (p *parser) bareIndex(n *node) string {
	word := runOf(p.rest(), isLetter)
	mayEndInUnknown := len(word) == 2 && strings.Contains("xyzts", word[1:]) && !strings.Contains("xyz", word[:1])
	switch start := p.at; {
	case len(word) == 2 && p.byteAt(start+2) == '_' || mayEndInUnknown && strings.HasPrefix(p.typed(n.start, n.end), `\`):
		p.at++
		return word[:1]
	case mayEndInUnknown && !p.hasStars:
		name := n.text + "_" + word[:1]
		fix := &Fix{Action: "product", Details: []string{name + "*" + word[1:]}, Edits: []Edit{p.edit(start+1, start+1, " ")}}
		p.warn("long-index", n.start, start+2).mend(fix)
	}
	return p.indexUntil("")
}

// bracketIndex reads the [2] of a[2], the [[2]] of Mathematica or the [p] of Maple. Other brackets multiply.
func (p *parser) bracketIndex(n *node) bool {
	start, rest := p.at, p.rest()
	if matchStart("[ 0 , 0 ]", rest)+matchStart("[ 0 , 0 ,", rest)+matchStart("[0][0]", rest) > 0 {
		p.fail(Malformed, "bad-index", start, start+1)
	}
	size := max(matchStart("[ 0 ]", rest), matchStart("[[0]]", rest), matchStart("[a]", rest))
	if letter, _ := poly.SplitVar(n.text); size == 0 || letter != n.text {
		return false
	}
	index := strings.Trim(rest[:size], "[] \n")
	if endsInUnknown := strings.ContainsAny(index[len(index)-1:], "xXyYzZ"); endsInUnknown && index != "max" {
		return false
	}
	p.at, p.hasBracketIndex = p.at+size, true
	p.attach(n, index, start, start+1)
	return true
}

// variables returns the first use of each variable of the text.
func (p *parser) variables() (uses []*node) {
	p.root.walk(func(n *node) {
		if n.op != variable {
			return
		}
		if i := slices.IndexFunc(uses, func(use *node) bool { return use.text == n.text }); i >= 0 {
			uses[i].inRun = uses[i].inRun && n.inRun
			return
		}
		uses = append(uses, n)
		if len(uses) > MaxVars {
			p.fail(TooLarge, "variables", n.start, n.end)
		}
	})
	return uses
}

func isVariableName(name string) bool {
	letter, _ := poly.SplitVar(name)
	return isIdentifier(name) && firstName(letter) == letter
}

// Variable reads text that should name one variable, in any spelling, and returns its plain name.
// An equation or a definition names none, even if only a variable is left of it, as of t = 0.
func Variable(text string) (name string, ok bool) {
	_, _, err := new(Reader).readAll([]string{text}, false, func(p *parser) {
		if p.root.op == variable && p.left == nil && p.label.end == 0 {
			name = p.root.text
		}
	})
	return name, err == nil && name != ""
}
