package task

import (
	"slices"

	"eliminant/algebra/syntax"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

// unreadable is the failure for an error in one of the pieces of a problem.
func (j *job) unreadable(pieces []piece, failed int, err *syntax.Error) *request.Failure {
	p := pieces[failed]
	failure := request.Unreadable(p.field, p.text, err)
	failure.Place = j.place(p, err.Start, err.End)
	if err.Fix != nil {
		failure.Offer = offerOf(err.Fix, withFixes(j.Request, []piece{p}, []syntax.Fix{*err.Fix}))
	} else if err.Code == syntax.NotPolynomial {
		failure.Offer = j.offerNumbers(pieces)
		if failure.Offer != nil {
			failure.Key = "input.not-rational"
		}
	}
	return failure
}

// warnOf notes the warnings of the pieces of a problem. Where several make the same slip, each offers to mend all.
func (j *job) warnOf(pieces []piece, exprs []*syntax.Expr) {
	seen := map[[2]string]bool{}
	for i, expr := range exprs {
		for _, w := range expr.Warnings {
			kind := [2]string{pieces[i].field, w.Reason}
			if seen[kind] {
				continue // a list of equations would repeat it
			}
			seen[kind] = true
			warning := request.Slip(pieces[i].field, pieces[i].text, w)
			warning.Place = j.place(pieces[i], w.Start, w.End)
			switch {
			case w.Reason == "imaginary":
				warning.Offer = j.offerNumbers(pieces)
			case w.Fix != nil:
				warning.Offer = offerOf(w.Fix, withFixes(j.Request, pieces, fixesLike(w.Fix, exprs)))
			}
			j.warnings = append(j.warnings, warning)
		}
	}
}

// fixesLike returns for each text the edits of all its fixes that do the same as fix.
func fixesLike(fix *syntax.Fix, exprs []*syntax.Expr) []syntax.Fix {
	fixes := make([]syntax.Fix, len(exprs))
	for i, expr := range exprs {
		for _, w := range expr.Warnings {
			if w.Fix != nil && w.Fix.Action == fix.Action {
				fixes[i].Edits = append(fixes[i].Edits, w.Fix.Edits...)
			}
		}
	}
	return fixes
}

// offerOf offers the request that a fix has mended, in the words of that fix.
func offerOf(fix *syntax.Fix, mended request.Request) *request.Offer {
	return &request.Offer{Key: "fix." + fix.Action, Args: json.List(fix.Details, func(text string) any { return text }), Request: mended}
}

// withFixes returns r with a fix made in each piece.
func withFixes(r request.Request, pieces []piece, fixes []syntax.Fix) request.Request {
	ofField := map[string]*syntax.Fix{}
	for i, p := range pieces {
		if ofField[p.field] == nil {
			ofField[p.field] = new(syntax.Fix)
		}
		for _, edit := range fixes[i].Edits {
			edit.Start, edit.End = p.start+edit.Start, p.start+edit.End
			ofField[p.field].Edits = append(ofField[p.field].Edits, edit)
		}
	}
	for field, fix := range ofField {
		*r.Field(field) = fix.Apply(*r.Field(field))
	}
	return r
}

// offerNumbers offers the least system of numbers in which pieces can be read, if they hold an irrational number.
func (j *job) offerNumbers(pieces []piece) *request.Offer {
	reader := j.reader
	reader.Irrational, reader.Imaginary, reader.Constants = true, true, nil
	if _, _, err := reader.ReadAll(textsOf(pieces)...); err != nil || reader.Constants == nil || !j.task.Takes("numbers") {
		return nil
	}
	offer := &request.Offer{Key: "fix.real", Request: j.Request}
	offer.Request.Numbers, offer.Request.Modulus = "real", ""
	if slices.ContainsFunc(reader.Constants, mayBeImaginary) {
		offer.Key, offer.Request.Numbers = "fix.complex", "complex"
	}
	return offer
}

// mayBeImaginary reports whether c is i, or an even root of a negative number.
func mayBeImaginary(c syntax.Constant) bool {
	isNegative := c.Arg.IsConstant() && c.Arg.Sign() < 0
	return c.Kind == syntax.ImaginaryUnit || c.Kind == syntax.Radical && isNegative && c.Index%2 == 0
}
