//go:build js && wasm

package bridge

import "syscall/js"

// morphChildren gives old the children of fresh, keeping each node that is still of the same kind.
// What the user did to a node so survives a drawing: its focus, its text, its scroll position, its being open.
func morphChildren(old, fresh, focused js.Value) {
	node, next := old.Get("firstChild"), fresh.Get("firstChild")
	for !node.IsNull() && !next.IsNull() {
		following, afterNext := node.Get("nextSibling"), next.Get("nextSibling")
		if !node.Call("isEqualNode", next).Bool() {
			morph(node, next, focused)
		}
		node, next = following, afterNext
	}
	for !node.IsNull() {
		following := node.Get("nextSibling")
		node.Call("remove")
		node = following
	}
	for !next.IsNull() {
		afterNext := next.Get("nextSibling")
		old.Call("append", next)
		next = afterNext
	}
}

// stateful matches the elements that a user can leave in some state, or may be about to click.
const stateful = ".scroll, details, button, textarea, input, select, eliminant-app"

// morph makes node like next, or puts next in its place.
func morph(node, next, focused js.Value) {
	name := node.Get("nodeName").String()
	if !isSameKind(node, next, name) || !isWorthKeeping(node, name, focused) {
		node.Call("replaceWith", next)
		return
	}
	// Once the user has moved a list or a slider, its value no longer follows its markup.
	// That value is read now, since next is about to lose its children.
	if name == "SELECT" || name == "INPUT" && attribute(node, "type") == "range" && !node.Equal(focused) {
		defer node.Set("value", next.Get("value"))
	}
	morphAttributes(node, next)
	if name != "TEXTAREA" {
		morphChildren(node, next, focused)
	}
}

// isSameKind reports whether two nodes, the first of which has the name, play the same part in the page.
func isSameKind(node, next js.Value, name string) bool {
	return name == next.Get("nodeName").String() && node.Get("id").Equal(next.Get("id")) &&
		(name != "DETAILS" || node.Get("className").Equal(next.Get("className")))
}

// isWorthKeeping reports whether a node has something of the user's in it. Any other is quicker to replace whole.
func isWorthKeeping(node js.Value, name string, focused js.Value) bool {
	isElement := name[0] != '#'
	if !isElement || name == "math" || name == "TABLE" && node.Call("querySelector", "input").IsNull() {
		return false
	}
	return node.Call("contains", focused).Bool() || node.Call("matches", stateful).Bool() || !node.Call("querySelector", stateful).IsNull()
}

// morphAttributes leaves alone whether a node is open, which the user may have changed since.
func morphAttributes(node, next js.Value) {
	names := node.Call("getAttributeNames")
	for i := range names.Length() {
		if name := names.Index(i); !next.Call("hasAttribute", name).Bool() && name.String() != "open" {
			node.Call("removeAttribute", name)
		}
	}
	names = next.Call("getAttributeNames")
	for i := range names.Length() {
		name := names.Index(i)
		if value := next.Call("getAttribute", name); !value.Equal(node.Call("getAttribute", name)) && name.String() != "open" {
			node.Call("setAttribute", name, value)
		}
	}
}
