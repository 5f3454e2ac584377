// Exercises, with right and wrong answers; worksheets; hand-ins.
import { Draw } from "../cross-checks/draw.js";
import { TASKS, flags } from "./cases.js";
import { frozenFile } from "./files.js";
import { drawIdeal } from "./seeded.js";

/** @typedef {import("./cases.js").Case} Case */
/** @typedef {import("./cases.js").Context} Context */
/** @typedef {import("./cases.js").Settings} Settings */

const LEVELS = [1, 2, 3];
const SEEDS = ["1", "2", "week 3"];
const OWN_PER_TASK = 8;
const CHOICES = ["yes", "no", "coprime", "chain", "maybe", ""];
/** Named mistakes that the generated answers do not make. */
const RARE_MISTAKES = [
  { task: "spoly", ideal: "2*x^2-y, 3*x*y-1", answer: "y*(2*x^2-y) - x*(3*x*y-1)" },
  { task: "remainder", order: "lex", f: "x^2", ideal: "y^2-1, x-y", answer: "y^2" },
];

/** Splits at the commas outside brackets. @param {string} list */
const items = (list) => list.split(/,\s*(?![^()]*\))/);

/** @param {string} polynomial */
const terms = (polynomial) => polynomial.split(/ (?=[+-] )/);

/** Slips of the pen in a right answer. @param {string} right @param {string} variable */
function slips(right, variable) {
  const list = items(right);
  const [first, ...rest] = list;
  const changesOfFirst = [
    `-(${first})`,
    `2*(${first})`,
    `${first} + 1`,
    `${variable}*(${first})`,
    `${first} + ${list.at(-1)}`,
    terms(first).slice(0, -1).join(" "),
    first.replace(/^-?[\d/]*\*?/, ""),
    first.replace(/ [+-] /, (sign) => (sign === " + " ? " - " : " + ")),
  ];
  const lists = [
    ...changesOfFirst.map((changed) => [changed, ...rest]),
    rest,
    list.slice(0, -1),
    list.toReversed(),
    [...list, first],
    [...list, `${variable}^7*(${first})`],
    [...list, variable],
  ];
  return lists.map((each) => each.join(", "));
}

/** Answers that come from a wrong method. @param {Context} context @param {any} exercise As `practice` describes it. @returns {string[]} */
function misconceptions({ old }, exercise) {
  const { task, vars, order, field, f, ideal, picks } = exercise;
  const problem = { vars, order, field, f, ideal };
  const inputs = items(ideal ?? f);
  /** @param {string} subcommand @param {Settings} changes */
  const ask = (subcommand, changes) => old.json({ args: [subcommand, ...flags({ ...problem, ...changes })] });
  const otherProblems = [
    ...["lex", "grlex", "grevlex"].map((other) => ({ order: other })),
    { vars: vars.split(",").toReversed() },
    { ideal: ideal && inputs.toReversed() },
    { ideal: ideal && inputs[0] },
  ];
  const answers = otherProblems.map((changes) => ask("practice", { task, picks, ...changes })?.answer);
  answers.push(inputs.join(", "), inputs.map((input) => terms(input)[0]).join(", "));
  if (task === "remainder") answers.push(f, ask("divide", { conventions: "lead" })?.remainder);
  if (task === "spoly") {
    const [first, second = first] = inputs;
    const [a, b] = [first, second].map((input) => terms(input)[0]);
    const [m, n] = [a, b].map((term) => term.replace(/^-?[\d/]*\*?/, "") || "1");
    answers.push(`(${b})*(${first}) - (${a})*(${second})`, `(${b})*(${first}) + (${a})*(${second})`, `${n}*(${first}) - ${m}*(${second})`);
  }
  if (["groebner", "reduced", "lt-ideal", "eliminate"].includes(task)) {
    const run = ask("steps", {});
    answers.push(run?.elements.join(", "), run?.elements.slice(0, -1).join(", "), run?.basis.join(", "));
    answers.push([...inputs, run?.pairs[0]?.s ?? "0"].join(", "));
  }
  if (task === "standard") {
    answers.push(ask("practice", { task, ideal: inputs.map((input) => terms(input)[0]) })?.answer);
  }
  return answers.filter((answer) => answer !== undefined);
}

/** @param {Context} context @param {any} exercise @returns {string[]} */
function answersTo(context, exercise) {
  const { task, answer, vars } = exercise;
  if (["is-groebner", "skip", "member"].includes(task)) return CHOICES;
  if (task === "count") return ["0", "1", "2", "3", "4", "5", "6", "infinite", "-1", "x"];
  if (task === "solve") {
    const swapped = answer.replace(/\(([^,]*), ([^)]*)\)/g, "($2, $1)");
    const points = items(answer);
    return [swapped, points.slice(1).join(), points.toReversed().join(), `${answer}, (7, 1/2)`, `${answer}, ${points[0]}`, "(1)", "(x, 1)", "none", "(1, 2"];
  }
  const rewritten = [items(answer).join(" > "), `S(f, g) = ${answer}`];
  return [...slips(answer, vars.split(",")[0]), ...misconceptions(context, exercise), ...rewritten, "0", "1", "none", "x +", "w"];
}

/** @param {Context} context @param {string} group @param {Settings} settings @returns {Generator<Case>} */
function* poseAndMark(context, group, settings) {
  const topic = String(settings.task);
  const args = ["practice", ...flags(settings)];
  yield { group, topic, args, formats: ["text", "json", "link"] };
  const exercise = context.old.json({ args });
  if (exercise === null) return;
  const answers = new Set([exercise.answer, ...answersTo(context, exercise)]);
  for (const [i, answer] of [...answers].entries()) {
    const formats = i % 8 === 0 ? ["json", "text"] : ["json"];
    yield { group: `${group}-marks`, topic, args: ["mark", ...flags({ ...settings, answer })], formats };
  }
}

/** @param {string} task @param {number} seed @returns {Settings} */
function ownExercise(task, seed) {
  const draw = new Draw(seed);
  const ring = draw.ring({ sizes: [2, 2, 2, 3], primes: [0, 0, 0, 7], orders: 5 });
  const special = [["x^2-1", "y^2-x*y"], ["x*y-1", "x"], ["x^2", "2*x*y", "y^3"]];
  const ideal = special[seed % OWN_PER_TASK] ?? drawIdeal(draw, ring, draw.pick([2, 2, 3]));
  return {
    task,
    vars: ring.vars,
    order: ring.order,
    field: ring.prime ? `GF(${ring.prime})` : undefined,
    f: ["lead", "sort", "remainder", "member"].includes(task) ? draw.polynomial(ring, 4) : undefined,
    ideal: ["lead", "sort"].includes(task) ? undefined : ideal,
    picks: ["spoly", "skip"].includes(task) && ideal.length > 2 ? draw.pick(["1-3", "1-2,1-3,2-3"]) : undefined,
  };
}

/** @param {Context} context @returns {Generator<Case>} */
export function* exercises(context) {
  for (const settings of RARE_MISTAKES) {
    yield { group: "own-marks", topic: settings.task, args: ["mark", ...flags(settings)], formats: ["json", "text"] };
  }
  for (const [i, task] of TASKS.entries()) {
    for (const level of LEVELS) {
      for (const seed of SEEDS) yield* poseAndMark(context, "practice", { task, level, seed });
      for (let seed = 10; seed < 20; seed++) {
        yield { group: "practice", topic: task, args: ["practice", ...flags({ task, level, seed })], formats: ["json"] };
      }
    }
    for (let seed = 0; seed < OWN_PER_TASK; seed++) {
      yield* poseAndMark(context, "own", ownExercise(task, (i + 1) * OWN_PER_TASK + seed));
    }
  }
}

/** @param {string} head @param {Settings[]} questions */
function worksheetFile(head, questions) {
  const files = questions.map(({ ideal, ...settings }) => {
    const lines = flags(settings).map((flag) => flag.slice(2).replace("=", ": "));
    return `===\n${lines.join("\n")}\n\n${ideal ?? ""}\n`;
  });
  return `${head}\n${files.join("")}`;
}

/** @param {Context} context @param {string} worksheet @returns {Record<string, string>} */
function classFiles(context, worksheet) {
  const files = ["Ada", "=007", "Émile, \"E\""].map((student, i) => {
    const questions = context.old.json({ args: ["worksheet", "--file=-", `--student=${student}`], input: worksheet })?.questions ?? [];
    const answers = questions.map((/** @type {any} */ question, /** @type {number} */ j) => {
      const wrong = [question.ideal ?? question.f, `-(${question.answer})`, "no", "1"];
      return (i + j) % 5 === 4 ? {} : { answer: (i + j) % 2 ? question.answer : wrong[i], attempts: wrong.slice(0, j % 5), hints: j % 3 };
    });
    return [`student-${i}.json`, JSON.stringify({ staircase: "hand-in", version: 1, student, worksheet, answers })];
  });
  return Object.fromEntries(files);
}

/** @param {Record<string, string>} files @returns {Case} */
const handIns = (files) => ({ group: "hand-ins", args: ["hand-ins", ...Object.keys(files)], files, formats: ["text", "csv", "json"] });

/** @param {Context} context @returns {Generator<Case>} */
export function* worksheets(context) {
  const own = TASKS.map((task, i) => ownExercise(task, (i + 1) * OWN_PER_TASK));
  const sheets = [
    frozenFile(context, "worksheet-v1.txt"),
    ...LEVELS.map((level) => worksheetFile(`worksheet: Level ${level}\nvariants: yes`, TASKS.map((task) => ({ task, level, seed: 4 })))),
    worksheetFile("worksheet: My own_1\nnote: 100% by hand.", own),
    worksheetFile("worksheet: Broken", [{ task: "spoly", ideal: "x^" }]),
    worksheetFile("worksheet: Unknown", [{ task: "guess", seed: 1 }]),
    "worksheet: Empty",
    "x^2 - y",
  ];
  const formats = ["text", "json", "link", "latex"];
  const handIn = frozenFile(context, "hand-in-v1.json");
  for (const input of sheets) {
    for (const students of [[], ["--student=Ada"], ["--student=s101", "--student=É & 2"]]) {
      yield { group: "worksheets", args: ["worksheet", "--file=-", ...students], input, formats };
    }
    const link = context.old.run({ args: ["worksheet", "--file=-", "--format=link"], input }).stdout.trim();
    yield { group: "worksheets", args: ["open", link], formats };
    yield handIns(classFiles(context, input));
  }
  yield handIns({ "frozen.json": handIn });
  yield handIns({ "frozen.json": handIn, "again.json": handIn, "cut.json": handIn.slice(0, 90), ...classFiles(context, sheets[1]) });
  yield handIns({ "progress.json": frozenFile(context, "progress-v1.json"), "later.json": handIn.replace('"version": 1', '"version": 2') });
}
