// Run by scripts/cross-check. Each seed chooses a tool and draws a problem; Singular then judges our answer.
import { spawnSync } from "node:child_process";
import { APPLICATIONS } from "./applications.js";
import { BASES } from "./bases.js";
import { DECOMPOSITION } from "./decomposition.js";
import { Draw } from "./draw.js";
import { FIELDS } from "./fields.js";
import { faults } from "./singular.js";
import { TASKS } from "./tasks.js";

/** @typedef {(tool: string, ring: import("./draw.js").Ring, settings: Record<string, unknown>) => any} Ask Gives our answer. */
/** @typedef {(draw: Draw, ask: Ask) => string} Check Gives the claims, as a script for Singular. */

const OVER_BUDGET = 3;
const [count = 2400, first = 1] = process.argv.slice(2, 4).map(Number);
const wanted = new RegExp(`^(${process.argv[4] ?? ".*"})$`);
const CHECKS = Object.entries({ ...BASES, ...APPLICATIONS, ...DECOMPOSITION, ...FIELDS, ...TASKS }).filter(([name]) => wanted.test(name));

class TooLarge extends Error {}

/** @param {number} seed @param {Check} check @returns {"agreed" | "undecided" | "failed"} */
function judge(seed, check) {
  let asked = "";
  /** @type {Ask} */
  const ask = (tool, { vars, params, prime, order, extension }, settings) => {
    const all = { vars, params, order, field: extension?.field ?? (prime ? `GF(${prime})` : "QQ"), ...settings, format: "json" };
    const flags = Object.entries(all).map(([key, value]) => `--${key}=${value}`);
    asked = `staircase ${tool} '${flags.join("' '")}'`;
    const { status, stdout, stderr } = spawnSync(process.env.STAIRCASE ?? "staircase", [tool, ...flags], { encoding: "utf8", maxBuffer: 1 << 30, timeout: 120_000 });
    if (status === OVER_BUDGET) throw new TooLarge();
    if (status !== 0) throw new Error(`exit status ${status}: ${stdout}${stderr}`);
    return JSON.parse(stdout);
  };
  try {
    const found = faults(check(new Draw(seed), ask));
    if (found === "") return "agreed";
    throw found === null ? new TooLarge("Singular takes too long") : new Error(found);
  } catch (error) {
    console.log(`seed ${seed}: ${asked}\n  ${String(error instanceof Error && (error.message || "over our budget")).slice(0, 400)}`);
    return error instanceof TooLarge ? "undecided" : "failed";
  }
}

const tally = Object.fromEntries(CHECKS.map(([name]) => [name, { agreed: 0, undecided: 0, failed: 0 }]));
for (let seed = first; seed < first + count; seed++) {
  const [name, check] = CHECKS[seed % CHECKS.length];
  tally[name][judge(seed, check)]++;
}
console.table(tally);
process.exitCode = Object.values(tally).some(({ failed }) => failed > 0) ? 1 : 0;
