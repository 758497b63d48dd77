package byhand

import (
	"maps"
	"slices"

	"eliminant/algebra/algebraic"
	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/algebra/roots"
	"eliminant/internal/order"
)

// goUp finds the unknowns in the reverse order of their removal, once no equation is left.
func (s *system) goUp() error {
	levels := slices.Clone(s.aside)
	slices.Reverse(levels)
	if len(s.unknowns) > 0 {
		s.leaveFree(levels)
		return nil
	}
	s.record.End = Finite
	points := []*Point{{Field: s.System, Values: map[string]poly.Poly{}, Digits: map[string]roots.Root{}}}
	for i, level := range levels {
		for k, known := range points {
			progress.Report(k, len(points))
			row, err := level.extend(known)
			if err != nil {
				return err
			}
			level.Rows = append(level.Rows, row)
			if row.Any {
				s.record.End = infiniteIf(extends(levels[i+1:], nil))
				s.record.Levels = append(s.record.Levels, level)
				return nil
			}
		}
		s.record.Levels = append(s.record.Levels, level)
		points = level.Points()
		switch {
		case len(points) > mostPoints:
			return ErrTooLong
		case len(points) == 0:
			return nil
		}
	}
	return nil
}

// extend puts a point into the level's equations, and finds their common roots.
func (l Level) extend(known *Point) (Row, error) {
	if i := slices.IndexFunc(l.Rows, func(row Row) bool { return row.staysInField() && row.Known.isConjugate(known) }); i >= 0 {
		return l.Rows[i].forConjugate(known, l.Unknown), nil
	}
	row, field, x := Row{Known: known}, known.Field, l.Unknown
	for _, e := range l.Equations {
		row.Equations = append(row.Equations, known.At(e.Poly))
	}
	common := l.commonFactor(field, row.Equations)
	if numbers.IsNumber(common) {
		row.Any = common.IsZero()
		return row, nil
	}
	if common.Degree(x) > mostPoints {
		return row, ErrTooLong
	}
	row.Factors = Factored(field, common)
	tooLarge := func(part factor.Factor) bool {
		return field.Degree()*part.Base.Degree(x) > max(mostDegree, field.Degree())
	}
	if row.Factors.Factors == nil || slices.ContainsFunc(row.Factors.Factors, tooLarge) {
		return row, ErrTooLong
	}
	var origins []poly.Poly
	for _, root := range algebraic.Roots(field, common, x) {
		found := known.with(x, root.Number, root.Digits)
		origins = append(origins, Simplest(field, root.Of))
		if len(known.Values) == 0 {
			found.Origin = origins[len(origins)-1]
		}
		row.Found = append(row.Found, found)
	}
	order.Sort(row.Factors.Factors, func(a, b factor.Factor) int {
		return slices.IndexFunc(origins, a.Base.Equal) - slices.IndexFunc(origins, b.Base.Equal)
	})
	return row, nil
}

// commonFactor returns the gcd of the level's equations at a point. The pivot comes last: it is sure to share a root
// with each of the others, whereas two of those soon show up a false candidate.
func (l Level) commonFactor(field numbers.System, equations []poly.Poly) (common poly.Poly) {
	x := l.Unknown
	for _, p := range slices.Concat(equations[:l.pivot], equations[l.pivot+1:], equations[l.pivot:l.pivot+1]) {
		if common.Degree(x) == 1 { // and putting in its root is quicker than a gcd
			root := common.Coeff(x, 0).Neg().Quo(common.Lead(x))
			if field.Substitute(p, x, root).IsZero() {
				continue
			}
		}
		common = field.GCD(common, p, x)
	}
	return common
}

// staysInField reports whether a row needed no new number: it found nothing, or one value in the field of its point.
func (row Row) staysInField() bool {
	return len(row.Found) == 0 || len(row.Found) == 1 && row.Found[0].Field.Degree() == row.Known.Field.Degree()
}

// isConjugate reports whether two points differ only in which roots their generators stand for.
// All the algebra is then the same for both.
func (point *Point) isConjugate(other *Point) bool {
	same := func(a, b numbers.Generator) bool { return a.Name == b.Name && a.Relation.Equal(b.Relation) }
	return maps.EqualFunc(point.Values, other.Values, poly.Poly.Equal) &&
		slices.EqualFunc(point.Field.Generators(), other.Field.Generators(), same)
}

// forConjugate returns the same row for a conjugate of its point.
func (row Row) forConjugate(known *Point, x string) Row {
	found := row.Found
	row.Known, row.Found = known, nil
	for _, twin := range found {
		value, candidates := twin.Values[x], twin.Digits[x].Conjugates()
		digits := candidates[known.Field.Which(value, candidates)]
		row.Found = append(row.Found, known.with(x, algebraic.Number{Field: known.Field, Value: value}, digits))
	}
	return row
}

// with returns the point extended by a value of x.
func (point *Point) with(x string, value algebraic.Number, digits roots.Root) *Point {
	next := &Point{Field: value.Field, Values: maps.Clone(point.Values), Digits: maps.Clone(point.Digits), Origin: point.Origin}
	next.Values[x], next.Digits[x] = value.Value, digits
	return next
}

// At returns p with the point's values in place of its unknowns.
func (point *Point) At(p poly.Poly) poly.Poly {
	for _, x := range numbers.Vars(p) {
		if value, known := point.Values[x]; known {
			p = point.Field.Substitute(p, x, value)
		}
	}
	return p
}

// leaveFree ends a case in which no equation gives some unknowns. If formulas give all the others, it writes those
// in the free ones.
func (s *system) leaveFree(levels []Level) {
	s.record.End, s.record.Free, s.record.Levels = infiniteIf(extends(levels, s.unknowns)), s.unknowns, levels
	if slices.ContainsFunc(levels, func(l Level) bool { return l.Value.Power != 1 || !l.Value.Den.IsOne() }) {
		return
	}
	known := &Point{Field: s.System, Values: map[string]poly.Poly{}}
	for i, level := range levels {
		found := &Point{Field: s.System, Values: maps.Clone(known.Values)}
		found.Values[level.Unknown] = known.At(level.Value.Num)
		levels[i].Rows, known = []Row{{Known: known, Found: []*Point{found}}}, found
	}
}

// extends reports whether almost all values of the free unknowns are sure to go up through the levels. They are
// if each level has an equation whose leading coefficient holds no other unknown, and so is seldom 0.
func extends(levels []Level, free []string) bool {
	isBound := func(x string) bool { return !slices.Contains(free, x) }
	for _, level := range levels {
		hasFreeLead := func(e Equation) bool { return !slices.ContainsFunc(numbers.Vars(e.Poly.Lead(level.Unknown)), isBound) }
		if level.mayNotExtend || !slices.ContainsFunc(level.Equations, hasFreeLead) {
			return false
		}
	}
	return true
}

func infiniteIf(sure bool) End {
	if sure {
		return Infinite
	}
	return Undecided
}
