// Keeps the site working with no network. scripts/site/site.js puts BUILD before this.
// A build's files lie in a folder of their own, so a page can only ever be given files of its own build.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = worker.registration.scope;
// Other copies of the site may share this origin.
const prefix = `staircase ${home} `;
const cacheName = prefix + BUILD.folder;

/** Milliseconds to wait for a newer page, since a lecture room's network may be there but not answer. */
const PATIENCE = 2000;

async function store() {
  const page = await fetch(home, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(BUILD.folder)) throw new Error("The site changed while it was being stored.");
  const cache = await caches.open(cacheName);
  await cache.addAll(BUILD.files.map((file) => `${BUILD.folder}/${file}`));
  // Last, so that a stored page always has all its files.
  await cache.put(home, page);
  await worker.skipWaiting();
}

/** The build before this one stays, for tabs that are still open on it. */
async function tidy() {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function newestPage(request) {
  const stored = await caches.match(home, { cacheName });
  if (!stored) return fetch(request);
  const fresh = await fetch(home, { cache: "no-cache", signal: AbortSignal.timeout(PATIENCE) }).catch(() => null);
  return fresh?.ok && !fresh.redirected ? fresh : stored;
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(tidy()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, "");
  if (request.mode === "navigate" && [home, `${home}index.html`].includes(address)) {
    event.respondWith(newestPage(request));
  } else if (address.startsWith(`${home}app-`)) {
    event.respondWith(caches.match(address, { ignoreVary: true }).then((stored) => stored ?? fetch(request)));
  }
});
