// The command and its peers, each on one core. A time is in seconds, and Infinity past the limit.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LIMIT_SECONDS, median } from "./figures.js";
import { settings } from "./systems.js";

/** @typedef {import("./systems.js").System} System */

const PEERS = process.env.PEERS ?? "";

/** @param {string} program @param {string[]} args */
function run(program, args, input = "") {
  const start = performance.now();
  const options = { input, timeout: 1000 * LIMIT_SECONDS, maxBuffer: 1 << 30, env: { ...process.env, PYTHONPATH: PEERS } };
  const { stdout, stderr, status, signal, error } = spawnSync(program, args, { ...options, killSignal: "SIGKILL", encoding: "utf8" });
  if (signal === "SIGKILL") return { seconds: Infinity, output: "" };
  if (status !== 0) throw new Error(`${program} failed: ${error ?? stderr + stdout}`);
  return { seconds: (performance.now() - start) / 1000, output: stdout };
}

/** The median of three, unless the first takes long. @param {() => number} measure */
function repeated(measure) {
  const first = measure();
  return first > 5 ? first : median([first, measure(), measure()]);
}

/** @param {import("./builds.js").Build} build @param {System} system */
export function command(build, system) {
  const options = [...settings(system), "format=json", "more=6"].map((setting) => `--${setting}`);
  return repeated(() => run(build.command, ["basis", ...options]).seconds);
}

/** @param {System} system @param {string} script */
function inSingular({ vars, order, prime, ideal }, script) {
  const ring = `ring r = ${prime}, (${vars}), ${order === "lex" ? "lp" : "dp"}; ideal I = ${ideal};`;
  return run("Singular", ["-q", "--ticks-per-sec=1000000"], `${ring}\n${script}\nquit;`).output.trim();
}

/** @param {System} system */
export const singular = (system) =>
  repeated(() => Number(inSingular(system, "int start = rtimer; ideal G = std(I); rtimer - start;") || Infinity) / 1e6);

/** Whether `basis` is Singular's reduced basis, or null if that takes too long. @param {System} system @param {string[]} basis */
export function isSingulars(system, basis) {
  const script = `LIB "general.lib"; option(redSB); ideal G = sort(simplify(groebner(I), 1))[1]; ideal ours = ${basis.toReversed().join(",\n")};
    size(G) == size(ours) && matrix(G) == matrix(ours);`;
  const verdict = inSingular(system, script);
  return verdict === "" ? null : verdict.split("\n").at(-1) === "1";
}

/** It reads only expanded polynomials, and has only grevlex. @param {System} system */
export function msolve(system) {
  if (system.order !== "grevlex") return null;
  const expanded = inSingular(system, "short = 0; string(I);");
  const folder = mkdtempSync(join(tmpdir(), "staircase-"));
  const [input, output] = [join(folder, "in"), join(folder, "out")];
  writeFileSync(input, `${system.vars}\n${system.prime}\n${expanded.replaceAll(",", ",\n")}\n`);
  const seconds = repeated(() => run(join(PEERS, "sage_wheels/bin/msolve"), ["-g", "2", "-t", "1", "-f", input, "-o", output]).seconds);
  rmSync(folder, { recursive: true });
  return seconds;
}

/** @param {System} system */
export function sympy({ vars, order, prime, ideal }) {
  const script = [
    "import time, sympy",
    `ideal, symbols = sympy.sympify("[${ideal}]"), sympy.symbols("${vars},")`,
    "start = time.perf_counter()",
    `sympy.groebner(ideal, *symbols, order="${order}"${prime ? `, modulus=${prime}` : ""})`,
    "print(time.perf_counter() - start)",
  ];
  return repeated(() => Number(run("python3", ["-"], script.join("\n")).output || Infinity));
}
