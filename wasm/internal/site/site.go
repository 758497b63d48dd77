// Package site compiles the app and puts the static site together. Start with [Build]; docs/build.md describes the result.
package site

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"

	"eliminant/wasm/internal/link"
)

// Options say what to build.
type Options struct {
	Root  string               // the project's folder
	Plain bool                 // keeps the module as Go builds it, with stack traces, and the scripts readable
	Warn  func(warning string) // is called if the module cannot be made as small as usual
}

// A builder keeps the first error, so that reading a file is an expression.
type builder struct {
	Options
	goRoot string
	err    error
}

func (b *builder) check(err error) { b.err = cmp.Or(b.err, err) }

func (b *builder) read(path ...string) string {
	data, err := os.ReadFile(filepath.Join(path...))
	b.check(err)
	return string(data)
}

func (b *builder) static(name string) string { return b.read(b.Root, "web", "static", name) }

// Build returns the files of the site.
func Build(options Options) (Files, error) {
	b := &builder{Options: options}
	b.goRoot = b.goTool("env", "GOROOT")
	pack, fonts := b.pack() // first, since compiling fetches the modules whose licences are read
	files := Files{"LICENSES.txt": b.licences()}
	for name := range strings.FieldsSeq("icon.svg icon-192.png icon-512.png manifest.json lesson.html lesson-fr.html lesson.css") {
		files[name] = b.static(name)
	}
	s := settings{
		Pack: files.addHashed(".bin", pack), PackLength: len(pack), Fonts: fonts, Fields: link.Names, Words: loaderWords(),
		Licences: files["LICENSES.txt"], Styles: b.styles(), Worker: b.script("js/worker.js", settings{}),
	}
	s.StylesFile = files.addHashed(".css", s.Styles)

	// The release is named after all that is in it, apart from that name itself.
	s.Release = Files{
		"files": files.hash(), "script": b.script("js/main.js", s), "offline": b.script("offline.js", s), "page": b.sitePage("", ""),
	}.hash()
	script, scriptName := b.script("js/main.js", s), "eliminant-"+s.Release+".js"
	files[scriptName], files["embed.js"] = script, script
	files["index.html"] = b.sitePage(s.StylesFile, scriptName)
	s.Files = files.names()
	files["offline.js"] = b.script("offline.js", s)

	// The rest is too large to keep offline for everyone.
	files[s.Pack+".js"] = `document.currentScript.dispatchEvent(new CustomEvent("eliminant-pack", {detail: "` + toBase64(pack) + `"}));` + "\n"
	files["eliminant.html"] = b.singleFile(files, s, script)
	b.addForwarding(files, s)
	files["eliminant.zip"] = b.zip(files)
	return files, b.err
}

func (b *builder) licences() string {
	return "Eliminant bundles the following works, each under its own licence.\n" +
		"\n== The Go runtime and standard library, and wasm_exec.js ==\n\n" + b.read(b.goRoot, "LICENSE") +
		"\n== gomponents ==\n\n" + b.read(b.goTool("list", "-m", "-f", "{{.Dir}}", "maragu.dev/gomponents"), "LICENSE") +
		"\n== Subsets of the fonts STIX Two Text and STIX Two Math ==\n\n" + b.static("fonts/OFL.txt")
}
