package practice

import (
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/conditions"
	"eliminant/algebra/factor"
	"eliminant/algebra/gcd"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
	"eliminant/wasm/internal/words"
)

func init() {
	subjects["conditions"] = subject{
		blanks: []string{"conditions"}, mark: markConditions, draw: drawConditions, key: conditionsKey,
		needsNoMain: true,
	}
}

// drawConditions gives f whole roots, and makes g vanish at each of them for a whole value of the parameter.
func drawConditions(d *dice, level int, r request.Request) request.Request {
	f := d.factors([]pools{{linear, linear}, {linear, linear}, {linear, linear, linear}}[level-1]...)
	a := poly.Var(parameter)
	if level == 1 {
		return stating(r, f, poly.FromCoeffs(unknown, []poly.Poly{a, d.nonzero(3), poly.Int(1)}))
	}
	return stating(r, f, poly.FromCoeffs(unknown, []poly.Poly{f.Coeff(unknown, 0).Mul(d.nonzero(2)), a, poly.Int(1)}))
}

// condition returns the one parameter, and the polynomial whose roots are its values that give a common root.
// The resultant would not do: it also vanishes where both leading coefficients do.
func condition(p task.Stated) (name string, values poly.Poly, failure *request.Failure) {
	parameters := slices.DeleteFunc(poly.VarsOf(p.F, p.G), func(name string) bool { return name == p.X })
	if len(parameters) != 1 {
		return "", values, request.Bad("", "practice.one-parameter")
	}
	name, values = parameters[0], poly.Int(1)
	for _, c := range conditions.Cases(p.F, p.G, p.X).Cases {
		if c.Degree == 0 {
			continue
		}
		var vanishing poly.Poly
		for _, zero := range c.Zero {
			vanishing = gcd.Of(vanishing, zero)
		}
		if vanishing.IsZero() {
			return "", values, request.Bad("", "practice.endless")
		}
		for _, part := range factor.Of(vanishing, name).Factors {
			if _, isExcluded := poly.Product(c.Nonzero...).Divide(part.Base); !isExcluded {
				values = values.Mul(part.Base)
			}
		}
	}
	return name, values, nil
}

func markConditions(m *marker, answers []span) Verdict {
	name, values, failure := condition(m.Stated)
	if failure != nil {
		panic(failure)
	}
	return m.followZeros(answers[0], zeros{of: values, in: name, among: numbers.Complex, wrong: "verdict.wrong-value"})
}

// conditionsKey lists the values, which the task itself gives only as conditions.
func conditionsKey(p task.Stated, lang words.Lang) ([]doc.Block, *request.Failure) {
	name, values, failure := condition(p)
	if failure != nil {
		return nil, failure
	}
	var texts []doc.Text
	for _, root := range roots.Of(values) {
		value := typeset.Template("#1 ≈ #2", name, explain.Writer{Lang: lang}.Approximate(root))
		if exact := algebraic.Of(root); exact.IsClosed() {
			value = typeset.Template("#1 = #2", name, exact.Formula())
		}
		texts = append(texts, doc.Math(value))
	}
	if texts == nil {
		return []doc.Block{doc.Para{Text: lang.Text("practice.no-value")}}, nil
	}
	return []doc.Block{doc.Para{Text: lang.List("list.or", texts...)}}, nil
}
