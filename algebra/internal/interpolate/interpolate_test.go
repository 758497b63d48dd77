package interpolate

import (
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/internal/crt"
	"eliminant/algebra/internal/zp"
	"eliminant/algebra/poly"
	"eliminant/algebra/syntax"
	"eliminant/internal/polytest"
)

// product is the problem of multiplying f and g, which hold no variables but a, x, y and z.
func product(f, g poly.Poly) (*Problem, Bounds) {
	want := f.Mul(g)
	problem := &Problem{
		X: "y", Params: []string{"x", "z", "a"}, Inputs: []poly.Poly{f, g}, Width: want.Degree("y") + 1,
		Solve: func(field *zp.Field, images [][]uint32, result []uint32) bool {
			copy(result, field.Convolve(images[0], images[1]))
			return true
		},
	}
	return problem, Bounds{Degrees: []int{want.Degree("x"), want.Degree("z"), want.Degree("a")}, Total: want.TotalDegree()}
}

// solve goes on to the next prime, as callers do, when one is unlucky or the search runs out of points.
func solve(method Method, bits int) poly.Poly {
	var fields []*zp.Field
	var images [][]uint32
	needed := len(zp.FirstFields(bits+crt.Margin)) + 1
	const spare = 3
	for i := 0; len(fields) < needed && i < needed+spare; i++ {
		if image, ok := method.Image(zp.Nth(i)); ok {
			fields, images = append(fields, zp.Nth(i)), append(images, image)
		}
	}
	if len(fields) < needed {
		return poly.Poly{}
	}
	return method.Poly(crt.Lift(fields, images))
}

func TestMethodsFindAProduct(t *testing.T) {
	for degree, methods := range map[int]int{3: 2, 3000: 1} {
		factors := polytest.Wide([]string{"x", "y", "z", "a"}, 12, degree)
		rapid.Check(t, func(t *rapid.T) {
			f, g := factors.Draw(t, "f"), factors.Draw(t, "g").Coeff("y", 0).Add(poly.Var("y"))
			problem, bounds := product(f, g)
			if want := f.Mul(g); !solve(NewSparse(problem, bounds), want.BitLen()).Equal(want) ||
				methods > 1 && !solve(NewGrid(problem, bounds), want.BitLen()).Equal(want) {
				t.Fatalf("the product of %v and %v is not found", f, g)
			}
		})
	}
}

// A term that the first prime hides is noticed with the second.
func TestSparseNoticesAMissingTerm(t *testing.T) {
	hidden := poly.Int(int64(zp.Nth(0).P))
	for _, term := range []string{"x z", "x z y"} {
		sparse := NewSparse(product(syntax.MustParse("y^2 + a").Add(syntax.MustParse(term).Mul(hidden)), poly.Int(1)))
		_, first := sparse.Image(zp.Nth(0))
		if _, second := sparse.Image(zp.Nth(1)); !first || second || !sparse.HasWrongMonomials {
			t.Errorf("%s went unnoticed", term)
		}
	}
}

func TestCount(t *testing.T) {
	problem, _ := product(poly.Var("x"), poly.Var("y"))
	for total := range 12 {
		bounds := Bounds{Degrees: []int{2, 5, 3}, Total: total}
		if points := NewGrid(problem, bounds).points; bounds.Count() != float64(points) {
			t.Errorf("%+v counts %v monomials, and has %d points", bounds, bounds.Count(), points)
		}
	}
}
