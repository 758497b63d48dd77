package main

import (
	"cmp"
	"context"
	_ "embed"
	"fmt"
	"log"
	"math"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"eliminant/algebra/poly"
)

// The peers are timed on their algorithm alone, on one thread, without reading or printing. Like our worker they are
// warm: each solves its problem once, and is then timed on repeating it in the same process.

//go:embed flint/peer.c
var flintSource string

const (
	peerTimeLimit = 3 * time.Second // after which a peer is given up on
	repeatFor     = 30              // milliseconds
)

// isTime reports whether a peer has a time. The value is infinite if it took too long, and not a number if it failed.
func isTime(milliseconds float64) bool {
	return !math.IsInf(milliseconds, 1) && !math.IsNaN(milliseconds)
}

func cell(milliseconds float64) string {
	switch {
	case math.IsNaN(milliseconds):
		return "error"
	case math.IsInf(milliseconds, 1):
		return "–"
	}
	return fmt.Sprintf("%.1f", milliseconds)
}

// buildFlint returns the path of the FLINT peer, and the name of its release.
func buildFlint(folder string) (path, name string) {
	path = filepath.Join(folder, "flint")
	compile := exec.Command("cc", "-O2", "-x", "c", "-o", path, "-", "-lflint", "-lgmp")
	compile.Stdin = strings.NewReader(flintSource)
	if out, err := compile.CombinedOutput(); err != nil {
		log.Printf("the FLINT peer cannot be built; it needs libflint-dev: %v\n%s", err, out)
	}
	expand := exec.Command("cc", "-E", "-P", "-")
	expand.Stdin = strings.NewReader("#include <flint/flint.h>\nFLINT_VERSION")
	out, _ := expand.Output()
	return path, strings.TrimSpace("FLINT " + release(strings.TrimSpace(string(out))))
}

func pariName() string {
	out, _ := exec.Command("gp", "--version-short").Output()
	return strings.TrimSpace("PARI/GP " + release(strings.TrimSpace(string(out))))
}

// release returns the first two numbers of the version that ends text.
func release(text string) string {
	if found := regexp.MustCompile(`(\d+\.\d+)\.\d+"?$`).FindStringSubmatch(text); found != nil {
		return found[1]
	}
	return ""
}

// timePeer returns the milliseconds that a program prints. If it fails instead, the reason is logged.
func timePeer(input, program string, args ...string) float64 {
	ctx, cancel := context.WithTimeout(context.Background(), peerTimeLimit)
	defer cancel()
	command := exec.CommandContext(ctx, program, args...)
	var complaints strings.Builder
	command.Stdin, command.Stderr = strings.NewReader(input), &complaints
	out, failure := command.Output()
	if ctx.Err() != nil {
		return math.Inf(1)
	}
	milliseconds, err := strconv.ParseFloat(strings.TrimSpace(string(out)), 64)
	if err != nil || failure != nil {
		complaint := strings.Join(strings.Fields(complaints.String()), " ")
		log.Printf("%s failed: %.300s", filepath.Base(program), cmp.Or(complaint, cmp.Or(failure, err).Error()))
		return math.NaN()
	}
	return milliseconds
}

// operands returns the texts of f and g, or of the factors of a product to expand, and the variables in them.
func operands(r request) (texts, vars []string) {
	texts = []string{r["f"].(string)}
	if g, given := r["g"].(string); given {
		texts = append(texts, g)
	}
	if r["op"] == "expand" {
		texts = strings.Split(strings.TrimSuffix(strings.TrimPrefix(texts[0], "("), ")"), betweenFactors)
	}
	for _, text := range texts {
		for i, c := range text {
			if 'a' <= c && c <= 'z' {
				name := text[i : len(text)-len(strings.TrimLeft(text[i+1:], "0123456789"))]
				if !slices.Contains(vars, name) {
					vars = append(vars, name)
				}
			}
		}
	}
	slices.SortFunc(vars, poly.CompareVars)
	return texts, vars
}

func timeFlint(program string, r request) float64 {
	texts, vars := operands(r)
	order, _ := r["order"].(int)
	args := append([]string{r["op"].(string), strconv.Itoa(order), strconv.Itoa(repeatFor)}, vars...)
	return timePeer(strings.Join(texts, "\n")+"\n", program, args...)
}

func timePari(r request) float64 {
	texts, vars := operands(r)
	order, _ := r["order"].(int)
	work := map[string]string{
		"expand": "fold((p, q) -> p * q, given)", "gcd": "gcd(given[1], given[2])", "factor": "factor(given[1])",
		"resultant": "polresultant(given[1], given[2], x)", "discriminant": "poldisc(given[1], x)",
		"ascending": fmt.Sprintf("given[1] / (given[2] + O(x^%d))", order+1),
	}[r["op"].(string)]
	// gp's parser recurses on each term of a sum, but not on each entry of a vector.
	entries := strings.NewReplacer("+", ",", "-", ",-")
	for i, text := range texts {
		if !strings.Contains(text, "(") {
			texts[i] = "vecsum([" + strings.TrimPrefix(entries.Replace(text), ",") + "])"
		}
	}
	return timeGP(fmt.Sprintf("[%s]; given = [%s]", strings.Join(vars, ","), strings.Join(texts, ",")), work)
}

// timeGP returns the milliseconds of processor time that gp takes over work, after it has run setUp.
func timeGP(setUp, work string) float64 {
	const script = `%[1]s; %[2]s; start = getabstime(); runs = 0; while(getabstime() < start + %[3]d, %[2]s; runs++); ` +
		`printf("%%.3f", (getabstime() - start) / runs)`
	return timePeer(fmt.Sprintf(script, setUp, work, repeatFor)+"\n", "gp", "-q", "-f", "-s", "2G", "-D", "nbthreads=1")
}
