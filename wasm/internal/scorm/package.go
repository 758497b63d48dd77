package scorm

import (
	"archive/zip"
	"bytes"
	"html"
	"io"
	"strings"
	"time"
	"unicode"
)

const manifest = `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="eliminant-{{key}}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{{title}}</title>
      <item identifier="quiz" identifierref="page" isvisible="true">
        <title>{{title}}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
`

// titleRoom is what the manifest's schema allows, in characters.
const titleRoom = 200

// Package returns the zip of a page that needs no other file. The key, in letters and digits, tells packages apart.
func Package(key, title, page string) ([]byte, error) {
	described := strings.NewReplacer("{{key}}", key, "{{title}}", asXML(title)).Replace(manifest)
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, file := range []struct{ name, content string }{{"imsmanifest.xml", described}, {"index.html", page}} {
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: file.name, Method: zip.Deflate, Modified: time.Now().UTC()})
		if err != nil {
			return nil, err
		}
		if _, err := io.WriteString(entry, file.content); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}

// asXML escapes a title, with a space for each character that XML cannot hold.
func asXML(title string) string {
	runes := []rune(title)
	for i, r := range runes {
		if unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF {
			runes[i] = ' '
		}
	}
	return html.EscapeString(string(runes[:min(len(runes), titleRoom)]))
}
