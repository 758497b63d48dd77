package explain

import (
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// listed sets formulas in a row, with commas and room between them.
func listed(formulas []typeset.Formula) typeset.Formula {
	var parts []typeset.Formula
	for i, f := range formulas {
		if i > 0 {
			parts = append(parts, typeset.Template(`,\quad`))
		}
		parts = append(parts, f)
	}
	return typeset.Row(parts...)
}

// displayList displays formulas on one line.
func displayList(formulas ...typeset.Formula) doc.Block {
	return doc.Display{Formula: listed(formulas)}
}

// elided lists formulas, with dots for the middle of a long list.
func elided(all []typeset.Formula) typeset.Formula {
	if len(all) > 3 {
		all = []typeset.Formula{all[0], all[1], typeset.Symbol("…"), all[len(all)-1]}
	}
	return typeset.Join(",", all...)
}

// commas sets items one after another, with a comma between each two.
func commas(items []doc.Text) (text doc.Text) {
	for i, item := range items {
		if i > 0 {
			text = append(text, doc.Span{Words: ", "})
		}
		text = append(text, item...)
	}
	return text
}

// inSequence sets sentences one after another.
func inSequence(sentences ...doc.Text) (text doc.Text) {
	for _, sentence := range sentences {
		if text != nil && sentence != nil {
			text = append(text, doc.Span{Words: " "})
		}
		text = append(text, sentence...)
	}
	return text
}
