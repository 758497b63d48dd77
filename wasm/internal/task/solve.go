package task

import (
	"errors"
	"slices"
	"strings"

	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/resultant"
	"eliminant/algebra/solve"
	"eliminant/algebra/worontzoff"
	"eliminant/internal/byhand"
	"eliminant/wasm/internal/doc"
	"eliminant/wasm/internal/explain"
	"eliminant/wasm/internal/json"
	"eliminant/wasm/internal/request"
)

var solveTask = Task{
	Op: "solve", Group: "solve", Fields: fAndG, Equations: true, read: readSolve, run: runSolve,
	Methods: []Method{{Name: "resultant"}, {Name: "substitution"}}, Opens: "substitution",
	Options:   []string{"equations", "numbers"},
	impliedBy: severalEquations,
	Examples: []Example{
		{"line-circle", problem{F: "y = 2x + 1", G: "x^2 + y^2 = 10"}},
		{"two-circles", problem{F: "x^2 + y^2 = 25", G: "(x - 4)^2 + (y - 2)^2 = 5"}},
		{"sum-product", problem{F: "x + y + xy = 11", G: "x^2 + y^2 = 13"}},
		{"three-unknowns", problem{Equations: "x + y + z = 6\nx^2 + y^2 + z^2 = 14\nxyz = 6"}},
		{"circle-hyperbola", problem{F: "x^2 + y^2 = 5", G: "xy = 2", Method: "resultant"}},
		{"tangent", problem{F: "x^2 + y^2 = 2", G: "x + y = 2", Method: "resultant"}},
		{"folium", problem{F: "x^3 + y^3 = 3xy", G: "x^2 + y^2 = 2", Method: "resultant"}},
		{"common-curve", problem{F: "(x - y)(x^2 + y^2 - 4)", G: "(x - y)(x - 1)", Method: "resultant"}},
	},
}

const (
	maxSolutions    = 2500 // of two curves, by Bézout's bound
	maxSolveTableau = 20   // the order up to which Sylvester's matrix is drawn, and so worked out
)

func readSolve(j *job) *request.Failure {
	switch {
	case j.Equations == "":
		return j.readPolynomials(fAndG...)
	case j.F != "" || j.G != "":
		return request.Bad("equations", "system.both")
	}
	return j.checkEquations()
}

func runSolve(j *job) (outcome, *request.Failure) {
	if j.Equations != "" {
		equations, failure := j.readEquations()
		if failure != nil {
			return outcome{}, failure
		}
		return j.solveSystem(equations)
	}
	// Equations that lack an unknown are still about a plane: that of x and y, as far as they leave it open.
	unknowns := numbers.Vars(j.f, j.g, poly.Var(j.x))
	switch {
	case len(unknowns) > 2 && j.ForPage:
		return j.solveSystem([]poly.Poly{j.f, j.g})
	case len(unknowns) > 2:
		return outcome{}, request.Bad("", "request.two-unknowns", strings.Join(unknowns, ", "))
	case len(unknowns) == 1 && j.x == "y" && j.Var == "":
		j.x, j.Main = "x", "x"
	}
	candidates := append(unknowns, "y", "x")
	y := candidates[slices.IndexFunc(candidates, func(name string) bool { return name != j.x })]
	problem := explain.System{Unknowns: []string{j.x, y}, Equations: []poly.Poly{j.f, j.g}, Typed: j.typed}
	if !numbers.IsRational(j.f, j.g) {
		return j.solveIrrationalCurves(problem)
	}
	return j.solveCurves(problem)
}

// solveCurves finds where two curves with rational coefficients meet.
func (j *job) solveCurves(problem explain.System) (outcome, *request.Failure) {
	x, y := problem.Unknowns[0], problem.Unknowns[1]
	for _, eliminated := range []string{y, x} {
		if failure := withinLimits(resultant.Estimate(j.f, j.g, eliminated)); failure != nil {
			return outcome{}, failure
		}
	}
	// Bézout's theorem bounds the solutions by the total degrees, and also by the degrees in each unknown.
	most := min(j.f.TotalDegree()*j.g.TotalDegree(), j.f.Degree(x)*j.g.Degree(y)+j.f.Degree(y)*j.g.Degree(x))
	if most > maxSolutions {
		return outcome{}, request.TooLarge("", "limit.solutions", most, maxSolutions)
	}
	j.foresee(j.systemTime(problem.Equations, 2))
	r, _ := solve.System(j.f, j.g, x, y) // the unknowns have been checked
	var points []solve.Point
	for _, s := range r.Solutions {
		points = append(points, s.Point())
	}
	return j.meeting(problem, explain.Curves{Common: r.Common, F: r.F, G: r.G, Points: points}, func() []doc.Block {
		return j.ResultantSteps(r, y, evaluatedMatrix(r.Elimination))
	}), nil
}

// evaluatedMatrix returns Sylvester's matrix, once its determinant has been found to be the engine's resultant.
// It returns nil if there is none, or if it is too large to draw.
func evaluatedMatrix(e *solve.Elimination) *worontzoff.System {
	if e == nil {
		return nil
	}
	if order := e.F.Degree(e.Eliminated) + e.G.Degree(e.Eliminated); order == 0 || order > maxSolveTableau {
		return nil
	}
	s := worontzoff.NewSystem(e.F, e.G, e.Eliminated, worontzoff.Sylvester)
	_, found := s.Solve()
	explain.MustAgree("the resultant", found, e.Resultant)
	return &s
}

// solveIrrationalCurves takes out the common curve, and leaves the rest to the engine of systems.
func (j *job) solveIrrationalCurves(problem explain.System) (outcome, *request.Failure) {
	if failure := j.systemWithinLimits(problem.Equations, 2); failure != nil {
		return outcome{}, failure
	}
	c := explain.Curves{Common: j.numbers.GCD(j.f, j.g, j.x)}
	c.F, c.G = j.numbers.Quo(j.f, c.Common), j.numbers.Quo(j.g, c.Common)
	all, err := solve.Equations(j.numbers, []poly.Poly{c.F, c.G}, problem.Unknowns)
	onCommon, other := solve.Equations(j.numbers, []poly.Poly{c.F, c.G, c.Common}, problem.Unknowns)
	if err := errors.Join(err, other); err != nil {
		panic(err) // the limits have been checked
	}
	c.Points = slices.DeleteFunc(slices.Clone(all.Points), func(p solve.Point) bool { return slices.ContainsFunc(onCommon.Points, p.Equal) })
	return j.meeting(problem, c, func() []doc.Block {
		switch {
		case numbers.IsNumber(c.Common):
			return j.byHand(problem, all, byhand.ByResultant)
		case numbers.IsNumber(c.F) || numbers.IsNumber(c.G):
			return j.OnlyCommonCurve(c.Common)
		}
		rest := explain.System{Unknowns: problem.Unknowns, Equations: []poly.Poly{c.F, c.G}}
		return append(j.CommonCurve(c.Common), j.byHand(rest, all, byhand.ByResultant)...)
	}), nil
}

// meeting is the outcome for two curves.
func (j *job) meeting(problem explain.System, c explain.Curves, byResultant func() []doc.Block) outcome {
	_, common := j.numbers.Normal(c.Common, j.x)
	return outcome{
		result: json.Object{}.With("common", j.text(common)).With("solutions", solutionList(problem.Unknowns, c.Points)),
		answer: func() explain.Answer { return j.Meeting(problem, c) },
		classical: func(*json.Object) func() []doc.Block {
			if j.Method == "substitution" {
				return readySteps(j.meetBySubstitution(problem, c, byResultant)...)
			}
			return readySteps(byResultant()...)
		},
	}
}

// meetBySubstitution gives way to the resultant where substitution is not natural, or is long.
func (j *job) meetBySubstitution(problem explain.System, c explain.Curves, byResultant func() []doc.Block) []doc.Block {
	set := solve.Set{Unknowns: problem.Unknowns, Points: c.Points}
	switch {
	case !numbers.IsNumber(c.Common):
		set.Dimension, set.Basis = 1, []poly.Poly{c.Common}
	case len(c.Points) == 0:
		set.Dimension = -1
	}
	switch {
	case c.Common.IsZero() || set.Dimension == 1 && !numbers.IsNumber(c.F) && !numbers.IsNumber(c.G):
		return byResultant() // which starts by taking out the common curve
	case !byhand.IsNatural(j.numbers, problem.Equations, problem.Unknowns):
		return append([]doc.Block{j.Para("solve.not-natural")}, byResultant()...)
	}
	if steps, finished := j.tryByHand(problem, set, byhand.Natural); finished {
		return steps
	}
	return append([]doc.Block{j.Para("solve.not-short")}, byResultant()...)
}
