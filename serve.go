// Command eliminant serves the built site.
package main

import (
	"compress/gzip"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"net"
	"net/http"
	"os"
	"path"
	"strconv"
	"strings"
	"time"
)

func main() {
	addr := flag.String("addr", "127.0.0.1:8080", "the address to listen on")
	dir := flag.String("dir", "dist", "the folder to serve")
	flag.Parse()
	log.SetFlags(0)
	root, err := os.OpenRoot(*dir)
	if err != nil {
		log.Fatalf("%v: run ./build.sh first", err)
	}
	listener, err := net.Listen("tcp", *addr)
	if err != nil {
		log.Fatalf("%v: choose another address with -addr", err)
	}
	fmt.Printf("Eliminant is at http://%s/\n", listener.Addr())
	server := http.Server{Handler: static(root.FS()), ReadHeaderTimeout: 10 * time.Second}
	log.Fatal(server.Serve(listener))
}

// textTypes are worth compressing. They are listed here because a system's own table may be wrong.
var textTypes = map[string]string{
	".html": "text/html; charset=utf-8", ".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8",
	".txt": "text/plain; charset=utf-8", ".json": "application/json", ".svg": "image/svg+xml",
}

var binaryTypes = map[string]string{
	".bin": "application/octet-stream", ".png": "image/png", ".zip": "application/zip",
}

// static serves files, and never lists a folder.
func static(files fs.FS) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if r.Method != http.MethodGet && r.Method != http.MethodHead {
			w.Header().Set("Allow", "GET, HEAD")
			http.Error(w, "method not allowed", http.StatusMethodNotAllowed)
			return
		}
		name := strings.TrimPrefix(r.URL.Path, "/")
		if strings.HasSuffix(r.URL.Path, "/") {
			name += "index.html"
		}
		data, err := fs.ReadFile(files, name)
		if err != nil {
			http.NotFound(w, r)
			return
		}
		contentType, isText := textTypes[path.Ext(name)]
		if !isText {
			contentType = binaryTypes[path.Ext(name)]
		}
		if contentType != "" {
			w.Header().Set("Content-Type", contentType)
		}
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-cache")
		w.Header().Set("Vary", "Accept-Encoding")
		if !isText || !acceptsGzip(r) {
			_, _ = w.Write(data) // a client that has gone needs no answer
			return
		}
		w.Header().Set("Content-Encoding", "gzip")
		compressor := gzip.NewWriter(w)
		_, _ = compressor.Write(data)
		_ = compressor.Close()
	}
}

func acceptsGzip(r *http.Request) bool {
	for entry := range strings.SplitSeq(strings.ReplaceAll(r.Header.Get("Accept-Encoding"), " ", ""), ",") {
		if coding, weight, weighed := strings.Cut(entry, ";q="); coding == "gzip" {
			q, _ := strconv.ParseFloat(weight, 64)
			return !weighed || q > 0
		}
	}
	return false
}
