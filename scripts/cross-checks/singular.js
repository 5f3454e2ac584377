// Asks Singular whether some claims hold.
import { spawnSync } from "node:child_process";

/** What the claims may call. */
const PROCEDURES = `
option(redSB); option(redTail); option(noloadLib); option(noredefine);
proc reduced(ideal I) { return(sort(simplify(std(I), 3))[1]); }
proc isBasis(ideal ours, ideal I) {
  ideal G = reduced(I); ours = sort(simplify(ours, 2))[1];
  return(ncols(G) == ncols(ours) && matrix(G) == matrix(ours));
}
proc within(ideal I, ideal J) { return(size(reduce(I, std(J))) == 0); }
proc same(ideal I, ideal J) { return(within(I, J) && within(J, I)); }
proc vanishes(ideal I, ideal J) { return(size(I) == 0 || within(1, sat(J, I)[1])); }
proc standardCount(ideal I) { return(vdim(std(I))); }
proc claim(string name, int holds) { if (!holds) { "fails: " + name; } }
`;

/** @param {string[]} list */
export const ideal = (list) => `ideal(${list.join(",") || 0})`;

/** @param {import("./draw.js").Ring} ring */
export function declare({ vars, params, prime, ordering, extension }, name = "R") {
  if (!extension) return `ring ${name} = (${[prime, ...params]}), (${vars}), ${ordering};`;
  const numbers = Object.entries(extension.numbers).filter(([symbol]) => symbol !== "a");
  return `ring ${name} = (${prime},a), (${vars}), ${ordering}; minpoly = ${extension.minpoly};
    ${numbers.map(([symbol, value]) => `number ${symbol} = ${value};`).join("")}`;
}

/** What went wrong; empty if nothing did, and null if Singular takes too long. @param {string} script */
export function faults(script) {
  const libraries = (/radical|primdec|sat\(|vanishes/.test(script) ? ["primdec", "elim"] : ["general"]).map((name) => `LIB "${name}.lib";`).join("");
  const input = `${libraries}${PROCEDURES}\n${script}\n"done";quit;`;
  const { stdout, signal, error } = spawnSync("Singular", ["-q", "--no-warn"], { input, encoding: "utf8", timeout: 20_000, killSignal: "SIGKILL" });
  if (signal) return null;
  if (error) throw error;
  return stdout.trim().replace(/done$/, "").trim();
}
