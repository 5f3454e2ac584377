// Packs the WebAssembly modules, and writes the scripts that start them.
import { execFile } from "node:child_process";
import { readFile, rename, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { build, transform } from "esbuild";

/** WebAssembly has no alignment (pb=0), and the browser must allocate the whole dictionary. */
const XZ_OPTIONS = ["--force", "--threads=1", "--check=crc32", "--lzma2=preset=9e,pb=0,dict=4MiB"];

/** Gives the compressed size. @param {string} app @param {string} name */
async function packModule(app, name) {
  const glue = join(app, `${name}.js`);
  await writeFile(glue, (await transform(await readFile(glue), { minify: true })).code);
  const wasm = join(app, `${name}.wasm`);
  await rename(join(app, `${name}_bg.wasm`), wasm);
  await promisify(execFile)("xz", [...XZ_OPTIONS, wasm]);
  return (await stat(`${wasm}.xz`)).size;
}

/** @param {string} folder */
export async function packScripts(folder) {
  const [app, engine] = await Promise.all([packModule(folder, "app"), packModule(folder, "engine")]);
  await build({
    entryPoints: { start: "static/start/main.js" },
    outdir: folder,
    bundle: true,
    minify: true,
    define: { MODULE_BYTES: JSON.stringify({ app, engine }) },
  });
}
