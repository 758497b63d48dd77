package site

import (
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	esbuild "github.com/evanw/esbuild/pkg/api"

	"eliminant/wasm/internal/words"
)

// oldestBrowsers are those for which styles get prefixes and older spellings. docs/teaching.md promises them.
var oldestBrowsers = []esbuild.Engine{
	{Name: esbuild.EngineSafari, Version: "16.4"}, {Name: esbuild.EngineIOS, Version: "16.4"},
	{Name: esbuild.EngineChrome, Version: "111"}, {Name: esbuild.EngineFirefox, Version: "115"},
}

// settings is what the scripts import as "eliminant:build". web/static/js/build.d.ts explains each field.
type settings struct {
	Release    string                           `json:"release"`
	Pack       string                           `json:"pack"`
	PackLength int                              `json:"packLength"`
	Fonts      []font                           `json:"fonts"`
	Fields     []string                         `json:"fields"`
	Words      map[words.Lang]map[string]string `json:"words"`
	Licences   string                           `json:"licences"`
	Styles     string                           `json:"styles"`
	StylesFile string                           `json:"stylesFile"`
	Worker     string                           `json:"worker"`
	Files      []string                         `json:"files"`
}

// bundle runs esbuild in web/static. Its output is ASCII, which reads the same whatever encoding a host declares.
func (b *builder) bundle(options esbuild.BuildOptions) string {
	folder, err := filepath.Abs(filepath.Join(b.Root, "web", "static"))
	b.check(err)
	options.AbsWorkingDir, options.Bundle = folder, true
	options.MinifyWhitespace, options.MinifySyntax, options.MinifyIdentifiers = !b.Plain, !b.Plain, !b.Plain
	if options.Stdin != nil {
		options.Stdin.ResolveDir = folder
	}
	result := esbuild.Build(options)
	if messages := slices.Concat(result.Errors, result.Warnings); len(messages) > 0 {
		b.check(errors.New(strings.Join(esbuild.FormatMessages(messages, esbuild.FormatMessagesOptions{}), "")))
		return ""
	}
	return string(result.OutputFiles[0].Contents)
}

// styles bundles every sheet in web/static/css. Those that others build on come first, then the rest by name,
// and last that for paper, which overrides them all.
func (b *builder) styles() string {
	first := []string{
		"base.css", "colours.css", "controls.css", "masthead.css", "fields.css", "page.css", "narrow.css", "solution.css", "figures.css",
	}
	const last = "print.css"
	paths, err := filepath.Glob(filepath.Join(b.Root, "web", "static", "css", "*.css"))
	b.check(err)
	names := first
	for _, path := range paths {
		if name := filepath.Base(path); name != last && !slices.Contains(first, name) {
			names = append(names, name)
		}
	}
	var imports strings.Builder
	for _, name := range append(names, last) {
		fmt.Fprintf(&imports, "@import %q;\n", "./css/"+name)
	}
	source := &esbuild.StdinOptions{Contents: imports.String(), Loader: esbuild.LoaderCSS}
	return b.bundle(esbuild.BuildOptions{Stdin: source, Engines: oldestBrowsers})
}

// script bundles a module of web/static with all that it imports. The syntax is much older than the browsers
// that we support, so that an older one can still run it and show a message.
func (b *builder) script(entry string, s settings) string {
	encoded, err := json.Marshal(s)
	b.check(err)
	generated := map[string]esbuild.OnLoadResult{
		"eliminant:build": {Contents: new(string(encoded)), Loader: esbuild.LoaderJSON},
		"eliminant:go":    {Contents: new(b.goSupport()), Loader: esbuild.LoaderJS},
	}
	plugin := esbuild.Plugin{Name: "generated", Setup: func(build esbuild.PluginBuild) {
		build.OnResolve(esbuild.OnResolveOptions{Filter: "^eliminant:"}, func(args esbuild.OnResolveArgs) (esbuild.OnResolveResult, error) {
			return esbuild.OnResolveResult{Path: args.Path, Namespace: "generated"}, nil
		})
		build.OnLoad(esbuild.OnLoadOptions{Filter: ".", Namespace: "generated"}, func(args esbuild.OnLoadArgs) (esbuild.OnLoadResult, error) {
			return generated[args.Path], nil
		})
	}}
	return b.bundle(esbuild.BuildOptions{
		EntryPoints: []string{entry}, Plugins: []esbuild.Plugin{plugin},
		Format: esbuild.FormatIIFE, Target: esbuild.ES2017,
		// The name lets a script read its own text, which a page on disk may not fetch.
		Banner: map[string]string{"js": `(function eliminantScript() {"use strict";`}, Footer: map[string]string{"js": "})();"},
	})
}

// goSupport makes a module of Go's wasm_exec.js, which reaches the global object as globalThis, except in one use of fs.
func (b *builder) goSupport() string {
	return "export function defineGo(globalThis) {\nconst fs = {writeSync: (...args) => globalThis.fs.writeSync(...args)};\n" +
		b.read(b.goRoot, "lib", "wasm", "wasm_exec.js") + "return globalThis.Go;\n}\n"
}

// loaderWords is the wording that the scripts need before, or without, the WebAssembly.
func loaderWords() map[words.Lang]map[string]string {
	all := map[words.Lang]map[string]string{}
	for _, lang := range words.All {
		all[lang] = map[string]string{}
		for key := range strings.FieldsSeq("loading download damaged blocked old-browser cancelled crashed") {
			// Keywords of a policy must keep their straight quotes.
			all[lang][key] = strings.ReplaceAll(lang.String("loader."+key, "#1"), "’wasm-unsafe-eval’", "'wasm-unsafe-eval'")
		}
	}
	return all
}
