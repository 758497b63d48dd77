package main

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
)

type number int

func (n number) String() string { return "number" }

// These are variables so that the compiler cannot foresee the faults.
var (
	zero     int
	three                 = []int{1, 2, 3}
	text     any          = "text"
	stringer fmt.Stringer = (*number)(nil)
	nothing  *tree
	noMap    map[int]int
	noFunc   func() int
)

var faults = []func() int{
	func() int { return three[zero+7] },
	func() int { return three[zero] + three[zero+1] + three[zero-2] },
	func() int { return len(three[zero+2 : zero+1]) },
	func() int { return litter(zero) + failEarly(zero+3) },
	func() int { return nothing.value },
	func() int { return plant(1, 1).left.left.value },
	func() int { return 1 / zero },
	func() int { return 1 << (zero - 1) },
	func() int { return text.(int) },
	func() int { return len(make([]int, zero-1)) },
	func() int { return noFunc() },
	func() int { noMap[0] = 1; return 0 },
	func() int { panic(errors.New("ours")) },
	func() int { defer panic("second"); panic("first") },
	func() int {
		// The message names the method, which a rewritten module cannot.
		defer func() { _ = recover().(runtime.Error); panic("nil receiver") }()
		return len(stringer.String())
	},
}

// litter leaves numbers on the stack that the runtime refuses as pointers.
//
//go:noinline
func litter(i int) int {
	var words [32]int
	for k := range words {
		words[k] = 1
	}
	return words[i]
}

var forest [4]*tree

// failEarly panics while the variable that its calls keep alive still holds litter.
//
//go:noinline
func failEarly(i int) int {
	t := forest[three[i]&3]
	runtime.Gosched()
	return t.sum()
}

// survive panics far down the stack. On the way back, each deferred call collects garbage and needs its frame's variables.
func survive(fault func() int, depth int) (report string) {
	own := plant(3, depth)
	defer func() {
		if depth%20 == 0 {
			churn()
			grow(200, nil)
		}
		if depth == 30 {
			report = fmt.Sprint(recover())
		}
		if depth >= 30 {
			report += fmt.Sprint(" ", own.sum())
		}
	}()
	if depth == 0 {
		return fmt.Sprint(fault())
	}
	return survive(fault, depth-1)
}

type journal[T any] struct{ entries []any }

func (j *journal[T]) note(entry any) { j.entries = append(j.entries, entry) }
func (j *journal[T]) rescue(T)       { j.note(recover()) }

// defers recovers through each kind of wrapper and of deferred call, from faults in the deferring function itself.
func defers() []any {
	j := &journal[int]{}
	for _, f := range []func() *tree{
		func() (t *tree) {
			defer j.rescue(0)
			defer churn()
			t = plant(4, 1)
			t.value = nothing.value
			return nil
		},
		func() (t *tree) {
			for i := range 3 {
				defer interface{ rescue(int) }(j).rescue(i)
				defer churn()
			}
			t = plant(4, 2)
			t.value = three[zero+3]
			return nil
		},
		func() (t *tree) {
			rescue := j.rescue
			defer rescue(0)
			defer func() { func() { j.note(recover()) }() }() // too deep to recover
			for i := range slices.Values(three) {
				defer j.note(i)
				t = plant(4, 6/(3-i))
			}
			return nil
		},
	} {
		j.note(f().sum())
	}
	return j.entries
}
