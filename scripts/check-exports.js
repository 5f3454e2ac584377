// Compiles the LaTeX exports and runs the scripts, for every example and some awkward problems.
// Run by scripts/check-exports. It needs pdflatex (with Beamer, TikZ and Latin Modern),
// Singular, M2 and python3 with SymPy, and leaves what it made in target/exports. STAIRCASE names a command that is already built.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";

const OUTPUT = "target/exports";
const FOLDERS = ["static/examples", "tests/fixtures/exports"];
/** @type {Record<string, string[]>} */
const SYSTEMS = { singular: ["Singular", "-q"], macaulay2: ["M2", "--script"], sympy: ["python3"] };

/** @param {string[]} command */
const run = ([program, ...rest]) => execFileSync(program, rest, { cwd: OUTPUT, input: "", encoding: "utf8", maxBuffer: 1 << 28, timeout: 300_000 });
/** @param {string[]} options */
const staircase = (...options) => run([resolve(process.env.STAIRCASE ?? "target/release/staircase"), ...options]);

/** @param {string} file */
const toolOf = (file) => readFileSync(file, "utf8").match(/^tool: (\w+)/m)?.[1] ?? "steps";

/**
 * @param {string} file
 * @param {string} format
 * @param {string} ending
 */
function write(file, format, ending) {
  const name = `${basename(file, ".txt")}-${format}${ending}`;
  const text = staircase(toolOf(file), `--file=${file}`, `--format=${format}`);
  writeFileSync(join(OUTPUT, name), text);
  return { name, text };
}

/**
 * @param {string} file
 * @param {string} format
 */
function checkDocument(file, format) {
  const log = run(["pdflatex", "-interaction=nonstopmode", "-halt-on-error", write(file, format, ".tex").name]);
  const overfull = [...log.matchAll(/Overfull \\[hv]box \(([\d.]+)pt/g)].filter(([, points]) => Number(points) > 10);
  if (overfull.length > 0) throw new Error(`${overfull.length} boxes stick out by more than 10 pt`);
}

/**
 * The other system must print our basis. Its output is read back only to put it in our spelling.
 * @param {string} file
 * @param {string} format
 */
function checkScript(file, format) {
  const { name, text } = write(file, format, ".script");
  const renamed = [...text.matchAll(/(\w+) stands for (\w+)\./g)];
  const printed = renamed.reduce((output, [, safe, own]) => output.replaceAll(safe, own), run([...SYSTEMS[format], name]));
  // Solving has its own order, lex.
  const ours = JSON.parse(staircase(toolOf(file) === "solve" ? "solve" : "basis", `--file=${file}`, "--format=json"));
  // SymPy writes √−6 as sqrt(6)*I, though the field may have neither factor.
  const respelt = ours.vars.includes("I") ? printed : printed.replace(/sqrt\((\d+)\)\*I\b/g, "sqrt(-$1)").replace(/\bI\b/g, "i");
  const lines = respelt.split("\n").filter((line) => line.trim());
  const reading = [`--ideal=${lines.join(";") || 0}`, `--vars=${ours.vars}`, `--params=${ours.params ?? ""}`, `--order=${ours.order}`, `--field=${ours.field}`];
  const theirs = JSON.parse(staircase("steps", ...reading, "--criteria=gm", "--format=json")).elements;
  if (String(theirs.sort()) !== String(ours.basis.sort())) throw new Error(`it printed ${lines.join(", ")}`);
}

if (!process.env.STAIRCASE) execFileSync("cargo", ["build", "--release", "-p", "staircase-cli"], { stdio: "inherit" });
mkdirSync(OUTPUT, { recursive: true });
const given = process.argv.slice(2);
for (const file of given.length > 0 ? given : FOLDERS.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))) {
  // A script is about the ideal alone, and only these files can be read back by `basis`.
  const scripts = /^(f|map|op|drop|degree):/m.test(readFileSync(file, "utf8")) ? [] : Object.keys(SYSTEMS);
  for (const format of ["latex", "beamer", ...scripts]) {
    try {
      (format in SYSTEMS ? checkScript : checkDocument)(resolve(file), format);
      console.log(`ok    ${file} ${format}`);
    } catch (error) {
      console.log(`FAIL  ${file} ${format}: ${error}`);
      process.exitCode = 1;
    }
  }
}
