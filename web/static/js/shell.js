// The page comes with the opening example solved, to read and to type in while the app is loading.

import { progress } from "./pack.js";
import { whenParsed } from "./place.js";
import { languageOf } from "./trouble.js";

const readLink = () => new URLSearchParams(location.hash.slice(1).replace(/\+/g, "%2B"));

export const linkLanguage = () => languageOf(readLink().get("lang") || navigator.language);

/**
 * Whether a link shows the opening example.
 * @param {URLSearchParams} link
 */
function isOpening(link) {
  return [...link].every(([name, value]) => ["v", "lang", "theme"].includes(name) || (name === "mode" && value === "full"));
}

/** The page until the app takes it over. */
export class Shell {
  #root;
  #english;
  /** What has been typed or chosen, by the id of its control. @type {Map<string, string>} */
  #typed = new Map();
  /** The last button that was pressed. @type {DOMStringMap | undefined} */
  #pressed;
  #listening = true;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#root = root;
    this.#english = root.innerHTML;
    this.#show();
    addEventListener("hashchange", () => this.#listening && this.#show());
    root.addEventListener("submit", (event) => event.preventDefault());
    root.addEventListener("input", ({ target }) => this.#listening && this.#noteInput(/** @type {HTMLInputElement} */ (target)));
    root.addEventListener("click", ({ target }) => {
      if (this.#listening) this.#pressed = /** @type {Element} */ (target).closest("button")?.dataset ?? this.#pressed;
    });
    progress.changed = () => this.#showProgress();
  }

  #showProgress() {
    if (progress.fraction > 0) this.#root.querySelector(".loading progress")?.setAttribute("value", progress.fraction.toFixed(3));
  }

  /** Makes the page fit the address. */
  #show() {
    const link = readLink(), lang = linkLanguage();
    const markup = document.querySelector(`template[lang=${lang}]`)?.innerHTML ?? this.#english;
    if (markup !== this.#root.innerHTML) this.#root.innerHTML = markup;
    this.#typed.clear();
    this.#showProgress();
    for (const element of [document.documentElement, this.#root]) {
      element.lang = lang;
      element.dataset.theme = link.get("theme") ?? "";
    }
    if (!isOpening(link)) this.#showOther(link);
  }

  /**
   * Leaves nothing of the example, and of the form only the boxes that the link fills.
   * @param {URLSearchParams} link
   */
  #showOther(link) {
    const mode = link.get("mode") || "full";
    this.#dropSolution();
    this.#root.querySelector(".tabs [aria-current]")?.removeAttribute("aria-current");
    if (mode !== "full") this.#remove(".masthead");
    for (const box of this.#root.querySelectorAll("textarea")) {
      if (link.has(box.name) && ["full", "embed"].includes(mode)) box.defaultValue = link.get(box.name) ?? "";
      else box.closest(".field")?.remove();
    }
    // These keep their places, so that the app can draw the form around a box that is being typed in.
    for (const part of this.#root.querySelectorAll("form > :not(.fields)")) part.setAttribute("hidden", "");
  }

  #dropSolution() {
    this.#remove("[data-region=progress] ~ * > *, .preview > *");
  }

  /** @param {string} selector */
  #remove(selector) {
    for (const element of this.#root.querySelectorAll(selector)) element.remove();
  }

  /** @param {HTMLInputElement} control */
  #noteInput(control) {
    if (!control.name) return;
    this.#typed.set(control.id, control.value);
    this.#dropSolution();
  }

  /** Tells the app, which has just been mounted, all that the user has done meanwhile. */
  async handOver() {
    this.#listening = false;
    this.#retype();
    await whenParsed("[data-state]:not([data-pending])"); // the app takes no change of view before its answer
    for (const fold of this.#root.querySelectorAll(".fold[open]")) fold.dispatchEvent(new Event("toggle"));
    const { action, value } = this.#pressed ?? {};
    const buttons = [...this.#root.querySelectorAll("button")];
    if (action) buttons.find(({ dataset }) => dataset.action === action && dataset.value === value)?.click();
  }

  #retype() {
    const focused = document.activeElement instanceof HTMLTextAreaElement ? document.activeElement : undefined;
    const { selectionStart = 0, selectionEnd = 0 } = focused ?? {};
    for (const [id, text] of this.#typed) {
      const control = /** @type {HTMLInputElement | null} */ (document.getElementById(id));
      if (!control) continue;
      control.value = text;
      control.dispatchEvent(new Event("input", { bubbles: true }));
    }
    if (!focused || !this.#typed.size) return;
    const box = /** @type {HTMLTextAreaElement | null} */ (document.getElementById(focused.id));
    box?.focus();
    box?.setSelectionRange(selectionStart, selectionEnd);
  }
}
