// Where the page's thread spends a step, from Chromium's own trace.
import { pressThereAndBack, visitSettled } from "./browser.js";

/** @typedef {{ name: string, pid: number, tid: number, ts: number, dur: number, tdur?: number }} TraceEvent */

/** Any other event counts as script. @type {Record<string, string>} */
const PHASE_OF_EVENT = { UpdateLayoutTree: "Style", Layout: "Layout", PrePaint: "Paint", Paint: "Paint", Layerize: "Paint" };

export const PHASES = ["Script", "Style", "Layout", "Paint"];

/** Milliseconds of processor time in each phase, less the events within it. @param {TraceEvent[]} events of one thread */
function timeInPhases(events) {
  const times = Object.fromEntries(PHASES.map((phase) => [phase, 0]));
  /** @type {{ end: number, phase: string }[]} */
  let open = [];
  for (const { name, ts, dur, tdur = 0 } of events.toSorted((a, b) => a.ts - b.ts || b.dur - a.dur)) {
    open = open.filter(({ end }) => end > ts);
    const outer = open.at(-1)?.phase;
    const phase = PHASE_OF_EVENT[name] ?? outer ?? "Script";
    times[phase] += tdur / 1000;
    if (outer) times[outer] -= tdur / 1000;
    open.push({ end: ts + dur, phase });
  }
  return PHASES.map((phase) => times[phase]);
}

/** The mean for a press, in each of PHASES. @param {import("./builds.js").Build} build @param {string} fragment */
export const profileSteps = (build, fragment) =>
  visitSettled(build, fragment, async (page) => {
    const browser = /** @type {import("@playwright/test").Browser} */ (page.context().browser());
    await browser.startTracing(page, { categories: ["devtools.timeline"] });
    const presses = (await page.evaluate(pressThereAndBack, { presses: 60 })).length;
    /** @type {TraceEvent[]} */
    const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
    const layout = events.find(({ name }) => name === "Layout");
    const ofPage = events.filter(({ pid, tid, dur }) => pid === layout?.pid && tid === layout.tid && dur > 0);
    return timeInPhases(ofPage).map((time) => time / presses);
  });
