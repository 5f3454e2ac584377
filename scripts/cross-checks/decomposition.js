// The checks of components, syzygies, critical points and homogeneous ideals.
import { WITH_PARAMETERS } from "./bases.js";
import { declare, ideal } from "./singular.js";

/** @typedef {import("./draw.js").Draw} Draw */
/** @typedef {import("./draw.js").Ring} Ring */
/** @typedef {import("./main.js").Ask} Ask */

/** @param {Draw} draw @param {Ring} ring */
function monomialIdeal(draw, ring) {
  const monomial = () => Array.from({ length: 1 + draw.below(5) }, () => draw.pick(ring.vars)).join("*");
  return Array.from({ length: 1 + draw.below(4) }, monomial);
}

/** An invertible change of coordinates, which is not always linear. @param {Draw} draw @param {Ring} ring @param {string[]} list */
function disguised(draw, ring, list) {
  let changed = list;
  for (let times = 0; times < ring.vars.length; times++) {
    const x = draw.pick(ring.vars);
    const others = [...ring.vars.filter((y) => y !== x), "1"];
    const shift = `(${draw.pick([1, -1, 2])})*${draw.pick(others)}${times === 0 && draw.below(4) === 0 ? `*${draw.pick(others)}` : ""}`;
    changed = changed.map((f) => f.replaceAll(x, `(${x}+${shift})`));
  }
  return changed;
}

/** Two or three simple ideals, some of them with multiplicity, intersected. @param {Draw} draw @param {Ring} ring @param {Ask} ask */
function intersection(draw, ring, ask) {
  const piece = () => {
    const bound = ring.prime ? ring.vars : ring.vars.filter((_, place) => place === 0 || draw.below(2));
    const equation = (/** @type {string} */ x) => draw.pick([x, x, `${x}-1`, `${x}^2+1`, `${x}^2-2`, `${x}^2-${draw.pick(ring.vars.slice(ring.vars.indexOf(x) + 1).concat("3"))}`]);
    return bound.map((x) => `(${equation(x)})^${draw.pick([1, 1, 2])}`);
  };
  let result = piece();
  for (let times = 1 + draw.below(2); times > 0; times--) result = ask("ideals", ring, { op: "intersect", ideal: result, other: piece() }).basis;
  return result;
}

/** Over a finite field, only what has finitely many solutions or is monomial. @param {Draw} draw @param {Ring} ring @param {Ask} ask */
function toDecompose(draw, ring, ask) {
  const kind = draw.below(6);
  if (kind === 0) return monomialIdeal(draw, ring);
  if (kind === 1 && !ring.prime) return disguised(draw, ring, monomialIdeal(draw, ring));
  if (kind > 2) return disguised(draw, ring, intersection(draw, ring, ask));
  if (!ring.prime) return draw.ideal(ring);
  return ring.vars.map((x) => `(${x}^2+${draw.polynomial(ring, 1)})^${draw.pick([1, 1, 2])}`);
}

/** @type {Record<string, import("./main.js").Check>} */
export const DECOMPOSITION = {
  decompose(draw, ask) {
    const ring = draw.ring({ sizes: draw.extension ? [1, 2, 2] : [1, 2, 2, 3, 3], primes: [0, 0, 0, 0, 2, 3, 7, 32003], orders: 3 });
    const given = toDecompose(draw, ring, ask);
    /** @type {{ radical: string[], components: string[][], primary: { ideal: string[], prime: string[], embedded: boolean }[], is_radical: boolean, is_primary: boolean, is_prime: boolean }} */
    const { radical, components, primary, ...kind } = ask("decompose", ring, { ideal: given });
    const bases = [radical, ...components, ...primary.flatMap((piece) => [piece.ideal, piece.prime])].map(ideal);
    // Singular's pieces have the same primes. Each of ours must be primary, and the isolated ones unique.
    const pieces = primary.map((piece) => `met = 0; for (k = 1; k <= size(L); k++) {
        if (same(L[k][2], ${ideal(piece.prime)})) { met++; if (${+!piece.embedded}) { claim("isolated", same(L[k][1], ${ideal(piece.ideal)})); } }
      }
      claim("prime", met == 1);
      if (${+piece.embedded}) { M = primdecGTZ(${ideal(piece.ideal)}); claim("primary", size(M) == 1 && same(M[1][2], ${ideal(piece.prime)})); }
      claim("embedded", ${+piece.embedded} == (${[0, ...primary.filter((other) => other !== piece).map((other) => `within(${ideal(other.prime)}, ${ideal(piece.prime)})`)].join(" || ")}));`);
    const minimal = primary.filter(({ embedded }) => !embedded).map(({ prime }) => String(prime));
    const meet = (/** @type {string[][]} */ ideals) => `intersect(${[...ideals.map(ideal), "ideal(1)", "ideal(1)"]})`;
    return `${declare(ring)} ${bases.map((basis) => `claim("reduced", isBasis(${basis}, ${basis}));`).join("")}
      ${declare({ ...ring, ordering: "dp" }, "S")} ideal I = ${ideal(given)}; list L; list M; int k; int met;
      if (!within(1, I)) { L = primdecGTZ(I); }
      claim("count", size(L) == ${primary.length}); ${pieces.join("\n")}
      claim("components", ${+(String(minimal.sort()) === String(components.map(String).sort()))});
      claim("intersection", same(I, ${meet(primary.map((piece) => piece.ideal))}));
      claim("radical", same(${ideal(radical)}, ${meet(components)}));
      claim("kind", same(I, ${ideal(radical)}) == ${+kind.is_radical} && (size(L) == 1) == ${+kind.is_primary} && ${+(kind.is_prime === (kind.is_radical && kind.is_primary))});`;
  },

  syzygies(draw, ask) {
    const ring = draw.ring({ ...WITH_PARAMETERS, orders: 4 });
    const given = draw.ideal(ring);
    if (draw.below(5) === 0) given.push(draw.pick(["0", given[0], `(${given[0]})*x`]));
    /** @type {{ syzygies: string[][] }} */
    const { syzygies } = ask("syzygies", ring, { ideal: given });
    return `${declare({ ...ring, ordering: "dp" })} module ours = ${[...syzygies.map((row) => `[${row}]`), "[0]"]}; module theirs = syz(${ideal(given)});
      claim("relations", size(reduce(ours, std(theirs))) == 0); claim("all", size(reduce(theirs, std(ours))) == 0);`;
  },

  critical(draw, ask) {
    const ring = draw.ring({ sizes: [1, 2, 2, 2, 3], primes: [0], orders: 1 });
    const constraints = Array.from({ length: draw.below(ring.vars.length) }, () => `${draw.polynomial(ring)}+${draw.pick(ring.vars)}^${draw.pick([2, 3])}*7`);
    const f = `${draw.polynomial(ring)}+${ring.vars.map((x) => `${x}^${draw.pick([1, 2])}`).join("+")}`;
    /** @type {{ points: { point: number[], value: number }[] | null }} */
    const { points } = ask("critical", ring, { f, ideal: constraints });
    // With no multipliers: the gradients of f and of the constraints are dependent.
    const start = `LIB "rootsmr.lib"; ${declare(ring)} ideal C = minor(jacob(${ideal([f, ...constraints])}), ${constraints.length + 1}) + ${ideal(constraints)};`;
    if (points === null) return `${start} claim("infinite", dim(std(C)) > 0);`;
    const distinct = new Set(points.map(({ point }) => String(point))).size;
    const near = points.map(({ point, value }) => {
      const at = (/** @type {string} */ g) => `subst(${g}, ${ring.vars.map((x, place) => `${x}, ${point[place].toFixed(25)}`)})`;
      const size = (1 + Math.hypot(...point)) ** 8;
      return `for (k = 1; k <= ncols(D); k++) { claim("point", leadcoef(${at("D[k]")})^2 < ${(1e-18 * size * size).toFixed(25)}); }
        claim("value", leadcoef(${at("g")} - (${value.toFixed(25)}))^2 < ${(1e-18 * size * size).toFixed(25)});`;
    });
    return `${start} poly f = ${f}; int count; claim("finite", dim(std(C)) < 1); if (!within(1, C)) { count = nrRootsDeterm(std(C)); }
      claim("count", count == ${distinct} && count == ${points.length});
      ring F = (real,60), (${ring.vars}), dp; ideal D = imap(R, C); poly g = imap(R, f); int k; ${near.join("\n")}`;
  },

  homogenize(draw, ask) {
    const ring = draw.ring({ ...WITH_PARAMETERS, orders: 3 });
    const given = draw.ideal(ring);
    const larger = { ...ring, vars: [...ring.vars, "h"] };
    const { basis } = ask("ideals", ring, { ideal: given, op: "homogenize", to: "h" });
    /** @type {{ graded_hilbert: number[] }} */
    const { graded_hilbert: graded } = ask("quotient", larger, { ideal: [...basis, "0"] });
    return `${declare(larger)} ideal H = sat(homog(${ideal(given)}, h), h)[1]; claim("basis", isBasis(${ideal(basis)}, H));
      ${graded.map((value, degree) => `claim("graded_hilbert", size(kbase(std(H), ${degree})) == ${value});`).join("")}`;
  },
};
