// The checks of the tools that find or judge a basis.
import { declare, ideal } from "./singular.js";

/** @typedef {import("./main.js").Check} Check */

export const WITH_PARAMETERS = { params: [[], [], [], ["a"], ["a", "b"]] };

/** @param {string} tool @returns {Check} */
const findsBasis = (tool) => (draw, ask) => {
  const ring = draw.ring(WITH_PARAMETERS);
  const given = draw.ideal(ring);
  const method = { strategy: draw.pick(["first", "normal", "sugar"]), criteria: draw.pick(["none", "coprime", "chain", "gm"]), autoreduce: draw.pick(["no", "yes"]) };
  const { basis } = ask(tool, ring, { ideal: given, ...(tool === "steps" && method) });
  return `${declare(ring)} claim("basis", isBasis(${ideal(basis)}, ${ideal(given)}));`;
};

/** @type {Record<string, Check>} */
export const BASES = {
  ...Object.fromEntries(["steps", "basis", "f4", "signatures"].map((tool) => [tool, findsBasis(tool)])),

  divide(draw, ask) {
    const ring = draw.ring(WITH_PARAMETERS);
    const [given, f] = [draw.ideal(ring), draw.polynomial(ring, 4)];
    const { quotients, remainder } = ask("divide", ring, { ideal: given, f });
    return `${declare(ring)} poly r = ${remainder};
      claim("identity", ${f} == r + ${given.map((g, place) => `(${g})*(${quotients[place]})`).join("+")});
      claim("remainder", reduce(r, std(lead(${ideal(given)}))) == r);`;
  },

  orders(draw, ask) {
    const ring = draw.ring();
    const f = draw.ideal(ring, 3).join("+");
    /** @type {{ terms: string[] }} */
    const { terms } = ask("orders", ring, { f });
    return `${declare(ring)} poly f = ${f}; claim("terms", size(f) == ${terms.length}${terms.map((term, place) => ` && f[${place + 1}] == ${term}`).join("")});`;
  },

  check(draw, ask) {
    const ring = draw.ring();
    const given = draw.ideal(ring);
    const list = draw.pick([given, [...given, ...ask("basis", ring, { ideal: given }).basis.slice(draw.below(2))]]);
    const answer = ask("check", ring, { ideal: list });
    return `${declare(ring)} ideal I = ${ideal(list)}; claim("is_groebner", within(lead(std(I)), lead(I)) == ${+answer.is_groebner});
      claim("is_reduced", isBasis(I, I) == ${+answer.is_reduced});`;
  },

  fan(draw, ask) {
    const ring = draw.ring({ sizes: [2] });
    const given = draw.ideal(ring);
    /** @type {{ cones: { from: number[], to: number[], basis: string[] }[] }} */
    const { cones } = ask("fan", ring, { ideal: given });
    const nearWalls = cones.flatMap(({ from, to, basis }) => [[9, 1], [1, 9]].map(([p, q]) => ({ weight: [0, 1].map((k) => p * from[k] + q * to[k]), basis })));
    return nearWalls.map(({ weight, basis }) => `${declare({ ...ring, ordering: `wp(${weight})` })} claim("cone", isBasis(${ideal(basis)}, ${ideal(given)}));`).join("\n");
  },

  matrix(draw, ask) {
    const ring = draw.ring();
    const [given, degree] = [draw.ideal(ring), draw.below(3)];
    const answer = ask("matrix", ring, { ideal: given, degree });
    // Reducing the leading terms by one another, with no multiples, is Gaussian elimination.
    return `${declare(ring)} ideal I = ${ideal(given)}; ideal pivots; int k; int j; poly row;
      ideal rows = ${Array.from({ length: degree + 1 }, (_, power) => `ideal(matrix(transpose(matrix(maxideal(${power}))) * matrix(I)))`)};
      for (k = 1; k <= ncols(rows); k++) {
        row = rows[k];
        for (j = 1; j <= ncols(pivots) && row != 0; j++) { if (leadmonom(row) == leadmonom(pivots[j])) { row = row - leadcoef(row) * pivots[j]; j = 0; } }
        if (row != 0) { pivots = pivots, row / leadcoef(row); }
      }
      claim("rank", size(pivots) == ${answer.rank});
      claim("contour", isBasis(${ideal(answer.contour_leads)}, lead(pivots)) && within(${ideal(answer.contour)}, I));
      claim("is_groebner", within(lead(std(I)), lead(pivots)) == ${+answer.is_groebner});`;
  },
};
