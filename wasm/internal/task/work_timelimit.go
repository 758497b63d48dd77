package task

import (
	"maps"
	"time"

	"eliminant/algebra/progress"
	"eliminant/wasm/internal/doc"
)

const (
	answerDelay  = 50 * time.Millisecond // after which the answer is shown without waiting for the steps
	maxStepsTime = 6 * time.Second
)

// A timeLimit is the time that one drawing of the steps may take. The first drawing shares it with the method itself.
type timeLimit struct {
	allowed  time.Duration
	observer progress.Observer // may be nil
	tooSlow  []doc.Block       // stands in for a live block that was stopped

	view  doc.View // of the current drawing
	spent time.Duration
}

// run reports whether work finished in the time that is left. It is stopped from within a progress report.
func (l *timeLimit) run(work func()) (finished bool) {
	type outOfTime struct{}
	start := time.Now()
	progress.Observe(func(done, total int) {
		if l.spent+time.Since(start) > l.allowed {
			panic(outOfTime{})
		}
		if l.observer != nil {
			l.observer(done, total)
		}
	})
	defer func() {
		progress.Observe(nil)
		l.spent += time.Since(start)
		if cause := recover(); cause != nil && cause != (outOfTime{}) {
			panic(cause)
		}
	}()
	work()
	return true
}

// guard puts a live block under the limit. Its blocks are kept until the view changes, so that the page and every
// export show the same, and the time is spent once.
func (l *timeLimit) guard(live doc.Live) doc.Live {
	var blocks []doc.Block
	var drawnFor doc.View
	drawn := false
	return func(view doc.View) []doc.Block {
		if !maps.Equal(view, l.view) {
			l.view, l.spent = maps.Clone(view), 0
		}
		if drawn && maps.Equal(view, drawnFor) {
			return blocks
		}
		finished := l.run(func() { blocks = live(view) })
		if !finished {
			blocks = l.tooSlow
		}
		drawn, drawnFor = true, l.view
		return blocks
	}
}

// addSteps runs the classical method and writes its steps, within the limits on their time and their size.
// If that lasts, the watcher gets the answer that there is already.
func (j *job) addSteps(solved *Solved, out outcome) {
	limit := &timeLimit{allowed: maxStepsTime, observer: j.watcher.earlyAnswer(*solved), tooSlow: []doc.Block{j.Note("steps.slow-part")}}
	finished := limit.run(func() {
		steps := out.classical(&solved.Result)
		if j.Steps {
			solved.Document.Steps = j.Readable(steps(), limit.guard)
		}
	})
	limit.observer = j.watcher.Progress
	if !finished {
		solved.Document.Steps = []doc.Block{j.Note("steps.slow")}
	}
}

// earlyAnswer passes progress on, and after answerDelay also the answer.
func (w Watcher) earlyAnswer(answer Solved) progress.Observer {
	start, pending := time.Now(), w.Answered != nil
	return func(done, total int) {
		if pending && time.Since(start) > answerDelay {
			pending = false // first, since drawing the answer may report progress too
			w.Answered(answer)
		}
		if w.Progress != nil {
			w.Progress(done, total)
		}
	}
}
