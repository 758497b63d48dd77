package worker

import (
	"testing"
	"time"

	"eliminant/wasm/internal/link"
	"eliminant/wasm/internal/request"
	"eliminant/wasm/internal/task"
)

func TestATaskIsRehearsedOnceAndUnseen(t *testing.T) {
	expand, _ := task.Find("expand")
	// The time already spent is set, so that the speed of the machine decides nothing.
	for spent, rounds := range map[time.Duration]int{-time.Hour: mostRounds, mostRehearsalTime: 1} {
		notices := 0
		w := Worker{Notify: func([]byte) { notices++ }}
		for _, want := range []int{rounds * len(expand.Examples), 0} {
			w.Handle(Message{Link: link.Link{Request: request.Request{Op: "expand", F: "x+x"}}}.Encode(Show))
			notices, w.rehearsal.spent = 0, spent
			got := 0
			for w.Rehearse() {
				got++
			}
			if got != want || notices > 0 || len(w.recent) != 1 {
				t.Errorf("%d rehearsals, want %d, with %d notices and %d problems remembered", got, want, notices, len(w.recent))
			}
		}
	}
}
