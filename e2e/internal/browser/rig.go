package browser

import "log"

// A Rig is a built site on a host, and a Chromium, for a command.
type Rig struct {
	*Chromium
	Host  *Host
	Files map[string][]byte
}

// Start serves the site in dist, and starts Chromium. It ends the program if it cannot.
func Start() Rig {
	files, err := ReadSite("dist")
	if err != nil {
		log.Fatalf("%v: run ./build.sh first", err)
	}
	chromium, err := StartChromium()
	if err != nil {
		log.Fatal(err)
	}
	return Rig{chromium, NewHost(files, nil), files}
}

// Fatal closes the browser and ends the program.
func (r Rig) Fatal(format string, args ...any) {
	r.Close()
	log.Fatalf(format, args...)
}

// Open returns a new tab on the site, once the app is idle.
func (r Rig) Open(fragment string) ChromiumTab {
	tab := r.NewTab(false, r.Fatal)
	tab.WatchWorkers()
	tab.Go(r.Host.Site + fragment)
	tab.Settle("")
	return tab
}
