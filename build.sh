#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"

# The site is built with these flags. When every command has them too, they all share what has been compiled,
# even from one checkout to another.
export GOFLAGS="-trimpath -buildvcs=false ${GOFLAGS:-}"

usage() {
  cat <<'END'
usage: ./build.sh [command]

  (none)    write the static site to dist/
  serve     build, and serve on loopback [-addr 127.0.0.1:8080]
  test      install what the tests lack, then lint and run every test
  lint      run the linters and type checks alone
  rewritten run all the algebra's tests as rewritten WebAssembly
  bench     time the site in Chromium, beside FLINT and PARI/GP where installed [-help]
  compare   check random requests against PARI/GP [-n 10000] [-seed 1]
  systems   check random systems against Singular [-n 1000] [-seed 1]
  latex     compile the LaTeX of every task with pdflatex
  fuzz      fuzz each reader of outside text [time for each, 2m]
END
}

site() { go run ./wasm/internal/site/build -out dist "$@"; }

have() {
  local program
  for program in "$@"; do
    command -v "$program" >/dev/null && return
  done
  return 1
}

as_root() { if [[ $(id -u) == 0 ]]; then "$@"; else sudo "$@"; fi; }

# need "PACKAGES" HINT PROGRAM...: installs Debian's packages unless one of the programs is there.
need() {
  local packages hint=$2
  read -ra packages <<<"$1"
  shift 2
  have "$@" && return
  if have apt-get; then
    echo "installing ${packages[*]}"
    as_root apt-get update -qq || true
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null || true
  fi
  have "$@" && return
  echo "cannot install ${packages[*]} here. $hint" >&2
  exit 1
}

need_chromium() {
  need chromium "Install Chromium or Chrome, or set CHROME to its path." \
    "${CHROME:-chromium}" chromium-browser google-chrome "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

need_firefox() {
  if [[ ${FIREFOX:-} == none ]]; then
    echo "FIREFOX=none: the Firefox tests are left out"
    return
  fi
  need firefox-esr "Install Firefox, or set FIREFOX to its path, or to none to leave it out." \
    "${FIREFOX:-firefox-esr}" firefox "/Applications/Firefox.app/Contents/MacOS/firefox"
}

need_webkit() {
  if [[ ${WEBKIT:-} == none ]]; then
    echo "WEBKIT=none: the WebKit tests are left out"
    return
  fi
  local hint="Install WebKitGTK's driver and Xvfb, or set WEBKIT to none to leave WebKit out."
  need webkit2gtk-driver "$hint" "${WEBKIT:-WebKitWebDriver}"
  need "xvfb xauth" "$hint" xvfb-run
  need dbus-x11 "$hint" dbus-launch
}

need_node() { need "nodejs npm" "Install Node.js 18 or later, with npm." npm; }

lint_go() {
  local unformatted checker=$PWD/.cache/staticcheck
  unformatted=$(gofmt -l ./*.go algebra internal wasm e2e/*.go e2e/internal)
  if [[ -n $unformatted ]]; then
    echo "gofmt would change: $unformatted" >&2
    return 1
  fi
  go build -o "$checker" honnef.co/go/tools/cmd/staticcheck &&
    go vet ./... &&
    "$checker" ./... &&
    GOOS=js GOARCH=wasm go vet ./algebra/... ./wasm/... &&
    GOOS=js GOARCH=wasm "$checker" ./algebra/... ./wasm/...
}

lint() {
  need shellcheck "Install ShellCheck." shellcheck
  need_node
  [[ e2e/node_modules/.package-lock.json -nt e2e/package-lock.json ]] || npm ci --prefix e2e --silent

  local tools=e2e/node_modules/.bin ours
  ours=go$(go list -m -f '{{.GoVersion}}' | cut -d. -f1,2)
  if ! lint_go; then
    # A later Go brings new checks, and may be beyond the staticcheck in go.mod. Neither is a fault of the product.
    [[ $(go env GOVERSION) != "$ours".* ]] || exit 1
    echo "warning: the Go linters complained, but they are binding only with $ours" >&2
  fi
  "$tools/eslint" --config e2e/eslint.config.mjs web e2e/eslint.config.mjs
  local types=("$tools/tsc" --noEmit --allowJs --checkJs --strict --target es2022 --module es2022 --moduleResolution bundler)
  types+=(web/static/js/build.d.ts)
  "${types[@]}" --lib es2022,dom,dom.iterable web/static/js/globals.d.ts web/static/js/*.js
  "${types[@]}" --lib es2022,webworker web/static/offline.js
  shellcheck build.sh .ci/run web/static/fonts/subset.sh
  echo "the linters are done"
}

# test_in_wasm RUNNER CHECKS PACKAGE...: runs tests as WebAssembly, which has little room for an environment.
test_in_wasm() {
  GOOS=js GOARCH=wasm go test -vet=off -exec "env -i 'PATH=$PATH' RAPID_SEED=${RAPID_SEED:-1} RAPID_NOFAILFILE=1 RAPID_CHECKS=$2 $1" "${@:3}"
}

# test_rewritten PACKAGE...: runs tests as the site runs the algebra, with a few cases of each property.
test_rewritten() {
  local runner=$PWD/.cache/rewrite
  go build -o "$runner" ./wasm/internal/rewrite/run
  if ! "$runner"; then
    echo "so the tests of rewritten code are skipped"
    return
  fi
  # The checksum makes go test forget its results when the rewriter changes.
  test_in_wasm "'REWRITER=$(cksum <"$runner")' '$runner' '$(go env GOROOT)'" 10 "$@"
}

# together FIRST SECOND: runs two functions at once, and fails if either does. Unlike a job in the background,
# a pipeline also stops on Ctrl-C.
# shellcheck disable=SC2260 # Nothing is meant to pass through the pipe.
together() { { "$1" >&3 | "$2"; } 3>&1; }

build_and_test_wasm() {
  site
  # The kernels' assembly runs only as WebAssembly.
  test_in_wasm "'$(go env GOROOT)/lib/wasm/go_js_wasm_exec'" 100 ./algebra/internal/kernel
  # Each package takes seconds to rewrite and start, so these stand for the rest.
  test_rewritten ./algebra/{poly,gcd,resultant,factor}
}

test_in_browser() { go test -vet=off -count=1 -timeout 30m ./e2e "$@"; }
test_in_chromium() { test_in_browser -skip 'InFirefox|InWebKit'; }
test_in_other_browsers() { test_in_browser -run 'InFirefox|InWebKit'; }

# The steps that would leave a core idle run in pairs. The linters include go vet, so go test need not run it again.
run_tests() {
  need_chromium
  need_firefox
  need_webkit
  need_node
  export RAPID_SEED=${RAPID_SEED:-1} RAPID_NOFAILFILE=1
  together lint build_and_test_wasm
  go test -vet=off . ./algebra/... ./internal/... ./wasm/...
  together test_in_chromium test_in_other_browsers
}

# fuzz [TIME]: runs every fuzz target in the tree, for that long each.
fuzz() {
  local file target package
  grep -ro --include='*_test.go' '^func Fuzz[[:alnum:]_]*' algebra internal wasm | sort | while read -r file target; do
    package=./$(dirname "$file")
    echo "== $target in $package"
    go test "$package" -run '^$' -fuzz "^$target\$" -fuzztime "${1:-2m}" -fuzzminimizetime 1s
  done
}

command=${1:-}
case $command in
serve) site && exec go run . "${@:2}" ;;
test) run_tests ;;
lint) lint ;;
rewritten) test_rewritten ./algebra/... ;;
fuzz) fuzz "${@:2}" ;;
systems)
  need singular "Install Singular." Singular
  go run ./e2e/internal/systems "${@:2}"
  ;;
bench | compare | latex)
  need_chromium
  [[ $command != compare ]] || need pari-gp "Install PARI/GP." gp
  [[ $command != latex ]] || need "texlive-latex-recommended lmodern" "Install pdflatex, with amsmath, geometry and lmodern." pdflatex
  site
  go run "./e2e/internal/$command" "${@:2}"
  ;;
help | -h | --help) usage ;;
"" | -*) site "$@" ;;
*) usage >&2 && exit 2 ;;
esac
