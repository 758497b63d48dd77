// Loads the pack, the one file that holds the fonts and the gzipped module, by whatever way this page is allowed.

import { fonts, pack, packLength } from "eliminant:build";
import { askScript, framed, ownsPage, singleFile, site, whenParsed } from "./place.js";
import { Trouble, browserIsRecent } from "./trouble.js";

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

const fontsLength = fonts.reduce((sum, font) => sum + font.length, 0);

/** @param {string} text */
function fromBase64(text) {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** @param {Bytes} bytes */
export const toBase64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

/** @param {Bytes} bytes of the pack, or at least of its start */
function splitFonts(bytes) {
  let end = 0;
  return fonts.map((font) => {
    end += font.length;
    return { ...font, bytes: bytes.slice(end - font.length, end) };
  });
}

/** @type {ReturnType<typeof splitFonts> | undefined} */
let installedFonts;

/** @param {Bytes} bytes of the pack, or at least of its start */
function installFonts(bytes) {
  if (installedFonts) return;
  installedFonts = splitFonts(bytes);
  for (const { family, style, weight, bytes } of installedFonts) document.fonts.add(new FontFace(family, bytes, { style, weight }));
}

/** The fonts as style rules, for a page that is saved. */
export function fontFaces() {
  return (installedFonts ?? []).map(({ family, style, weight, bytes }) => {
    return `@font-face{font-family:"${family}";font-style:${style};font-weight:${weight};src:url(data:font/woff2;base64,${toBase64(bytes)})}`;
  }).join("\n");
}

/** The fraction of the pack that has come, and what to call when that grows. */
export const progress = { fraction: 0, changed: () => {} };

/**
 * Reads the pack as it arrives. The fonts come first, so the page can use them long before it has the rest.
 * @param {ReadableStream<Bytes>} body
 */
async function receive(body) {
  const bytes = new Uint8Array(packLength);
  const reader = body.getReader();
  let received = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (received + chunk.value.length > packLength) throw new Trouble("damaged", `>${packLength}`);
    bytes.set(chunk.value, received);
    received += chunk.value.length;
    if (received >= fontsLength) installFonts(bytes);
    progress.fraction = received / packLength;
    progress.changed();
  }
  return bytes.subarray(0, received);
}

async function packInPage() {
  await whenParsed("#eliminant-pack-end");
  return fromBase64(document.getElementById("eliminant-pack")?.textContent ?? "");
}

/** A plain host lets no other origin fetch its files, nor a sandbox, nor a page on disk. Any may run its scripts. */
async function packByScript() {
  return fromBase64(await askScript(`${pack}.js`, "eliminant-pack"));
}

async function download() {
  if (singleFile) return packInPage();
  if (!site.startsWith("http") || new URL(site).origin !== self.origin) return packByScript();
  const response = await fetch(site + pack).catch(() => null);
  if (!response) return packByScript();
  if (!response.ok || !response.body) throw new Error(`${pack}: ${response.status}`);
  return receive(response.body);
}

/** Returns the pack, whole. It is not kept, since a page may have many frames. */
export async function loadPack() {
  const bytes = await download().catch((error) => Promise.reject(error instanceof Trouble ? error : new Trouble("download", error)));
  if (bytes.length !== packLength) throw new Trouble("damaged", `${bytes.length}/${packLength}`);
  return bytes;
}

/** The module is most of a frame's memory, so the frames of one course borrow it from each other. */
function borrowFromFrame() {
  for (let i = 0; i < parent.length; i++) {
    try {
      const { eliminantUnpacked } = /** @type {typeof globalThis} */ (/** @type {unknown} */ (parent[i]));
      if (eliminantUnpacked?.pack === pack) return eliminantUnpacked;
    } catch {
      // That frame is from another origin, or in a sandbox.
    }
  }
  return undefined;
}

/** @param {(bytes: Bytes) => void} [keep] */
async function unpack(keep) {
  if (!browserIsRecent()) throw new Trouble("old-browser");
  const borrowed = framed && borrowFromFrame();
  if (borrowed) {
    installFonts(new Uint8Array(borrowed.fonts));
    return borrowed.module;
  }
  const bytes = await loadPack();
  installFonts(bytes);
  const unzipped = new Blob([bytes.subarray(fontsLength)]).stream().pipeThrough(new DecompressionStream("gzip"));
  const binary = await new Response(unzipped).arrayBuffer().catch((error) => Promise.reject(new Trouble("damaged", error)));
  const module = await WebAssembly.compile(binary).catch((error) => Promise.reject(new Trouble("blocked", error.name)));
  if (framed && ownsPage) self.eliminantUnpacked = { pack, module, fonts: bytes.slice(0, fontsLength) };
  keep?.(bytes);
  return module;
}

/** @type {Promise<WebAssembly.Module> | undefined} */
let loading;

/**
 * Loads the fonts and compiles the module, once for the whole page. After a failure it tries again.
 * @param {(bytes: Bytes) => void} [keep] is given the pack, if this is the call that downloads it
 */
export function loadModule(keep) {
  loading ??= unpack(keep).catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
