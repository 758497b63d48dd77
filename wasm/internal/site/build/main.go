// Command build writes the static site. It is run by build.sh, from the project's folder.
package main

import (
	"flag"
	"log"

	"eliminant/wasm/internal/site"
)

func main() {
	options := site.Options{Root: ".", Warn: func(warning string) { log.Print("warning: ", warning) }}
	flag.BoolVar(&options.Plain, "plain", false, "keep stack traces, and the scripts readable: the site is larger and slower")
	out := flag.String("out", "dist", "the folder to write the site in")
	flag.Parse()
	log.SetFlags(0)
	files, err := site.Build(options)
	if err == nil {
		err = files.Write(*out)
	}
	if err != nil {
		log.Fatal(err)
	}
}
