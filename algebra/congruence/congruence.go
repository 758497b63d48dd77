// Package congruence finds the roots of a polynomial modulo any number.
//
// The modulus is split into powers of primes. The roots modulo a prime p are those of a gcd with xᵖ − x.
// A root r modulo pᵏ gives the candidates r + t·pᵏ modulo pᵏ⁺¹, and by Taylor's formula f(r + t·pᵏ) ≡ f(r) + t·pᵏ·f′(r)
// there. So if p does not divide f′(r), exactly one t works, and otherwise all do or none does. This is Hensel's lemma.
// Last, each choice of one root for each power is one root modulo their product, by the Chinese remainder theorem.
package congruence

import (
	"errors"
	"slices"

	"eliminant/algebra/integer"
	"eliminant/algebra/internal/finite"
	"eliminant/algebra/numbers"
	"eliminant/algebra/poly"
	"eliminant/algebra/progress"
	"eliminant/internal/arith"
	"eliminant/internal/order"
	"eliminant/internal/primes"
)

// MaxRoots is the most roots that are listed, modulo the number or any power of a prime that divides it.
const MaxRoots = 10_000

// modulusWork is the work spent on the primes of a modulus.
const modulusWork = 1 << 20

// The errors of [Solve].
var (
	ErrInput   = errors.New("congruence: it takes a modulus, and one variable")
	ErrModulus = errors.New("congruence: the primes of the modulus are out of reach")
	ErrTooMany = errors.New("congruence: too many roots to list")
)

// A Result lists roots from 0 to n − 1, in ascending order.
type Result struct {
	Roots []integer.Int
	// Multiplicities has that of each root, if the modulus is prime and the polynomial is not 0.
	Multiplicities []int
	Parts          []Part // one for each prime of the modulus
}

// A Part holds the roots modulo Prime, Prime², and so on up to the power that divides the modulus.
type Part struct {
	Prime  integer.Int
	Levels [][]integer.Int

	multiplicities map[string]int // of the roots modulo Prime, by their digits
}

// Modulus returns that power.
func (p Part) Modulus() integer.Int { return p.Prime.Pow(len(p.Levels)) }

// Roots returns the roots modulo that power.
func (p Part) Roots() []integer.Int { return p.Levels[len(p.Levels)-1] }

// Solve returns the roots of f, which is reduced in a system modulo n. A short search must find the primes of n,
// as it does whenever n is below 10¹⁸.
func Solve(in numbers.System, f poly.Poly) (Result, error) {
	if in.Kind() != numbers.Modular || len(f.Vars()) > 1 || !f.IsIntegral() {
		return Result{}, ErrInput
	}
	powers := []primes.Power{{Base: in.Modulus(), Exponent: 1}}
	if !in.IsField() {
		found := primes.FactorWithin(in.Modulus(), modulusWork)
		powers = found.Primes
		if found.Rest != nil {
			return Result{}, ErrModulus
		}
	}
	var r Result
	for _, power := range powers {
		part, err := solvePart(f, power)
		if err != nil {
			return Result{}, err
		}
		r.Parts = append(r.Parts, part)
	}
	order.Sort(r.Parts, func(a, b Part) int { return a.Prime.Cmp(b.Prime) })
	if slices.ContainsFunc(r.Parts, func(p Part) bool { return len(p.Roots()) == 0 }) {
		return r, nil
	}
	r.Roots = []integer.Int{{}}
	modulus := integer.New(1)
	for _, part := range r.Parts {
		if len(r.Roots)*len(part.Roots()) > MaxRoots {
			return Result{}, ErrTooMany
		}
		r.Roots = combined(r.Roots, modulus, part)
		modulus = modulus.Mul(part.Modulus())
	}
	order.Sort(r.Roots, integer.Int.Cmp)
	if in.IsField() && !f.IsZero() {
		for _, root := range r.Roots {
			r.Multiplicities = append(r.Multiplicities, r.Parts[0].multiplicities[root.String()])
		}
	}
	return r, nil
}

// inverse needs a to be prime to n.
func inverse(a, n integer.Int) integer.Int {
	value, _ := finite.Ring{M: n.Big()}.Inverse(a)
	return value
}

// valueAt returns the value of a polynomial at x, modulo n.
func valueAt(coeffs []integer.Int, x, n integer.Int) (value integer.Int) {
	for _, c := range slices.Backward(coeffs) {
		value = arith.Residue(value.Mul(x).Add(c), n)
	}
	return value
}

// combined returns each number that is one of the roots modulo n, and one of part's modulo its power.
func combined(roots []integer.Int, n integer.Int, part Part) (all []integer.Int) {
	m := part.Modulus()
	step := inverse(n, m)
	for _, a := range roots {
		for _, b := range part.Roots() {
			all = append(all, a.Add(n.Mul(arith.Residue(b.Sub(a).Mul(step), m))))
		}
	}
	return all
}

// withEveryDigit appends r + t·place for each t from 0 to p − 1.
func withEveryDigit(roots []integer.Int, r, place, p integer.Int) ([]integer.Int, error) {
	count, isSmall := p.Int64()
	if !isSmall || count > int64(MaxRoots-len(roots)) {
		return nil, ErrTooMany
	}
	for t := range count {
		roots = append(roots, r.Add(place.Mul(integer.New(t))))
	}
	return roots, nil
}

// rootsModuloPrime returns the roots of the first level, and notes their multiplicities in p.
func (p *Part) rootsModuloPrime(f poly.Poly) ([]integer.Int, error) {
	if arith.Residue(f.Content(), p.Prime).IsZero() {
		return withEveryDigit(nil, integer.Int{}, integer.New(1), p.Prime)
	}
	roots, multiplicities := finite.New(p.Prime.Big()).Roots(f.Dense())
	if len(roots) > MaxRoots {
		return nil, ErrTooMany
	}
	p.multiplicities = map[string]int{}
	for i, root := range roots {
		p.multiplicities[root.String()] = multiplicities[i]
	}
	return roots, nil
}

// solvePart finds the roots modulo a prime, and lifts them level by level to the given power of it.
func solvePart(f poly.Poly, power primes.Power) (Part, error) {
	part := Part{Prime: power.Base}
	roots, err := part.rootsModuloPrime(f)
	for err == nil {
		order.Sort(roots, integer.Int.Cmp)
		part.Levels = append(part.Levels, roots)
		if len(part.Levels) == power.Exponent {
			return part, nil
		}
		roots, err = part.lifted(f)
	}
	return Part{}, err
}

// lifted returns the roots modulo the next power of the prime.
func (p Part) lifted(f poly.Poly) (roots []integer.Int, err error) {
	coeffs, slopes, place := f.Dense(), f.Derivative(poly.MainVar(f)).Dense(), p.Modulus()
	for i, r := range p.Roots() {
		progress.Report(i, len(p.Roots()))
		excess, slope := valueAt(coeffs, r, place.Mul(p.Prime)).Quo(place), valueAt(slopes, r, p.Prime)
		if !slope.IsZero() {
			digit := arith.Residue(excess.Neg().Mul(inverse(slope, p.Prime)), p.Prime)
			roots = append(roots, r.Add(place.Mul(digit)))
		} else if excess.IsZero() {
			roots, err = withEveryDigit(roots, r, place, p.Prime)
			if err != nil {
				return nil, err
			}
		}
	}
	return roots, nil
}
