package plot

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"eliminant/algebra/factor"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/roots"
	"eliminant/algebra/solve"
	"eliminant/algebra/syntax"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

func curveOf(text string) Curve { return NewCurve(numbers.System{}, syntax.MustParse(text), "x", "y") }

func sceneOf(texts ...string) Scene {
	s := Scene{XName: typeset.Var("x"), YName: typeset.Var("y"), Number: typeset.Number}
	for _, text := range texts {
		s.Curves = append(s.Curves, StyledCurve{Curve: curveOf(text)})
	}
	return s
}

// gap returns how many pixels p is from what is drawn of c.
func gap(c Curve, w Window, p XY) float64 {
	lines, dots := c.trace(w)
	return gapFrom(lines, dots, w.place(p))
}

func gapFrom(lines [][]doc.Point, dots []doc.Point, at doc.Point) float64 {
	least := math.Inf(1)
	for _, line := range lines {
		for i := 1; i < len(line); i++ {
			least = min(least, distance(at, line[i-1], line[i]))
		}
	}
	for _, dot := range dots {
		least = min(least, max(0, length(at, dot)-3))
	}
	return least
}

func TestCircleIsOneClosedLine(t *testing.T) {
	w := Window{1, -1, 4, 4 * aspect}
	p := syntax.MustParse("x^2 + y^2 - 4")
	for _, c := range []Curve{NewCurve(numbers.System{}, p, "x", "y"), {sketch: newSketch(p, "x", "y")}} {
		lines, _ := c.trace(w)
		if len(lines) != 1 || length(lines[0][0], lines[0][len(lines[0])-1]) > 1e-9 {
			t.Fatalf("got %d lines, or an open one", len(lines))
		}
		centre := w.place(XY{})
		for _, p := range lines[0] {
			if radius := length(p, centre); math.Abs(radius-doc.PlotWidth/4) > 0.1 {
				t.Fatalf("%v is at distance %v", p, radius)
			}
		}
	}
}

func TestHardPointsAreInTheWindowAndDrawn(t *testing.T) {
	for text, points := range map[string][]XY{
		"x^2+1000000(y-1/7)^2-1":        {{-1, 1.0 / 7}, {1, 1.0 / 7}, {0, 1.0/7 + 0.001}},
		"y-(x-10)^2-1":                  {{10, 1}},
		"y^2-x^3+x^2":                   {{0, 0}, {1, 0}},
		"y^2(9-x^2)-(x^2+18y-9)^2":      {{-3, 0}, {3, 0}},
		"(x-70y)^2-y^3":                 {{0, 0}, {71, 1}, {69, 1}},
		"(x^2-2)^2+(y-1)^2":             {{math.Sqrt2, 1}, {-math.Sqrt2, 1}},
		"(x^2-2)^2+(y^2-3)^4":           {{math.Sqrt2, -math.Sqrt(3)}},
		"(x^2-2)(y-1)(x^2+y^2)":         {{math.Sqrt2, 0.5}, {0.3, 1}, {0, 0}},
		"(1-y^2)x*10^30-y^2":            {{0, 0}, {0, 0.5}, {0, -0.99}},
		"(x-50)(y-50)-1":                {{51, 51}},
		"x+2^100":                       {{-0x1p100, 0}},
		"y-1000":                        {{0, 1000}},
		"x^2+y^2-1/10^40":               {{1e-20, 0}, {0, -1e-20}},
		"y^9-x":                         {{0, 0}, {1.0 / 512, 0.5}},
		"(x^2+y^2)^3-4x^2y^2":           {{0, 0}, {math.Sqrt2 / 2, math.Sqrt2 / 2}},
		"y^2-x^10":                      {{0, 0}, {0.5, 1.0 / 32}},
		"(x^2+y^2-1)((x-3)^2+(y-1)^2)y": {{3, 1}, {0, 1}, {2, 0}},
	} {
		s := sceneOf(text)
		w := s.Window()
		for _, p := range points {
			if d := gap(s.Curves[0].Curve, w, p); s.IsSketch() || d > 0.5 {
				t.Errorf("%s: %v is %.1f pixels off in %v; sketch: %v", text, p, d, w, s.IsSketch())
			}
		}
	}
}

func TestIrrationalCoefficientsKeepSingularPointsAndHideConjugates(t *testing.T) {
	in, root, _ := numbers.Reals().Sqrt(poly.Int(2))
	w := Window{0, 0, 4, 4}
	for text, on := range map[string]XY{
		"(x-r)^2+(y-r)^2":          {math.Sqrt2, math.Sqrt2},
		"(y-1)^2-(x-r)^2(x-r-1)":   {math.Sqrt2, 1},
		"(y-r)^2-(x-r)^3":          {math.Sqrt2, math.Sqrt2},
		"(x-r)((x-1)^2+(y-r)^2-1)": {math.Sqrt2, -3},
	} {
		c := NewCurve(in, in.Substitute(syntax.MustParse(text), "r", root), "x", "y")
		if c.IsSketch() || gap(c, w, on) > 0.5 || gap(c, w, XY{-on.X, on.Y}) < 20 || gap(c, w, XY{-on.X, -on.Y}) < 20 {
			t.Errorf("%s: %v is %.1f pixels off, or its conjugate is drawn; sketch: %v", text, on, gap(c, w, on), c.IsSketch())
		}
	}
}

func TestCurvesWithNoRealPointDrawNothing(t *testing.T) {
	for _, text := range []string{"x^2+y^2+1", "(x^2-2)^2+y^2+1/10^30", "(y-10^15)^2+x^2+1", "x^2y^2+(xy-1)^2", "x^2+(xy-1)^2", "x^2+1"} {
		if c := curveOf(text); c.IsSketch() || len(c.isolated) > 0 || c.showsIn(Window{0, 0, 50, 50}) {
			t.Errorf("%s has the points %v, or a line", text, c.isolated)
		}
	}
}

func TestWindowShowsCurvesThatDoNotMeet(t *testing.T) {
	for _, texts := range [][]string{{"y-(x-10)^2-1", "y-x+12"}, {"y-x-500", "y-x+40"}, {"x^2+y^2-1", "(x-900)^2+y^2-4"}} {
		s := sceneOf(texts...)
		for i, c := range s.Curves {
			if !c.showsIn(s.Window()) {
				t.Errorf("%s is outside %v", texts[i], s.Window())
			}
		}
	}
}

func TestLargeCurveIsASketch(t *testing.T) {
	if c := curveOf("x^30+y^30-xy-1"); !c.IsSketch() || gap(c, Window{0, 0, 2, 2}, XY{1, 0}) > 1 {
		t.Error("it is no sketch, or misses (1, 0)")
	}
}

// randomCurve draws a product of small factors, some of them with an isolated point, a cusp or an asymptote.
func randomCurve(t *rapid.T) poly.Poly {
	number := func() poly.Poly { return poly.Int(rapid.Int64Range(-3, 3).Draw(t, "c")) }
	form := func(degree int) (p poly.Poly) {
		for i := range degree + 1 {
			for j := range degree + 1 - i {
				p = p.Add(number().Shift("x", i).Shift("y", j))
			}
		}
		return p
	}
	p := []func() poly.Poly{
		func() poly.Poly { return form(3) },
		func() poly.Poly { return form(1).Mul(form(2)) },
		func() poly.Poly { return form(2).Pow(2).Add(form(1).Pow(2)) },
		func() poly.Poly { return form(1).Pow(2).Sub(form(1).Pow(3)) },
	}[rapid.IntRange(0, 3).Draw(t, "kind")]()
	if p.IsConstant() {
		t.Skip()
	}
	radical := poly.Int(1)
	for _, part := range factor.SquareFree(p, "x").Factors {
		radical = radical.Mul(part.Base)
	}
	return radical
}

// The exact solver finds points of the curve: its singular ones, those where it is vertical, and those on a line.
func TestExactPointsAreDrawnAndNoIsolatedPointIsFalse(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := randomCurve(t)
		c := NewCurve(numbers.System{}, p, "x", "y")
		w := Window{rapid.Float64Range(-2, 2).Draw(t, "x"), 0.1, 5, rapid.Float64Range(1, 9).Draw(t, "height")}
		lines, dots := c.trace(w)
		for _, other := range []poly.Poly{p.Derivative("y"), syntax.MustParse("7y - 3x - 1")} {
			r, _ := solve.System(p, other, "x", "y")
			for _, s := range r.Solutions {
				at := w.place(XY{real(s.X.Approx), real(s.Y.Approx)})
				if d := gapFrom(lines, dots, at); s.Real && inPicture(at) && d > 1 {
					t.Fatalf("%v: (%s, %s) is %.1f pixels off", p, s.X.Re, s.Y.Re, d)
				}
			}
		}
		// An isolated point is singular, so the derivative vanishes there in any direction, however odd.
		singular, _ := solve.System(p, p.Derivative("x").Add(p.Derivative("y").Mul(poly.Int(1009))), "x", "y")
		for _, point := range c.isolated {
			if !slices.ContainsFunc(singular.Solutions, func(s solve.Solution) bool {
				return s.Real && math.Hypot(real(s.X.Approx)-point.X, real(s.Y.Approx)-point.Y) < 1e-6
			}) {
				t.Fatalf("%v has no isolated point at %v", p, point)
			}
		}
	})
}

func TestRealRootsAgreeWithTheEngine(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := poly.Int(1)
		for range rapid.IntRange(1, 4).Draw(t, "factors") {
			c := rapid.SliceOfN(rapid.Int64Range(-40, 40), 2, 2).Draw(t, "c")
			p = p.Mul(poly.Sum(poly.Power("y", rapid.IntRange(2, 3).Draw(t, "degree")), poly.Int(c[0]).Shift("y", 1), poly.Int(c[1])))
		}
		want := slices.DeleteFunc(roots.Of(p), func(r roots.Root) bool { return !r.Real })
		got := coefficients(p, "x", "y")[0].realRoots(60)
		if !slices.EqualFunc(got, want, func(v float64, r roots.Root) bool { return math.Abs(v-real(r.Approx)) < 1e-12 }) {
			t.Fatalf("%v: got %v", p, got)
		}
	})
}

func TestLabelsNeverCollideAndAxesAreNumbered(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := func(label string) float64 { return math.Pow(10, rapid.Float64Range(-40, 40).Draw(t, label)) }
		w := Window{size("x") * rapid.Float64Range(-1, 1).Draw(t, "side"), size("y"), size("width"), size("height")}
		w, _ = ParseWindow(w.String())
		s := sceneOf()
		for i := range rapid.IntRange(0, 2).Draw(t, "points") {
			s.Points = append(s.Points, Point{XY: XY{w.X, w.Y}, Label: typeset.Int(i)})
		}
		picture, numbers := s.Draw(w), 0
		var areas []area
		for _, label := range picture.Labels {
			m := measure(label.Formula, label.Kind)
			m.Point = label.Point
			if slices.ContainsFunc(areas, m.area().meets) || !inPicture(m.Point) {
				t.Fatalf("%s collides in %v", label.Formula.Text(), w)
			}
			areas = append(areas, m.area())
			if label.Kind == doc.TickNumber {
				numbers++
			}
		}
		if numbers < 3 {
			t.Fatalf("%v has only %d numbers", w, numbers)
		}
	})
}

func TestDamagedWindowsAreRefused(t *testing.T) {
	for _, text := range []string{"", "0 0 1", "0 0 x 1 1", "0 0 1 0", "NaN 0 1 1", "0 0 1 1 Inf", "1 0 5e-324 1e100"} {
		if w, ok := ParseWindow(text); ok {
			t.Errorf("%q is read as %v", text, w)
		}
	}
}

// FuzzParseWindow checks that any window that is read can be drawn, with finite ticks.
func FuzzParseWindow(f *testing.F) {
	for _, text := range []string{"0 0 4 3", "1e100 -1e100 1e-100 1e100", "0 0 1e100 1e-100"} {
		f.Add(text)
	}
	s := sceneOf("x^2+y^2-1", "xy-1")
	f.Fuzz(func(t *testing.T, text string) {
		w, ok := ParseWindow(text)
		if !ok {
			return
		}
		picture := s.Draw(w)
		if ticks := slices.Concat(picture.XTicks, picture.YTicks); len(ticks) < 4 || slices.ContainsFunc(ticks, math.IsNaN) {
			t.Fatalf("%v has the ticks %v", w, ticks)
		}
	})
}

func BenchmarkCurves(b *testing.B) {
	for name, text := range map[string]string{
		"circle":  "x^2+y^2-5",
		"quintic": "(x+2y-1)^5-3(2x-y)^4+7(x-3y+2)^3+x^5-4y^5+11xy-5",
		"octic":   "(x+2y-1)^8-3(2x-y)^7+7(x-3y+2)^5-x^8-4y^8+11xy-5",
		"sketch":  "(x+2y-1)^10-3(2x-y)^9+7(x-3y+2)^5-x^10-4y^10+11xy-5",
	} {
		s := sceneOf(text)
		b.Run(name+"/shape", func(b *testing.B) {
			for b.Loop() {
				curveOf(text)
			}
		})
		b.Run(name+"/frame", func(b *testing.B) {
			for w := s.Window(); b.Loop(); {
				s.Draw(w)
			}
		})
	}
}
