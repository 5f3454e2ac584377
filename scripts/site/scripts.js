// Packs the WebAssembly modules, and writes the scripts that start them.
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { xz } from "@napi-rs/lzma";
import { build, transform } from "esbuild";

/** Gives the compressed size. @param {string} app @param {string} name */
async function packModule(app, name) {
  const glue = join(app, `${name}.js`);
  await writeFile(glue, (await transform(await readFile(glue), { minify: true })).code);
  const wasm = join(app, `${name}_bg.wasm`);
  const compressed = await xz.compress(await readFile(wasm));
  await writeFile(join(app, `${name}.wasm.xz`), compressed);
  await rm(wasm);
  return compressed.length;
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
