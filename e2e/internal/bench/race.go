package main

import (
	"fmt"
	"math"
	"os"
	"slices"
	"strings"

	"eliminant/e2e/internal/browser"
)

const (
	// A peer that is this many times slower than the other on a row's first problem is spared the rest.
	outrun = 4
	// The browser optimizes code only once it has run for a while, so our worker first repeats that problem.
	warmUps = 5
)

// race times the workloads whose name holds chosenRows, beside the peers.
func race(rig browser.Rig) {
	scratch, err := os.MkdirTemp("", "bench")
	if err != nil {
		rig.Fatal("%v", err)
	}
	defer os.RemoveAll(scratch)
	flint, flintName := buildFlint(scratch)
	tab := rig.Open("")
	defer tab.Close()
	contestants := []func(request) float64{
		func(r request) float64 { return timeFlint(flint, r) },
		timePari,
		func(r request) float64 { return timed(tab.Tab, r) },
	}
	for _, table := range []struct {
		title string
		rows  []workload
	}{{"Usual shapes", workloads}, {"Hard shapes", hardShapes}} {
		rows := slices.DeleteFunc(slices.Clone(table.rows), func(w workload) bool { return !strings.Contains(w.name, chosenRows) })
		if len(rows) == 0 {
			continue
		}
		fmt.Printf("\n| %s, in milliseconds | %s | %s | Eliminant | Ratio |\n|---|--:|--:|--:|--:|\n", table.title, flintName, pariName())
		raceOver(rows, contestants)
	}
	fmt.Printf("\nMost memory of the worker: %.0f MB.\n", browser.Value[float64](tab.Tab, workerMegabytes))
}

// raceOver prints a row for each workload, and then the range of the mean ratio over the seeds.
func raceOver(rows []workload, contestants []func(request) float64) {
	means, worst := slices.Repeat([]float64{1}, *seeds), 0.0
	for _, w := range rows {
		times := timesOf(w, contestants)
		ratios := make([]float64, *seeds)
		for s := range ratios {
			ratios[s] = times[2][s] / fastest(times[0][s], times[1][s])
			means[s] *= math.Pow(ratios[s], 1/float64(len(rows)))
		}
		worst = max(worst, middle(ratios))
		fmt.Printf("| %s |", w.name)
		for _, column := range append(times, ratios) {
			fmt.Printf(" %s |", cell(middle(column)))
		}
		fmt.Println()
	}
	if isTime(worst) {
		fmt.Printf("\nGeometric mean of the ratios: %.2f to %.2f over %d seeds. Worst row: %.2f.\n",
			slices.Min(means), slices.Max(means), *seeds, worst)
	}
}

// timesOf returns each contestant's median time for each seed. Ours is the last. They take turns at each problem,
// so that a busy spell of the machine slows them alike.
func timesOf(w workload, contestants []func(request) float64) [][]float64 {
	opening := w.make(seededMaker(*seed, *raceRounds))
	first := make([]float64, len(contestants))
	for c, measure := range contestants {
		first[c] = measure(opening)
	}
	ours := len(contestants) - 1
	for range warmUps {
		contestants[ours](opening)
	}
	medians := make([][]float64, len(contestants))
	for s := range *seeds {
		times := make([][]float64, len(contestants))
		for round := range *raceRounds {
			r := w.make(seededMaker(*seed+uint64(s), round))
			for c, measure := range contestants {
				took := first[c]
				if c == ours || took < outrun*fastest(first[0], first[1]) {
					took = measure(r)
				}
				times[c] = append(times[c], took)
			}
		}
		for c := range medians {
			medians[c] = append(medians[c], middle(times[c]))
		}
	}
	return medians
}

// fastest returns the lesser of two peers' times, which is not a number if neither has one.
func fastest(a, b float64) float64 {
	times := slices.DeleteFunc([]float64{a, b}, func(t float64) bool { return !isTime(t) })
	if len(times) == 0 {
		return math.NaN()
	}
	return slices.Min(times)
}
