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
		if left, right := all[i-1], all[i]; text[left.end:right.start] == "-" && min(len(left.plain), len(right.plain)) > 1 && (isKnown(left) || isKnown(right)) {
			out[left.end] = ' '
		}
	}
	return string(out)
}

// withoutPrompt puts spaces in place of the prompt at which another system takes a command.
func withoutPrompt(text string) string {
	for _, prompt := range [...]struct{ start, end string }{{"In[", ":="}, {"In [", ":"}, {"(%i", ")"}, {"sage", ":"}, {">>>", " "}, {">>", " "}, {">", " "}} {
		if end := strings.Index(text[:min(len(text), 16)], prompt.end); end > 0 && strings.HasPrefix(text, prompt.start) {
			end += len(prompt.end)
			return strings.Repeat(" ", end) + text[end:]
		}
	}
	return text
}

// withoutMarkup puts spaces in place of the LaTeX that parts formulas from words, so that all places stay the same.
func withoutMarkup(text string) string {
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
		open := strings.IndexByte(rest[:min(len(rest), 20)], '{')
		closing := strings.IndexByte(rest[:min(len(rest), 200)], '}')
		switch {
		case rest[0] == '$' && !(len(rest) > 2 && rest[1] == '.' && isDigit(rest[2])), startsWithAny(rest, `\gcd`, `\pmod`, `\bmod`, `\mod`, `\in `, `\in\`):
			blank(at, 1)
		case strings.HasPrefix(rest, `\\`):
			copy(out[at:], " \n")
		case startsWithAny(rest, `\(`, `\)`, `\]`, `\[ `, "\\[\n") || strings.HasPrefix(rest, `\[`) && strings.Contains(rest[:min(len(rest), 2000)], `\]`):
			blank(at, 2)
		case open < 0 || closing < open:
		case startsWithAny(rest, `\begin{`, `\end{`):
			blank(at, closing+1)
		case startsWithAny(rest, `\text{`, `\mbox{`, `\operatorname{`) && !strings.HasSuffix(strings.TrimSuffix(text[:at], "{"), "_"):
			blank(at, open+1)
			blank(at+closing, 1)
		}
	}
	return string(out)
}
