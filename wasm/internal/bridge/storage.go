//go:build js && wasm

package bridge

import (
	"syscall/js"

	"eliminant/wasm/internal/scorm"
)

// storage throws where the browser allows none.
func (p *page) storage() js.Value {
	return p.window.Get("Reflect").Call("get", p.window, "localStorage")
}

func (p *page) Recall(key string) (text string) {
	attempt(func() {
		if value := p.storage().Call("getItem", key); value.Truthy() {
			text = value.String()
		}
	})
	return text
}

func (p *page) Keep(key, text string) bool {
	return attempt(func() { p.storage().Call("setItem", key, text) })
}

// property reads what a window of another origin may refuse to show. A plain Get could not recover from that.
func (p *page) property(window js.Value, name string) js.Value {
	value := js.Undefined()
	attempt(func() { value = p.window.Get("Reflect").Call("get", window, name) })
	return value
}

// findCourse looks for SCORM's object up the parents of a window, and of the window that opened it.
func (p *page) findCourse() js.Value {
	const mostWindows = 50
	window, openerTried := p.window, false
	for range mostWindows {
		if api := p.property(window, "API"); api.Truthy() && p.property(api, "LMSInitialize").Truthy() {
			return api
		}
		next := p.property(window, "parent")
		if next.Equal(window) && !openerTried {
			next, openerTried = p.property(window, "opener"), true
		}
		if !next.Truthy() || next.Equal(window) {
			break
		}
		window = next
	}
	return js.Null()
}

func (p *page) Course(leaving func()) scorm.API {
	api := p.findCourse()
	if api.IsNull() {
		return nil
	}
	p.on(p.window, "pagehide", func(js.Value) { leaving() })
	return func(method string, args ...string) string {
		values, reply := make([]any, len(args)), "false"
		for i, arg := range args {
			values[i] = arg
		}
		attempt(func() {
			value := p.window.Get("Reflect").Call("apply", p.property(api, method), api, values)
			reply = ""
			if !value.IsNull() && !value.IsUndefined() {
				reply = p.window.Call("String", value).String()
			}
		})
		return reply
	}
}
