// Prints the tables of docs/performance.md. scripts/bench builds and installs what this needs.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

import { arrival } from "./arrival.js";
import * as browser from "./browser.js";
import { BASELINE, BASELINE_NAME, OURS } from "./builds.js";
import { geometricMean, median, percentile, printHead, printRow, written } from "./figures.js";
import { markingTime } from "./hand-ins.js";
import * as native from "./native.js";
import { PHASES, profileSteps } from "./profile.js";
import { settings, system } from "./systems.js";

const SMALL = ["cyclic-5-qq", "katsura-5-qq", "swell-lex-qq"];
const LARGE = [
  ...["cyclic-6", "katsura-7", "eco-9", "noon-7", "reimer-6"].map((name) => `${name}-qq`),
  ...["cyclic-7", "eco-10", "katsura-9", "noon-8", "reimer-7"].map((name) => `${name}-modp`),
];

/** With no criteria, this has thousands of pairs. */
const LONG_TRACE = `#/steps?${settings(system("cyclic-5-modp")).join("&")}&strategy=first&criteria=none`;

const DONE = "main[data-state=done]";
const ARRIVALS = [
  { name: "Front page", fragment: "", usable: `${DONE} #next` },
  { name: "A link to the stepper", fragment: "#/steps?ideal=x^2-y,x^3-z&order=lex&step=1", usable: `${DONE} #next` },
  { name: "An exercise", fragment: "#/practice?task=spoly&level=1&seed=1", usable: `${DONE} .math` },
  { name: "Another tool", fragment: "#/solve?ideal=x^2+y^2-4,x*y-1&step=end", usable: `${DONE} #next` },
];

/** @param {string[]} names */
async function bases(names) {
  printHead(["System", "Browser", `÷ ${BASELINE_NAME}`, "Command", `÷ ${BASELINE_NAME}`, "Singular", "msolve", "SymPy", "÷ Singular", "÷ msolve", "Worker MB", "Equals Singular's"]);
  /** @type {Record<string, number[]>} */
  const ratios = { [BASELINE_NAME]: [], msolve: [], "Singular, where that needs over 0.15 s": [] };
  const [toBaseline, toMsolve, toSingular] = Object.values(ratios);
  for (const each of names.map(system)) {
    const { seconds, memory, basis } = await browser.basis(OURS, each);
    const before = await browser.basis(BASELINE, each);
    const command = native.command(OURS, each);
    const commandBefore = native.command(BASELINE, each);
    const singular = native.singular(each);
    const msolve = native.msolve(each);
    const sympy = SMALL.includes(each.name) ? native.sympy(each) : null;
    const hasFinished = Number.isFinite(singular);
    const isEqual = hasFinished ? native.isSingulars(each, basis) : null;
    if (isEqual === false) process.exitCode = 1;

    toBaseline.push(seconds / before.seconds);
    if (msolve) toMsolve.push(seconds / msolve);
    if (hasFinished && singular > 0.15) toSingular.push(seconds / singular);
    const times = [seconds, seconds / before.seconds, command, command / commandBefore, singular, msolve, sympy];
    const verdict = isEqual === null ? "?" : isEqual ? "yes" : "NO";
    printRow([each.name, ...times, hasFinished ? seconds / singular : null, msolve && seconds / msolve, memory, verdict]);
  }
  console.log();
  for (const [peer, values] of Object.entries(ratios)) {
    if (values.length > 0) console.log(`Browser ÷ ${peer}: ${written(geometricMean(values))} in the geometric mean, at most ${written(Math.max(...values))}.`);
  }
}

async function growth() {
  printHead(["System", "Basis size", "Browser", "÷ the row above", "Worker MB", "msolve"]);
  let before = null;
  for (const each of [6, 7, 8, 9, 10].map((n) => system(`katsura-${n}-modp`))) {
    const { seconds, memory, basis } = await browser.basis(OURS, each);
    printRow([each.name, String(basis.length), seconds, before && seconds / before, memory, native.msolve(each)]);
    before = seconds;
  }
}

async function course() {
  /** @type {Record<string, number[]>} */
  const times = {};
  for (const link of readFileSync("scripts/benchmark/course-problems.txt", "utf8").trim().split("\n")) {
    const [, tool] = link.split(/[/?]/);
    (times[tool] ??= []).push(await browser.answerTime(OURS, link));
  }
  printHead(["Tool", "Problems", "Median s", "Longest s"]);
  for (const [tool, seconds] of Object.entries(times)) printRow([tool, String(seconds.length), median(seconds), Math.max(...seconds)]);
}

async function handIns() {
  printHead(["Hand-ins", "Seconds", "÷ the row above"]);
  let before = null;
  for (const count of [125, 500]) {
    const seconds = await markingTime(OURS, count);
    printRow([String(count), seconds, before && seconds / before]);
    before = seconds;
  }
}

/** @param {string} file */
function exampleLink(file) {
  const path = `static/examples/${file}`;
  const tool = /^tool: (.*)/m.exec(readFileSync(path, "utf8"))?.[1] ?? "steps";
  return execFileSync(OURS.command, [tool, `--file=${path}`, "--format=link"], { encoding: "utf8" }).trim();
}

async function steps() {
  printHead(["Where", "Presses", "Median ms", BASELINE_NAME, "Ratio", "95th percentile ms", BASELINE_NAME, "Page MB after"]);
  /** @param {string} where @param {{ times: number[], memory: number | null }} ours @param {number[]} before */
  const print = (where, { times, memory }, before) => {
    const medians = [median(times), median(before), median(times) / median(before)];
    printRow([where, String(times.length), ...medians, percentile(times, 0.95), percentile(before, 0.95), memory]);
  };

  const times = [];
  const timesBefore = [];
  // Those that both builds have.
  for (const link of readdirSync(`${process.env.BASELINE}/static/examples`).map(exampleLink)) {
    const [ours, before] = await browser.stepsInTurn([OURS, BASELINE], link, { presses: 20 });
    times.push(...ours.times);
    timesBefore.push(...before.times);
  }
  print("Gallery", { times, memory: null }, timesBefore);

  for (const pair of [20, 2000]) {
    const link = `${LONG_TRACE}&step=${pair}`;
    const [held, heldBefore] = await browser.stepsInTurn([OURS, BASELINE], link, { presses: 50, rounds: 6 });
    print(`Long trace, from pair ${pair.toLocaleString("en")}`, held, heldBefore.times);
    const [apart, apartBefore] = await browser.stepsInTurn([OURS, BASELINE], link, { presses: 10, rounds: 3, pause: 300 });
    print("The same, 0.3 s apart", apart, apartBefore.times);
  }
}

async function profile() {
  printHead(["Where", "Build", ...PHASES]);
  const places = { "Two curves": "#/steps?ideal=x^4+x^2y-1,x^2y^2-x^3+y&order=grlex", "From pair 20": `${LONG_TRACE}&step=20`, "From pair 2,000": `${LONG_TRACE}&step=2000` };
  for (const [where, link] of Object.entries(places)) {
    printRow([where, "This", ...(await profileSteps(OURS, link))]);
    printRow(["", BASELINE_NAME, ...(await profileSteps(BASELINE, link))]);
  }
}

async function arrivals() {
  printHead(["Link", "Readable s", BASELINE_NAME, "Usable s", BASELINE_NAME, "KB by then", BASELINE_NAME]);
  for (const { name, fragment, usable } of ARRIVALS) {
    const ours = await arrival(OURS, fragment, usable);
    const before = await arrival(BASELINE, fragment, usable);
    printRow([name, ours.readable, before.readable, ours.usable, before.usable, ours.kilobytes, before.kilobytes]);
  }
}

/** @type {Record<string, () => Promise<void>>} */
const TABLES = { bases: () => bases([...SMALL, ...LARGE]), growth, course, "hand-ins": handIns, steps, profile, arrival: arrivals };

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TABLES);
const systems = chosen.filter((name) => !Object.hasOwn(TABLES, name));
if (systems.length > 0) await bases(systems);
for (const name of chosen.filter((name) => !systems.includes(name))) await TABLES[name]();
