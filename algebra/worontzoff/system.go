package worontzoff

import (
	"slices"

	"eliminant/algebra/fault"
	"eliminant/algebra/matrix"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/internal/arith"
)

// A Method is one reading of the identity at a common root.
type Method string

// The methods, with the paper's equation for each.
const (
	Euler              Method = "euler"               // 10
	BezoutUnreduced    Method = "bezout-unreduced"    // 16
	Bezout             Method = "bezout"              // 15 and 17
	SylvesterUnreduced Method = "sylvester-unreduced" // 18
	Sylvester          Method = "sylvester"           // 19
	Roots              Method = "roots"               // 20
)

// Methods lists the methods in the paper's order.
func Methods() []Method {
	return []Method{Euler, BezoutUnreduced, Bezout, SylvesterUnreduced, Sylvester, Roots}
}

// A System is the linear system of one method. Its determinant is Factor·Res(F, G).
type System struct {
	Method  Method
	F, G    poly.Poly // the operands, with the higher degree first
	Swapped bool      // whether F is the second operand
	X       string

	// Rows are the polynomials that vanish at a common root. Matrix has their coefficients as its rows,
	// highest power first, except that Euler's has them as its columns.
	Rows   []Row
	Matrix matrix.Matrix

	// Over is 1, unless the method is Roots and aₘ is not a number. Matrix is then Over times g of the
	// companion matrix, so that it has no denominators.
	Over   poly.Poly
	Factor Factor

	Field numbers.System // in which everything is reduced
}

// A Row is a polynomial of a system, and how it was made.
type Row struct {
	Poly  poly.Poly
	Kind  RowKind
	Index int // k
}

// A RowKind says how a row was made from its index k.
type RowKind int

// The kinds of row.
const (
	ShiftedF      RowKind = iota // xᵏ·f
	ShiftedG                     // xᵏ·g
	PartialTimesF                // Hₖg·f
	PartialTimesG                // Hₖf·g
	Cross                        // Hₘ₋ₙ₊ₖf·g − Hₖg·f
	ShiftedCross                 // Hₖf·xᵐ⁻ⁿ·g − Hₖg·f
	ReducedG                     // the remainder of Over·xᵏ·g by f
)

// A Factor is Sign·aₘ^PowerF·bₙ^PowerG. Its powers are extraneous: they can vanish without a common root.
type Factor struct {
	Sign           int
	PowerF, PowerG int // PowerF is negative only if aₘ is a number
}

// NewSystem sets up the system of a method. It panics if f or g is 0, or the method is unknown.
func NewSystem(f, g poly.Poly, x string, method Method) System {
	return NewSystemIn(numbers.System{}, f, g, x, method)
}

// NewSystemIn is [NewSystem] for polynomials that are reduced in a field.
func NewSystemIn(field numbers.System, f, g poly.Poly, x string, method Method) System {
	if f.IsZero() || g.IsZero() {
		panic(fault.Argument{Package: "worontzoff", Problem: "the zero polynomial has no system"})
	}
	s := System{Method: method, F: f, G: g, X: x, Over: poly.Int(1), Factor: Factor{Sign: 1}, Field: field}
	if f.Degree(x) < g.Degree(x) {
		s.F, s.G, s.Swapped = g, f, true
	}
	switch method {
	case Euler, Sylvester, SylvesterUnreduced:
		s.productRows()
	case Bezout, BezoutUnreduced:
		s.bezoutRows()
	case Roots:
		s.companionRows()
	default:
		panic(fault.Argument{Package: "worontzoff", Problem: "unknown method"})
	}
	for _, row := range s.Rows {
		coeffs := make([]poly.Poly, len(s.Rows))
		copy(coeffs, row.Poly.Coeffs(x))
		slices.Reverse(coeffs)
		s.Matrix = append(s.Matrix, coeffs)
	}
	if method == Euler {
		s.Matrix = matrix.Transpose(s.Matrix)
	}
	return s
}

func (s *System) add(kind RowKind, k int, p poly.Poly) {
	s.Rows = append(s.Rows, Row{s.Field.Reduce(p), kind, k})
}

// productRows says that each product on the identity's right side vanishes.
func (s *System) productRows() {
	rowsOf := func(p, other poly.Poly, shifted, unreduced RowKind) {
		for k, partial := range slices.Backward(Partials(other, s.X)) {
			if s.Method == SylvesterUnreduced {
				s.add(unreduced, k, partial.Mul(p))
			} else {
				s.add(shifted, k, p.Shift(s.X, k))
			}
		}
	}
	rowsOf(s.F, s.G, ShiftedF, PartialTimesF)
	rowsOf(s.G, s.F, ShiftedG, PartialTimesG)
	if s.Method == SylvesterUnreduced {
		s.Factor.PowerF, s.Factor.PowerG = s.F.Degree(s.X), s.G.Degree(s.X)
	}
}

// bezoutRows says that the right side vanishes, power by power of x.
func (s *System) bezoutRows() {
	ofF, ofG := Partials(s.F, s.X), Partials(s.G, s.X)
	m, gap := len(ofF), len(ofF)-len(ofG)
	s.Factor.Sign = arith.MinusOneTo(m * (m - 1) / 2)
	if s.Method == BezoutUnreduced {
		s.Factor.PowerF = gap
	}
	for k := range gap {
		if s.Method == BezoutUnreduced {
			s.add(PartialTimesG, k, ofF[k].Mul(s.G))
		} else {
			s.add(ShiftedG, k, s.G.Shift(s.X, k))
		}
	}
	for k, partial := range ofG {
		if s.Method == BezoutUnreduced {
			s.add(Cross, k, ofF[gap+k].Mul(s.G).Sub(partial.Mul(s.F)))
		} else {
			s.add(ShiftedCross, k, ofF[k].Shift(s.X, gap).Mul(s.G).Sub(partial.Mul(s.F)))
		}
	}
}

// companionRows gives the matrix of multiplication by g modulo f, whose eigenvalues are g at the roots of f.
func (s *System) companionRows() {
	m, n, lead := s.F.Degree(s.X), s.G.Degree(s.X), s.F.Lead(s.X)
	s.Factor.PowerF = -n
	if !numbers.IsNumber(lead) {
		s.Over, s.Factor.PowerF = s.Field.Pow(lead, n), n*m-n
	}
	p := s.Field.Mul(s.G, s.Over)
	for k := range m {
		p = s.Field.Reduce(p.Sub(s.Field.Quo(p.Coeff(s.X, m), lead).Mul(s.F)))
		s.add(ReducedG, k, p)
		p = p.Shift(s.X, 1)
	}
	slices.Reverse(s.Rows)
}

// Ratio returns what the determinant is times the resultant of the operands in the order they were given.
func (s System) Ratio() poly.Poly {
	in := s.Field
	ratio := in.Mul(poly.Int(int64(s.Factor.Sign*s.SwapSign())), in.Pow(s.G.Lead(s.X), s.Factor.PowerG))
	if s.Factor.PowerF < 0 {
		return in.Quo(ratio, in.Pow(s.F.Lead(s.X), -s.Factor.PowerF))
	}
	return in.Mul(ratio, in.Pow(s.F.Lead(s.X), s.Factor.PowerF))
}

// SwapSign returns −1 if the operands were swapped and both degrees are odd, and otherwise 1.
func (s System) SwapSign() int {
	if s.Swapped {
		return arith.MinusOneTo(s.F.Degree(s.X) * s.G.Degree(s.X))
	}
	return 1
}

// Solve works out the determinant, and from it the resultant of the operands in the order they were given.
func (s System) Solve() (determinant, resultant poly.Poly) {
	determinant = matrix.DetIn(s.Field, s.Matrix)
	return determinant, s.Field.Quo(determinant, s.Ratio())
}
