package syntax

import (
	"slices"
	"strings"

	"eliminant/algebra/poly"
	"eliminant/internal/spelling"
)

// A label is the "P =" or "f(x) =" before a polynomial.
type label struct {
	name       string // "" if the label can be nothing else, or if there is none
	isCalled   bool   // it has arguments
	start, end int    // with the equals sign and the spaces after it
}

// labelWords are what programmers call a polynomial. With digits after them or not, they are never products.
const labelWords = " ans answer result res out output val value expr expression eq eqn equ equation poly pol polynomial" +
	" polynome num numer numerator den denom denominator quo quot quotient rem remainder reste func fun "

// isFunctionLetter reports whether name usually names a polynomial rather than a variable.
func isFunctionLetter(name string) bool {
	letter, _ := poly.SplitVar(name)
	return len(letter) == 1 && (letter == "f" || letter == "g" || 'A' <= letter[0] && letter[0] < 'X')
}

// hasLetterOf reports whether the variable name is one of the letters, with an index or not.
func hasLetterOf(letters, name string) bool {
	letter, _ := poly.SplitVar(name)
	return len(letter) == 1 && strings.Contains(letters, letter)
}

func isIdentifier(text string) bool {
	return text != "" && isLetter(text[0]) && runOf(text, func(c byte) bool { return isAlphanumeric(c) || c == '_' }) == text
}

// isLabelWord reports whether a word before an equals sign can only name what follows, as num, eq2 and my_poly do.
func isLabelWord(word string) bool {
	if !isIdentifier(word) || isVariableName(word) {
		return false
	}
	stem := strings.ToLower(strings.TrimRight(word, "0123456789_"))
	first, last, isJoined := strings.Cut(stem, "_")
	isSnakeCase := isJoined && len(first) > 1 && len(last) > 2 && !strings.ContainsFunc(stem, isDigitRune)
	return isWordOf(labelWords, stem) || strings.HasSuffix(stem, "poly") || isSnakeCase
}

// skipLabel skips "f(x) =", "name :=", "P =" and their kin, and then the "x ↦" of a function.
func (p *parser) skipLabel() {
	const longest = 80
	if matchStart("poly a", p.rest()) > 0 && isSpace(p.byteAt(p.at+len("poly"))) { // as Singular declares it
		p.skipAny("poly a =", "poly a0 =")
	}
	head := p.rest()[:min(len(p.rest()), longest+1)]
	if sign := strings.IndexAny(head, ":="); sign > 0 && !p.keepsLabel {
		size := max(matchStart(": =", head[sign:]), matchStart("==", head[sign:]), 1)
		assignment := strings.ReplaceAll(head[sign:sign+size], " ", "")
		if assignment == "=" && isPlainList(strings.TrimSpace(p.rest()[sign+size:])) {
			assignment = ":=" // as a list is no side of an equation
		}
		if found, ok := labelBefore(head[:sign], assignment); ok {
			found.start = p.at
			p.at += sign + size
			p.trim()
			found.end = p.at
			p.label = found
		}
	}
	p.skipAny(binders[:]...)
}

// labelBefore judges the text before the first "=", "==", ":=" or ":".
func labelBefore(text, sign string) (found label, ok bool) {
	isOneWord := len(runOf(strings.TrimLeft(text, " {"), isLetter)) > 1
	name, arguments, isCalled, ok := splitLabel(text)
	switch {
	case !ok:
		return label{}, false
	case sign == ":" && name == "": // as in "(E) : x² = 1"
		return label{}, isNumbering(arguments) || isFunctionLetter(arguments) && isVariableName(arguments)
	case isCalled && !areArgumentsOf(name, arguments):
		return label{}, false
	case sign == ":=":
		return label{}, isIdentifier(name)
	case sign == ":": // A colon is also a sign of division, so it takes a name that is usual for a polynomial.
		isUsualLetter := isVariableName(name) && (isFunctionLetter(name) || hasLetterOf("pqh", name))
		return label{}, isUsualLetter || isWordOf(labelWords, strings.TrimRight(name, "0123456789"))
	case isLabelWord(name) && isOneWord:
		return label{}, true
	}
	isMacaulay := matchStart("o0", name) > 0
	ok = isVariableName(name) && (isCalled || sign == "=" && (isFunctionLetter(name) || isMacaulay))
	return label{name: name, isCalled: isCalled}, ok
}

// splitLabel parts a text such as P_1(x, y) into its plain name and its arguments. The 1 of P[1] goes with the name.
func splitLabel(text string) (name, arguments string, isCalled, ok bool) {
	text = strings.Map(func(r rune) rune {
		if strings.ContainsRune(" \n{}\\'", r) {
			return -1
		}
		return r
	}, text)
	name = text
	if open := strings.IndexAny(text, "(["); open >= 0 {
		if !strings.HasSuffix(text, ")") && !strings.HasSuffix(text, "]") {
			return "", "", false, false
		}
		name, arguments, isCalled = text[:open], text[open+1:len(text)-1], true
		if text[open] == '[' && arguments != "" && runOf(arguments, isDigit) == arguments {
			name, isCalled = name+arguments, false
		}
	}
	if letter, index, _ := strings.Cut(name, "_"); runOf(index, isDigit) == index {
		name = letter + index
	}
	return name, arguments, isCalled, true
}

// areArgumentsOf reports whether a list holds only variables other than name. Mathematica's x_ counts as x.
func areArgumentsOf(name, arguments string) bool {
	for argument := range strings.SplitSeq(strings.ReplaceAll(arguments, "_", ""), ",") {
		if !isVariableName(argument) || argument == name {
			return false
		}
	}
	return true
}

// keptLabels reports for each text whether its label is after all the left side of an equation.
func (r *Reader) keptLabels(parsers []*parser) []bool {
	isVariable, labels := map[string]bool{}, map[string]int{}
	for _, name := range r.Unknowns {
		isVariable[name] = true
	}
	for _, p := range parsers {
		for _, use := range p.uses {
			isVariable[use.text] = true
		}
		labels[p.label.name]++
	}
	allLabelled := true
	for _, p := range parsers {
		allLabelled = allLabelled && p.label.end > 0 && !isVariable[p.label.name] && len(p.uses) > 0
	}
	lacksUnknown := len(isVariable) < max(2, len(parsers)) && !(allLabelled && len(parsers) > 1)

	kept := make([]bool, len(parsers))
	for i, p := range parsers {
		name := p.label.name
		isCapital := name != "" && name[0] < 'a' && !p.label.isCalled
		switch {
		case name == "" || p.left != nil || p.root.op == list:
		case p.label.isCalled:
			// The f of f(x, y) = ax² + … + f is a coefficient, but x(y) = 3 beside x + y = 4 is an equation.
			kept[i] = isVariable[name] && (poly.IsUnknown(name) || r.Expects >= Equations && !hasLetterOf("fg", name))
		case isVariable[name]:
			kept[i] = true
		case isCapital:
			kept[i] = r.Expects == Relations || r.Expects == Equations && lacksUnknown || r.Expects != Expressions && labels[name] > 1
			if !kept[i] && r.Expects == Equations && !allLabelled && !hasLetterOf("PQFG", name) {
				p.warnOfDropping()
			}
		}
	}
	return kept
}

// warnOfDropping offers to keep the label, by moving it to the other side.
func (p *parser) warnOfDropping() {
	name := p.label.name
	fix := &Fix{Action: "keep-label", Details: []string{name}}
	fix.Edits = []Edit{p.edit(p.label.start, p.label.end, ""), p.insertAfter(p.root.end, " = "+name)}
	p.warn("label-dropped", p.label.start, p.label.start+1, name).mend(fix)
}

// warnOfLabel warns if the left side of an equation may have been meant as a label.
func (p *parser) warnOfLabel(names *survey) {
	if p.left == nil || p.label.end > 0 || !p.mayBeLabel(names) {
		return
	}
	fix := &Fix{Action: "drop-label", Details: []string{p.typed(p.left.start, p.left.end)}}
	sign := runOf(p.text[p.left.end:], func(c byte) bool { return c == '=' || isSpace(c) })
	fix.Edits = []Edit{p.edit(p.left.start, p.left.end+len(sign), "")}
	p.warn("label-kept", p.left.start, p.left.end).mend(fix)
}

// mayBeLabel reports whether the left side of the equation of p looks like a name for its right side.
func (p *parser) mayBeLabel(names *survey) bool {
	expects, left := p.reader.Expects, p.left
	if p.keepsLabel {
		return expects < Equations
	}
	var right []string
	p.right.walk(func(n *node) {
		if n.op == variable && !slices.Contains(right, n.text) {
			right = append(right, n.text)
		}
	})
	hasUnknown := slices.ContainsFunc(right, poly.IsUnknown)
	if left.op != variable {
		word := p.text[left.start:left.end]
		stem := runOf(word, isLetter)
		isOnlyHere := func(name string) bool { return names.letters[name] == 1 }
		if !isIdentifier(word) || len(stem) < 2 || len(right) == 0 || !slices.ContainsFunc(namesIn(stem), isOnlyHere) {
			return false
		}
		isUnusual := !spelling.IsUsualProduct(stem)
		if expects < Equations {
			return isUnusual || hasLetterOf("fg", stem[:1]) && hasUnknown
		}
		return expects == Equations && hasUnknown && len(stem) > 2 && isUnusual
	}
	name := left.text
	switch {
	case len(right) == 0 || slices.Contains(right, name) || slices.Contains(p.reader.Unknowns, name) || p.text[left.start] == '(':
		return false
	case expects == Expressions:
		return name != "x" && name != "X"
	case names.texts[name] > 1 || !hasUnknown || expects == Relations:
		return false
	case expects == Either && names.count == 1:
		return !hasLetterOf("xXyYzZt", name)
	}
	return hasLetterOf("pqh", name)
}
