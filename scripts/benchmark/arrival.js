// How long a first visit takes on a lecture hall's network.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

import { inNewBrowser } from "./browser.js";
import { median } from "./figures.js";

/** @typedef {import("./builds.js").Build} Build */

/** 1.6 Mbit/s, with 150 ms of latency. */
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm", ".svg": "image/svg+xml" };

/** Each file gzipped, as a usual static host sends it. Compressing is kept out of the times. @type {Map<string, Buffer>} */
const compressed = new Map();

/** @param {string} folder */
async function startCompressingHost(folder) {
  const server = createServer((request, response) => {
    const path = join(folder, new URL(request.url ?? "", "http://host").pathname.replace(/\/$/, "/index.html"));
    try {
      if (!compressed.has(path)) compressed.set(path, gzipSync(readFileSync(path)));
    } catch {
      return response.writeHead(404).end();
    }
    const headers = { "Content-Encoding": "gzip", "Content-Type": TYPES[extname(path)] ?? "application/octet-stream", "Cache-Control": "max-age=600" };
    return response.writeHead(200, headers).end(compressed.get(path));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}/`, stop: () => void server.close().closeAllConnections() };
}

/**
 * Runs in the page, and notes the first frames in which it can be read and used. It is readable when a formula
 * is on show and no font is still on its way.
 * @param {string} usable
 */
function watchFrames(usable) {
  /** @param {string} selector */
  const shows = (selector) => [...document.querySelectorAll(selector)].some((element) => element.checkVisibility({ visibilityProperty: true }));
  let isReadable = false;
  const look = () => {
    if (!isReadable && shows("main .math") && document.fonts.status === "loaded") {
      isReadable = true;
      performance.mark("readable");
    }
    if (isReadable && shows(usable)) performance.mark("usable");
    else requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
}

/** Runs in the page. */
function readTimes() {
  const [readable, usable] = ["readable", "usable"].map((name) => performance.getEntriesByName(name)[0]?.startTime);
  if (usable === undefined) return null;
  const files = /** @type {PerformanceResourceTiming[]} */ ([...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")]);
  const bytes = files.filter((file) => file.responseEnd <= usable).reduce((sum, file) => sum + file.encodedBodySize, 0);
  return { readable: readable / 1000, usable: usable / 1000, kilobytes: bytes / 1000 };
}

/** @param {Build} build @param {string} fragment @param {string} usable @param {boolean} isSlow */
async function arriveOnce(build, fragment, usable, isSlow) {
  const host = await startCompressingHost(build.site);
  return inNewBrowser(host, async (page) => {
    const tools = await page.context().newCDPSession(page);
    await tools.send("Network.enable");
    if (isSlow) await tools.send("Network.emulateNetworkConditions", NETWORK);
    await page.addInitScript(watchFrames, usable);
    await page.goto(host.url + fragment, { waitUntil: "commit" });
    const times = await page.waitForFunction(readTimes, null, { polling: 250, timeout: 60_000 });
    return /** @type {NonNullable<ReturnType<typeof readTimes>>} */ (await times.jsonValue());
  });
}

/**
 * Seconds until a link can be read and until `usable` is on show, and the kilobytes fetched by then.
 * @param {Build} build @param {string} fragment @param {string} usable a selector
 */
export async function arrival(build, fragment, usable) {
  // The first visit only lets the host compress the files.
  await arriveOnce(build, fragment, usable, false);
  const runs = [];
  while (runs.length < 3) runs.push(await arriveOnce(build, fragment, usable, true));
  return {
    readable: median(runs.map((run) => run.readable)),
    usable: median(runs.map((run) => run.usable)),
    kilobytes: median(runs.map((run) => run.kilobytes)),
  };
}
