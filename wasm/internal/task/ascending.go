package task

import (
	"strconv"

	"eliminant/algebra/division"
	"eliminant/algebra/poly"
	"eliminant/algebra/typeset"
	"eliminant/algebra/zamansky"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var ascendingTask = Task{
	Op: "ascending", Group: "divide", Fields: fAndG, Fraction: OneFraction, run: runAscending,
	Options: []string{"order", "numbers", "modulus", "layout"}, AnyModulus: true,
	dependsOnMain: true,
	Examples: []Example{
		{"fibonacci", problem{F: "1", G: "1 - x - x^2", Order: "4"}},
		{"tangent-series", problem{F: "x - x^3/3! + x^5/5!", G: "1 - x^2/2! + x^4/4!", Order: "5"}},
		{"case1", problem{F: "2 - 2x + x^4", G: "2 + x", Order: "1"}},
		{"case2", problem{F: "1 - 2x - 2x^2", G: "1 - x", Order: "1"}},
		{"case3", problem{F: "2 - x^2 - 2x^3", G: "1 + x^2 - x^3", Order: "1"}},
		{"case4", problem{F: "1 + x", G: "1 - x + x^2", Order: "2"}},
	},
}

func runAscending(j *job) (outcome, *request.Failure) {
	if failure := j.zeroDivisor(); failure != nil {
		return outcome{}, failure
	}
	if j.g.Valuation(j.x) > 0 {
		return outcome{}, j.noConstantTerm()
	}
	size := j.sizeIn(func(f, g poly.Poly) poly.Size { return division.EstimateAscending(f, g, j.x, j.order) })
	if failure := withinLimits(size); failure != nil {
		return outcome{}, failure
	}
	j.foresee(j.divisionTime(size, j.g.Coeff(j.x, 0)))
	r, err := j.numbers.Ascending(j.f, j.g, j.x, j.order)
	if err != nil {
		return outcome{}, j.noInverse(err)
	}
	printer := poly.Printer{} // The transposed division has the same coefficients.
	result := j.divisionFields(r, printer)
	if dual, ok := zamansky.OfAscending(j.f, j.g, j.x, j.order, r); ok && j.numbers.IsField() {
		transposed := json.Object{}.With("case", dual.Case).With("dividend", j.text(dual.Dividend)).With("divisor", j.text(dual.Divisor))
		result = result.With("transposed", append(transposed, j.divisionFields(dual.Result, printer)...))
	}
	return outcome{
		result: result,
		answer: func() explain.Answer { return j.ByAscending(j.f, j.g, j.order, r) },
		classical: func(*json.Object) func() []doc.Block {
			if !j.fitsPaper(r.Quotient) {
				return j.divisionNotDrawn()
			}
			long, _ := zamansky.AscendingIn(j.numbers, j.f, j.g, j.x, j.order)
			j.SameDivision(long.Result, r)
			return readySteps(j.AscendingSteps(long, j.order, j.layout())...)
		},
	}, nil
}

// noConstantTerm refuses an ascending division by a multiple of x, and offers the one without that power.
func (j *job) noConstantTerm() *request.Failure {
	k := j.g.Valuation(j.x)
	power := typeset.Of(poly.Power(j.x, k))
	offer := &request.Offer{Key: "offer.take-power", Args: []any{power}, Request: j.Request}
	offer.Request.G, offer.Request.Order = j.numbers.Text(j.g.Shift(j.x, -k), j.x), strconv.Itoa(j.order)
	if len(j.typed) == 1 {
		offer.Request.F = j.numbers.Text(j.f, j.x)
	}
	if j.f.Valuation(j.x) >= k {
		offer.Key, offer.Request.F = "offer.cancel-power", j.numbers.Text(j.f.Shift(j.x, -k), j.x)
	}
	failure := request.Undefined(j.divisorField(), "undefined.no-constant", power)
	failure.Offer = offer
	return failure
}
