package task

import (
	"cmp"
	"slices"

	"eliminant/algebra/conditions"
	"eliminant/algebra/poly"
	"eliminant/algebra/pomey"
	"eliminant/algebra/resultant"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var conditionsTask = Task{
	Op: "conditions", Group: "gcd", Fields: fAndG, run: runConditions,
	dependsOnMain: true, whyRational: "cases.numbers",
	Examples: []Example{
		{"cubic", problem{F: "x^3 + px + q", G: "3x^2 + p"}},
		{"two-quadratics", problem{F: "x^2 + ax + 1", G: "x^2 + x + a"}},
		{"vanishing-lead", problem{F: "ax^2 + bx + c", G: "2ax + b"}},
	},
}

func runConditions(j *job) (outcome, *request.Failure) {
	order := j.tableauOrder(bySylvester)
	size := resultant.Estimate(j.f, j.g, j.x)
	if failure := cmp.Or(tableauWithinLimits(order), withinLimits(size)); failure != nil {
		return outcome{}, failure
	}
	j.foresee(j.minorsTime(size))
	table := conditions.Cases(j.f, j.g, j.x)
	return outcome{
		result: json.Object{}.With("cases", json.List(table.Cases, func(c conditions.Case) any {
			return json.Object{}.With("degree", c.Degree).With("zero", j.texts(c.Zero)).With("nonzero", j.texts(c.Nonzero)).
				With("gcd", j.text(c.GCD))
		})),
		answer: func() explain.Answer { return j.CaseTable(j.f, j.g, table, maxDrawnTableau) },
		classical: func(*json.Object) func() []doc.Block {
			if order > maxDrawnTableau {
				return j.tableauNotDrawn(order)
			}
			return readySteps(append(j.casesTableau(table), j.CasesSteps(j.f, j.g, table)...)...)
		},
	}, nil
}

// casesTableau works out the determinants of the tableau that the steps draw, if there is one. It compares them with
// the subresultants, and with the determinants from which the table took its cases.
func (j *job) casesTableau(table conditions.Table) []doc.Block {
	high, low, swapped := j.higherFirst()
	if low.Degree(j.x) < 1 {
		return nil
	}
	t := pomey.New(high, low, j.x, pomey.Sylvester)
	minors := t.Minors()
	sameMinors(minors, t.QuickMinors(high, low))
	origins := slices.Clone(table.Dropped)
	for _, c := range table.Cases {
		origins = append(origins, c.Origin)
	}
	for _, o := range origins {
		if o.Reason != conditions.ByMinors || !o.F.Equal(j.f) || !o.G.Equal(j.g) {
			continue // a smaller problem, with a tableau of its own
		}
		if o.Degree < len(minors) {
			explain.MustAgree("a minor", o.GCD, minors[o.Degree])
		}
		if o.Degree > 0 {
			explain.MustAgree("a minor", poly.FromCoeffs(j.x, o.Minors.Zero), minors[o.Degree-1])
		}
	}
	return j.CasesTableau(t, minors, swapped)
}
