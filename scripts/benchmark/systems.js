// The standard families of test systems, by name: family-size-field, or family-size-order-field.
import { existsSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";

/** @typedef {{ name: string, vars: string[], order: string, prime: number, ideal: string[] }} System */

/** @param {number} from @param {number} to */
const range = (from, to) => Array.from({ length: Math.max(0, to - from + 1) }, (_, k) => from + k);
/** @param {number} from @param {number} to */
const variables = (from, to) => range(from, to).map((i) => `x${i}`);

/** @type {Record<string, (n: number) => { vars: string[], ideal: string[] }>} */
const FAMILIES = {
  cyclic(n) {
    const vars = variables(1, n);
    /** @param {number} length */
    const runs = (length) => vars.map((_, start) => range(1, length).map((k) => vars[(start + k) % n]).join("*")).join("+");
    return { vars, ideal: [...range(1, n - 1).map(runs), `${vars.join("*")}-1`] };
  },
  katsura(n) {
    /** @param {number} m */
    const products = (m) => range(m - n, n).map((i) => `x${Math.abs(i)}*x${Math.abs(m - i)}`).join("+");
    return { vars: variables(0, n), ideal: [`x0+2*(${variables(1, n).join("+")})-1`, ...range(0, n - 1).map((m) => `${products(m)}-x${m}`)] };
  },
  eco(n) {
    /** @param {number} k */
    const equation = (k) => `(${[`x${k}`, ...range(1, n - k - 1).map((i) => `x${i}*x${i + k}`)].join("+")})*x${n}-${k}`;
    return { vars: variables(1, n), ideal: [...range(1, n - 1).map(equation), `${variables(1, n - 1).join("+")}+1`] };
  },
  noon(n) {
    const vars = variables(1, n);
    return { vars, ideal: vars.map((x) => `10*${x}*(${vars.filter((y) => y !== x).map((y) => `${y}^2`).join("+")})-11*${x}+10`) };
  },
  reimer(n) {
    const vars = variables(1, n);
    return { vars, ideal: range(2, n + 1).map((power) => `-1${vars.map((x, i) => `${i % 2 ? "-" : "+"}2*${x}^${power}`).join("")}`) };
  },
  swell: () => ({ vars: ["x", "y", "z"], ideal: ["x^7+y^6+z^5-1", "x^4+y^3+z^2-1"] }),
};

/**
 * A file has the lines `vars:`, `order:` and `field:`, then one polynomial a line as Singular writes them.
 * @param {string} name @returns {System}
 */
export function system(name) {
  const path = resolve(process.env.STARTED_IN ?? ".", name);
  if (existsSync(path)) {
    const lines = readFileSync(path, "utf8").split("\n").filter((line) => line.trim());
    /** @param {string} key */
    const setting = (key) => lines.find((line) => line.startsWith(`${key}:`))?.split(":")[1].replaceAll(/\s/g, "") ?? "";
    const [vars, prime] = [setting("vars").split(","), Number(/\d+/.exec(setting("field")) ?? 0)];
    return { name: basename(name, ".txt"), vars, order: setting("order"), prime, ideal: lines.filter((line) => !line.includes(":")) };
  }
  const [family, size] = name.split("-");
  if (!Object.hasOwn(FAMILIES, family)) throw new Error(`${name} is no file, and the families are ${Object.keys(FAMILIES).join(", ")}.`);
  return { name, ...FAMILIES[family](Number(size)), order: name.includes("-lex") ? "lex" : "grevlex", prime: name.endsWith("-modp") ? 32003 : 0 };
}

/** Its settings in a link or the command. @param {System} system */
export const settings = ({ vars, order, prime, ideal }) => [
  `vars=${vars.join(",")}`,
  `order=${order}`,
  `field=${prime ? `GF(${prime})` : "QQ"}`,
  `ideal=${ideal.join(",")}`,
];
