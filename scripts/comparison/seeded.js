// Seeded random problems for every tool.
import { Draw } from "../cross-checks/draw.js";
import { SCRIPTS, TOOLS, flags } from "./cases.js";

/** @typedef {import("./cases.js").Case} Case */
/** @typedef {import("./cases.js").Settings} Settings */
/** @typedef {import("../cross-checks/draw.js").Ring} Ring */

const NAMES = ["x,y,z", "x,y,z", "x,y,z", "z,y,x", "x1,x2,x3", "u,v,w", "alpha,beta,gamma", "x_a,speed,y10"];
const CLASHING_NAMES = ["I,J,S", "n,r,d", "i,e,D", "H,f,n", "f,F,P", "S,r,f", "J,I,t", "g,h,q", "d,D,H", "g1,g2,f1", "L,k,p"];
const OPS = ["compare", "sum", "product", "intersect", "quotient", "saturate", "split"];
// The stepper and the operations on ideals have the most settings, so they come up more often.
const ROTA = [...TOOLS, "steps", "steps", "ideals", "ideals"];

/** @template T @param {Draw} draw @param {T} value */
const sometimes = (draw, value, oneIn = 3) => (draw.below(oneIn) === 0 ? value : undefined);

/** @param {Draw} draw @param {string} tool @param {string[]} names @returns {Ring} */
function drawRing(draw, tool, names) {
  /** @type {Parameters<Draw["ring"]>[0]} */
  let choices = { params: [[], [], [], [], [], ["a"]] };
  if (tool === "values" || tool === "cases") choices = { sizes: [1, 2, 2], primes: [0], params: [["a"], ["a"], ["a", "b"]] };
  if (tool === "fan") choices = { sizes: [2] };
  if (tool === "image" || tool === "invert") choices.sizes = [1, 1, 2, 2];
  if (tool === "eliminate") choices.sizes = [2, 2, 3];
  const ring = draw.ring(choices);
  return { ...ring, vars: draw.pick(names).split(",").slice(0, ring.vars.length) };
}

/** @param {Draw} draw @param {Ring} ring */
export function drawIdeal(draw, ring, count = draw.pick([1, 2, 2, 2, ring.params.length > 0 ? 2 : 3])) {
  const isRoomy = ring.params.length === 0 && ring.vars.length < 3 && count < 3;
  return Array.from({ length: count }, () => draw.polynomial(ring, isRoomy ? draw.pick([2, 3]) : 2));
}

/** @param {Draw} draw */
function drawConventions(draw) {
  const departures = [draw.pick(["cross", "first"]), "raw", "lead", "swap"].filter(() => draw.below(2) === 0);
  return sometimes(draw, departures.join() || "standard");
}

/** @param {Draw} draw @param {Ring} ring @returns {Settings} */
function drawMap(draw, ring) {
  const map = drawIdeal(draw, ring, ring.vars.length + 1).map((each) => (ring.vars.length > 1 ? draw.polynomial(ring, draw.pick([1, 1, 2])) : each));
  if (ring.vars.length === 1 && draw.below(3) === 0) map[0] = `(${map[0]})/(${ring.vars[0]}^2+1)`;
  const domain = ring.vars.length > 1 ? sometimes(draw, draw.polynomial(ring, 2)) : undefined;
  return { map, to: sometimes(draw, ["A", "B", "C"].slice(0, map.length), 2), ideal: domain, order: draw.pick(["lex", "grlex", "grevlex"]) };
}

/** A triangular map has an inverse, which a random one seldom has. @param {Draw} draw @param {Ring} ring @returns {Settings} */
function drawInvertible(draw, ring) {
  const triangular = ring.vars.map((name, i) => (i === 0 ? `${name}+1` : `${name}+${draw.polynomial({ ...ring, vars: ring.vars.slice(0, i) })}`));
  const map = draw.pick([triangular, triangular, ring.vars.map(() => draw.polynomial(ring, 2)), drawIdeal(draw, ring, 1)]);
  return { map, to: sometimes(draw, ["A", "B"].slice(0, map.length), 2), ideal: undefined };
}

/** @param {Draw} draw @param {string} tool @param {Ring} ring @param {string[]} ideal @returns {Settings} */
function drawSettings(draw, tool, ring, ideal) {
  const f = draw.polynomial(ring, 3);
  const monomial = () => `${draw.pick(ring.vars)}^${1 + draw.below(3)}*${draw.pick(ring.vars)}`;
  switch (tool) {
    case "steps": {
      const strategy = draw.pick(["first", "normal", "sugar", "manual"]);
      const picks = strategy === "manual" ? draw.pick(["1-2", "1-2,2-3", "2-3", undefined]) : undefined;
      const criteria = draw.pick(["none", "coprime", "chain", "gm"]);
      return { strategy, picks, criteria, autoreduce: sometimes(draw, "yes"), conventions: drawConventions(draw) };
    }
    case "divide": {
      const arrange = sometimes(draw, ideal.map((_, i) => ideal.length - i));
      return { f: `(${f})*${monomial()}+${f}`, arrange, uses: sometimes(draw, 1 + draw.below(ideal.length), 5), conventions: drawConventions(draw) };
    }
    case "orders":
      return { f, ideal: undefined, between: sometimes(draw, [monomial(), monomial()], 2), conventions: drawConventions(draw) };
    case "check":
    case "f4":
    case "signatures":
      return { conventions: drawConventions(draw) };
    case "fan":
      return { weight: sometimes(draw, [1 + draw.below(4), 1 + draw.below(4)]) };
    case "matrix":
      return { degree: draw.pick([undefined, 0, 1, 2]) };
    case "member": {
      const inRadical = { f: ideal[0], ideal: [`(${ideal[0]})^2`, ...ideal.slice(1, 2)] };
      const inIdeal = { f: `(${ideal[0]})*${monomial()}+${ideal.at(-1)}` };
      const congruent = { f, congruent: draw.pick([`${f}+${ideal[0]}`, monomial()]) };
      return draw.pick([{ f }, inIdeal, congruent, ring.vars.length + ring.params.length < 3 ? inRadical : { f }]);
    }
    case "eliminate":
      return { drop: draw.pick([undefined, ring.vars.at(-1), ring.vars.slice(0, -1)]) };
    case "image":
      return drawMap(draw, ring);
    case "invert":
      return drawInvertible(draw, ring);
    case "ideals": {
      const other = draw.pick([[draw.polynomial(ring, 2)], [draw.polynomial(ring, 1), monomial()], ideal.toReversed(), [ring.vars[0]]]);
      return { op: draw.pick(OPS), other };
    }
    case "values":
      return { values: ring.params.map((name) => `${name}=${draw.pick(["0", "0", "1", "-1", "2", "-2/3"])}`) };
    default:
      return {};
  }
}

/** @param {number} seed @param {string[]} names */
function drawProblem(seed, names) {
  const draw = new Draw(seed);
  const topic = ROTA[seed % ROTA.length];
  const ring = drawRing(draw, topic, names);
  const ideal = drawIdeal(draw, ring);
  const settings = {
    vars: ring.vars,
    params: ring.params.length > 0 ? ring.params : undefined,
    order: ring.order,
    field: ring.prime ? `GF(${ring.prime})` : undefined,
    ideal,
    exact: sometimes(draw, "yes", 8),
    step: sometimes(draw, draw.pick(["0", "1", "2.1", "pre1", "post1", "end"]), 6),
    title: sometimes(draw, "Week 3: x_1 & 50%", 10),
    ...drawSettings(draw, topic, ring, ideal),
  };
  return { topic, args: [topic, ...flags(settings)], extraFormat: draw.pick(["markdown", "markdown", "beamer", draw.pick(SCRIPTS)]) };
}

/** @param {import("./cases.js").Context} context @returns {Generator<Case>} */
export function* seeded({ count }) {
  for (let seed = 1; seed <= count; seed++) {
    const { topic, args, extraFormat } = drawProblem(seed, NAMES);
    yield { group: "seeded", topic, args, formats: ["json", "link", "text", "latex", ...(seed % 3 === 0 ? [extraFormat] : [])] };
  }
  for (let seed = 1; seed <= count / 10; seed++) {
    const { topic, args } = drawProblem(seed, CLASHING_NAMES);
    yield { group: "clashes", topic, args, formats: ["json", "link"] };
  }
}
