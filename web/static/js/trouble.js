// Failures of the scripts themselves, and their wording.

import { words } from "eliminant:build";

/** A failure that the loader can word without the WebAssembly. */
export class Trouble extends Error {
  /**
   * @param {string} key of its wording
   * @param {unknown} [cause]
   */
  constructor(key, cause) {
    super(cause instanceof Error ? cause.message : String(cause ?? ""));
    this.key = key;
  }
}

/**
 * Returns the language that we have for a tag such as fr-CA.
 * @param {string} tag
 */
export function languageOf(tag) {
  return Object.keys(words).find((lang) => lang === tag.toLowerCase().split("-")[0]) ?? "en";
}

/**
 * @param {unknown} error
 * @param {string} tag of a language
 */
export function explain(error, tag) {
  const trouble = error instanceof Trouble ? error : new Trouble("crashed", error);
  return words[languageOf(tag)][trouble.key].replace("#1", () => trouble.message.slice(0, 200));
}

/**
 * Says why an app could not start, in place of the notice that it is loading.
 * @param {HTMLElement} root
 * @param {unknown} error
 * @param {string} tag of a language
 */
export function showTrouble(root, error, tag) {
  const message = Object.assign(document.createElement("p"), { className: "error", textContent: explain(error, tag) });
  message.setAttribute("role", "alert");
  root.querySelector(".loading")?.replaceWith(message);
}

/** Whether the browser has all that we use. These features came last to Safari, Chrome and Firefox. */
export function browserIsRecent() {
  const names = ["WebAssembly", "Worker", "DecompressionStream", "MathMLElement", "IntersectionObserver"];
  return names.every((name) => name in self) && "adoptedStyleSheets" in document && CSS.supports("container-type: inline-size");
}
