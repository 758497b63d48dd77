// Package byhand solves systems of equations as one does by hand, and records how.
//
// On the way down, the unknowns are removed one at a time: by substitution or by a combination of equations where
// that is natural, and otherwise by Worontzoff's resultants. An equation that factors splits the work into cases.
// On the way back up, each value of the last unknown is put into the equations that were set aside. A resultant can
// vanish where there is no solution, and such a false candidate is found out there.
//
// Start at [Solve] in down.go, which lists the moves in their order. The way back is in up.go, and the record in this
// file. Linear equations for unknown coefficients, which may hold parameters, are for package unknowns instead.
package byhand

import (
	"errors"

	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/worontzoff"
)

// ErrTooLong says that the work would be too long to read.
var ErrTooLong = errors.New("byhand: too long to read")

// An Equation says that Poly is 0. The given ones are numbered from 1, and the others as they are found.
type Equation struct {
	Number int
	Poly   poly.Poly
}

// A Move is one step on the way down.
type Move struct {
	Kind    Kind
	Unknown string   // the one that is removed, if any
	Pivot   Equation // the equation that removes it
	Changes []Change

	Value         Value    // of a Substitution
	DivisorIsSafe bool     // whether its Den cannot be 0, by the pivot itself
	Symmetry      Symmetry // of a SumAndProduct
	Repaired      bool     // whether Resultants shared a factor, so that one more was taken, without the pivot
}

// A Kind is a way of changing a system.
type Kind int

// The kinds of move.
const (
	Substitution  Kind = iota // the pivot is solved for a power of the unknown, which is put into the others
	Combination               // multiples of the pivot and of another equation are added
	Resultants                // of the pivot and each other equation that holds the unknown
	SumAndProduct             // two symmetric equations are written in the sum and the product of their unknowns
	Clearing                  // equations are multiplied by their denominators
	Repeated                  // an equation is a power, and gives way to its base
	Common                    // equations in one unknown give way to their gcd
)

// A Value says that a power of an unknown is Num/Den.
type Value struct {
	Power    int
	Num, Den poly.Poly
}

// A Symmetry names two unknowns that may be exchanged, and the letters for their sum and their product.
type Symmetry struct{ X, Y, Sum, Product string }

// A Change is an equation that follows from others. It has no number if it is a number: it is then 0 = 0, or absurd.
type Change struct {
	From   []Equation
	Result Equation

	Weights   [2]poly.Poly         // of a Combination or a Clearing: the numbers that multiply From
	Splits    bool                 // of a Combination: whether it was made for its factors
	Matrix    worontzoff.System    // of Resultants
	Factors   factor.Factorization // of Repeated
	Raw       poly.Poly            // of Resultants: the matrix's determinant
	Cancelled poly.Poly            // of a Substitution: factors of Den, which are not 0; or 1
}

// A Case is a system, and what became of it.
type Case struct {
	Assumed Equation // the factor that is 0 in this case, if it is within another
	Moves   []Move
	End     End

	Split   Equation // the equation that factors, if that is the End
	Factors factor.Factorization
	Cases   []*Case

	Levels []Level    // the way back up
	Free   []string   // Infinite: unknowns that may take almost any values; none if they are so only at some points
	Left   []Equation // Done: the equations without the letters
}

// An End is the way in which a case stops.
type End int

// The ends.
const (
	Absurd    End = iota // an equation says that a number other than 0 is 0
	ByFactors            // there is a case for each factor of an equation
	Finite               // the last level holds the solutions
	Infinite             // there are infinitely many
	Undecided            // infinitely many candidates are left, and they may be false
	Done                 // the letters have been eliminated, and Left is what remains
)

// A Level finds one unknown, from equations in it and in those of the earlier levels.
type Level struct {
	Unknown   string
	Equations []Equation
	Value     Value // its Power is 1 if it gives the unknown
	Rows      []Row

	ByResultants bool // whether that is how the unknown was removed
	Alone        bool // whether it was in no other equation

	pivot        int  // the index of the equation with which the resultants were taken
	mayNotExtend bool // values of the earlier unknowns may have no solution, even where no leading coefficient is 0
}

// A Row extends one point by the unknown of its level.
type Row struct {
	Known     *Point
	Equations []poly.Poly          // those of the level, at that point
	Found     []*Point             // none if it is a false candidate
	Factors   factor.Factorization // of their gcd, in the order of their roots
	Any       bool                 // whether every value of the unknown will do
}

// A Point gives values to the unknowns of the first levels. The first point gives none.
type Point struct {
	Field  numbers.System
	Values map[string]poly.Poly  // in Field, and in the free unknowns if there are any
	Digits map[string]roots.Root // the same values, if there are no free unknowns
	Origin poly.Poly             // the irreducible polynomial whose root is the first value
}

// Leaves returns the cases within c that do not split.
func (c *Case) Leaves() []*Case {
	if c.Cases == nil {
		return []*Case{c}
	}
	var leaves []*Case
	for _, inner := range c.Cases {
		leaves = append(leaves, inner.Leaves()...)
	}
	return leaves
}

// Points returns the solutions of a case that has finitely many, or the one point that gives all of them in the
// free unknowns, if there is such a point.
func (c *Case) Points() []*Point {
	if len(c.Levels) == 0 || c.End != Finite && c.Free == nil {
		return nil
	}
	return c.Levels[len(c.Levels)-1].Points()
}

// Points returns what all the rows found.
func (l Level) Points() []*Point {
	var points []*Point
	for _, row := range l.Rows {
		points = append(points, row.Found...)
	}
	return points
}
