// The checks of the tools, run again over fields with algebraic numbers.
import { APPLICATIONS } from "./applications.js";
import { BASES } from "./bases.js";
import { DECOMPOSITION } from "./decomposition.js";
import { Draw } from "./draw.js";

/** @type {Record<string, import("./draw.js").Extension[]>} */
const KINDS = {
  "QQ(i)": [{ field: "QQ(i)", prime: 0, minpoly: "a2+1", numbers: { i: "a" } }],
  "square roots": [
    { field: "QQ(sqrt2)", prime: 0, minpoly: "a2-2", numbers: { sqrt2: "a" } },
    { field: "QQ(sqrt2,sqrt3)", prime: 0, minpoly: "a4-10a2+1", numbers: { sqrt2: "(a3-9a)/2", sqrt3: "(11a-a3)/2" } },
    { field: "QQ(sqrt2,i)", prime: 0, minpoly: "a4+1", numbers: { sqrt2: "a-a3", i: "a2" } },
  ],
  "QQ[a]/(m)": ["a^3-2", "a^2+a+1", "2*a^3-a+3", "a^4-a-1"].map((m) => ({ field: `QQ[a]/(${m})`, prime: 0, minpoly: m, numbers: { a: "a" } })),
  "GF(p^k)": [
    { field: "GF(4)", prime: 2, minpoly: "a2+a+1", numbers: { a: "a" } },
    { field: "GF(8)", prime: 2, minpoly: "a3+a+1", numbers: { a: "a" } },
    { field: "GF(9)", prime: 3, minpoly: "a2+2a+2", numbers: { a: "a" } },
    { field: "GF(7)[a]/(a^2+1)", prime: 7, minpoly: "a2+1", numbers: { a: "a" } },
  ],
};

const { member, quotient, eliminate, image, ideals } = APPLICATIONS;
const { decompose, syzygies, homogenize } = DECOMPOSITION;
const CHECKS = [...Object.values(BASES), member, quotient, eliminate, image, ideals, decompose, decompose, syzygies, homogenize];

/** @type {Record<string, import("./main.js").Check>} */
export const FIELDS = {};
for (const [name, extensions] of Object.entries(KINDS)) {
  FIELDS[name] = (draw, ask) => draw.pick(CHECKS)(new Draw(draw.below(1e5), draw.pick(extensions)), ask);
}
