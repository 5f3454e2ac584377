// The whole app as one HTML file, which runs over file:// with nothing beside it.
import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { bundleStyles } from "./styles.js";

/** @param {string} text */
const allowed = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/**
 * @param {string} page index.html, which names its files as app/…
 * @param {string} app the folder that holds them
 */
export async function singleFile(page, app) {
  /** @param {string} name */
  const base64 = (name) => readFile(join(app, name), "base64");
  /** @param {string} name */
  async function script(name) {
    const text = await readFile(join(app, name), "utf8");
    if (/<\/script|<!--/i.test(text)) throw new Error(`${name} cannot be put inside a script element.`);
    return { name, text };
  }
  const scripts = await Promise.all(["start.js", "katex.min.js", "app.js"].map(script));
  const [{ text: style }] = await bundleStyles(app, "dataurl");
  const modules = [];
  for (const name of (await readdir(app)).filter((name) => name.endsWith(".wasm.xz"))) {
    modules.push(`<script type="text/plain" id="${name}">${await base64(name)}</script>`);
  }
  const policy = [
    "default-src 'none'",
    `script-src ${scripts.map(({ text }) => allowed(text)).join(" ")} 'wasm-unsafe-eval'`,
    `style-src ${allowed(style)}`,
    "font-src data:; img-src data: blob:; worker-src blob:; base-uri 'none'; form-action 'none'",
  ];
  const head = [
    '<meta name="staircase-package" content="">',
    `<link rel="icon" href="data:image/svg+xml;base64,${await base64("icon.svg")}">`,
    `<style>${style}</style>`,
    `<script type="text/plain" id="third-party.txt">${(await script("third-party.txt")).text}</script>`,
    `<script type="text/plain" id="engine.js">${(await script("engine.js")).text}</script>`,
    ...modules,
    ...scripts.map(({ name, text }) => `<script id="${name}">${text}</script>`),
  ];
  // Functions, since a replacement given as text would have its dollar signs interpreted.
  return page
    .replace(/<link [^>]*="app\/[^>]*>|<script [^>]*="app\/[^>]*><\/script>/g, "")
    .replace(/default-src [^"]*/, () => policy.join("; "))
    .replace("</head>", () => `${head.join("\n")}\n</head>`);
}
