// Starts the app on the site's own page.

import { pack, release, styles, stylesFile } from "eliminant:build";
import { mountApp } from "./app.js";
import { loadModule } from "./pack.js";
import { framed, ownScript, ownText, site, whenInView, whenParsed } from "./place.js";
import { Shell, linkLanguage } from "./shell.js";
import { Trouble, browserIsRecent, showTrouble } from "./trouble.js";

/**
 * Lets the page around a frame fit it to its content.
 * @param {HTMLElement} root
 */
function reportHeight(root) {
  document.documentElement.classList.add("framed");
  const report = () => parent.postMessage({ subject: "lti.frameResize", height: Math.ceil(root.getBoundingClientRect().height) }, "*");
  new ResizeObserver(report).observe(root);
}

/**
 * Keeps the site for use with no network. A sandbox, a page on disk and plain http allow no such thing.
 * @param {Uint8Array<ArrayBuffer>} bytes of the pack
 */
async function keepOffline(bytes) {
  if (!navigator.serviceWorker || !site.startsWith("http")) return;
  const cache = await caches.open(`eliminant ${site} ${release}`);
  const keep = async (/** @type {string} */ file, /** @type {BodyInit} */ content, /** @type {string} */ type) => {
    if (!(await cache.match(site + file))) await cache.put(site + file, new Response(content, { headers: { "Content-Type": type } }));
  };
  // The page has these already, and the service worker would download them a second time.
  await keep(pack, bytes, "application/octet-stream");
  await keep(stylesFile, styles, "text/css");
  await keep(`eliminant-${release}.js`, ownText(), "text/javascript");
  await keep("embed.js", ownText(), "text/javascript");
  const registration = await navigator.serviceWorker.register(`${site}offline.js`, { updateViaCache: "none" });
  await registration.update();
}

/** Ignores errors: one in loading is reported when the app is mounted, and the site works without its offline copy. */
function startDownload() {
  loadModule((bytes) => keepOffline(bytes).catch(() => {})).catch(() => {});
}

export async function startPage() {
  if (!framed) startDownload();
  const { link } = ownScript.dataset;
  if (link && !location.hash) location.replace(`#${link}`);

  // The page is not painted until it is known to show the right problem, in the right language.
  document.documentElement.classList.add("choosing");
  await whenParsed("#eliminant-shell-end");
  const root = /** @type {HTMLElement} */ (document.querySelector(".eliminant"));
  document.documentElement.classList.remove("choosing");
  const shell = new Shell(root);
  try {
    if (!browserIsRecent()) throw new Trouble("old-browser");
    if (framed) {
      reportHeight(root);
      await new Promise((resolve) => whenInView(root, () => resolve(undefined))); // each frame that starts takes much memory
      startDownload();
    }
    await mountApp(root, true, navigator.language);
    await shell.handOver();
  } catch (error) {
    showTrouble(root, error, linkLanguage());
  }
}
