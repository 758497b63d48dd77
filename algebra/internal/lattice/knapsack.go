// Package lattice finds, by lattice reduction, the subsets of a list of items whose values add up to nearly an integer.
package lattice

import (
	"math/bits"
	"slices"
)

// A Knapsack is a lattice of vectors with a place for each item. A solution is a vector of zeros and ones that meets
// all the constraints given so far. The lattice holds every solution that takes at most half of the items; the others
// must be their complements.
//
// A constraint gives item i a value αᵢ, and says that the sum of αᵢ over a solution is close to an integer.
// It adds a column that holds the distance to that integer, magnified by a power of two. Solutions stay short as
// the magnification grows and other vectors get long, so that reduction moves these to the end of the basis,
// where they are dropped. Magnifying by a few bits at a time keeps every entry within a word.
type Knapsack struct {
	items    int
	fraction int       // bits after the point in the columns of constraints
	feed     int       // bits that the next magnification gives to its column
	rows     [][]int64 // a basis; each row counts the items, and then has an entry for each constraint
}

// NewKnapsack returns the lattice of all vectors, for the given number of items.
func NewKnapsack(items int) *Knapsack {
	k := &Knapsack{items: items, fraction: bits.Len(uint(items)) + 1, feed: mostFeed, rows: make([][]int64, items)}
	for i := range k.rows {
		k.rows[i] = make([]int64, items)
		k.rows[i][i] = 1
	}
	return k
}

// NewMirroredKnapsack returns the lattice for items that come in pairs, when every solution takes either both items
// of each pair or just one of each. That halves the dimension. The partner of item i is partners[i].
func NewMirroredKnapsack(partners []int) *Knapsack {
	k := NewKnapsack(len(partners))
	firsts := make([]int64, len(partners))
	var differences [][]int64
	for i, row := range k.rows {
		if i < partners[i] {
			firsts[i], row[partners[i]] = 1, -1
			differences = append(differences, row)
		}
	}
	k.rows = append(differences, firsts)
	return k
}

// Classes groups the items that no vector of the lattice tells apart, so that each solution is a union of classes.
// It returns nil if there are too many for the lattice's dimension, since they cannot all be solutions then.
func (k *Knapsack) Classes() [][]int {
	var classes [][]int
	for i := range k.items {
		c := slices.IndexFunc(classes, func(class []int) bool {
			return !slices.ContainsFunc(k.rows, func(row []int64) bool { return row[i] != row[class[0]] })
		})
		if c < 0 {
			c = len(classes)
			if c > len(k.rows) {
				return nil
			}
			classes = append(classes, nil)
		}
		classes[c] = append(classes[c], i)
	}
	return classes
}

// Constrain adds a constraint, and reports whether it changed the lattice.
func (k *Knapsack) Constrain(c Constraint) bool {
	// At full magnification a solution's distance is below 1/4, and cutting off the αᵢ adds less than 1/4.
	left := c.depth()
	alphas := c.alphas(left + k.fraction)
	if hidden := max(0, left+k.fraction-62); k.satisfies(window(alphas, hidden, 62), left+k.fraction-hidden) {
		return false
	}

	// The column starts unmagnified, and a new row stands for the integer that a sum is close to.
	digits := window(alphas, left, k.fraction)
	for i, row := range k.rows {
		k.rows[i] = append(row, wrap(weigh(row, digits), k.fraction))
	}
	k.rows = slices.Insert(k.rows, 0, append(make([]int64, len(k.rows[0])-1), 1<<k.fraction))
	for left > 0 && len(k.rows) > 1 {
		left -= k.magnify(alphas, left)
	}
	return true
}

// satisfies reports whether every row's sum is an integer, as far as the first n bits of each value can tell.
func (k *Knapsack) satisfies(digits []int64, n int) bool {
	for _, row := range k.rows {
		if abs(wrap(weigh(row, digits), n)) > k.count(row)+1<<k.fraction {
			return false
		}
	}
	return true
}

// count returns how many items row takes, whatever their signs.
func (k *Knapsack) count(row []int64) (sum int64) {
	for _, entry := range row[:k.items] {
		sum += abs(entry)
	}
	return sum
}

func weigh(row, digits []int64) (sum int64) {
	for i, digit := range digits {
		sum += row[i] * digit
	}
	return sum
}

// wrap returns the least number congruent to v modulo 2ⁿ.
func wrap(v int64, n int) int64 { return v << (64 - n) >> (64 - n) }

func abs(v int64) int64 { return max(v, -v) }
