package syntax

import (
	"slices"
	"strings"

	"eliminant/algebra/poly"
	"eliminant/internal/spelling"
)

// A survey is what the texts of a problem show together about its names.
type survey struct {
	count    int             // of texts
	names    []string        // of all the variables
	texts    map[string]int  // how many texts hold each variable
	isAlone  map[string]bool // whether a variable stands anywhere outside a run
	letters  map[string]int  // in how many different runs each letter stands, counting one more if it stands alone
	repeats  map[string]int  // how often each run occurs
	capitals map[byte]int    // how many different runs such as Kp start with each capital

	oneNames map[string]bool // the runs that are probably one name each
}

func newSurvey(count int) *survey {
	return &survey{count: count, texts: map[string]int{}, isAlone: map[string]bool{}, letters: map[string]int{},
		repeats: map[string]int{}, capitals: map[byte]int{}, oneNames: map[string]bool{}}
}

// add takes in the names and the runs of one text.
func (s *survey) add(p *parser) {
	for _, use := range p.uses {
		s.texts[use.text]++
		if s.texts[use.text] == 1 {
			s.names = append(s.names, use.text)
		}
		if len(s.names) > 2*MaxVars {
			p.fail(TooLarge, "variables", 0, 0, use.text)
		}
		if !use.inRun && !s.isAlone[use.text] {
			s.isAlone[use.text] = true
			s.letters[use.text]++
		}
	}
	for _, r := range p.runOrder {
		if s.repeats[r.word] == 0 {
			for _, name := range slices.Compact(slices.Sorted(slices.Values(r.names))) {
				s.letters[name]++
			}
			if isCapitalWithIndex(r.word) {
				s.capitals[r.word[0]]++
			}
		}
		s.repeats[r.word] += len(r.starts)
	}
}

// isCapitalWithIndex reports whether word is like Kp, and not like Ax.
func isCapitalWithIndex(word string) bool {
	return len(word) == 2 && word[0] < 'a' && word[1] >= 'a' && !poly.IsUnknown(word[1:])
}

// isPronounced reports whether word is like eps or tol, and not like mgh or abn.
func isPronounced(word string) bool {
	hasVowel, hasUnknown := strings.ContainsAny(word, "aeiou"), strings.ContainsAny(word, "xyz")
	hasGreekName := len(namesIn(word)) < len(word)
	return len(word) > 2 && hasVowel && !hasUnknown && !hasGreekName && !spelling.IsUsualProduct(word[:2])
}

// judgeRuns finds the runs that are probably one name. What one text shows holds for all.
func (s *survey) judgeRuns(parsers []*parser) {
	for _, p := range parsers {
		for _, r := range p.runOrder {
			if s.isOneName(r, p) {
				s.oneNames[r.word] = true
			}
		}
	}
}

// isOneName reports whether a run of the text of p is probably one name. The signs that it weighs come in the order
// of their strength, and testdata/names.txt has examples of each.
func (s *survey) isOneName(r *run, p *parser) bool {
	alone, shared := 0, 0 // how many of its letters also stand alone, and how many stand anywhere else
	for _, name := range r.names {
		isImaginaryUnit := name == "i" && p.reader.Imaginary && len(r.word) == 2 && r.word[0] >= 'a'
		if s.isAlone[name] || isImaginaryUnit {
			alone++
		}
		if s.letters[name] > 1 {
			shared++
		}
	}
	writesProducts := p.hasStars && !p.omitsStars
	switch {
	case alone == len(r.names):
		return false
	case r.repeatsLetter():
		return true
	case strings.Trim(r.word, "xyzXYZ") == "":
		return false
	case r.isJoined && !p.omitsStars || alone == 0 && writesProducts && p.joinsLetters:
		return true
	case !isOrderly(r.names):
		return shared < len(r.names) || writesProducts
	case spelling.IsUsualProduct(r.word) || p.reader.Imaginary && r.word[0] == 'i':
		return false
	case writesProducts || r.isSpaced && !p.omitsStars:
		return true
	case shared > 0: // Only a family such as Kp and Ki outweighs that.
	case s.repeats[r.word] > 1:
		// In (Ts + 1)(Ts + 2), nothing else would be left to be the unknown.
		return len(s.names) > len(r.names) || !poly.IsUnknown(r.names[len(r.names)-1])
	case isPronounced(r.word):
		return true
	}
	return isCapitalWithIndex(r.word) && s.capitals[r.word[0]] > 1 && !s.isAlone[r.word[:1]] && s.letters[r.word[1:]] == 1
}

// doubtsAny reports whether any variable of p may deserve a warning.
func (s *survey) doubtsAny(p *parser) bool {
	return slices.ContainsFunc(p.uses, func(use *node) bool { return s.doubt(use.text, p) != "" })
}

// doubt returns the reason for a warning about a variable of p, or "".
func (s *survey) doubt(name string, p *parser) string {
	if s.lacksCaret(name, p) {
		return "lost-exponent"
	}
	switch reason, _ := Suspect(name, s.names); {
	case reason == "both-cases" && !p.isCaseSlip(name):
		return ""
	case reason != "" && reason != "lost-exponent": // The survey knows better than Suspect about exponents.
		return reason
	case name == "xi" && p.reader.Imaginary, (name == "mu" || name == "nu") && len(p.runs) > 0 && !p.hasStars:
		return "greek-name"
	}
	return ""
}

// isCaseSlip reports whether a capital beside its small letter is a slip. R beside r is not,
// but X beside x is, and so is the capital with which a phone starts a text.
func (p *parser) isCaseSlip(name string) bool {
	startsText := strings.HasPrefix(p.original, name) && strings.Count(p.original, name) == 1
	return hasLetterOf("XYZTSUW", name) || startsText && !hasLetterOf("BDHLMRV", name)
}

// lacksCaret reports whether the digits of a name such as x2 are probably an exponent that was lost in copying.
func (s *survey) lacksCaret(name string, p *parser) bool {
	letter, digits := poly.SplitVar(name)
	if !isExponentLike(digits) {
		return false
	}
	// Nobody writes the exponents 0 and 1, so those show that the problem has indices.
	countsFromOne, isFamily, indexed := false, false, 0
	for _, other := range s.names {
		otherLetter, index := poly.SplitVar(other)
		if index != "" {
			indexed++
		}
		if index != "" && !isExponentLike(index) {
			countsFromOne, isFamily = true, isFamily || otherLetter == letter
		}
	}
	switch {
	case s.texts[letter] > 0:
		return !isFamily
	case countsFromOne:
		return false
	case hasLetterOf("xXyYzZt", letter):
		return len(digits) <= 3 && (indexed == 1 || p.lacksPowers())
	}
	return len(digits) == 1 && !strings.Contains(p.original, "*") && p.lacksPowers()
}

// isExponentLike reports whether an index is a number from 2 on.
func isExponentLike(digits string) bool {
	return digits != "" && isDigit(digits[0]) && digits[0] != '0' && digits != "1"
}

// lacksPowers reports whether the text has no power, nor a product such as x2*x3 that only indices explain.
func (p *parser) lacksPowers() bool {
	if p.isFlat == nil {
		text := p.text
		if !p.isFolded() {
			text = p.original
		}
		isFlat := !strings.Contains(text, "^") && !strings.Contains(text, "**") && !repeatsIndexedLetter(text)
		p.isFlat = &isFlat
	}
	return *p.isFlat
}

// repeatsIndexedLetter reports whether text has a product such as x2*x3 or x2 x3.
func repeatsIndexedLetter(text string) bool {
	for i := 0; i+1 < len(text); i++ {
		if isLetter(text[i]) && isDigit(text[i+1]) {
			rest := strings.TrimLeft(text[i+1+len(runOf(text[i+1:], isDigit)):], "* ")
			if len(rest) > 1 && rest[0] == text[i] && isDigit(rest[1]) {
				return true
			}
		}
	}
	return false
}

// warnOfNames warns of the variables and runs that are probably not what was meant.
func (p *parser) warnOfNames(s *survey) {
	for _, r := range p.runOrder {
		if s.oneNames[r.word] {
			p.warnOfRun(r)
		}
	}
	hasOneName := slices.ContainsFunc(p.runOrder, func(r *run) bool { return s.oneNames[r.word] })
	reasons := map[string]string{}
	for _, use := range p.uses {
		// The i of Vin needs no warning of its own.
		if reason := s.doubt(use.text, p); reason != "" && !(hasOneName && use.inRun) {
			reasons[use.text] = reason
		}
	}
	if len(reasons) > 0 {
		p.root.walk(func(n *node) {
			if n.op == variable && reasons[n.text] != "" {
				p.warnOfName(n, reasons[n.text])
			}
		})
	}
	if s.texts["e"]+s.texts["E"] > 0 {
		for _, n := range p.doubtfulE {
			p.warnOfExponent(n)
		}
	}
}

// warnOfRun warns that r is read as a product. It offers to make one name of it, or to leave out a word that leads the text.
func (p *parser) warnOfRun(r *run) {
	start, end := r.starts[0], r.starts[0]+len(r.word)
	fix := p.asOneName(r)
	if len(r.starts) == 1 && len(r.word) > 3 && start == p.root.start && p.byteAt(end) == ' ' && p.startsTerm(p.next(end)) {
		fix = p.leaveOut(start, end+1)
	}
	p.warn("word", start, end).mend(fix)
}

// warnOfName warns of one use of a variable, unless it is written there in a way that leaves no doubt.
func (p *parser) warnOfName(n *node, reason string) {
	written := p.text[n.start:n.end]
	at := n.start + strings.IndexFunc(written, isLetterRune) // A bracket may come first.
	letter, digits := poly.SplitVar(n.text)
	// The place of the variable in x^2_3 ends at the caret, short of its index.
	hasPlainIndex := strings.ContainsAny(written, "_[^")
	switch {
	case reason == "imaginary":
		p.warn(reason, n.start, n.end, n.text, n.text)
	case reason == "both-cases":
		lower := strings.ToLower(n.text)
		p.warn(reason, n.start, n.end, n.text, lower).mend(p.replacing("same-letter", at, at+1, lower[:1], n.text, lower))
	case n.isMarked && (reason == "greek-name" || hasPlainIndex):
	case reason == "lost-exponent":
		at += strings.IndexFunc(p.text[at:n.end], isDigitRune)
		p.warn(reason, n.start, n.end, n.text, letter+"^"+digits).mend(p.replacing("powers", at, at, "^"))
	default:
		product := n.text[:1] + "*" + n.text[1:]
		p.warn(reason, n.start, n.end, n.text, product).mend(p.replacing("product", at+1, at+1, "*", product))
	}
}

// Suspect says why the variable name may be a slip beside the other names, and gives what may have been
// meant. The reason is that of a [Warning], or "" if nothing is suspect.
func Suspect(name string, names []string) (reason, meant string) {
	letter, digits := poly.SplitVar(name)
	switch lower := strings.ToLower(name); {
	case name == "i" || name == "I":
		return "imaginary", name
	case digits != "" && isDigit(digits[0]) && slices.Contains(names, letter):
		return "lost-exponent", letter + "^" + digits
	case name != lower && len(letter) == 1 && name[1:] == lower[1:] && slices.Contains(names, lower):
		return "both-cases", lower
	case len(name) == 2 && digits == "" && (slices.Contains(names, name[:1]) || slices.Contains(names, name[1:])):
		return "greek-name", name[:1] + "*" + name[1:]
	}
	return "", ""
}
