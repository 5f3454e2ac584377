// Bundles the style sheets with the fonts that they use.
import { readFile } from "node:fs/promises";
import { build } from "esbuild";

const UNUSED_FONTS = /@font-face\{[^}]*KaTeX_(Caligraphic|Fraktur|SansSerif|Script|Typewriter)[^}]*\}/g;
const OLD_FORMATS = /,url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g;

/** @type {import("esbuild").Plugin} */
const trimKatex = {
  name: "trim-katex",
  setup(bundler) {
    bundler.onLoad({ filter: /katex\.min\.css$/ }, async ({ path }) => {
      const css = await readFile(path, "utf8");
      return { contents: css.replace(UNUSED_FONTS, "").replace(OLD_FORMATS, ""), loader: "css" };
    });
  },
};

/**
 * @param {string} folder
 * @param {"file" | "dataurl"} fonts whether fonts are files of their own or part of the sheet
 */
export async function bundleStyles(folder, fonts) {
  const { outputFiles } = await build({
    entryPoints: { style: "styles/index.css" },
    outdir: folder,
    bundle: true,
    minify: true,
    write: false,
    assetNames: "fonts/[name]",
    loader: { ".woff2": fonts },
    plugins: [trimKatex],
  });
  return outputFiles;
}
