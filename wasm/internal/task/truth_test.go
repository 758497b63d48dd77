package task

import (
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/wasm/internal/truth"
	"eliminant/wasm/internal/words"
)

// A trial is a random problem, with what is known of it apart from its solution.
type trial struct {
	problem
	truth.Facts
	system numbers.System
}

// trials holds a generator for each task, which the task's own test file adds. The test sets the task,
// the method and the language of the problem.
var trials = map[string]func(t *rapid.T, method string) trial{}

func TestEquationsAreTrue(t *testing.T) {
	for _, task := range All {
		t.Run(task.Op, func(t *testing.T) {
			generate := trials[task.Op]
			if generate == nil {
				t.Fatal("the task has no generator of trials")
			}
			rapid.Check(t, func(t *rapid.T) {
				method := rapid.SampledFrom(methodsOf(task)).Draw(t, "method")
				one := generate(t, method)
				one.Lang = string(rapid.SampledFrom(words.All).Draw(t, "language"))
				fields := fieldsOf(one.problem)
				call, solved, failure := work(t, task.Op, method, fields)
				if failure != nil {
					t.Fatalf("%s: %v", fields, failure.Message(call.Language()))
				}
				press := func(buttons int) int { return rapid.IntRange(0, buttons-1).Draw(t, "button") }
				if err := truth.Check(solved.Document, one.Facts, press); err != nil {
					t.Fatalf("%s by %q:\n%v", fields, method, err)
				}
			})
		})
	}
}

// drawNumber draws a small whole number.
func drawNumber(t *rapid.T) poly.Poly { return poly.Int(rapid.Int64Range(-5, 5).Draw(t, "number")) }

// drawPoly draws a polynomial in x whose degree is from least to most. A coefficient is a small whole number,
// to which a multiple of one of the extras, such as a parameter, is sometimes added.
func drawPoly(t *rapid.T, least, most int, extras ...poly.Poly) poly.Poly {
	coeffs := make([]poly.Poly, rapid.IntRange(least, most).Draw(t, "degree")+1)
	for k := range coeffs {
		coeffs[k] = drawNumber(t)
		if len(extras) > 0 && rapid.Bool().Draw(t, "has an extra") {
			coeffs[k] = coeffs[k].Add(drawNumber(t).Mul(rapid.SampledFrom(extras).Draw(t, "extra")))
		}
	}
	if lead := &coeffs[len(coeffs)-1]; lead.IsZero() {
		*lead = poly.Int(1)
	}
	return poly.FromCoeffs("x", coeffs)
}

// drawNumbers draws a system of numbers, and the irrationals that coefficients may hold in it.
func drawNumbers(t *rapid.T) (s numbers.System, irrationals []poly.Poly) {
	var irrational poly.Poly
	switch kind := rapid.SampledFrom([]string{"rational", "modular", "real", "complex"}).Draw(t, "numbers"); kind {
	case "rational":
		return s, nil
	case "modular":
		s, _ = numbers.Modulo(integer.New(rapid.SampledFrom([]int64{2, 3, 5, 7, 101}).Draw(t, "modulus")))
		return s, nil
	case "real":
		s, irrational, _ = numbers.Reals().Sqrt(poly.Int(rapid.SampledFrom([]int64{2, 3, 5}).Draw(t, "radicand")))
	default:
		s, irrational, _ = numbers.Complexes().I()
	}
	return s, []poly.Poly{irrational}
}

// drawPolyIn is [drawPoly], reduced in s and still of the degree that was drawn.
func drawPolyIn(t *rapid.T, s numbers.System, least, most int, extras ...poly.Poly) poly.Poly {
	p := drawPoly(t, least, most, extras...)
	reduced := s.Reduce(p)
	if reduced.Degree("x") < p.Degree("x") {
		return reduced.Add(poly.Power("x", p.Degree("x")))
	}
	return reduced
}

// trialOf starts a trial about f, or f and g, in x. Their other variables stand for themselves.
func trialOf(operands ...poly.Poly) trial { return trialIn(numbers.System{}, operands...) }

// trialIn is [trialOf] in any numbers.
func trialIn(s numbers.System, operands ...poly.Poly) (one trial) {
	one.Var, one.Letters, one.system = "x", numbers.Vars(operands...), s
	switch s.Kind() {
	case numbers.Real:
		one.Numbers = "real"
	case numbers.Complex:
		one.Numbers, one.Complex = "complex", true
	case numbers.Modular:
		one.problem.Modulus, one.Facts.Modulus = s.Modulus().String(), s.Modulus().Big().Int64()
	}
	for i, p := range operands {
		*one.Field(fAndG[i]) = s.Text(p, "x")
		one.Bind(fAndG[i], p)
	}
	return one
}

// Bind gives a name its value in the trial's numbers.
func (one *trial) Bind(name string, value poly.Poly) {
	one.BindFormula(name, one.system.Formula(one.system.Reduce(value)))
}
