package browser

import (
	"encoding/json"
	"strings"
)

type object = map[string]any

// A command is one of WebDriver's, under the name that Firefox gives it and the path that the standard does.
type command struct{ name, path string }

var (
	navigateCommand = command{"WebDriver:Navigate", "/url"}
	executeCommand  = command{"WebDriver:ExecuteScript", "/execute/sync"}
	actCommand      = command{"WebDriver:PerformActions", "/actions"}
)

// A webDriver drives Firefox or WebKit by a function that sends a command, and returns an object with its value.
type webDriver func(c command, params object) (json.RawMessage, error)

func (send webDriver) navigate(url string) error {
	_, err := send(navigateCommand, object{"url": url})
	return err
}

func (send webDriver) evaluate(expression string) ([]byte, error) {
	raw, err := send(executeCommand, object{"script": "return " + expression, "args": []any{}})
	if err != nil {
		return nil, err
	}
	var result struct{ Value json.RawMessage }
	err = json.Unmarshal(raw, &result)
	return result.Value, err
}

func (send webDriver) act(kind string, actions []object) error {
	_, err := send(actCommand, object{"actions": []object{{"type": kind, "id": kind, "actions": actions}}})
	return err
}

func (send webDriver) clickAt(x, y float64) error {
	return send.act("pointer", []object{
		{"type": "pointerMove", "x": int(x), "y": int(y)},
		{"type": "pointerDown", "button": 0},
		{"type": "pointerUp", "button": 0},
	})
}

func (send webDriver) press(keys string) error {
	const enterKey, tabKey = "\ue006", "\ue004"
	var actions []object
	for _, key := range strings.NewReplacer("\r", enterKey, "\t", tabKey).Replace(keys) {
		actions = append(actions, object{"type": "keyDown", "value": string(key)}, object{"type": "keyUp", "value": string(key)})
	}
	return send.act("key", actions)
}
