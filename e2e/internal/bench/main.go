// Command bench times the built site in Chromium, and prints the tables of docs/performance.md.
package main

import (
	"flag"
	"log"
	"slices"
	"strings"

	"eliminant/e2e/internal/browser"
)

var (
	only = flag.String("only", "", "run only the parts whose name holds this: page, line, frames, race, "+
		"numbers, systems, scaling, memory; race/TEXT picks the rows whose name holds TEXT")
	seed   = flag.Uint64("seed", 1, "of the random polynomials")
	rounds = flag.Int("rounds", 9, "problems for each row, of which the median is shown")

	seeds      = flag.Int("seeds", 3, "that the race is run with, from the first on")
	raceRounds = flag.Int("race-rounds", 5, "problems for each row of the race and each seed")
	chosenRows string
)

type request = map[string]any

func main() {
	flag.Parse()
	log.SetFlags(0)
	var chosenParts string
	chosenParts, chosenRows, _ = strings.Cut(*only, "/")
	rig := browser.Start()
	defer rig.Close()
	for _, part := range []struct {
		name string
		run  func(browser.Rig)
	}{
		{"page", page}, {"line", slowLine}, {"frames", frames}, {"race", race},
		{"numbers", otherNumbers}, {"systems", systems}, {"scaling", scaling}, {"memory", memory},
	} {
		if strings.Contains(part.name, chosenParts) {
			part.run(rig)
		}
	}
}

// timed returns the milliseconds from a request's text to its result's.
func timed(tab *browser.Tab, r request) float64 {
	return browser.Value[float64](tab, `(async (request) => {
		const start = performance.now(), response = await Eliminant.compute(request), end = performance.now();
		if (!response.ok || response.warnings.length) throw new Error(JSON.stringify(response.error ?? response.warnings));
		return end - start;
	})(%s)`, r)
}

// median measures each round, and returns the middle value.
func median(measure func(round int) float64) float64 {
	values := make([]float64, *rounds)
	for round := range values {
		values[round] = measure(round)
		if !isTime(values[0]) {
			return values[0] // a peer that gave up at once
		}
	}
	return middle(values)
}

func middle(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }
