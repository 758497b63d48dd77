// Command compare sends random requests of every kind to the built site in Chromium, and has PARI/GP judge each result.
//
// tasks.go says how the requests of each task are drawn, and judge.gp how their results are judged. To show that the
// judges can say no, the first results are also judged as answers to other requests.
package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"log"
	"net/url"
	"os"
	"slices"
	"strings"
	"time"

	"eliminant/e2e/internal/browser"
)

type object = map[string]any

const (
	batchSize     = 500
	swappedUntil  = 2000 // the number of requests whose results are also swapped
	progressEvery = 5000
)

func main() {
	count := flag.Int("n", 10000, "how many requests")
	seed := flag.Uint64("seed", 1, "of the random requests")
	flag.Parse()
	log.SetFlags(0)
	rig := browser.Start()
	tab := rig.Open("")
	requireEveryMethod(tab.Tab)

	// The browser computes one batch while gp judges the one before.
	batches := make(chan []exchange)
	go func() {
		defer close(batches)
		for first := 0; first < *count; first += batchSize {
			batches <- ask(tab.Tab, *seed, first, min(batchSize, *count-first))
		}
	}()
	counts, start := newTally(), time.Now()
	for batch := range batches {
		if err := judgeBatch(batch, counts); err != nil {
			rig.Fatal("gp: %v", err)
		}
		if counts.total%progressEvery == 0 {
			log.Printf("%d judged in %v, %d failed", counts.total, time.Since(start).Round(time.Second), counts.failed)
		}
	}
	rig.Close()
	if !counts.print() {
		os.Exit(1)
	}
}

// requireEveryMethod stops the program if the page offers a task or a method that is never drawn.
func requireEveryMethod(tab *browser.Tab) {
	for _, link := range tab.Examples() {
		fields, _ := url.ParseQuery(link) // a field that cannot be read is neither of the two that matter
		op, method := fields.Get("op"), fields.Get("method")
		drawsIt := func(t task) bool {
			return t.op == op && (method == "" || slices.Contains(strings.Fields(t.methods), method))
		}
		if !slices.ContainsFunc(tasks, drawsIt) {
			tab.Fail("the page offers %s, which tasks.go lacks", link)
		}
	}
}

// An exchange is a problem and the site's response to it.
type exchange struct {
	problem      `json:"-"`
	Result       object
	Error        object
	Milliseconds float64
}

// ask draws the problems with so many numbers from first on, and has the site solve them.
func ask(tab *browser.Tab, seed uint64, first, count int) []exchange {
	problems, requests := make([]problem, count), make([]object, count)
	for i := range problems {
		problems[i] = draw(seed, first+i)
		requests[i] = problems[i].request
	}
	batch := browser.Value[[]exchange](tab, `(async (requests) => {
		const responses = [];
		for (const request of requests) {
			const control = new AbortController(), timer = setTimeout(() => control.abort(), 30000), start = performance.now();
			const {result, error} = await Eliminant.compute(request, {signal: control.signal});
			clearTimeout(timer);
			responses.push({result, error, milliseconds: performance.now() - start});
		}
		return responses;
	})(%s)`, requests)
	for i := range batch {
		batch[i].problem = problems[i]
	}
	return batch
}

// judgeBatch counts the verdicts on a batch, and prints each request that failed.
func judgeBatch(batch []exchange, counts *tally) error {
	var trials []trial
	for _, e := range batch {
		trials = append(trials, trial{e.problem, e.Result})
	}
	if counts.total < swappedUntil {
		trials = append(trials, swapped(trials)...)
	}
	right, remarks, err := judge(trials)
	if err != nil {
		return err
	}
	for i, e := range batch {
		counts.add(e, right[i])
		if !right[i] {
			fmt.Printf("%s\n  gave %.600s %s\n  gp: %s\n", asJSON(e.request), asJSON(e.Result), asJSON(e.Error), remarks[i])
		}
	}
	for i := len(batch); i < len(trials); i++ {
		counts.addSwapped(trials[i].problem, right[i])
	}
	return nil
}

// swapped gives each problem the result of the last one before it of the same task and numbers, if that is another.
func swapped(trials []trial) (others []trial) {
	last := map[string]object{}
	for _, t := range trials {
		kind := t.judgeName() + t.numbers
		if other := last[kind]; other != nil && asJSON(other) != asJSON(t.result) {
			others = append(others, trial{t.problem, other})
		}
		last[kind] = t.result
	}
	return others
}

func asJSON(value object) string {
	text, _ := json.Marshal(value) // it holds only what JSON can
	return string(text)
}
