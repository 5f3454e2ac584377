// Prints the tables of docs/performance.md. scripts/bench builds and installs what this needs.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import * as browser from "./browser.js";
import { geometricMean, median, percentile, printHead, printRow, written } from "./figures.js";
import * as native from "./native.js";
import { settings, system } from "./systems.js";

const SMALL = ["cyclic-5-qq", "katsura-5-qq", "swell-lex-qq"];
const LARGE = [
  ...["cyclic-6", "katsura-7", "eco-9", "noon-7", "reimer-6"].map((name) => `${name}-qq`),
  ...["cyclic-7", "eco-10", "katsura-9", "noon-8", "reimer-7"].map((name) => `${name}-modp`),
];
/** With no criteria, this has thousands of pairs. */
const LONG_TRACE = `#/steps?${settings(system("cyclic-5-modp")).join("&")}&strategy=first&criteria=none`;

/** @param {string[]} names */
async function bases(names) {
  printHead(["System", "Browser", "Command", "Singular", "msolve", "SymPy", "÷ Singular", "÷ msolve", "SymPy ÷", "Worker MB", "Equals Singular's"]);
  const ratios = [];
  for (const each of names.map(system)) {
    const { seconds, memory, basis } = await browser.basis(each);
    const [singular, msolve] = [native.singular(each), native.msolve(each)];
    const sympy = SMALL.includes(each.name) ? native.sympy(each) : null;
    const isEqual = native.isSingulars(each, basis);
    if (isEqual === false) process.exitCode = 1;
    const ratio = Number.isFinite(singular) ? seconds / singular : null;
    if (ratio && singular > 0.5) ratios.push(ratio);
    const times = [seconds, native.command(each), singular, msolve, sympy];
    printRow([each.name, ...times, ratio, msolve && seconds / msolve, sympy && sympy / seconds, memory, isEqual === null ? "?" : isEqual ? "yes" : "NO"]);
  }
  if (ratios.length > 0) console.log(`\nWhere Singular needs over 0.5 s, the geometric mean of browser ÷ Singular is ${written(geometricMean(ratios))}.`);
}

async function growth() {
  printHead(["System", "Basis size", "Browser", "÷ the row above", "Worker MB", "msolve"]);
  let before = null;
  for (const each of [6, 7, 8, 9, 10].map((n) => system(`katsura-${n}-modp`))) {
    const { seconds, memory, basis } = await browser.basis(each);
    printRow([each.name, String(basis.length), seconds, before && seconds / before, memory, native.msolve(each)]);
    before = seconds;
  }
}

async function steps() {
  printHead(["Where", "Presses", "Median ms", "95th percentile ms", "Page MB after"]);
  /** @param {string} where @param {{ times: number[], memory: number | null }} result */
  const print = (where, { times, memory }) => printRow([where, String(times.length), median(times), percentile(times, 0.95), memory]);
  const times = [];
  for (const file of readdirSync("static/examples")) {
    const tool = /^tool: (.*)/m.exec(readFileSync(`static/examples/${file}`, "utf8"))?.[1] ?? "steps";
    const link = execFileSync("target/release/staircase", [tool, `--file=static/examples/${file}`, "--format=link"], { encoding: "utf8" });
    times.push(...(await browser.steps(link.trim(), 20))[0].times);
  }
  print("Gallery", { times, memory: null });
  print("Long trace, from pair 20", (await browser.steps(`${LONG_TRACE}&step=20`, 150))[0]);
  const rounds = await browser.steps(`${LONG_TRACE}&step=2000`, 150, { rounds: 8 });
  print("From pair 2,000", rounds[0]);
  print("The same, fourth time", rounds[3]);
  print("The same, eighth time", rounds[7]);
  print("From pair 2,000, panes hidden", (await browser.steps(`${LONG_TRACE}&step=2000`, 150, { hidesPanes: true }))[0]);
}

async function size() {
  printHead(["File", "KB gzipped"]);
  const files = await browser.firstPage();
  for (const [name, bytes] of files) printRow([name, bytes / 1000]);
  printRow(["First page", files.reduce((sum, [, bytes]) => sum + bytes, 0) / 1000]);
}

/** @type {Record<string, () => Promise<void>>} */
const TABLES = { bases: () => bases([...SMALL, ...LARGE]), growth, steps, size };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TABLES);
const systems = chosen.filter((name) => !Object.hasOwn(TABLES, name));
if (systems.length > 0) await bases(systems);
for (const name of chosen.filter((name) => !systems.includes(name))) await TABLES[name]();
