package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A kind is a task, one of its methods or none, and a system of numbers.
type kind struct{ op, method, numbers string }

// A tally counts the requests that have been judged.
type tally struct {
	total, failed int
	byKind        map[kind]int
	byField       map[string]int   // those that had each optional field
	milliseconds  map[kind]float64 // in the browser
	// These count, by judge, the swapped results that it was shown and those that it accepted.
	swapped, accepted map[string]int
}

var optionalFields = []string{"steps", "problem", "equations", "answer"}

func newTally() *tally {
	return &tally{
		byKind: map[kind]int{}, byField: map[string]int{}, milliseconds: map[kind]float64{},
		swapped: map[string]int{}, accepted: map[string]int{},
	}
}

func (t *tally) add(e exchange, right bool) {
	k := kind{e.op, e.method, e.numbers}
	t.total++
	t.byKind[k]++
	t.milliseconds[k] += e.Milliseconds
	if !right {
		t.failed++
	}
	for _, field := range optionalFields {
		if e.request[field] != nil {
			t.byField[field]++
		}
	}
}

func (t *tally) addSwapped(p problem, accepted bool) {
	t.swapped[p.judgeName()]++
	if accepted {
		t.accepted[p.judgeName()]++
	}
}

// print writes the counts, and reports whether all is well.
func (t *tally) print() bool {
	t.printKinds()
	for _, field := range optionalFields {
		fmt.Printf("%d had the field %s.\n", t.byField[field], field)
	}
	strict := t.printSwapped()
	fmt.Printf("%d passed, %d failed\n", t.total-t.failed, t.failed)
	return strict && t.failed == 0
}

func (t *tally) printKinds() {
	fmt.Printf("\n| Task | Method | %s | Seconds |\n|---|---|--:|--:|--:|--:|--:|\n", strings.ReplaceAll(anyNumbers, " ", " | "))
	for _, task := range tasks {
		for _, method := range append([]string{""}, strings.Fields(task.methods)...) {
			fmt.Printf("| %s | %s |", task.op, cmp.Or(method, "–"))
			milliseconds := 0.0
			for numbers := range strings.FieldsSeq(anyNumbers) {
				k := kind{task.op, method, numbers}
				fmt.Printf(" %d |", t.byKind[k])
				milliseconds += t.milliseconds[k]
			}
			fmt.Printf(" %.1f |\n", milliseconds/1000)
		}
	}
	fmt.Println()
}

// printSwapped reports whether every judge rejected most of the swapped results. A few may be right by chance.
func (t *tally) printSwapped() (strict bool) {
	strict = true
	shown, accepted := 0, 0
	for _, name := range slices.Sorted(maps.Keys(t.swapped)) {
		shown, accepted = shown+t.swapped[name], accepted+t.accepted[name]
		if t.accepted[name] > 1+t.swapped[name]/10 {
			strict = false
			fmt.Printf("%s accepted %d of %d swapped results.\n", name, t.accepted[name], t.swapped[name])
		}
	}
	fmt.Printf("The judges rejected %d of %d results that were swapped for another request's.\n", shown-accepted, shown)
	return strict
}
