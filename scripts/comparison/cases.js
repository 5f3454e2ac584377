// What every group of cases shares.

/** @typedef {import("./command.js").Call & { group: string, formats: string[], topic?: string }} Case `topic` is its tool or task. */
/** @typedef {{ source: string, count: number, old: import("./command.js").CachedCommand }} Context `source` is the old revision's tree. */
/** @typedef {Record<string, unknown>} Settings */

export const TOOLS = [
  ...["steps", "divide", "orders", "basis", "check", "fan", "compare", "matrix", "f4", "signatures"],
  ...["member", "solve", "quotient", "eliminate", "image", "invert", "ideals", "values", "cases"],
];
export const TASKS = [
  ...["lead", "sort", "remainder", "spoly", "is-groebner", "groebner", "skip"],
  ...["reduced", "lt-ideal", "member", "standard", "count", "eliminate", "solve"],
];
export const NARRATED = ["text", "latex", "beamer", "markdown"];
export const SCRIPTS = ["macaulay2", "singular", "sage", "sympy"];
export const FORMATS = ["json", "link", ...NARRATED, ...SCRIPTS];
/** The format of a call that takes no `--format`. */
export const NO_FORMAT = "none";

const NARRATION_LETTERS = ["I", "J", "S", "n", "r", "d", "i", "e", "D", "H", "f", "F", "P"];

/** @param {Settings} settings */
export function flags(settings) {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined && value !== null);
  return given.map(([key, value]) => `--${key}=${value}`);
}

/**
 * The narration may choose other letters when the variables take its own, so it is not compared then.
 * @param {Case} each @param {Context} context @returns {Case}
 */
export function setClashApart(each, { old }) {
  const answer = old.json(each);
  const names = [answer?.vars, answer?.params].flat();
  if (!names.some((name) => NARRATION_LETTERS.includes(name))) return each;
  return { ...each, group: "clashes", formats: each.formats.filter((format) => !NARRATED.includes(format)) };
}
