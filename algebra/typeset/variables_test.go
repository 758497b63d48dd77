package typeset

import (
	"strings"
	"testing"
)

func TestNamesOfSeveralLetters(t *testing.T) {
	f := Product(Int(2), Var("mass_"), Var("K_p"), Var("x_max"), Var("omega_alpha"))
	if got, want := f.LaTeX(), `2\,\mathit{mass}\,K_{p} x_{\mathrm{max}} \omega_{\alpha}`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if got := Var("αβ").LaTeX(); got != "αβ" {
		t.Errorf("a name of two Greek letters became %s", got)
	}
	want := `<mi>mass</mi><mspace width="0.2em"></mspace><msub><mi>K</mi><mi>p</mi></msub>`
	if got := f.MathML(); !strings.Contains(got, want) {
		t.Errorf("%s lacks %s", got, want)
	}
}
