// Package school factors polynomials and solves equations in one unknown by the rules that courses teach, and
// records each step as data. Start at [Factor], [Solve] or [SolveModulo].
//
// To factor, the polynomial is kept as a product, starting from the way it was written. Each factor in turn is shown
// to a list of rules, from the most evident pattern to the most laborious test, and the first rule that applies
// either splits it or proves it irreducible. Where no rule applies, Hancock's search takes over, and past its reach
// the engine. Those are steps too.
//
//	factor.go         the names of the rules, and the record of a factoring
//	factor_board.go   the product, as the steps change it
//	factor_order.go   the order in which the rules are tried
//	factor_change.go  what the rules that change the variable share
//	factor_search.go  what the rules that try values share
//	rule_<name>.go    one rule, which sees one factor and returns a step if it finds its pattern
//
// To solve, an equation is rewritten by moves until it falls into simpler ones, for which it may call on factoring.
//
//	solve.go          the record of a solving, and the order in which the moves are tried
//	solve_sheet.go    the equation, as the moves change it
//	solve_<kind>.go   the moves of one kind
//
// Both see a polynomial as it is written (form.go), as terms with their brackets unopened (term.go), and as one
// factor with the numbers in which it is studied (piece.go).
package school
