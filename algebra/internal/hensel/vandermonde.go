package hensel

import "eliminant/algebra/internal/zp"

// A system finds, for each power of y, the coefficients cⱼ of some terms from the samples vₖ = Σ cⱼ·mⱼᵏ⁺¹,
// where mⱼ is a term's node. It needs as many samples as terms.
type system struct {
	terms   []int
	samples [][]uint32 // for each power of y; nil if all are 0
}

// record takes the k-th sample, a polynomial in y. It fails if that shows a term to be missing.
func (s *system) record(k int, sample zp.Poly) bool {
	if k >= len(s.terms) {
		return len(s.terms) > 0 || len(sample) == 0
	}
	if len(sample) > len(s.samples) {
		s.samples = append(s.samples, make([][]uint32, len(sample)-len(s.samples))...)
	}
	for e, v := range sample {
		if v != 0 {
			if s.samples[e] == nil {
				s.samples[e] = make([]uint32, len(s.terms))
			}
			s.samples[e][k] = v
		}
	}
	return true
}

// solve calls found with each coefficient that is not 0. It fails if two terms have the same node.
//
// Let Qⱼ be the product of z − m over all the other nodes m. Weighing the samples by its coefficients leaves only
// cⱼ·mⱼ·Qⱼ(mⱼ). This is Zippel's method. Each Qⱼ serves all the powers of y, which is why this is quicker here than
// the solver in the package interpolate.
func (s *system) solve(field *zp.Field, nodes []uint32, found func(term, e int, c uint32)) bool {
	if len(s.terms) == 0 {
		return true
	}
	linear := make([]zp.Poly, len(s.terms))
	for j, term := range s.terms {
		linear[j] = zp.Poly{field.Neg(nodes[term]), 1}
	}
	all, others, p := field.ProductOf(linear), make([]uint32, len(s.terms)), uint64(field.P)
	for _, term := range s.terms {
		var coeff, weight uint64
		for k, m := len(others)-1, uint64(nodes[term]); k >= 0; k-- {
			coeff = (coeff*m + uint64(all[k+1])) % p
			others[k], weight = uint32(coeff), (weight+coeff)*m%p
		}
		if weight == 0 {
			return false
		}
		inverse := field.Inv(uint32(weight))
		for e, samples := range s.samples {
			if c := field.Dot(samples, others); c != 0 {
				found(term, e, field.Mul(c, inverse))
			}
		}
	}
	return true
}
