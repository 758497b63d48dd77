// The service worker. Each release has its own cache, and every file but the pages and embed.js has its
// content's hash in its name. A page therefore always gets the files of its own release.

import { files, release } from "eliminant:build";

const service = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const folder = service.registration.scope;
const prefix = `eliminant ${folder} `;
const cacheName = prefix + release;
/** How long to wait for a slow network before using the kept page, in milliseconds. */
const NETWORK_WAIT = 3000;

/** @param {string} file */
const isHashed = (file) => /-[0-9a-f]{10}\./.test(file);

async function keepRelease() {
  const cache = await caches.open(cacheName);
  for (const file of files) {
    if (await cache.match(folder + file)) continue;
    const response = await fetch(folder + file, { cache: isHashed(file) ? "default" : "no-cache" });
    if (!response.ok) throw new Error(`${file}: ${response.status}`);
    // Halfway through an upload, the page may be another release's.
    if (file === "index.html" && !(await response.clone().text()).includes(release)) throw new Error("another release");
    // The cache gets a copy, because a response that was redirected cannot answer a navigation.
    const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
    await cache.put(folder + file, new Response(await response.blob(), { headers }));
  }
  await service.skipWaiting();
}

async function dropOtherReleases() {
  for (const name of await caches.keys()) {
    if (name.startsWith(prefix) && name !== cacheName) await caches.delete(name);
  }
  await service.clients.claim();
}

/**
 * A file with a hash in its name never changes. Any other comes from the network if that is quick, and else from the cache.
 * @param {Request} request
 * @param {string} file
 */
async function answer(request, file) {
  const kept = await caches.match(folder + file, { cacheName });
  if (!kept) return fetch(request);
  if (isHashed(file)) return kept;
  const fresh = fetch(request, { cache: "no-cache" }).then((response) => (response.status >= 400 ? kept : response), () => kept);
  return Promise.race([fresh, new Promise((resolve) => setTimeout(resolve, NETWORK_WAIT, kept))]);
}

service.addEventListener("install", (event) => event.waitUntil(keepRelease()));
service.addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));
service.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "");
  const file = address.slice(folder.length) || "index.html";
  if (event.request.method === "GET" && address.startsWith(folder) && files.includes(file)) event.respondWith(answer(event.request, file));
});
