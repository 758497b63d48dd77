//go:build js && wasm

// Package bridge joins the app to the browser. It is the only package that knows syscall/js.
//
// The loader gives each instance an object named host. One instance serves the page, and another a worker.
package bridge

import (
	"runtime"
	"syscall/js"
	"time"

	"eliminant/wasm/internal/worker"
)

var host = js.Global().Get("host")

// Serve takes the role that the loader asks for, and never returns.
func Serve() {
	if host.Get("role").String() == "worker" {
		serveWorker()
	} else {
		tunePageMemory()
		host.Call("ready", js.FuncOf(func(_ js.Value, args []js.Value) any { return mount(args[0], args[1]) }))
	}
	select {}
}

func serveWorker() {
	ballast := tuneWorkerMemory()
	w := worker.Worker{Notify: func(progress []byte) { host.Call("progress", toJS(progress)) }}
	// Rehearsing starts after a pause, and lets messages in between its examples. A frame's worker ends too soon for it.
	const pause, gap = 200 * time.Millisecond, 2 * time.Millisecond
	var idle *time.Timer
	idle = time.AfterFunc(pause, func() {
		if !host.Get("framed").Truthy() && w.Rehearse() {
			idle.Reset(gap)
		}
	})
	host.Call("ready", js.FuncOf(func(_ js.Value, args []js.Value) any {
		defer runtime.KeepAlive(ballast)
		defer idle.Reset(pause)
		defer tidyAfter(time.Now())
		message := make([]byte, args[0].Length())
		js.CopyBytesToGo(message, args[0])
		return toJSWithin(args[0].Get("buffer"), w.Handle(string(message)))
	}))
}

func toJS(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

// toJSWithin is toJS, but overwrites the given buffer if that has room.
func toJSWithin(buffer js.Value, data []byte) js.Value {
	if buffer.Get("byteLength").Int() < len(data) {
		return toJS(data)
	}
	array := js.Global().Get("Uint8Array").New(buffer, 0, len(data))
	js.CopyBytesToJS(array, data)
	return array
}

// attempt calls f, and reports whether it threw nothing. A sandbox makes many ordinary things throw.
func attempt(f func()) (succeeded bool) {
	defer func() {
		if cause := recover(); cause != nil {
			if _, thrown := cause.(js.Error); !thrown {
				panic(cause)
			}
		}
	}()
	f()
	return true
}
