// Bundles the style sheets with the fonts that they use.
import { readFile } from "node:fs/promises";
import { build } from "esbuild";
import subsetFont from "subset-font";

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

/** @param {number} first @param {number} last */
const range = (first, last) => String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, place) => first + place));

const LETTERS = range(0x20, 0x7e) + range(0x391, 0x3a9);

/** What formulas need of these fonts. A sign that is added to crates/lesson/src/notation/math.rs goes here too. */
const CHARACTERS = Object.entries({
  "AMS-Regular": "CQRZ⊊∅",
  "Main-Bold": `${LETTERS}−…⋯`,
  "Main-Regular": `${LETTERS}\u00a0\ue020−…⋯⋅×≤≥∈⊆∩∪≡≈↦→∞∝⟨⟩`,
});

/** Hints go too, since screens no longer need them. @param {"file" | "dataurl"} loader @returns {import("esbuild").Plugin} */
const trimFonts = (loader) => ({
  name: "trim-fonts",
  setup(bundler) {
    bundler.onLoad({ filter: /\.woff2$/ }, async ({ path }) => {
      const kept = CHARACTERS.find(([name]) => path.endsWith(`${name}.woff2`))?.[1] ?? range(0x20, 0x2fff) + range(0xe000, 0xe0ff);
      const variationAxes = path.includes("wght") ? { wght: { min: 400, max: 700 } } : undefined;
      const options = { targetFormat: /** @type {const} */ ("woff2"), noHinting: true, keepFeatures: ["kern", "mark", "tnum"], variationAxes };
      return { contents: await subsetFont(await readFile(path), kept, options), loader };
    });
  },
});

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
    plugins: [trimKatex, trimFonts(fonts)],
  });
  return outputFiles;
}
