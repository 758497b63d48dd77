package browser

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// Firefox is a running browser with one tab, driven by its Marionette protocol: each message is its length,
// a colon, and JSON.
type Firefox struct {
	process *exec.Cmd
	conn    net.Conn
	replies *bufio.Reader
}

const firefoxPreferences = `user_pref("marionette.port", 0);
user_pref("network.dns.disabled", true);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("intl.accept_languages", "en");
`

// StartFirefox starts a headless Firefox, with its profile in an empty folder.
func StartFirefox(profile string) (*Firefox, error) {
	path, err := find("FIREFOX", "firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox")
	if err != nil {
		return nil, err
	}
	if err := os.WriteFile(filepath.Join(profile, "user.js"), []byte(firefoxPreferences), 0o600); err != nil {
		return nil, err
	}
	f := &Firefox{process: exec.Command(path, "--headless", "--marionette", "--no-remote", "--profile", profile, "--window-size", "1280,900")}
	f.process.Env = append(os.Environ(), "HOME="+profile)
	if err := f.process.Start(); err != nil {
		return nil, err
	}
	for deadline := time.Now().Add(2 * timeLimit); f.conn == nil; time.Sleep(100 * time.Millisecond) {
		if port, _ := os.ReadFile(filepath.Join(profile, "MarionetteActivePort")); len(port) > 0 {
			f.conn, _ = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
		}
		if time.Now().After(deadline) {
			return nil, errors.Join(errors.New("firefox did not start"), f.process.Process.Kill())
		}
	}
	f.replies = bufio.NewReader(f.conn)
	if _, err = f.receive(); err == nil { // its greeting
		_, err = f.send("WebDriver:NewSession", object{"timeouts": object{"script": (5 * time.Minute).Milliseconds()}})
	}
	if err != nil {
		f.Close()
		return nil, err
	}
	return f, nil
}

// Close ends the browser.
func (f *Firefox) Close() {
	if _, err := f.send("Marionette:Quit", object{"flags": []string{"eForceQuit"}}); err != nil {
		_ = f.process.Process.Kill()
	}
	_ = f.process.Wait() // how it ended is no matter
}

// Tab returns the browser's tab.
func (f *Firefox) Tab(fail func(format string, args ...any)) *Tab {
	return &Tab{webDriver(func(c command, params object) (json.RawMessage, error) { return f.send(c.name, params) }), fail}
}

func (f *Firefox) receive() ([]byte, error) {
	var length int
	if _, err := fmt.Fscanf(f.replies, "%d:", &length); err != nil {
		return nil, err
	}
	message := make([]byte, length)
	_, err := io.ReadFull(f.replies, message)
	return message, err
}

func (f *Firefox) send(name string, params object) (json.RawMessage, error) {
	const isCommand, number = 0, 1 // one command is sent at a time, so all can have the same number
	message, _ := json.Marshal([]any{isCommand, number, name, params})
	if _, err := fmt.Fprintf(f.conn, "%d:%s", len(message), message); err != nil {
		return nil, err
	}
	message, err := f.receive()
	var reply [4]json.RawMessage // kind, number, error, result
	err = errors.Join(err, json.Unmarshal(message, &reply))
	if err == nil && string(reply[2]) != "null" {
		err = fmt.Errorf("%s: %.400s", name, reply[2])
	}
	return reply[3], err
}
