package e2e

import (
	"go/ast"
	"go/parser"
	"go/token"
	"hash/crc32"
	"math"
	"math/cmplx"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"eliminant/algebra/roots"
	"eliminant/algebra/syntax"
)

var (
	decimalPoint = regexp.MustCompile(`\d\.|\.\d`)
	power        = regexp.MustCompile(`\^(\d+|\([^()]*\))`)
	rootCall     = regexp.MustCompile(`root\(([^,]*), *(\d+)\)`)
)

// agrees reports whether got is exact text with the values of want, which may be in decimals.
// Lists are sets, and objects are compared on the fields of want.
func agrees(got, want any) bool {
	switch want := want.(type) {
	case string:
		text, _ := got.(string)
		a, b := valueOf(text), valueOf(want)
		return !decimalPoint.MatchString(text) && cmplx.Abs(a-b) <= 1e-9*(1+cmplx.Abs(b))
	case []any:
		items, _ := got.([]any)
		return len(items) == len(want) && !slices.ContainsFunc(want, func(wanted any) bool {
			return !slices.ContainsFunc(items, func(item any) bool { return agrees(item, wanted) })
		})
	case object:
		fields, _ := got.(object)
		for name, wanted := range want {
			if !agrees(fields[name], wanted) {
				return false
			}
		}
		return true
	}
	return got == want
}

// valueOf evaluates a result's text in floating point, with a fixed value for each variable.
// It does not use the app's own reading of irrational numbers, which is what it is there to check.
func valueOf(text string) complex128 {
	text = rootCall.ReplaceAllStringFunc(text, func(call string) string {
		parts := rootCall.FindStringSubmatch(call)
		k, _ := strconv.Atoi(parts[2])
		root := roots.Of(syntax.MustParse(parts[1]))[k-1]
		return "(" + root.Re + "+(" + root.Im + ")*i)"
	})
	// Go's grammar has no power, but its index binds as tightly.
	expr, err := parser.ParseExpr(power.ReplaceAllString(strings.ReplaceAll(text, " ", ""), "[$1]"))
	if err != nil {
		return cmplx.NaN()
	}
	return evaluate(expr)
}

func evaluate(expr ast.Expr) complex128 {
	switch e := expr.(type) {
	case *ast.BasicLit:
		value, _ := strconv.ParseComplex(e.Value, 128)
		return value
	case *ast.Ident:
		if constant, known := map[string]complex128{"i": 1i, "pi": math.Pi}[e.Name]; known {
			return constant
		}
		return cmplx.Rect(0.9, float64(crc32.ChecksumIEEE([]byte(e.Name))))
	case *ast.ParenExpr:
		return evaluate(e.X)
	case *ast.UnaryExpr:
		return map[token.Token]complex128{token.ADD: evaluate(e.X), token.SUB: 0 - evaluate(e.X)}[e.Op]
	case *ast.IndexExpr:
		return cmplx.Pow(evaluate(e.X), evaluate(e.Index))
	case *ast.CallExpr:
		functions := map[string]func(complex128) complex128{"sqrt": cmplx.Sqrt, "cos": cmplx.Cos, "sin": cmplx.Sin}
		return functions[e.Fun.(*ast.Ident).Name](evaluate(e.Args[0]))
	case *ast.BinaryExpr:
		a, b := evaluate(e.X), evaluate(e.Y)
		return map[token.Token]complex128{token.ADD: a + b, token.SUB: a - b, token.MUL: a * b, token.QUO: a / b}[e.Op]
	}
	return cmplx.NaN()
}
