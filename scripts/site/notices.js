// The licences of everything that is built into the site.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const PACKAGES = ["katex", "@fontsource-variable/inter", "xz-decompress"];
const TARGET = "wasm32-unknown-unknown";

/** @typedef {{ name: string, version: string, license: string, folder: string }} Work */

/** @param {string[]} args */
const cargo = (...args) => execFileSync("cargo", [...args, "--quiet", "--locked"], { encoding: "utf8", maxBuffer: 1 << 26 });

/** @returns {Work[]} */
function crates() {
  const linked = cargo("tree", "--package=staircase-app", `--target=${TARGET}`, "--edges=normal,no-proc-macro", "--prefix=none").split("\n");
  /** @type {{ packages: (Work & { source: string | null, manifest_path: string })[] }} */
  const { packages } = JSON.parse(cargo("metadata", "--format-version=1", `--filter-platform=${TARGET}`));
  const used = packages.filter(({ name, version, source }) => source && linked.some((line) => line.startsWith(`${name} v${version}`)));
  return used.map((each) => ({ ...each, folder: dirname(each.manifest_path) }));
}

export function notices() {
  const folders = PACKAGES.map((name) => join("node_modules", name));
  /** @type {Work[]} */
  const works = [...folders.map((folder) => ({ ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")), folder })), ...crates()];
  /** Each text once, with the works that come with it. @type {Map<string, string[]>} */
  const texts = new Map();
  for (const { name, folder } of works) {
    for (const file of readdirSync(folder).filter((file) => /^(licen[cs]e|copying|copyright|notice)/i.test(file)).sort()) {
      const text = readFileSync(join(folder, file), "utf8").trim();
      texts.set(text, [...(texts.get(text) ?? []), name]);
    }
  }
  const list = works.map(({ name, version, license }) => `${name} ${version}: ${license}`);
  const head = ["Staircase includes the Rust standard library (MIT OR Apache-2.0) and these works.", "", ...list].join("\n");
  return [head, ...[...texts].map(([text, names]) => `===== ${names.join(", ")} =====\n\n${text}`)].join("\n\n") + "\n";
}
