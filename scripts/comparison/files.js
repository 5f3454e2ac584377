// Cases from the repository's own files: the examples, the fixtures, and the texts in the tests.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { FORMATS, setClashApart } from "./cases.js";

/** @typedef {import("./cases.js").Case} Case */
/** @typedef {import("./cases.js").Context} Context */

/** @param {string} directory @param {string} ending */
function textsIn(directory, ending = ".txt") {
  const names = readdirSync(directory, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(ending));
  return names.sort().map((name) => readFileSync(join(directory, name), "utf8"));
}

/** @param {Context} context @param {string} name */
export const frozenFile = ({ source }, name) => readFileSync(join(source, "tests/fixtures/frozen", name), "utf8");

/** @param {string} group @param {string} input @returns {Case} */
function fileCase(group, input, formats = FORMATS) {
  const topic = /^tool: (\w+)$/m.exec(input)?.[1] ?? "steps";
  return { group, topic, args: [topic, "--file=-"], input, formats };
}

/** @param {string} group @param {string} link @returns {Case} */
function linkCase(group, link, formats = FORMATS) {
  return { group, topic: /#\/(\w+)/.exec(link)?.[1], args: ["open", link], formats };
}

/** @param {Context} context @returns {Generator<Case>} */
export function* examples(context) {
  for (const text of textsIn(join(context.source, "static/examples"))) {
    const example = fileCase("examples", text);
    yield example;
    const link = context.old.run({ ...example, args: [...example.args, "--format=link"] }).stdout.trim();
    yield linkCase("examples", link, ["json", "link"]);
  }
  for (const text of textsIn(join(context.source, "tests/fixtures/exports"))) {
    yield setClashApart(fileCase("exports", text), context);
  }
}

/** @param {Context} context @returns {Generator<Case>} */
export function* frozen(context) {
  for (const { link } of JSON.parse(frozenFile(context, "links.json"))) yield linkCase("frozen", link);
  for (const line of frozenFile(context, "tools-v1.txt").trim().split("\n")) yield linkCase("frozen", line.split(" ")[0]);
  yield fileCase("frozen", frozenFile(context, "problem-v1.txt"));
  const input = frozenFile(context, "playlist-v1.txt");
  for (const item of [[], ["--item=1"], ["--item=2"], ["--item=3"]]) {
    yield { group: "frozen", topic: "steps", args: ["steps", "--file=-", ...item], input, formats: FORMATS };
  }
  for (const line of frozenFile(context, "exercises-v1.txt").trim().split("\n")) {
    const [task, level, seed] = line.split("|");
    yield { group: "frozen", topic: task, args: ["practice", `--task=${task}`, `--level=${level}`, `--seed=${seed}`], formats: ["json"] };
  }
}

/** @param {string} literal A Rust string without its quotes. */
function unescape(literal) {
  /** @type {Record<string, string>} */
  const escapes = { n: "\n", r: "\r", t: "\t", 0: "\0" };
  return literal.replace(/\\(?:u\{(\w+)\}|\n\s*|(.))/g, (_, code, letter = "") =>
    code ? String.fromCodePoint(parseInt(code, 16)) : (escapes[letter] ?? letter),
  );
}

/** @param {string} code */
function rustStrings(code) {
  const literals = code.matchAll(/\/\/.*|'\\?"'|\br(#*)"([^]*?)"\1|"((?:[^"\\]|\\[^])*)"/g);
  return [...literals].map(([, , raw, plain = ""]) => raw ?? unescape(plain));
}

/** Most are only read, since some take long to compute. @param {Context} context @returns {Generator<Case>} */
export function* texts(context) {
  for (const text of textsIn(join(context.source, "fuzz/seeds"))) {
    yield setClashApart(text.startsWith("#") ? linkCase("texts", text.trim()) : fileCase("texts", text), context);
  }
  const tests = textsIn(join(context.source, "crates"), ".rs").filter((code) => code.includes("use crate::support::"));
  for (const text of new Set(tests.flatMap(rustStrings))) {
    if (text.includes("\0")) continue;
    if (text.startsWith("#")) {
      yield linkCase("texts", text, ["link"]);
    } else if (/^[a-z]+=[^ ]/.test(text)) {
      yield linkCase("texts", `#/steps?ideal=x^2-y,xy-z&${text}`, ["link"]);
    } else {
      // A script shows the polynomials as they were read.
      yield { group: "texts", args: ["basis", `--ideal=${text}`], formats: ["singular"] };
      if (text.includes("\n")) yield fileCase("texts", text, ["link"]);
    }
  }
}
