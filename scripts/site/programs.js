// Compiles the two Rust programs to WebAssembly, the page and the engine, each in parts that are loaded by need.
import { execFile, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";

const TARGET = "wasm32-unknown-unknown";
const CARGO_OUTPUT = process.env.CARGO_TARGET_DIR ?? "target";
const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "simd", "reference-types", "multivalue"];
/** WebAssembly has no alignment (pb=0), and the browser must allocate the whole dictionary. */
const XZ_OPTIONS = ["--keep", "--threads=1", "--check=crc32", "--lzma2=preset=9e,pb=0,dict=4MiB"];

/**
 * @typedef {object} Program
 * @property {string} name
 * @property {string} crate
 * @property {string} profile
 * @property {string[]} optimisations for wasm-opt
 */

/** @type {Program[]} */
const PROGRAMS = [
  { name: "app", crate: "staircase-app", profile: "page", optimisations: ["-Oz", "--skip-pass=inlining-optimizing"] },
  // Higher levels of wasm-opt inline so much that browsers take longer to compile the hot loops.
  { name: "engine", crate: "staircase-worker", profile: "release", optimisations: ["-O1"] },
];

const run = promisify(execFile);

/** Gives the path of the module. @param {Program} program */
async function cargo({ name, crate, profile }) {
  const linking = ["--", "-Clink-arg=--emit-relocs"];
  const options = ["--locked", `--package=${crate}`, `--bin=${name}`, `--profile=${profile}`, `--target=${TARGET}`];
  const [status] = await once(spawn("cargo", ["rustc", ...options, ...linking], { stdio: "inherit" }), "exit");
  if (status !== 0) throw new Error(`${name} did not compile.`);
  return join(CARGO_OUTPUT, TARGET, profile, `${name}.wasm`);
}

/**
 * The modules of each part, in the order in which they must start. What several parts share is in a chunk, and
 * wasm-split names those parts only in a comment of its script.
 * @param {string} script @param {string} name the program's
 */
function modulesOfParts(script, name) {
  const chunks = [...script.matchAll(/\/\* (.+) \*\/\nconst __(chunk_\d+)/g)];
  /** @type {Record<string, string[]>} */
  const parts = {};
  for (const [, part] of script.matchAll(/export const __wasm_split_load_(\w+)/g)) {
    const shared = chunks.filter(([, users]) => users.split(", ").includes(part)).map(([, , chunk]) => chunk.replace("chunk", `chunk_${name}`));
    parts[part] = [...shared, `split_${part}`];
  }
  return parts;
}

/** Splits a module, and has static/start/parts.js load the parts. @param {string} wasm @param {string} name @param {string} folder */
async function split(wasm, name, folder) {
  await run("wasm-split-cli", [wasm, folder, `--out-name=${name}`]);
  const script = join(folder, "__wasm_split.js");
  const parts = modulesOfParts(await readFile(script, "utf8"), name);
  // The chunks of both programs go into one folder.
  for (const file of (await readdir(folder)).filter((file) => file.startsWith("chunk_"))) {
    await rename(join(folder, file), join(folder, file.replace("chunk", `chunk_${name}`)));
  }
  const lines = [`import { loader } from ${JSON.stringify(resolve("static/start/parts.js"))};`];
  for (const part of Object.keys(parts)) lines.push(`export const __wasm_split_load_${part} = loader("${part}");`);
  await writeFile(script, lines.join("\n"));
  return parts;
}

/** Writes NAME.wasm, and NAME.js as a plain script that a worker can run too. @param {string} wasm @param {Program} program @param {string} folder */
async function bind(wasm, { name }, folder) {
  const options = ["--target=web", "--no-typescript", "--omit-default-module-path", "--keep-lld-exports", "--no-demangle"];
  await run("wasm-bindgen", [wasm, `--out-dir=${folder}`, `--out-name=${name}`, ...options]);
  await rename(join(folder, `${name}_bg.wasm`), join(folder, `${name}.wasm`));
  const glue = join(folder, `${name}.js`);
  // wasm-bindgen names the script of the loaders once for each part, which does no harm.
  const logOverride = { "duplicate-object-key": /** @type {const} */ ("silent") };
  await build({ entryPoints: [glue], outfile: glue, allowOverwrite: true, bundle: true, minify: true, globalName: "wasm_bindgen", logOverride });
}

/** @param {string} wasm @param {string[]} optimisations */
async function shrink(wasm, optimisations) {
  const features = FEATURES.map((feature) => `--enable-${feature}`);
  // Functions of like names lie together, and so compress better.
  if (optimisations.length > 0) await run("wasm-opt", [wasm, `--output=${wasm}`, ...optimisations, "--reorder-functions-by-name", ...features]);
  await run("xz", [...XZ_OPTIONS, wasm]);
}

/**
 * @typedef {object} Compiled
 * @property {string} name
 * @property {string} folder has NAME.js, and each module as .wasm and .wasm.xz
 * @property {Record<string, string[]>} modules those of the program's own name, and of each part
 */

/** @param {Program} program @returns {Promise<Compiled>} */
async function compile(program) {
  const { name } = program;
  const wasm = await cargo(program);
  const sources = await Promise.all([wasm, new URL(import.meta.url), "static/start/parts.js"].map((file) => readFile(file)));
  const hash = createHash("sha256").update(Buffer.concat(sources)).digest("hex");
  const folder = join("target/programs", program.profile, name);
  const record = join(folder, `${hash}.json`);
  // wasm-opt takes a minute, which a change of style should not.
  if (!existsSync(record)) {
    await rm(folder, { recursive: true, force: true });
    await mkdir(folder, { recursive: true });
    const parts = await split(wasm, name, folder);
    await bind(join(folder, `${name}.wasm`), program, folder);
    const files = (await readdir(folder)).filter((file) => file.endsWith(".wasm"));
    await Promise.all(files.map((file) => shrink(join(folder, file), program.optimisations)));
    await writeFile(record, JSON.stringify({ [name]: [name], ...parts }));
  }
  return { name, folder, modules: JSON.parse(await readFile(record, "utf8")) };
}

/** @param {boolean} isQuick whether a short wait matters more than size */
export function compilePrograms(isQuick) {
  const quick = isQuick ? { profile: "quick", optimisations: [] } : {};
  return Promise.all(PROGRAMS.map((program) => compile({ ...program, ...quick })));
}
