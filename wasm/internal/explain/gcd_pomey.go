package explain

import (
	"slices"

	"eliminant/algebra/euclid"
	"eliminant/algebra/poly"
	"eliminant/algebra/pomey"
	"eliminant/algebra/typeset"
	"eliminant/wasm/internal/doc"
)

// Pomey tells how s solved p. The asides are folds, which belong after all the steps.
func (w Writer) Pomey(p GCDProblem, s pomey.Solution) (steps, asides []doc.Block) {
	t := tableau{w, s.Tableau, s.Minors, rolesOf(s.Swapped)}
	steps = []doc.Block{w.step("pomey.idea-title", w.Para("pomey.idea"), w.Para("pomey.plan"))}
	conclusion := w.fromMultipleToGCD(p, s.Multiple)
	parameters := hasParameters(w.Main, p.F, p.G)
	if parameters {
		conclusion = append(conclusion, w.Note("pomey.parameters"), w.offerConditions(p.F, p.G))
	}
	if s.Degree == 0 {
		verdict := w.paraForLettersOrNumbers("pomey.degree-zero", "pomey.coprime", p.F, p.G)
		degree := []doc.Block{w.Para("pomey.first", t.symbol(0, 1)), verdict}
		steps = append(steps, t.setUpStep(t.peeling(0, 1)), w.step("pomey.degree-title", append(degree, conclusion...)...))
	} else {
		steps = append(steps, t.commonFactorSteps(s, conclusion)...)
	}
	if p.Identity != nil {
		steps = append(steps, w.step("pomey.multipliers-title", t.multipliers(s)...))
	} else {
		asides = append(asides, w.fold("pomey.multipliers-title", t.multipliers(s)...))
	}
	asides = append(asides, t.theorems(s))
	if !parameters || small(s.Minors...) { // Euclid's remainders are as long as the minors
		asides = append(asides, w.fold("euclid.title", doc.Live(func(doc.View) []doc.Block { return w.euclidBeside(s) })))
	}
	return steps, append(asides, w.fold("history.title", w.Para("pomey.history")))
}

// commonFactorSteps finds the degree of a gcd that holds the main variable, and then its coefficients.
func (t tableau) commonFactorSteps(s pomey.Solution, conclusion []doc.Block) []doc.Block {
	const largestRepeated = 10 // order of a tableau that is drawn in each step
	p := s.Degree
	var whole, moving []doc.Block
	if len(t.Entries) <= largestRepeated {
		whole = []doc.Block{doc.Live(func(view doc.View) []doc.Block { return t.gridWithSwitch(view, "tableau", 0, 1) })}
		moving = []doc.Block{t.explorer("move", []int{p}, p, 1)}
	}
	degree := append(t.degree(s), t.peeling(min(p, len(s.Minors)-1), len(s.Minors)))
	if p == len(s.Minors) {
		return []doc.Block{t.setUpStep(whole...), t.step("pomey.degree-title", append(degree, conclusion...)...)}
	}
	reading := slices.Concat([]doc.Block{t.Para("pomey.read", p, t.symbol(p, p+1), t.power(p), t.symbol(p, 1))}, moving,
		[]doc.Block{doc.Chain(t.combination(p), t.Numbers.Rising(s.Multiple, t.X))}, conclusion)
	return []doc.Block{t.setUpStep(whole...), t.step("pomey.degree-title", degree...), t.step("pomey.read-title", reading...)}
}

// degree reasons from the first determinant that is not 0.
func (t tableau) degree(s pomey.Solution) []doc.Block {
	p := s.Degree
	peeling := "pomey.peeling"
	if t.Kind == pomey.Bezout {
		peeling = "pomey.trimming"
	}
	blocks := []doc.Block{t.Para("pomey.first", t.symbol(0, 1)), t.Para(peeling, t.symbol(1, 2)), t.firstValues(p)}
	if p == len(t.minors) {
		return append(blocks, t.Para("pomey.all-zero", p))
	}
	return append(blocks, t.Para("pomey.degree", t.symbol(p, p+1), p))
}

// firstValues displays the determinants up to level p.
func (t tableau) firstValues(p int) doc.Block {
	var values []typeset.Formula
	for i := range min(p+1, len(t.minors)) {
		values = append(values, t.formula("#1 = #2", t.symbol(i, i+1), t.value(i, i+1)))
	}
	return displayList(values...)
}

// combination is Rₚ,₁ + Rₚ,₂x + … + Rₚxᵖ.
func (t tableau) combination(p int) typeset.Formula {
	terms := []typeset.Formula{t.symbol(p, 1)}
	for k := 1; k <= p; k++ {
		terms = append(terms, typeset.Product(t.symbol(p, k+1), t.power(k)))
	}
	return typeset.Sum(terms...)
}

// multipliers shows u and v for which uf + vg is the monic gcd.
func (t tableau) multipliers(s pomey.Solution) []doc.Block {
	divided := func(p poly.Poly) typeset.Formula {
		if quotient, divides := t.Numbers.Divide(p, s.Lead); divides {
			return t.poly(quotient)
		}
		return t.over(t.poly(p), s.Lead)
	}
	blocks := []doc.Block{t.Para("pomey.multipliers-none")}
	if p := s.Degree; p < len(t.minors) {
		first, end := t.Window(p)
		var names []typeset.Formula
		for _, column := range t.Columns[first:end] {
			name, _ := t.columnName(column)
			names = append(names, name)
		}
		combination := doc.Chain(t.weightedSum(s.Weights, names...), t.poly(s.Multiple))
		gather := t.Para("pomey.gather", s.Lead)
		if s.Lead.IsOne() {
			gather = t.Para("pomey.gather-only")
		}
		blocks = []doc.Block{t.Para("pomey.multipliers", t.symbol(p, p+1)), combination, gather}
		if p == 0 { // or else it was said where the gcd was made monic
			blocks = append(blocks, t.inverse(s.Lead)...)
		}
	}
	u, v := inOrder(t.roles, s.U, s.V)
	return append(blocks, t.Display("u = #1", divided(u)), t.Display("v = #1", divided(v)),
		t.Display("u f + v g = #1", divided(s.Multiple)))
}

// theorems states Pomey's three theorems, each with what it says here.
func (t tableau) theorems(s pomey.Solution) doc.Block {
	p := s.Degree
	blocks := append([]doc.Block{t.listing(p)}, t.statements()...)
	if p > 0 {
		var names []typeset.Formula
		for j := 1; j <= p; j++ {
			names = append(names, t.symbol(p-1, j))
		}
		blocks = append(blocks, t.Para("pomey.theorem2-here", typeset.Join("=", names...), p))
	}
	return t.fold("pomey.theorems-title", append(blocks, t.resultantSign(), t.gaps())...)
}

// statements gives the three theorems in general.
func (t tableau) statements() []doc.Block {
	letter, degree := t.initial(), freshLetter("pdk", slices.Concat(t.Entries...)...)
	return []doc.Block{
		t.Para("pomey.theorem1", letter, degree),
		t.Para("pomey.theorem2", letter, degree),
		t.Para("pomey.theorem3", letter, degree, t.X),
	}
}

func (t tableau) resultantSign() doc.Block {
	return t.Para("minors.sign", t.symbol(0, 1), typeset.Scaled(poly.Int(int64(t.Sign(0))), t.resultantOf(t.roles)), t.M, t.N)
}

// gaps points out a determinant that vanishes above the gcd's degree, or says that none does.
func (t tableau) gaps() doc.Block {
	seen := false
	for i := range t.minors {
		if seen && t.value(i, i+1).IsZero() {
			return t.Para("minors.gap", t.symbol(i, i+1), i)
		}
		seen = seen || !t.value(i, i+1).IsZero()
	}
	return t.Para("minors.no-gap")
}

// euclidBeside runs Euclid's algorithm beside the determinants.
func (w Writer) euclidBeside(s pomey.Solution) []doc.Block {
	in := w.Numbers
	e := Euclid{Steps: slices.Collect(euclid.Divisions(in, s.F, s.G, w.Main, euclid.Simplified))}
	MustAgree("the gcd", in.Mul(e.Last(), s.Lead), in.Mul(s.Multiple, e.Last().Lead(w.Main)))
	blocks := w.euclidRules(e.Steps)
	for _, step := range worthShowing(e.Steps, w.Main) {
		blocks = append(blocks, w.euclidLine(step))
	}
	if s.Degree == 0 {
		return append(blocks, w.paraForLettersOrNumbers("euclid.constant", "euclid.number", s.F, s.G))
	}
	return append(blocks, w.Para("euclid.agrees", e.Last()))
}
