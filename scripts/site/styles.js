// Bundles the style sheets with the fonts that they use.
import { readFile } from "node:fs/promises";
import { build } from "esbuild";
import subsetFont from "subset-font";

const UNUSED_FONTS = /@font-face\{[^}]*KaTeX_(Caligraphic-Bold|Fraktur-Bold|SansSerif|Script|Typewriter)[^}]*\}/g;
const OLD_FORMATS = /,url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g;
const ITALICS = /@font-face\{[^}]*KaTeX_Math-[^}]*\}/g;

/** Greek letters get a file of their own, which is fetched only when a variable has one. @param {string} face */
const withGreekApart = (face) => face + face.replace(".woff2", ".woff2?greek").replace("}", ";unicode-range:U+370-3FF}");

/** @type {import("esbuild").Plugin} */
const trimKatex = {
  name: "trim-katex",
  setup(bundler) {
    bundler.onLoad({ filter: /katex\.min\.css$/ }, async ({ path }) => {
      const css = await readFile(path, "utf8");
      return { contents: css.replace(UNUSED_FONTS, "").replace(OLD_FORMATS, "").replace(ITALICS, withGreekApart), loader: "css" };
    });
  },
};

/** @param {number} first @param {number} last */
const range = (first, last) => String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, place) => first + place));

const LETTERS = range(0x20, 0x7e) + range(0x391, 0x3a9);

/** What formulas need of these fonts. A sign that is added to crates/document/src/formula/sign.rs or symbol.rs goes here too. */
const CHARACTERS = Object.entries({
  "AMS-Regular": `${range(0x41, 0x5a)}⊊⊋⊈∤∅`,
  "Caligraphic-Regular": range(0x41, 0x5a),
  "Fraktur-Regular": range(0x41, 0x7a),
  "Math-Italic": range(0x20, 0x7e),
  "Math-BoldItalic": range(0x20, 0x7e),
  "Main-Bold": `${LETTERS}−…⋯′`,
  "Main-Regular": `${LETTERS}\u00a0\ue020−…⋯⋅×≤≥∈⊆∩∪≡≈↦→∞∝⟨⟩′∂∇±∓÷∗∘∖⊕⊗∧∨∣⊂⊃⊇∋∼≃≅≺≻⪯⪰←⇒⇐⇔∀∃ℓ⋮⋱ˉˆ˜`,
});

/** Hints go too, since screens no longer need them. @param {"file" | "dataurl"} loader @returns {import("esbuild").Plugin} */
const trimFonts = (loader) => ({
  name: "trim-fonts",
  setup(bundler) {
    bundler.onLoad({ filter: /\.woff2$/ }, async ({ path, suffix }) => {
      const listed = CHARACTERS.find(([name]) => path.endsWith(`${name}.woff2`))?.[1];
      const kept = suffix ? range(0x370, 0x3ff) : (listed ?? range(0x20, 0x2fff));
      const variationAxes = path.includes("wght") ? { wght: { min: 400, max: 700 } } : undefined;
      const options = { targetFormat: /** @type {const} */ ("woff2"), noHinting: true, keepFeatures: ["kern", "mark", "tnum"], variationAxes };
      return { contents: await subsetFont(await readFile(path), kept, options), loader };
    });
  },
});

/** With these, `var(--if-light, a) var(--if-dark, b)` is one of the two colours and a space. */
const SWITCHES = { light: "--if-light:initial;--if-dark: ;", dark: "--if-light: ;--if-dark:initial;" };
const LIGHT_DARK = /light-dark\(((?:[^(),]|\([^()]*\))+),((?:[^(),]|\([^()]*\))+)\)/g;

/** Safari has light-dark() only from 17.5. Every browser gets the replacement, so every test runs on it. @param {string} css minified */
function withoutLightDark(css) {
  const rewritten = css
    .replace(LIGHT_DARK, "var(--if-light,$1) var(--if-dark,$2)")
    .replace(/(?<=[{;])color-scheme:(light|dark)(?=[;}])/g, (rule, /** @type {"light" | "dark"} */ scheme) => SWITCHES[scheme] + rule);
  if (rewritten.includes("light-dark(")) throw new Error("A colour in light-dark() is nested too deeply to be rewritten.");
  return `:root{${SWITCHES.light}}@media (prefers-color-scheme:dark){:root{${SWITCHES.dark}}}${rewritten}`;
}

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
    assetNames: "fonts/[name]-[hash]",
    plugins: [trimKatex, trimFonts(fonts)],
  });
  // With the query left on, the service worker would not know the file.
  return outputFiles.map(({ path, contents, text }) => {
    const sheet = path.endsWith(".css") ? withoutLightDark(text.replaceAll("?greek", "")) : "";
    return { path, text: sheet, contents: sheet || contents };
  });
}
