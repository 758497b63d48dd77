package task

import "strings"

// plainSentence puts spaces in place of all that only stands between words and formulas, so that places stay the same.
func plainSentence(text string) string {
	text = strings.ReplaceAll(strings.ReplaceAll(text, " ∈", " in "), "∈", " in") // of the same length in bytes
	return withoutHyphens(withoutMarkup(withoutPrompt(text)))
}

// withoutHyphens opens the hyphens of "est-il" and its kin, which are no minus signs.
func withoutHyphens(text string) string {
	out, all := []byte(text), wordsIn(text)
	isKnown := func(w word) bool {
		_, found := loadVocabulary().meanings[w.plain]
		return found && len(w.plain) > 2
	}
	for i := 1; i < len(all); i++ {
		left, right := all[i-1], all[i]
		joinsWords := text[left.end:right.start] == "-" && len(left.plain) > 1 && len(right.plain) > 1
		if joinsWords && (isKnown(left) || isKnown(right)) {
			out[left.end] = ' '
		}
	}
	return string(out)
}

// commandPrompts give the start and the end of each prompt at which another system takes a command.
var commandPrompts = [...]struct{ start, end string }{
	{"In[", ":="}, {"In [", ":"}, {"(%i", ")"}, {"sage", ":"}, {">>>", " "}, {">>", " "}, {">", " "},
}

// withoutPrompt puts spaces in place of the prompt that text starts with.
func withoutPrompt(text string) string {
	const longest = 16
	for _, prompt := range commandPrompts {
		if end := strings.Index(firstBytes(text, longest), prompt.end); end > 0 && strings.HasPrefix(text, prompt.start) {
			end += len(prompt.end)
			return strings.Repeat(" ", end) + text[end:]
		}
	}
	return text
}

// withoutMarkup puts spaces in place of the LaTeX that parts formulas from words, so that all places stay the same.
func withoutMarkup(text string) string {
	const longestCommand, longestArgument, longestDisplay = 20, 200, 2000
	if !strings.ContainsAny(text, `$\`) {
		return text
	}
	out := []byte(text)
	blank := func(start, size int) { copy(out[start:], strings.Repeat(" ", size)) }
	for at := range len(text) {
		rest := text[at:]
		if rest[0] != '$' && rest[0] != '\\' || out[at] != rest[0] {
			continue
		}
		open := strings.IndexByte(firstBytes(rest, longestCommand), '{')
		closing := strings.IndexByte(firstBytes(rest, longestArgument), '}')
		isMagmaName := len(rest) > 2 && strings.HasPrefix(rest, "$.") && isDigit(rest[2])
		// Mathematica's \[Alpha] opens no display.
		opensDisplay := startsWithAny(rest, `\[ `, "\\[\n") ||
			strings.HasPrefix(rest, `\[`) && strings.Contains(firstBytes(rest, longestDisplay), `\]`)
		isIndex := strings.HasSuffix(strings.TrimSuffix(text[:at], "{"), "_")
		switch {
		case rest[0] == '$' && !isMagmaName, startsWithAny(rest, `\gcd`, `\pmod`, `\bmod`, `\mod`, `\in `, `\in\`):
			blank(at, 1)
		case strings.HasPrefix(rest, `\\`):
			copy(out[at:], " \n")
		case opensDisplay || startsWithAny(rest, `\(`, `\)`, `\]`):
			blank(at, 2)
		case open < 0 || closing < open:
		case startsWithAny(rest, `\begin{`, `\end{`):
			blank(at, closing+1)
		case startsWithAny(rest, `\text{`, `\mbox{`, `\operatorname{`) && !isIndex:
			blank(at, open+1)
			blank(at+closing, 1)
		}
	}
	return string(out)
}

// firstBytes returns the start of text, of at most the given size. A search within it keeps reading linear.
func firstBytes(text string, size int) string { return text[:min(len(text), size)] }
