package main

import (
	"fmt"

	"eliminant/algebra/poly"
	"eliminant/e2e/internal/browser"
)

const workerMegabytes = "Math.max(...workers.map((w) => w.memory ?? 0)) / 2 ** 20"

// scaling times requests at a typical size and at ten times that.
func scaling(rig browser.Rig) {
	fmt.Println("\n| Size n | n | ms | at 10n, ms | Growth | Memory, MB |\n|---|--:|--:|--:|--:|--:|")
	for _, row := range []struct {
		name string
		n    int
		make func(m maker, n int) request
	}{
		{"read and print n terms", 8000, func(m maker, n int) request { return ask("expand", m.sparse("xyz", n, 99)) }},
		{"the same, in brackets", 8000, func(m maker, n int) request {
			return request{"op": "expand", "f": "(" + m.sparse("xyz", n, 99).String() + ")"}
		}},
		{"gcd, degree n", 2000, func(m maker, n int) request { return gcdOf(func() poly.Poly { return m.dense("x", n/2, 32) }) }},
		{"resultant, degree n", 60, func(m maker, n int) request { return ask("resultant", m.dense("x", n, 16), m.dense("x", n, 16)) }},
		{"factor, 4 factors, degree n", 100, func(m maker, n int) request {
			return productOf(4, func() poly.Poly { return m.dense("x", n/4, 16) })
		}},
		{"ascending division, order n", 150, maker.ascending},
	} {
		tab := rig.Open("")
		at := func(n int) float64 {
			return median(func(round int) float64 { return timed(tab.Tab, row.make(newMaker(round), n)) })
		}
		large, small := at(10*row.n), at(row.n)
		fmt.Printf("| %s | %d | %.1f | %.1f | %.0f | %.0f |\n", row.name, row.n, small, large, large/small,
			browser.Value[float64](tab.Tab, workerMegabytes))
		tab.Close()
	}
}

// memory shows whether the worker grows as it answers one request after another.
func memory(rig browser.Rig) {
	tab := rig.Open("")
	defer tab.Close()
	fmt.Print("\nMemory of the worker after each 1,000 small requests with steps, in MB:")
	for range 4 {
		tab.Run(`(async () => {
			const ops = ["gcd", "resultant", "factor", "divide", "partial-fractions"];
			for (let i = 0; i < 1000; i++) await Eliminant.compute({op: ops[i % 5], f: "x^4 - " + i, g: "x^2 + x + " + i, steps: true});
		})()`)
		fmt.Printf(" %.0f", browser.Value[float64](tab.Tab, workerMegabytes))
	}
	fmt.Println()
}
