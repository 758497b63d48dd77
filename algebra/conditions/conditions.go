// Package conditions answers "for which values of the parameters is there a common root?" with a table of cases.
//
// Pomey's second theorem says that the gcd has degree p exactly when the minors Rₚ₋₁,₁, …, Rₚ₋₁ all vanish and Rₚ
// does not, and his third gives that gcd. They assume that the leading coefficients are not 0, so each way in
// which those can vanish is a smaller problem of its own. Parameters range over the complex numbers.
//
// Start with [Cases]. The theorems' conditions are then split in simplify.go, and made short in shorten.go.
package conditions

import (
	"cmp"
	"iter"
	"slices"

	"eliminant/algebra/poly"
	"eliminant/algebra/pomey"
	"eliminant/algebra/progress"
	"eliminant/internal/order"
)

// A Table lists cases of which exactly one holds, whatever the values of the parameters.
type Table struct {
	Cases   []Case   // by rising degree, with −1 last
	Dropped []Origin // the conditions that no values can meet
}

// Conditions hold where everything in Zero vanishes and nothing in Nonzero does.
type Conditions struct{ Zero, Nonzero []poly.Poly }

// A Case gives the gcd under some conditions.
type Case struct {
	Conditions
	Degree int       // of the gcd; −1 when f and g are both 0
	GCD    poly.Poly // with the values put in, this is the gcd up to a nonzero constant

	// Origin is the case before simplifying. Several cases share one when an equation split into factors.
	Origin Origin
}

// An Origin is a case as the theorems give it.
type Origin struct {
	// Leading says which leading coefficients of f and g vanish, and which are the first that do not.
	// F and G are what is left. If G is free of x and not 0, then f does not matter, and is left whole.
	Leading Conditions
	F, G    poly.Poly

	Reason Reason
	Degree int // of the gcd; not set for [Impossible]

	// For [ByMinors], Minors.Zero holds Rₚ₋₁,₁, …, Rₚ₋₁ for p = Degree, and Minors.Nonzero holds Rₚ alone.
	// They come from the first tableau of F and G, or of G and F if G has the higher degree.
	Minors Conditions
	GCD    poly.Poly
}

// A Reason says what decides the gcd of F and G.
type Reason int

const (
	// ByMinors says that both have positive degree, so Pomey's theorems apply.
	ByMinors Reason = iota
	// ByConstant says that one is a constant other than 0, so the gcd is 1.
	ByConstant
	// ByZero says that one is 0, so the gcd is the other.
	ByZero
	// Impossible says that the conditions on the leading coefficients cannot be met in the first place.
	Impossible
)

// Raw returns all of o's conditions, as they stand.
func (o Origin) Raw() Conditions { return o.Leading.and(o.Minors) }

func (c Conditions) and(d Conditions) Conditions {
	return Conditions{slices.Concat(c.Zero, d.Zero), slices.Concat(c.Nonzero, d.Nonzero)}
}

// Hold reports whether the conditions are met when each parameter is given the number in values.
func (c Conditions) Hold(values map[string]poly.Poly) bool {
	vanishes := func(p poly.Poly) bool { return p.SubstituteAll(values).IsZero() }
	return !slices.ContainsFunc(c.Zero, func(p poly.Poly) bool { return !vanishes(p) }) &&
		!slices.ContainsFunc(c.Nonzero, vanishes)
}

// At returns the index of the case that holds when each parameter is given the number in values.
// A parameter with no value is taken to be generic, so it meets no equation by chance.
func (t Table) At(values map[string]poly.Poly) int {
	return slices.IndexFunc(t.Cases, func(c Case) bool { return c.Hold(values) })
}

// Cases returns the table for the gcd of f and g as polynomials in x.
//
// Simplifying has a budget of work. Where that runs out the table is still right, but its conditions may be
// longer than they need be, and a case may be empty.
func Cases(f, g poly.Poly, x string) Table { return tabulate(f, g, x, tableBudget) }

// tabulate is [Cases] with any budget.
func tabulate(f, g poly.Poly, x string, budget int) Table {
	var t Table
	s := newSimplifier(f, g, x, budget)
	s.share(1)
	var origins []Origin
	for o := range pairs(f, g, x) {
		if len(s.simplify(o.Leading)) == 0 {
			o.Reason = Impossible
			t.Dropped = append(t.Dropped, o)
		} else {
			origins = append(origins, decide(o, x)...)
		}
	}
	for i, o := range origins {
		progress.Report(i, len(origins))
		s.share(len(origins) - i)
		regions := s.simplify(o.Raw())
		if len(regions) == 0 {
			t.Dropped = append(t.Dropped, o)
		}
		for _, r := range regions {
			t.Cases = append(t.Cases, Case{r.Conditions, o.Degree, s.reduceGCD(o.GCD, r), o})
		}
	}
	// As an unsigned number, the degree −1 comes last.
	order.Sort(t.Cases, func(a, b Case) int { return cmp.Compare(uint(a.Degree), uint(b.Degree)) })
	return t
}

// pairs yields each way in which f and g can lose leading terms.
func pairs(f, g poly.Poly, x string) iter.Seq[Origin] {
	return func(yield func(Origin) bool) {
		for g, forG := range truncations(g, x) {
			if g.Degree(x) == 0 {
				if !yield(Origin{Leading: forG, F: f, G: g}) {
					return
				}
				continue
			}
			for f, forF := range truncations(f, x) {
				if !yield(Origin{Leading: forF.and(forG), F: f, G: g}) {
					return
				}
			}
		}
	}
}

// truncations yields what f can be once its vanishing leading terms are gone, and when it is that.
func truncations(f poly.Poly, x string) iter.Seq2[poly.Poly, Conditions] {
	return func(yield func(poly.Poly, Conditions) bool) {
		var gone []poly.Poly
		for rest := f; ; rest = rest.Truncate(x, rest.Degree(x)) {
			lead := rest.Lead(x)
			if lead.IsConstant() {
				yield(rest, Conditions{Zero: gone})
				return
			}
			if !yield(rest, Conditions{gone, []poly.Poly{lead}}) {
				return
			}
			gone = append(slices.Clip(gone), lead)
		}
	}
}

// decide returns the cases of a pair whose degrees are known.
func decide(o Origin, x string) []Origin {
	high, low := o.F, o.G
	if high.Degree(x) < low.Degree(x) {
		high, low = low, high
	}
	n := low.Degree(x)
	switch {
	case n == 0 || o.G.Degree(x) == 0:
		o.Reason, o.GCD = ByConstant, poly.Int(1)
		return []Origin{o}
	case n < 0:
		o.Reason, o.Degree, o.GCD = ByZero, high.Degree(x), high
		return []Origin{o}
	}
	minors := minorsOf(high, low, x)
	cases := make([]Origin, n+1)
	for p := range cases {
		c := &cases[p]
		*c = o
		// With equal degrees, the last level has no minor: Rₙ is the empty determinant.
		c.Degree, c.GCD, c.Minors.Nonzero = p, low, []poly.Poly{poly.Int(1)}
		if p < len(minors) {
			c.GCD, c.Minors.Nonzero[0] = minors[p], minors[p].Coeff(x, p)
		}
		for j := range p {
			c.Minors.Zero = append(c.Minors.Zero, minors[p-1].Coeff(x, j))
		}
	}
	return cases
}

// largestTableau is the order past which the minors come sooner from remainders than from determinants.
const largestTableau = 12

// minorsOf returns the minors of the first tableau, by the quicker way.
func minorsOf(f, g poly.Poly, x string) []poly.Poly {
	t := pomey.New(f, g, x, pomey.Sylvester)
	if t.M+t.N > largestTableau {
		return t.QuickMinors(f, g)
	}
	return t.Minors()
}
