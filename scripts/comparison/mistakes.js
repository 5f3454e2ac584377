// The help, and input that is refused or only just accepted.
import { NO_FORMAT, TASKS, TOOLS, flags } from "./cases.js";

/** @typedef {import("./cases.js").Case} Case */

const SUBCOMMANDS = [...TOOLS, "practice", "mark", "worksheet", "hand-ins", "open"];

/** Every tool gets each of these, since it must also ignore the settings of other tools. */
const ODD_SETTINGS = {
  ideal: ["", "0", "1", "x^", "x/y", "x, 0, x", "x*y*z-1"],
  vars: ["x", "x,x", "x,y,z,w", "1x"],
  order: ["revlex", "weights(1)", "elim(9)", "matrix(1,1;1,1)"],
  field: ["GF(4)", "GF(2)", "RR"],
  params: ["x", "a,b", "x,y", ""],
  f: ["", "0", "x,y", "w+"],
  congruent: ["x,y", "("],
  other: ["", "0", "w", "x^"],
  op: ["divide", "split"],
  map: ["", "1/x,y", "1/0", "1,2"],
  to: ["x,y", "A", "A,A"],
  drop: ["w", "x,y"],
  values: ["", "b=1", "a=x", "a=1/0"],
  degree: ["-1", "1000000"],
  exact: ["perhaps"],
  strategy: ["best"],
  criteria: ["all"],
  autoreduce: ["2"],
  conventions: ["cross,first", "odd", "swap"],
  picks: ["1-9", "x"],
  arrange: ["1,1", "3"],
  uses: ["9", "2,2,2"],
  between: ["x", "x+y,y", "x,x"],
  weight: ["0,0", "x"],
  step: ["99", "x"],
  item: ["2"],
};
const BAD_TEXTS = [
  ...["sqrt(2)*x", "sin x", "x^-1", "x >= 0", "x ≠ 0", "(x", "x)", "x^y", "x^100001", "1/0", "x +* y", "x = ", "x\n\ny $ 2", "🙂", "x^1.5", "x!"],
  ...["(".repeat(300) + "x" + ")".repeat(300), "a".repeat(70), "9^99999", "1/2x", "x2+y2", "p = x + y", "x^2   y", ",", "#", "|x|"],
];
const BAD_LINKS = [
  ...["", "#", "#/", "#/nothing?ideal=x", "#/steps?v=2&ideal=x", "#/steps?v=1&ideal=x", "#/steps?ideal=x&colour=red", "#/steps?z=abc"],
  ...["#/steps?ideal=%ZZ", "#/steps?ideal=x&ideal=y", "#/examples", "#/playlist", "#/practice", "#/worksheet", "#/hand-ins"],
  "#/practice?task=spoly&level=2&seed=7",
  "https://example.org/app/#/basis?ideal=x^2,xy&mode=embed&look=120,ask&turn=35,24&window=0,0,3&curves=basis&at=1&sweep=3&target=1,1,1,0,0&axes=x,y&slice=0,0",
  "#/steps?ideal=x^2-y,xy-1&mode=turn&moves=1-2;x^2y&answer=x&note=Hello",
];

/** @param {string} tool @returns {import("./cases.js").Settings} */
function goodSettings(tool) {
  if (tool === "image" || tool === "invert") return { map: "x+y^2,y" };
  if (tool === "values" || tool === "cases") return { ideal: "x+a*y,x+y", params: "a", values: "a=1" };
  return { ideal: "x^2-y,x*y-1", f: "x^2*y+y", other: "x-1" };
}

/** @returns {Generator<Case>} */
export function* help() {
  const calls = [[], ["--help"], ["-h"], ["--version"], ["help"], ["nothing"], ["step"]];
  for (const args of calls) yield { group: "help", args, formats: [NO_FORMAT] };
  for (const topic of SUBCOMMANDS) {
    for (const args of [[topic, "--help"], ["help", topic], [topic], [topic, "--ideel=x"], [topic, "--format=pdf"]]) {
      yield { group: "help", topic, args, formats: [NO_FORMAT] };
    }
  }
}

/** @returns {Generator<Case>} */
export function* mistakes() {
  const group = "bad-input";
  const formats = ["text", "json", "link"];
  for (const [key, values] of Object.entries(ODD_SETTINGS)) {
    for (const [i, value] of values.entries()) {
      for (const topic of TOOLS) {
        const args = [topic, ...flags({ ...goodSettings(topic), [key]: value })];
        yield { group, topic, args, formats: i === 0 || key === "ideal" ? formats : ["json"] };
      }
      if (!["ideal", "vars", "order", "field", "params", "f", "drop", "picks", "conventions"].includes(key)) continue;
      for (const task of TASKS) {
        yield { group, topic: task, args: ["practice", ...flags({ task, ...goodSettings(task), [key]: value })], formats: ["json"] };
      }
    }
  }
  for (const text of BAD_TEXTS) {
    yield { group, args: ["steps", `--ideal=${text}`], formats };
    yield { group, args: ["basis", "--file=-"], input: `A title\norder: lex\n\nx - 1\n${text}\n`, formats };
  }
  for (const link of BAD_LINKS) yield { group, args: ["open", link, "--site=https://example.org/"], formats };
  const files = ["", "version: 9\nx", "tool: nothing\nx", "colour: red\nx", "x".repeat(1_000_001), Buffer.from("\ufeffx² - y", "utf16le"), Buffer.from([120, 178, 0, 255])];
  for (const input of files) yield { group, args: ["steps", "--file=-"], input, formats };
  const calls = [
    ["steps", "--file=missing.txt"],
    ["hand-ins", "missing.json"],
    ["basis", "--ideal=x", "--more=x"],
    ["practice", "--task=guess"],
    ["practice", "--task=lead", "--level=4", "--seed=1"],
    ["practice", "--task=lead"],
    ["mark", "--task=lead", "--seed=1"],
  ];
  for (const args of calls) yield { group, args, formats };
}
