// Measurements of the built site in headless Chromium.
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../../tests/browser/support/chromium.js";
import { startHost } from "../../tests/browser/support/host.js";
import { median } from "./figures.js";
import { settings } from "./systems.js";

/** @typedef {import("@playwright/test").Page} Page */

const MEGABYTE = 2 ** 20;

/**
 * Opens a link in a new browser, so that nothing is cached or already compiled.
 * @template T @param {string} fragment @param {(page: Page) => Promise<T>} measure @param {(page: Page) => void} prepare
 */
async function visit(fragment, measure, prepare = () => {}) {
  const [host, browser] = await Promise.all([startHost(), chromium.launch(launchOptions)]);
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 860 }, serviceWorkers: "block" });
    // A browser that has only just started is still busy with itself.
    await page.waitForTimeout(1000);
    prepare(page);
    await page.goto(host.url + fragment);
    await page.waitForTimeout(500);
    await page.locator("main[data-state=done]").waitFor({ timeout: 300_000 });
    return await measure(page);
  } finally {
    await browser.close();
    host.stop();
  }
}

/** WebAssembly memory never shrinks, so this is its peak. @param {{ evaluate: (code: string) => Promise<unknown> }} scope */
const megabytes = async (scope) => Number(await scope.evaluate("wasm_bindgen.initSync().memory.buffer.byteLength")) / MEGABYTE;

/** @param {import("./systems.js").System} system */
export async function basis(system) {
  const runs = [];
  while (runs.length < 5) {
    const run = await visit(`#/basis?${settings(system).join("&")}`, async (page) => ({
      seconds: await page.evaluate(() => (performance.getEntriesByName("answer")[0]?.duration ?? Infinity) / 1000),
      memory: Math.max(...(await Promise.all(page.workers().map(megabytes)))),
      basis: await page.locator("[aria-label=Result] [data-text]").evaluateAll((items) => items.map((item) => item.dataset.text ?? "")),
    }));
    runs.push(run);
    if (run.seconds > 5) break;
  }
  return { ...runs[0], seconds: median(runs.map((run) => run.seconds)) };
}

/**
 * Runs in the page. Each press is made at the start of a frame, and timed until that frame is painted.
 * @param {number} most
 */
async function pressThereAndBack(most) {
  const times = [];
  const { port1, port2 } = new MessageChannel();
  for (const name of ["Next", "Back"]) {
    const button = [...document.querySelectorAll("button")].find((each) => (each.ariaLabel ?? each.textContent)?.trim() === name);
    for (let presses = 0; presses < most && button && !button.disabled && button.ariaDisabled !== "true"; presses++) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      button.click();
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
      times.push(performance.now() - start);
    }
  }
  return times;
}

/** Milliseconds for each press, and the page's memory afterwards. @param {string} fragment @param {number} presses */
export const steps = (fragment, presses, { rounds = 1, hidesPanes = false } = {}) =>
  visit(fragment, async (page) => {
    if (hidesPanes) await page.locator(".panes").evaluate((panes) => (panes.style.display = "none"));
    const tools = await page.context().newCDPSession(page);
    /** @type {{ times: number[], memory: number }[]} */
    const results = [];
    while (results.length < rounds) {
      const times = await page.evaluate(pressThereAndBack, presses);
      await tools.send("HeapProfiler.collectGarbage");
      const { usedSize, embedderHeapUsedSize } = await tools.send("Runtime.getHeapUsage");
      results.push({ times, memory: (await megabytes(page)) + (usedSize + embedderHeapUsedSize) / MEGABYTE });
    }
    return results;
  });

/** Each file that the first page asks for, with its gzipped size in bytes. */
export function firstPage() {
  /** @type {Promise<[string, number]>[]} */
  const files = [];
  /** @param {import("@playwright/test").Response} response @returns {Promise<[string, number]>} */
  const weigh = async (response) => [response.url().split("/").pop() || "index.html", gzipSync(await response.body()).length];
  return visit(
    "",
    async () => [...new Map(await Promise.all(files))],
    (page) => page.on("response", (response) => response.url().startsWith("http") && files.push(weigh(response))),
  );
}
