// Keeps the site working with no network. scripts/site/site.js puts BUILD before this.
// A build's files lie in a folder of their own, so a page can only ever be given files of its own build.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = worker.registration.scope;
// Other copies of the site may share this origin.
const prefix = `staircase ${home} `;
const cacheName = prefix + BUILD.folder;

/** A host may answer only one of these, or send either to the other. */
const PAGE_ADDRESSES = [`${home}index.html`, home];

/** Milliseconds to wait for the page, since a lecture room's network may be there but not answer. */
const PATIENCE_FOR_PAGE = 2000;
/** Milliseconds to wait for a newer build. After that, it goes on arriving for the next visit. */
const PATIENCE_FOR_BUILD = 6000;

/** @typedef {{ folder: string, html: string }} Page */

/** The page that the host has now. A list of files or a form to sign in is not taken for it. @returns {Promise<Page>} */
async function currentPage() {
  for (const address of PAGE_ADDRESSES) {
    const response = await fetch(address, { cache: "no-cache" });
    const html = await response.text();
    const folder = /(app-\w+)\/start\.js/.exec(html)?.[1];
    if (response.ok && folder) return { folder, html };
  }
  throw new Error("The host does not have the page.");
}

/** A new response, since browsers refuse to show a stored one that was redirected. @param {Page} page */
const responseOf = ({ html }) => new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } });

/** Fails unless all of the file comes. @param {string} address */
async function wholeFile(address) {
  // The browser's own cache may hold what the host said while the file was missing.
  const response = await fetch(address, { cache: "no-cache" });
  const body = await response.blob();
  // Some hosts send a page in place of a file that they lack.
  const isPage = /^\s*<(!doctype )?html/i.test(await body.slice(0, 100).text());
  if (!response.ok || isPage) throw new Error(`${address} is missing.`);
  return new Response(body, { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } });
}

/** All that there is to store of a build. @param {Page} page */
async function download(page) {
  if (await caches.match(home, { cacheName: prefix + page.folder })) return new Map();
  const folder = `${home}${page.folder}/`;
  /** @type {string[]} */
  const names = await (await wholeFile(`${folder}files.json`)).json();
  const files = await Promise.all(names.map(async (name) => /** @type {const} */ ([folder + name, await wholeFile(folder + name)])));
  // The page goes last, so that a stored page always has all its files.
  return new Map(files).set(home, responseOf(page));
}

/** @param {Page} page @param {Map<string, Response>} files */
async function store({ folder }, files) {
  const cache = await caches.open(prefix + folder);
  for (const [address, response] of files) await cache.put(address, response);
}

async function install() {
  const page = await currentPage();
  if (page.folder !== BUILD.folder) throw new Error("The site changed while it was being stored.");
  await store(page, await download(page));
  await worker.skipWaiting();
}

/** The build before this one stays, for tabs that are still open on it. */
async function tidy() {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * Gives null if the work fails or is late.
 * @template T @param {number} milliseconds @param {Promise<T>} work @returns {Promise<T | null>}
 */
const within = (milliseconds, work) => Promise.race([work.catch(() => null), new Promise((resolve) => setTimeout(resolve, milliseconds, null))]);

/** A newer page is shown only once all its files have come, so an update that is cut off does no harm. @param {FetchEvent} event */
async function newestPage(event) {
  const stored = await caches.match(home, { cacheName });
  if (!stored) return fetch(event.request);
  const page = await within(PATIENCE_FOR_PAGE, currentPage());
  if (!page) return stored;
  // If storage is full, the newer build is still used while there is a network.
  const update = download(page).then((files) => store(page, files).catch(console.info)).then(() => responseOf(page));
  event.waitUntil(update.catch(console.info));
  return (await within(PATIENCE_FOR_BUILD, update)) ?? stored;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(tidy()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, "");
  if (request.mode === "navigate" && PAGE_ADDRESSES.includes(address)) {
    event.respondWith(newestPage(event));
  } else if (address.startsWith(`${home}app-`)) {
    event.respondWith(caches.match(address, { ignoreVary: true }).then((stored) => stored ?? fetch(request)));
  }
});
