// Package hensel lifts a factorization from one image of a polynomial. [Adic] goes from a prime to its powers, and
// [Multivariate] from a point to all the variables.
//
// Both rest on a split, which lifts two factors a digit at a time, and on a tree of splits for more factors. The digits
// are those of an integer for Adic. For Multivariate they are the coefficients of a power series in one more variable,
// which is the work of a plane; liftSparse repeats that for each variable in turn.
package hensel
