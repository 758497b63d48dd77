package site

import (
	"strings"

	"eliminant/wasm/internal/render"
	"eliminant/wasm/internal/ui"
	"eliminant/wasm/internal/words"
)

// page fills in web/index.html. It is in English, with a template in each other language for the script to choose from.
func (b *builder) page(setting ui.Setting, head, data string) string {
	setting.OwnsPage = true
	shell := func(lang words.Lang) string {
		setting.Lang = string(lang)
		return render.String(ui.Shell(setting))
	}
	translations := ""
	for _, lang := range words.All {
		if lang != words.English {
			translations += `<template lang="` + string(lang) + `">` + shell(lang) + "</template>"
		}
	}
	return strings.NewReplacer("{{head}}", head, "{{shell}}", shell(words.English), "{{translations}}", translations, "{{data}}", data).
		Replace(b.read(b.Root, "web", "index.html"))
}

// sitePage is index.html, which loads the styles and the script from the files with the given names.
func (b *builder) sitePage(stylesName, scriptName string) string {
	return b.page(ui.Setting{}, `<link rel="icon" href="icon.svg">
<link rel="manifest" href="manifest.json">
<link rel="stylesheet" href="`+stylesName+`">
<script src="`+scriptName+`" data-page="site"></script>`, "")
}

// singleFile is the page with all that it needs within it.
func (b *builder) singleFile(files Files, s settings, script string) string {
	head := `<link rel="icon" href="data:image/svg+xml;base64,` + toBase64(files["icon.svg"]) + `">
<style>` + s.Styles + `</style>
<script data-page="single-file">` + script + `</script>`
	data := `<script type="text/plain" id="eliminant-pack">` + toBase64(files[s.Pack]) + `</script>
<template id="eliminant-pack-end"></template>`
	return b.page(ui.Setting{SingleFile: true}, head, data)
}
