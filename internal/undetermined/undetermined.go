// Package undetermined finds partial fractions by undetermined coefficients: it writes their form with unknown numerators,
// uses any parity, covers up what factors it can, and takes the other unknowns from the simplest equations that are left.
//
// Of a decomposition it reads only the proper fraction and the factors of its denominator, never the terms. Start at [Solve].
package undetermined

import (
	"slices"

	"eliminant/algebra/fault"
	"eliminant/algebra/partial"
	"eliminant/algebra/poly"
	"eliminant/internal/fraction"
	"eliminant/internal/unknowns"
)

// An Unknown multiplies x^Degree in the numerator over a Power of a Pole's base.
type Unknown struct{ Pole, Power, Degree int }

// A Source is where an equation comes from: the value of x that is put in, or else the Power whose coefficients agree.
type Source struct {
	IsValue bool
	At      poly.Poly
	Power   int
}

// A Find settles an unknown, or writes it in terms of others.
type Find struct {
	unknowns.Move       // from no equation, if the unknown was covered up
	Conjugates    []int // the unknowns that are then known as conjugates
}

// A Record is the work. The unknowns are in the order of the form.
type Record struct {
	Unknowns   []Unknown
	Values     []fraction.Fraction
	Parity     int             // 1 for an even fraction and −1 for an odd one, if that was used
	Symmetries []unknowns.Move // what the parity says of the unknowns
	Covered    []Find
	Equations  []unknowns.Equation // from multiplying the form by the denominator
	Sources    []Source
	Solved     []Find
	// Mirror gives for each unknown the one that is its conjugate, or −1.
	Mirror []int
}

// Form lists the unknowns: for each pole by rising powers of its base, and in each numerator by falling powers of x.
func Form(d partial.Decomposition, x string) (form []Unknown) {
	for i, pole := range d.Poles {
		for power := 1; power <= pole.Power; power++ {
			for degree := pole.Base.Degree(x) - 1; degree >= 0; degree-- {
				form = append(form, Unknown{i, power, degree})
			}
		}
	}
	return form
}

// A finder fills in a record.
type finder struct {
	*Record
	fraction.Field
	solver *unknowns.Solver
}

// Solve finds every unknown of a decomposition whose poles are not apart.
func Solve(d partial.Decomposition, x string) Record {
	f := finder{Record: &Record{Unknowns: Form(d, x)}, Field: fraction.Field{Numbers: d.Numbers}}
	f.findMirrors(d)
	f.equate(d, x)
	f.solver = unknowns.New(f.Field, f.Equations)
	f.useParity(d, x)
	for i, u := range f.Unknowns {
		switch pole := d.Poles[u.Pole]; {
		case u.Power < pole.Power || !f.solver.IsFree(i):
		case pole.Base.Degree(x) == 1:
			_, value := CoverUp(d, pole, x)
			f.Covered = append(f.Covered, f.mirrored(f.set(i, value)))
		case coversQuadratics(d, x) && f.Parity == 0:
			_, _, value := CoverUpQuadratic(d, pole, x)
			f.Covered = append(f.Covered, Find{Move: f.set(i, fraction.Of(value.Coeff(x, u.Degree)))})
		}
	}
	for move, more := f.solver.Next(); more; move, more = f.solver.Next() {
		f.Solved = append(f.Solved, f.mirrored(move))
	}
	if _, found := f.solver.Conflict(); found {
		panic(fault.Internal{Package: "undetermined", Problem: "the equations conflict"})
	}
	for i := range f.Unknowns {
		value, _ := f.solver.Value(i)
		f.Values = append(f.Values, value)
	}
	return *f.Record
}

// set gives an unknown a value that was found without the equations.
func (f finder) set(unknown int, value fraction.Fraction) unknowns.Move {
	e := unknowns.Equation{Coeffs: make([]fraction.Fraction, len(f.Unknowns)), Value: value}
	e.Coeffs[unknown] = fraction.Of(poly.Int(1))
	return f.solver.Use(e)
}

// equate lists the equations, those that need the least multiplying out first. Where covering up leaves only a few
// unknowns, values of x spare all of that.
func (f finder) equate(d partial.Decomposition, x string) {
	const fewLeft = 2
	s, top := f.Numbers, len(f.Unknowns)-1
	covered := 0
	for _, pole := range d.Poles {
		if pole.Base.Degree(x) == 1 {
			covered++
		}
	}
	f.Sources = []Source{{Power: top}}
	if covered > 0 && len(f.Unknowns)-covered <= fewLeft {
		for _, at := range []int64{0, 1, -1} {
			f.Sources = append(f.Sources, Source{IsValue: true, At: s.Reduce(poly.Int(at))})
		}
	}
	for power := top - 1; power >= 0; power-- {
		f.Sources = append(f.Sources, Source{Power: power})
	}
	multipliers := Multipliers(d, x)
	for _, source := range f.Sources {
		read := func(p poly.Poly) fraction.Fraction {
			if source.IsValue {
				return fraction.Of(s.Substitute(p, x, source.At))
			}
			return fraction.Of(p.Coeff(x, source.Power))
		}
		e := unknowns.Equation{Value: read(d.Whole.Remainder)}
		for _, multiplier := range multipliers {
			e.Coeffs = append(e.Coeffs, read(multiplier))
		}
		f.Equations = append(f.Equations, e)
	}
}

// Multipliers returns what stands by each unknown once the form is multiplied by the denominator.
func Multipliers(d partial.Decomposition, x string) (multipliers []poly.Poly) {
	for _, u := range Form(d, x) {
		pole := d.Poles[u.Pole]
		multipliers = append(multipliers, d.Numbers.Mul(pole.Cofactor, d.Numbers.Pow(pole.Base, pole.Power-u.Power)).Shift(x, u.Degree))
	}
	return multipliers
}

// Numerator returns what was found over a power of a pole's base.
func (r Record) Numerator(k fraction.Field, x string, pole, power int) fraction.Fraction {
	var coeffs []fraction.Fraction
	for i, u := range slices.Backward(r.Unknowns) {
		if u.Pole == pole && u.Power == power {
			coeffs = append(coeffs, r.Values[i])
		}
	}
	return k.FromCoeffs(x, coeffs)
}
