package task

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/integer"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

// coefficients is what a job knows of its numbers.
type coefficients struct {
	numbers   numbers.System
	constants algebraic.Constants
	unreduced []poly.Poly // f and g before they were reduced modulo n
}

var kindsOfNumbers = []string{"rational", "real", "complex"}

// readNumbers sets the system that the request names.
func (j *job) readNumbers() *request.Failure {
	t, kind := j.task, j.Request.Numbers
	if failure := oneOf("numbers", kind, kindsOfNumbers); failure != nil {
		return failure
	}
	isIrrational := kind == "real" || kind == "complex"
	switch {
	case isIrrational && !t.Takes("numbers"):
		return request.Bad("numbers", "request.unused", "numbers", t.Op)
	case isIrrational && j.Modulus != "":
		return request.Bad("numbers", "numbers.both")
	case j.Modulus != "" || j.Gave("modulus") && t.strictModulus:
		return j.readModulus()
	}
	switch cmp.Or(kind, t.Numbers) {
	case "real":
		j.useNumbers(numbers.Reals())
	case "complex":
		j.useNumbers(numbers.Complexes())
	}
	return nil
}

// useNumbers makes s the system in which the job computes, reads its constants and writes.
func (j *job) useNumbers(s numbers.System) { j.numbers, j.constants.Field, j.Writer.Numbers = s, s, s }

// readModulus sets the residues modulo the number that the request gives.
func (j *job) readModulus() *request.Failure {
	t := j.task
	digits, malformed := strings.TrimSpace(j.Modulus), "request.modulus"
	if t.AnyModulus {
		malformed = "numbers.any-modulus"
	}
	switch {
	case digits == "" || strings.ContainsFunc(digits, func(r rune) bool { return r < '0' || r > '9' }):
		return request.Bad("modulus", malformed)
	case len(digits) > maxModulusDigits:
		return request.TooLarge("modulus", "limit.modulus", maxModulusDigits)
	}
	s, err := numbers.Modulo(integer.FromDigits(digits))
	switch {
	case err != nil:
		return request.Bad("modulus", malformed)
	case !s.IsField() && t.strictModulus:
		return request.Bad("modulus", "request.composite", request.Quoted(digits))
	case !s.IsField() && !t.AnyModulus:
		return request.Bad("modulus", "numbers.composite", request.Quoted(digits))
	}
	j.useNumbers(s)
	return nil
}

// growNumbers makes the field hold every constant that has been read, in the given pieces or before. No named root
// takes the letter of a variable of ps.
func (j *job) growNumbers(pieces []piece, ps ...poly.Poly) *request.Failure {
	if len(j.reader.Constants) == 0 {
		return nil
	}
	j.constants.Field = j.constants.Field.Avoiding(numbers.Vars(ps...)...)
	grown, err := j.constants.With(j.reader.Constants)
	if bad, ok := errors.AsType[*algebraic.ConstantError](err); ok {
		return j.badConstant(pieces, bad)
	}
	j.constants = grown
	j.useNumbers(grown.Field)
	return nil
}

// badConstant says why a constant such as sqrt(-2) has no value, and marks it in the piece that holds it.
func (j *job) badConstant(pieces []piece, err *algebraic.ConstantError) *request.Failure {
	c := err.Constant
	quoted := request.Quoted(c.Text[c.Start:c.End])
	var failure *request.Failure
	switch {
	case errors.Is(err, numbers.ErrTooLarge):
		failure = request.TooLarge("", "numbers.field-degree", quoted, algebraic.MaxDegree)
	case errors.Is(err, numbers.ErrNotReal):
		failure = j.notReal(quoted)
	case errors.Is(err, numbers.ErrNoClosedForm):
		failure = &request.Failure{Code: string(syntax.NotPolynomial), Key: "numbers.complex-radical", Args: []any{quoted}}
	case errors.Is(err, algebraic.ErrNoSuchRoot):
		failure = request.Undefined("", "numbers.no-such-root", quoted)
	default:
		failure = request.Undefined("", "numbers.zero-divisor", quoted)
	}
	if at := slices.IndexFunc(pieces, func(p piece) bool { return p.text == c.Text }); at >= 0 {
		failure.Field, failure.Place = pieces[at].field, j.place(pieces[at], c.Start, c.End)
	}
	return failure
}

// notReal refuses a number that is not real, and offers the complex numbers.
func (j *job) notReal(quoted string) *request.Failure {
	failure := request.Undefined("", "numbers.not-real", quoted)
	failure.Offer = &request.Offer{Key: "fix.complex", Request: j.Request}
	failure.Offer.Request.Numbers = "complex"
	return failure
}

// admit returns ps, which were read from pieces, as reduced polynomials of the job's system. That may grow.
// The pieces are one for each polynomial, or one for them all.
func (j *job) admit(pieces []piece, ps ...poly.Poly) ([]poly.Poly, *request.Failure) {
	if failure := j.growNumbers(pieces, ps...); failure != nil {
		return nil, failure
	}
	admitted := make([]poly.Poly, len(ps))
	for i, p := range ps {
		var err error
		admitted[i], err = j.constants.Admit(p)
		from := pieces[min(i, len(pieces)-1)]
		switch {
		case errors.Is(err, numbers.ErrNotReal):
			return nil, j.failIn(from, j.notReal(from.quoted()))
		case err != nil:
			return nil, j.failIn(from, j.badDenominator())
		}
	}
	if bad, ok := errors.AsType[*algebraic.ConstantError](j.constants.WithinLimit(admitted...)); ok {
		return nil, j.badConstant(pieces, bad)
	}
	return admitted, nil
}

// badDenominator refuses a fraction that has no value modulo n.
func (j *job) badDenominator() *request.Failure {
	if j.numbers.IsField() {
		return request.Undefined("", "undefined.modulus", request.Quoted(j.numbers.Modulus().String()))
	}
	return request.Undefined("", "numbers.denominator", request.Quoted(j.numbers.Modulus().String()))
}

// admitted is [job.admit] for a part of a text that has been admitted whole. It fails for a part that has no value
// in the system by itself, as x/5 has none in 5·(x/5) modulo 5.
func (j *job) admitted(p poly.Poly) (poly.Poly, bool) {
	p, err := j.constants.Admit(p)
	return p, err == nil
}

// textIn is [job.text] for a polynomial of a field that extends the job's.
func (j *job) textIn(s numbers.System, p poly.Poly) any {
	return json.Plain(func(out []byte) []byte { return s.Append(out, p, j.x) })
}

// withReduction puts before the steps of a problem modulo n one that reduces its polynomials, if that changed them.
func (j *job) withReduction(steps []doc.Block) []doc.Block {
	if j.numbers.Kind() != numbers.Modular || j.task.showsReduction || len(j.unreduced) > 2 || steps == nil {
		return steps
	}
	return append(j.Reduction(j.unreduced...), steps...)
}

// sizeIn runs an estimate of the rational engine on the job's f and g, and corrects it for the job's numbers.
func (j *job) sizeIn(estimate func(f, g poly.Poly) poly.Size) poly.Size {
	bits := float64(j.numbers.Modulus().BitLen())
	if j.numbers.Kind() == numbers.Modular && len(poly.VarsOf(j.f, j.g)) <= 1 {
		// Residues do not grow, and an estimate of how integers would can take longer than the work.
		return poly.Size{Terms: float64(j.f.Degree(j.x) + j.g.Degree(j.x) + j.order + 1), Bits: bits}
	}
	// A generator is no parameter, whose powers would pile up. It weighs about as much as a small number.
	// So each is replaced by a fraction of its own, which is unlikely to cancel anything.
	standIns := map[string]poly.Poly{}
	for i, g := range j.numbers.Generators() {
		standIns[g.Name] = poly.Fraction(integer.New(int64(101+2*i)), integer.New(64))
	}
	f, g := j.f.SubstituteAll(standIns), j.g.SubstituteAll(standIns)
	if f.Degree(j.x) != j.f.Degree(j.x) || g.Degree(j.x) != j.g.Degree(j.x) || g.Valuation(j.x) != j.g.Valuation(j.x) {
		f, g = j.f, j.g // A term did cancel.
	}
	size := estimate(f, g)
	size.Terms *= float64(j.numbers.Degree())
	if j.numbers.Kind() == numbers.Modular {
		size.Bits = bits
	}
	return size
}
