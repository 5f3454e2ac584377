// Looks for an installed browser.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @param {string[]} names @param {string[]} elsewhere */
export function findProgram(names, elsewhere) {
  const onPath = names.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));
  return [...onPath, ...elsewhere].find((path) => existsSync(path));
}

/** @param {string} module @param {string | undefined} path */
export function reportIfRun(module, path) {
  if (process.argv[1] !== fileURLToPath(module)) return;
  console.log(path ?? "It was not found.");
  process.exitCode = path ? 0 : 1;
}
