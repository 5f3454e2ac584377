// The checks of the tools that use a basis.
import { WITH_PARAMETERS } from "./bases.js";
import { declare, ideal } from "./singular.js";

/** @typedef {import("./main.js").Check} Check */

const TARGETS = ["u", "v", "w"];

/** The value of a polynomial's text at a complex point, against the size of its terms. @param {string} text @param {Record<string, number[]>} point */
function residual(text, point) {
  let [re, im, size] = [0, 0, 1e-3];
  for (const term of text.replaceAll(" - ", " + -1*").split(" + ")) {
    let value = [1, 0];
    for (const factor of term.replace(/^-(?=[a-z])/, "-1*").split("*")) {
      const [[base, exponent = 1], [above, below = 1]] = [factor.split("^"), factor.split("/").map(Number)];
      const [p, q] = point[base] ?? [above / below, 0];
      for (let times = 0; times < Number(exponent); times++) value = [value[0] * p - value[1] * q, value[0] * q + value[1] * p];
    }
    [re, im, size] = [re + value[0], im + value[1], size + Math.hypot(...value)];
  }
  return Math.hypot(re, im) / size;
}

/** @type {Record<string, Check>} */
export const APPLICATIONS = {
  member(draw, ask) {
    const ring = draw.ring(WITH_PARAMETERS);
    const [[first, ...rest], other] = [draw.ideal(ring), draw.polynomial(ring, 2)];
    const given = [draw.pick([first, first, `(${first})^2`]), ...rest];
    const f = draw.pick([other, first, `(${other})*(${first})+(${given.at(-1)})`]);
    const answer = ask("member", ring, { ideal: given, f });
    return `${declare(ring)} ideal I = ${ideal(given)}; poly f = ${f}; poly r = ${answer.normal_form};
      claim("normal_form", reduce(f, std(I)) == r && (r == 0) == ${+answer.member});
      claim("cofactors", f == r + ${given.map((g, place) => `(${g})*(${answer.cofactors[place]})`).join("+")});
      claim("in_radical", vanishes(f, I) == ${+answer.in_radical});
      claim("power", ${answer.power === null ? +!answer.in_radical : `within(f^${answer.power}, I) && (${answer.power} == 1 || !within(f^${answer.power - 1}, I))`});`;
  },

  quotient(draw, ask) {
    const ring = draw.ring(WITH_PARAMETERS);
    const given = draw.ideal(ring);
    /** @type {{ dimension: number, count: number | null, hilbert: number[] }} */
    const { dimension, count, hilbert } = ask("quotient", ring, { ideal: given });
    return `${declare({ ...ring, ordering: "dp" })} ideal G = std(${ideal(given)}); claim("size", dim(G) == ${dimension} && vdim(G) == ${count ?? -1});
      ${hilbert.map((value, degree) => `claim("hilbert", size(kbase(G, ${degree})) == ${value - (hilbert[degree - 1] ?? 0)});`).join("")}`;
  },

  solve(draw, ask) {
    const ring = draw.ring({ primes: [0, 0, 0, 2, 3, 7], orders: 1 });
    const given = draw.ideal(ring, ring.vars.length);
    /** @type {{ basis: string[], solutions: { point: number[][], multiplicity: number }[] | null }} */
    const { basis, solutions } = ask("solve", ring, { ideal: given });
    const start = `${declare({ ...ring, ordering: "lp" })} claim("basis", isBasis(${ideal(basis)}, ${ideal(given)})); ${declare(ring)} ideal I = ${ideal(given)};`;
    if (solutions === null) return `${start} claim("infinite", dim(std(I)) > 0);`;
    const distinct = new Set(solutions.map(({ point }) => String(point))).size;
    if (ring.prime) {
      const points = solutions.map(({ point }) => ideal(ring.vars.map((x, place) => `${x}-${point[place][0]}`)));
      return `${start} claim("count", standardCount(I + ${ideal(ring.vars.map((x) => `${x}^${ring.prime}-${x}`))}) == ${distinct});
        ${points.map((point) => `claim("point", within(I, ${point}));`).join("")}`;
    }
    const residuals = solutions.flatMap(({ point }) => basis.map((g) => residual(g, Object.fromEntries(ring.vars.map((x, place) => [x, point[place]])))));
    return `${start} claim("multiplicities", standardCount(I) == ${solutions.reduce((sum, { multiplicity }) => sum + multiplicity, 0)});
      claim("count", standardCount(radical(I)) == ${distinct}); claim("residuals", ${+residuals.every((value) => value < 1e-9)});`;
  },

  eliminate(draw, ask) {
    const ring = draw.ring({ ...WITH_PARAMETERS, sizes: [2, 3, 3], orders: 3 });
    const [given, drop] = [draw.ideal(ring), draw.pick(ring.vars)];
    const { basis } = ask("eliminate", ring, { ideal: given, drop });
    return `${declare(ring)} claim("basis", isBasis(${ideal(basis)}, eliminate(${ideal(given)}, ${drop})));`;
  },

  image(draw, ask) {
    const ring = draw.ring({ sizes: [1, 1, 2], orders: 3 });
    const to = TARGETS.slice(0, 2 + draw.below(2));
    const [above, below] = [to.map(() => draw.polynomial(ring, 2)), to.map(() => draw.pick(["1", "1", "x", "x+1"]))];
    const domain = ring.vars.length > 1 && draw.below(2) ? [draw.polynomial(ring, 2)] : [];
    const { basis } = ask("image", ring, { map: above.map((f, place) => `(${f})/(${below[place]})`), to, ideal: domain });
    const graph = [...to.map((y, place) => `${y}*(${below[place]})-(${above[place]})`), ...domain, `1-t*(${below.join(")*(")})`];
    return `${declare({ ...ring, vars: ["t", ...ring.vars, ...to], ordering: "dp" }, "S")} ideal E = eliminate(${ideal(graph)}, t*${ring.vars.join("*")});
      ${declare({ ...ring, vars: to })} claim("basis", isBasis(${ideal(basis)}, imap(S, E)));`;
  },

  invert(draw, ask) {
    const ring = draw.ring({ sizes: [2], orders: 3 });
    const first = `x+${draw.polynomial({ ...ring, vars: ["y"] }, 2)}`;
    const second = `y+${draw.polynomial({ ...ring, vars: [`(${first})`] }, 2)}`;
    const map = [first, draw.pick([second, second, draw.polynomial(ring, 2), `y+y^${ring.prime % 100 || 2}`])];
    const { inverse } = ask("invert", ring, { map, to: ["u", "v"] });
    const start = `${declare({ ...ring, vars: ["x", "y", "u", "v"], ordering: "(dp(2),dp(2))" })} ideal G = u-(${map[0]}), v-(${map[1]});`;
    return `${start} claim("inverse", ${inverse ? `within(ideal(x-(${inverse[0]}), y-(${inverse[1]})), G)` : "!within(ideal(x, y), lead(std(G)))"});`;
  },

  ideals(draw, ask) {
    const ring = draw.ring({ params: [[], [], [], ["a"]] });
    const [given, other] = [draw.ideal(ring, 1 + draw.below(2)), draw.ideal(ring, 1 + draw.below(2))];
    const first = given.map((f) => draw.pick([f, `(${f})*(${other[0]})`]));
    const [op, result] = draw.pick([["sum", "I + J"], ["product", "I * J"], ["intersect", "intersect(I, J)"], ["quotient", "quotient(I, J)"], ["saturate", "sat(I, J)[1]"], ["compare", "I"]]);
    const answer = ask("ideals", ring, { ideal: first, other, op });
    return `${declare(ring)} ideal I = ${ideal(first)}; ideal J = ${ideal(other)}; claim("basis", isBasis(${ideal(answer.basis)}, ${result}));
      ${op === "compare" ? `claim("containment", within(I, J) == ${+answer.contained} && within(J, I) == ${+answer.contains});` : ""}`;
  },

  split(draw, ask) {
    const ring = draw.ring({ primes: [0] });
    const given = draw.ideal(ring, 1 + draw.below(2)).map((f) => `(${f})*(${draw.polynomial(ring, 1)})`);
    /** @type {string[]} */
    const pieces = ask("ideals", ring, { ideal: given, op: "split" }).components.map(ideal);
    const redundant = pieces.flatMap((own, place) => pieces.filter((_, other) => other !== place).map((other) => `vanishes(${other}, ${own})`));
    return `${declare(ring)} ideal I = ${ideal(given)}; ideal U = intersect(${[...pieces, "ideal(1)", "ideal(1)"]});
      claim("union", within(I, U) && vanishes(U, I)); claim("irredundant", !(${[0, ...redundant].join(" || ")}));`;
  },

  values(draw, ask) {
    const ring = draw.ring({ primes: [0], params: [["a"], ["a", "b"]] });
    const [given, values] = [draw.ideal(ring), ring.params.map(() => draw.below(5) - 2)];
    const { basis } = ask("values", ring, { ideal: given, values });
    /** @type {{ basis: string[], conditions: string[] }} */
    const general = ask("basis", ring, { ideal: given });
    return `${atValues(ring, values)} claim("afresh", isBasis(${ideal(basis)}, ${ideal(given)}));
      if (${[1, ...general.conditions.map((factor) => `${factor} != 0`)].join(" && ")}) { claim("conditions", isBasis(${ideal(general.basis)}, ${ideal(given)})); }`;
  },

  cases(draw, ask) {
    const ring = draw.ring({ primes: [0], params: [["a"], ["a", "b"]], sizes: [1, 2, 2] });
    const given = draw.ideal(ring);
    /** @type {{ cases: { zero: string[], nonzero: string[], basis: string[], count: number | null }[] }} */
    const { cases } = ask("cases", ring, { ideal: given });
    const claims = cases.map(({ zero, nonzero, basis, count }) => {
      const holds = [1, ...zero.map((factor) => `${factor} == 0`), ...nonzero.map((factor) => `${factor} != 0`)].join(" && ");
      return `if (${holds}) { met++; claim("case", isBasis(${ideal(basis)}, I) && standardCount(I) == ${count ?? -1}); }`;
    });
    const samples = Array.from({ length: 8 }, () => ring.params.map(() => draw.below(5) - 2));
    return samples.map((values) => `${atValues(ring, values)} ideal I = ${ideal(given)}; int met; ${claims.join("\n")} claim("exactly one", met == 1); kill met; kill R;`).join("\n");
  },
};

/** @param {import("./draw.js").Ring} ring @param {number[]} values */
const atValues = (ring, values) => `${declare({ ...ring, params: [] })} ${ring.params.map((name, place) => `number ${name} = ${values[place]};`).join("")}`;
