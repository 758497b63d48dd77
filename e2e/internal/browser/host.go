package browser

import (
	"mime"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

// A Host is the plainest of static hosts, on loopback. It serves under a sub-path, compresses nothing,
// lets nothing be cached or shared with other origins, and calls whatever it does not know text.
type Host struct {
	*httptest.Server
	// Site is the address of the site's folder.
	Site string

	mu       sync.Mutex
	files    map[string][]byte
	headers  map[string]string
	requests map[string]int
	sent     int
}

const subPath = "/courses/algebra/"

var knownExtensions = []string{".html", ".js", ".css", ".svg", ".png"}

// ReadSite returns the files of a built site.
func ReadSite(folder string) (map[string][]byte, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	files := map[string][]byte{}
	for _, entry := range entries {
		files[entry.Name()], err = os.ReadFile(filepath.Join(folder, entry.Name()))
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}

// NewHost serves files, which must not change afterwards, with the given headers.
func NewHost(files map[string][]byte, headers map[string]string) *Host {
	h := &Host{files: files, headers: headers, requests: map[string]int{}}
	h.Server = httptest.NewServer(http.HandlerFunc(h.serve))
	h.Site = h.URL + subPath
	return h
}

func (h *Host) serve(w http.ResponseWriter, r *http.Request) {
	name := strings.TrimPrefix(r.URL.Path, subPath)
	if name == "" {
		name = "index.html"
	}
	h.mu.Lock()
	data, found := h.files[name]
	h.requests[name]++
	h.sent += len(data)
	h.mu.Unlock()
	if !found {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Content-Type", "text/plain")
	if extension := path.Ext(name); slices.Contains(knownExtensions, extension) {
		w.Header().Set("Content-Type", mime.TypeByExtension(extension))
	}
	w.Header().Set("Cache-Control", "no-store")
	for header, value := range h.headers {
		w.Header().Set(header, value)
	}
	_, _ = w.Write(data) // a tab that has closed needs no answer
}

// Upload replaces all the files.
func (h *Host) Upload(files map[string][]byte) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.files = files
}

// Requests counts the requests for files whose names hold part.
func (h *Host) Requests(part string) (count int) {
	h.mu.Lock()
	defer h.mu.Unlock()
	for name, n := range h.requests {
		if strings.Contains(name, part) {
			count += n
		}
	}
	return count
}

// Sent returns the bytes of content served so far.
func (h *Host) Sent() int {
	h.mu.Lock()
	defer h.mu.Unlock()
	return h.sent
}
