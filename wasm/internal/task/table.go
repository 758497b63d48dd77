// Package task runs requests: it checks them, reads their polynomials, enforces the limits, calls the engine
// and the classical methods, and compares the two. Start at [Run], and then read a short task such as minors.go.
//
// A task lives in <task>.go, with its methods and longer parts in <task>_<part>.go. The files that all tasks share
// sort after those:
//
//	table.go           the list of the tasks
//	task.go            what a task and a method declare
//	text*.go           reading the texts of a request, and a whole exercise
//	work.go            running a request
//	work_prepare.go    checking its fields
//	work_numbers.go    its numbers: rational, real, complex or modular
//	work_limits.go     refusing what is too large
//	work_forecast.go   warning of what will be slow
//	work_timelimit.go  stopping steps that take too long
package task

import "slices"

// All lists the tasks in the order of the page.
var All = []Task{
	gcdTask,
	lcmTask,
	bezoutTask,
	minorsTask,
	conditionsTask,

	resultantTask,
	discriminantTask,

	rootsTask,
	solveTask,
	eliminateTask,

	factorTask,
	expandTask,

	divideTask,
	ascendingTask,
	partialTask,
	simplifyTask,
	interpolateTask,
}

// Find returns the task for op.
func Find(op string) (Task, bool) {
	i := slices.IndexFunc(All, func(t Task) bool { return t.Op == op })
	if i < 0 {
		return Task{}, false
	}
	return All[i], true
}
