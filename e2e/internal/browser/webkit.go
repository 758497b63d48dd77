package browser

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// WebKit is a running WebKitGTK with one tab. It has Safari's engine, and draws on a virtual screen.
type WebKit struct {
	process *exec.Cmd
	address string // of the driver, and then of its session
}

// StartWebKit starts WebKit, with an empty folder as its home.
func StartWebKit(home string) (*WebKit, error) {
	driver, err := find("WEBKIT", "WebKitWebDriver")
	if err != nil {
		return nil, err
	}
	port, err := freePort()
	if err != nil {
		return nil, err
	}
	w := &WebKit{
		process: exec.Command("xvfb-run", "-a", "-s", "-screen 0 1280x1024x24", driver, "--host=127.0.0.1", "--port="+port),
		address: "http://127.0.0.1:" + port,
	}
	w.process.Env = append(os.Environ(), "HOME="+home, "TMPDIR="+home, "LANGUAGE=en")
	w.process.SysProcAttr = &syscall.SysProcAttr{Setpgid: true} // so that Close reaches the screen and the browser too
	if err := w.process.Start(); err != nil {
		return nil, err
	}
	if err := w.openSession(); err != nil {
		w.Close()
		return nil, fmt.Errorf("webkit did not start: %w", err)
	}
	return w, nil
}

func freePort() (string, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	return strconv.Itoa(listener.Addr().(*net.TCPAddr).Port), listener.Close()
}

func (w *WebKit) openSession() error {
	for deadline := time.Now().Add(timeLimit); ; time.Sleep(100 * time.Millisecond) {
		_, err := w.request(http.MethodGet, "/status", nil)
		if err == nil {
			break
		}
		if time.Now().After(deadline) {
			return err
		}
	}
	capabilities := object{"timeouts": object{"script": (5 * time.Minute).Milliseconds()}}
	if browsers, _ := filepath.Glob("/usr/lib/*/webkit2gtk-4.*/MiniBrowser"); len(browsers) > 0 {
		capabilities["webkitgtk:browserOptions"] = object{"binary": browsers[0], "args": []string{"--automation", "--geometry=1280x1000"}}
	}
	raw, err := w.request(http.MethodPost, "/session", object{"capabilities": object{"alwaysMatch": capabilities}})
	if err != nil {
		return err
	}
	var session struct{ Value struct{ SessionID string } }
	err = json.Unmarshal(raw, &session)
	w.address += "/session/" + session.Value.SessionID
	return err
}

func (w *WebKit) request(method, path string, params object) (json.RawMessage, error) {
	var body []byte
	if params != nil {
		body, _ = json.Marshal(params)
	}
	request, err := http.NewRequest(method, w.address+path, bytes.NewReader(body))
	if err != nil {
		return nil, err
	}
	request.Close = true // the driver drops idle connections without notice
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, err
	}
	reply, err := io.ReadAll(response.Body)
	if response.StatusCode != http.StatusOK {
		err = fmt.Errorf("%s: %.400s", path, reply)
	}
	return reply, errors.Join(err, response.Body.Close())
}

// Tab returns the browser's tab.
func (w *WebKit) Tab(fail func(format string, args ...any)) *Tab {
	return &Tab{webDriver(func(c command, params object) (json.RawMessage, error) {
		return w.request(http.MethodPost, c.path, params)
	}), fail}
}

// Close ends the browser.
func (w *WebKit) Close() {
	_, _ = w.request(http.MethodDelete, "", nil) // the signal ends it in any case
	_ = syscall.Kill(-w.process.Process.Pid, syscall.SIGTERM)
	_ = w.process.Wait()
}

// PageMemory returns the resident bytes of this browser's processes that hold pages.
func (w *WebKit) PageMemory() (total int, err error) {
	listing, err := exec.Command("ps", "-e", "-o", "pgid=,rss=,comm=").Output()
	for line := range strings.Lines(string(listing)) {
		var group, kilobytes int
		var name string
		_, unreadable := fmt.Sscan(line, &group, &kilobytes, &name)
		if unreadable == nil && group == w.process.Process.Pid && strings.HasPrefix(name, "WebKitWebProc") {
			total += kilobytes << 10
		}
	}
	return total, err
}
