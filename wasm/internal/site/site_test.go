package site

import (
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
)

// The bytes that a visitor is sent, by a host that compresses nothing and lets nothing be cached. The site misses
// its targets, as docs/build.md says. The ceilings keep it from growing unnoticed.
const (
	firstVisitTarget, firstVisitCeiling = 2_200_000, 3_000_000
	singleFileTarget, singleFileCeiling = 3_000_000, 3_800_000
)

func TestWriteDeletesOnlyWhatABuildWrote(t *testing.T) {
	folder := t.TempDir()
	own := Files{"eliminant-solution.tex": "", "eliminant-notes.js": "", "eliminant-2024010112.js": "", "notes.txt": ""}
	build := func(hash string) Files {
		name := "eliminant-" + hash
		return Files{name + ".bin": "", name + ".bin.js": "", name + ".css": "", "offline.js": `["` + name + `.bin","` + name + `.css"]`}
	}
	for _, files := range []Files{own, build("0123456789"), build("abcdefabcd")} {
		if err := files.Write(folder); err != nil {
			t.Fatal(err)
		}
	}
	want := build("abcdefabcd")
	maps.Copy(want, own)
	if names, _ := fs.Glob(os.DirFS(folder), "*"); !slices.Equal(names, want.names()) {
		t.Errorf("the folder holds %v, want %v", names, want.names())
	}
}

func TestSiteKeepsBelowItsCeilings(t *testing.T) {
	files, err := Build(Options{Root: "../../..", Warn: func(warning string) { t.Skip(warning) }})
	if err != nil {
		t.Fatal(err)
	}
	// A first visit takes the files that the service worker keeps. The page hands it those that it has, with its own
	// script as embed.js, but the page itself and its icons are fetched twice.
	visit := len(files["index.html"]) + len(files["offline.js"]) - len(files["embed.js"])
	for name, content := range files {
		if strings.Contains(files["offline.js"], `"`+name+`"`) {
			visit += len(content)
		}
		if strings.HasPrefix(name, "icon") || name == "manifest.json" {
			visit += len(content)
		}
	}
	single := len(files["eliminant.html"])
	t.Logf("a first visit takes %d bytes, for a target of %d", visit, firstVisitTarget)
	t.Logf("the single file takes %d bytes, for a target of %d", single, singleFileTarget)
	if visit > firstVisitCeiling || single > singleFileCeiling || visit < single/2 {
		t.Errorf("want at most %d and %d, with the pack in both", firstVisitCeiling, singleFileCeiling)
	}
}

// The browsers that the tests run are recent, so they would not miss these.
func TestStylesSuitTheOldestBrowsers(t *testing.T) {
	b := &builder{Options: Options{Root: "../../.."}}
	styles := b.styles()
	if b.err != nil {
		t.Fatal(b.err)
	}
	for _, feature := range []string{
		"light-dark(", "(from ", "subgrid", "@scope", "@starting-style", "@property",
		"popover", "anchor-name", ":user-invalid", ":dir(", ":state(",
	} {
		if strings.Contains(styles, feature) {
			t.Errorf("the styles use %s", feature)
		}
	}
	for _, prefixed := range []string{"-webkit-user-select", "-webkit-text-size-adjust"} {
		if !strings.Contains(styles, prefixed) {
			t.Errorf("the styles lack %s", prefixed)
		}
	}
}
