// Run by scripts/compare-builds. Gives every case to both commands, and reports where they differ.
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { NO_FORMAT } from "./cases.js";
import { CachedCommand, Command, TIMED_OUT, decode } from "./command.js";
import { exercises, worksheets } from "./exercises.js";
import { examples, frozen, texts } from "./files.js";
import { help, mistakes } from "./mistakes.js";
import { seeded } from "./seeded.js";

/** @typedef {import("./command.js").Call} Call */
/** @typedef {import("./command.js").Output} Output */

const SOURCES = [examples, frozen, help, mistakes, texts, exercises, worksheets, seeded];
const REPORT = "target/compare-builds/differences.txt";
const DIFFERENCES_SHOWN = 8;
const SECONDS_ALLOWED = 120;

/** @param {string} word */
const quote = (word) => (/^[\w=,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** @param {Call} call */
function commandLine({ args, input }) {
  const line = `staircase ${args.map(quote).join(" ")}`;
  return input ? `${line} <<'END'\n${input.toString().slice(0, 2000).trimEnd()}\nEND` : line;
}

/** The first line that differs, from shortly before the difference. @param {string} name @param {string} before @param {string} after */
function firstDifference(name, before, after) {
  let at = 0;
  while (at < before.length && before[at] === after[at]) at++;
  const linesBefore = before.slice(0, at).split("\n");
  const start = at - Math.min(linesBefore[linesBefore.length - 1].length, 120);
  /** @param {string} text */
  const excerpt = (text) => (start < text.length ? decode(text.slice(start, at + 160).split("\n")[0]) : "(nothing more)");
  return `  ${name}, line ${linesBefore.length}:\n  - ${excerpt(before)}\n  + ${excerpt(after)}\n`;
}

/** Empty if there is none. @param {Output} before @param {Output} after */
function describeDifference(before, after) {
  let description = before.status === after.status ? "" : `  exit status ${before.status}, then ${after.status}\n`;
  if (before.stdout !== after.stdout) description += firstDifference("stdout", before.stdout, after.stdout);
  if (before.stderr !== after.stderr) description += firstDifference("stderr", before.stderr, after.stderr);
  return description;
}

class Report {
  /** @type {Map<string, { compared: number, refused: number, different: number }>} */
  rows = new Map();
  compared = 0;
  different = 0;

  /** @param {string} group @param {string} format @param {Call} call @param {Output} before @param {Output} after */
  add(group, format, call, before, after) {
    const label = group.padEnd(16) + format.padEnd(10);
    const row = this.rows.get(label) ?? { compared: 0, refused: 0, different: 0 };
    this.rows.set(label, row);
    row.compared++;
    this.compared++;
    if (before.status !== "0") row.refused++;
    const difference = before.status === TIMED_OUT ? "  the old command timed out\n" : describeDifference(before, after);
    if (difference === "") return;
    row.different++;
    this.different++;
    const entry = `[${group} ${format}] ${commandLine(call)}\n${difference}`;
    appendFileSync(REPORT, `${entry}\n`);
    if (this.different <= DIFFERENCES_SHOWN) console.log(entry);
  }

  print() {
    /** @param {unknown[]} cells */
    const columns = (cells) => cells.map((cell) => String(cell).padStart(11)).join("");
    console.log("group".padEnd(16) + "format".padEnd(10) + columns(["compared", "refused", "different"]));
    for (const [label, row] of [...this.rows].sort()) console.log(label + columns([row.compared, row.refused, row.different]));
    console.log(`${this.compared} comparisons, ${this.different} differences${this.different > 0 ? `: see ${REPORT}` : ""}`);
  }
}

/** @param {import("./cases.js").Context} context @param {Command} command @param {string[]} only */
function compare(context, command, only) {
  const report = new Report();
  const unused = new Set(only);
  for (const source of SOURCES) {
    for (const each of source(context)) {
      const words = only.filter((word) => word === each.group || word === each.topic);
      if (only.length > 0 && words.length === 0) continue;
      for (const word of words) unused.delete(word);
      for (const format of each.formats) {
        const call = format === NO_FORMAT ? each : { ...each, args: [...each.args, `--format=${format}`] };
        report.add(each.group, format, call, context.old.run(call), command.run(call));
      }
    }
  }
  report.print();
  if (unused.size > 0) console.error(`error: no tool, task or group is called ${[...unused].join(" or ")}`);
  return report.different === 0 && unused.size === 0;
}

const text = /** @type {const} */ ({ type: "string", default: "" });
const { values } = parseArgs({ options: { old: text, new: text, source: text, cache: text, only: text, count: { ...text, default: "3000" } } });
if (!/^\d+$/.test(values.count)) throw new Error("--count takes a whole number");

mkdirSync(dirname(REPORT), { recursive: true });
writeFileSync(REPORT, "");
const directory = mkdtempSync(join(tmpdir(), "compare-builds-"));
try {
  const old = new CachedCommand(new Command(values.old, directory, SECONDS_ALLOWED), values.cache);
  const context = { source: values.source, count: Number(values.count), old };
  const only = values.only.split(",").filter(Boolean);
  process.exitCode = compare(context, new Command(values.new, directory, SECONDS_ALLOWED), only) ? 0 : 1;
} finally {
  rmSync(directory, { recursive: true });
}
