package e2e

import (
	"testing"

	"github.com/chromedp/chromedp"

	"eliminant/e2e/internal/browser"
)

func TestComputeNeverRejects(t *testing.T) {
	tab := open(t, "")
	expectEqual(t, tab.Tab, `Promise.all([
		undefined, null, 5, "gcd", [], {op: "expand", f: 1n}, {op: "ascending", f: "1", g: "1", order: NaN}, ((o) => (o.o = o))({}),
	].map((request) => Eliminant.compute(request, null).then((r) => r.error.code))).then((codes) => [...new Set(codes)].join())`, "bad-request")
	expectEqual(t, tab.Tab, `Eliminant.compute({op: "gcd", f: "x^2-1", g: "x^3-1"}).then(JSON.stringify)`,
		`{"ok":true,"result":{"gcd":"x - 1"},"warnings":[]}`)
	expectEqual(t, tab.Tab, `Eliminant.compute({op: "gcd", f: "x", g: "x", steps: true, lang: "fr"})
		.then(({worked}) => ["html", "latex", "markdown"].every((format) => worked[format].includes("Réponse")))`, true)
}

// Messages and replies share a buffer, which a long one must enlarge and a short one must not read past its end.
func TestLongTextTravelsWholeBothWays(t *testing.T) {
	tab := open(t, "")
	expectEqual(t, tab.Tab, `Promise.all([1, 30000, 2].map(async (terms) => {
		const f = "−x".repeat(terms), {request, error} = await Eliminant.compute({problem: "expand " + f});
		return error?.message ?? request.f === f;
	})).then(String)`, "true,true,true")
}

func TestAReplyThatCannotBeDecodedFailsOnlyItsOwnRequest(t *testing.T) {
	tab := open(t, "")
	tab.Run(`(() => {
		const decode = TextDecoder.prototype.decode;
		TextDecoder.prototype.decode = function (bytes) {
			const text = decode.call(this, bytes);
			if (text.includes('"value":"123456789"')) throw new RangeError("no memory for the text");
			return text;
		};
		Promise.all(["123456789", "x+x"].map((f) => Eliminant.compute({op: "expand", f})))
			.then((responses) => (globalThis.outcomes = responses.map((r) => r.error?.code ?? r.result.value).join()));
	})()`)
	tab.Wait(`globalThis.outcomes === "internal,2*x"`)
}

const endlessRequest = `{op: "resultant", f: "(x+y+2)^100+x", g: "(3x-y+1)^99+y"}`

func TestSignalStopsOneRequestAndTheOthersGoOn(t *testing.T) {
	tab := open(t, "")
	expectEqual(t, tab.Tab, `(async () => {
		const control = new AbortController();
		const responses = await Promise.all([
			Eliminant.compute(`+endlessRequest+`, {signal: control.signal, onProgress: ({total}) => total > 0 && control.abort()}),
			Eliminant.compute({op: "expand", f: "1"}, {signal: control.signal}),
			Eliminant.compute({op: "expand", f: "2"}, {signal: AbortSignal.abort()}),
			Eliminant.compute({op: "expand", f: "3"}),
		]);
		return responses.map((r) => r.error?.code ?? r.result.value).join();
	})()`, "cancelled,cancelled,cancelled,3")
}

func TestExhaustedMemoryGivesAnErrorAndTheNextRequestWorks(t *testing.T) {
	const pages = "2048" // 128 MB
	small, err := browser.StartChromium(chromedp.Flag("js-flags", "--wasm-max-mem-pages="+pages))
	if err != nil {
		t.Fatal(err)
	}
	defer small.Close()
	tab := small.NewTab(false, t.Fatalf)
	tab.Go(serve(t, dist, nil).Site + "#op=expand")
	tab.Settle("")
	tab.Type("#f", "(x+y+1)^1000\r")
	tab.Expect(".error", "lack of memory")
	expectEqual(t, tab.Tab, `$("#f").value`, "(x+y+1)^1000")
	tab.Type("#f", "(x+1)^2\r")
	expectAnswer(tab.Tab, "x^2 + 2*x + 1")
}
