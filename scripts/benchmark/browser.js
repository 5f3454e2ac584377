// Measurements of the built site in headless Chromium.
import { chromium } from "@playwright/test";
import { launchOptions } from "../../tests/browser/support/chromium.js";
import { startHost } from "../../tests/browser/support/host.js";
import { median } from "./figures.js";
import { settings } from "./systems.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {import("./builds.js").Build} Build */

const MEGABYTE = 2 ** 20;

/**
 * A page in a new browser, so that nothing is cached or already compiled.
 * @template T @param {{ url: string, stop: () => void }} host @param {(page: Page) => Promise<T>} use
 */
export async function inNewBrowser(host, use) {
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 860 }, serviceWorkers: "block" });
    // A browser that has only just started is still busy with itself.
    await page.waitForTimeout(1000);
    return await use(page);
  } finally {
    await browser.close();
    host.stop();
  }
}

/** @template T @param {Build} build @param {string} fragment @param {(page: Page) => Promise<T>} measure */
async function visit(build, fragment, measure) {
  const host = await startHost(build.site);
  return inNewBrowser(host, async (page) => {
    await page.goto(host.url + fragment);
    await page.waitForTimeout(500);
    await page.locator("main[data-state=done]").waitFor({ timeout: 300_000 });
    return measure(page);
  });
}

/** WebAssembly memory never shrinks, so this is its peak. @param {{ evaluate: (code: string) => Promise<unknown> }} scope */
const megabytes = async (scope) => Number(await scope.evaluate("wasm_bindgen.initSync().memory.buffer.byteLength")) / MEGABYTE;

/** @param {Build} build @param {import("./systems.js").System} system */
export async function basis(build, system) {
  const runs = [];
  while (runs.length < 3) {
    const run = await visit(build, `#/basis?${settings(system).join("&")}`, async (page) => ({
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
 * @typedef {object} Pressing
 * @property {number} presses at most, each way
 * @property {number} [pause] milliseconds before each, or none as with a held key
 * @property {number} [rounds]
 */

/**
 * Runs in the page. Each press is made at the start of a frame, and timed until that frame is painted.
 * @param {Pressing} pressing
 */
export async function pressThereAndBack({ presses, pause }) {
  const times = [];
  const { port1, port2 } = new MessageChannel();
  for (const name of ["Next", "Back"]) {
    const button = [...document.querySelectorAll("button")].find((each) => (each.ariaLabel ?? each.textContent)?.trim() === name);
    for (let count = 0; count < presses && button && !button.disabled && button.ariaDisabled !== "true"; count++) {
      if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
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

/** @template T @param {Build} build @param {string} fragment @param {(page: Page) => Promise<T>} measure */
export const visitSettled = (build, fragment, measure) =>
  visit(build, fragment, async (page) => {
    // The page fetches the rest of the app when it is first idle.
    await page.waitForLoadState("networkidle");
    return measure(page);
  });

/** The page's WebAssembly and JavaScript heaps, after a collection. @param {Page} page */
async function pageMegabytes(page) {
  const tools = await page.context().newCDPSession(page);
  await tools.send("HeapProfiler.collectGarbage");
  const { usedSize, embedderHeapUsedSize } = await tools.send("Runtime.getHeapUsage");
  return (await megabytes(page)) + (usedSize + embedderHeapUsedSize) / MEGABYTE;
}

/**
 * For each of two builds, the milliseconds of each press and the page's memory at the end. They take the rounds in turn,
 * since a machine's speed drifts.
 * @param {[Build, Build]} builds @param {string} fragment @param {Pressing} pressing
 */
export const stepsInTurn = (builds, fragment, pressing) =>
  visitSettled(builds[0], fragment, (first) =>
    visitSettled(builds[1], fragment, async (second) => {
      const results = [first, second].map((page) => ({ page, times: /** @type {number[]} */ ([]) }));
      for (let round = 0; round < (pressing.rounds ?? 1); round++) {
        for (const { page, times } of results) {
          times.push(...(await page.evaluate(pressThereAndBack, pressing)));
          // What waits for a pause is done now, and not in the other's time.
          await page.waitForTimeout(300);
        }
      }
      return Promise.all(results.map(async ({ page, times }) => ({ times, memory: await pageMegabytes(page) })));
    }),
  );

/** Seconds from asking the worker until the whole answer is there, in a new browser. @param {Build} build @param {string} fragment */
export const answerTime = (build, fragment) =>
  visit(build, fragment, (page) => page.evaluate(() => (performance.getEntriesByName("answer")[0]?.duration ?? Infinity) / 1000));
