// Puts the programs into the site, with the script that starts them.
import { copyFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";

/** @param {import("./programs.js").Compiled[]} programs @param {string} app the folder to write to */
export async function writeScripts(programs, app) {
  /** @type {Record<string, number>} */
  const bytes = {};
  for (const { name, folder, modules } of programs) {
    await copyFile(join(folder, `${name}.js`), join(app, `${name}.js`));
    for (const module of new Set(Object.values(modules).flat())) {
      const file = `${module}.wasm.xz`;
      await copyFile(join(folder, file), join(app, file));
      bytes[module] = (await stat(join(app, file))).size;
    }
  }
  const modules = Object.assign({}, ...programs.map((program) => program.modules));
  await copyFile("node_modules/katex/dist/katex.min.js", join(app, "katex.min.js"));
  await build({
    entryPoints: { start: "static/start/main.js" },
    outdir: app,
    bundle: true,
    minify: true,
    define: { MODULES_OF: JSON.stringify(modules), MODULE_BYTES: JSON.stringify(bytes) },
  });
}
