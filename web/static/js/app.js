// Joins the page's instance of the module, which draws the apps, to the browser and the worker.

import { styles } from "eliminant:build";
import { startGo } from "./instance.js";
import { fontFaces, loadModule } from "./pack.js";
import { framed, singleFile, site } from "./place.js";
import { call, decode, readyWorker } from "./queue.js";
import { singleFileFor } from "./single-file.js";
import { Trouble, explain } from "./trouble.js";

/**
 * @param {Blob} file
 * @param {string} name
 */
function download(file, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  const aMinute = 60_000; // The browser may not have begun to read the file when click returns.
  setTimeout(() => URL.revokeObjectURL(link.href), aMinute);
}

/** What the Go bridge may ask of the browser, beyond the DOM. */
const pageHost = {
  role: "page",
  framed,
  window,
  /**
   * @param {string} message
   * @param {string} saveAs
   * @param {(text: string) => void} onProgress
   * @param {(text: string) => void} answered
   * @param {(text: string) => void} failed
   */
  ask(message, saveAs, onProgress, answered, failed) {
    const control = new AbortController();
    const { signal } = control;
    const read = (/** @type {Uint8Array<ArrayBuffer>} */ bytes) =>
      saveAs ? new Blob([bytes], { type: "application/octet-stream" }) : decode(bytes);
    call(message, read, { signal, onProgress }).then(
      (reply) => {
        if (signal.aborted) return;
        if (reply instanceof Blob) download(reply, saveAs);
        answered(reply instanceof Blob ? "" : reply);
      },
      (error) => {
        if (!signal.aborted) failed(JSON.stringify({ en: explain(error, "en"), fr: explain(error, "fr") }));
      },
    );
    return () => control.abort();
  },
  copy: async (/** @type {string} */ text) => navigator.clipboard?.writeText(text).then(() => true, () => false) ?? false,
  singleFile: singleFileFor,
  print: () => setTimeout(print),
  pageStyles: () => `${fontFaces()}\n${styles}`,
};

/** @type {ReturnType<typeof startGo> | undefined} */
let pageInstance;

/**
 * Starts an app in root. It rejects with a Trouble.
 * @param {HTMLElement} root
 * @param {boolean} ownsPage
 * @param {string} lang
 * @returns {Promise<App>}
 */
export async function mountApp(root, ownsPage, lang) {
  const [module] = await Promise.all([loadModule(), readyWorker()]);
  pageInstance ??= startGo(module, pageHost, console.error).catch((error) => Promise.reject(new Trouble("crashed", error)));
  const { serve } = await pageInstance;
  const address = singleFile ? location.href.split("#")[0] : site;
  return serve(root, { ownsPage, lang, site: address, framed, singleFile, sandboxed: framed && self.origin === "null" });
}
