import { CUBIC, expect, test, TWO_CURVES } from "./support/app.js";

const LONG = "vars=x1,x2,x10&field=GF(32003)&ideal=x1^12x10^3-7x2^2,x1x2^11-x10%2B5";
const VIEWS = [`#/steps?${TWO_CURVES}&step=4`, `#/steps?${TWO_CURVES}&step=end`, `#/steps?${LONG}&step=3`, "#/divide?step=end", "#/f4?step=3", "#/member", "#/invert", "#/cases"];

/** Runs in the page: each flat formula beside what KaTeX makes of its TeX. */
async function besideKatex() {
  const macros = { "\\el": "\\htmlData{tone=#1,el=#2}{#3}", "\\lead": "\\mathord{\\boldsymbol{#1}}" };
  const structure = (node) => {
    if (node.localName === "annotation" || node.localName === "mtext" || node.localName === "mspace") return "";
    const inside = node.children.length > 0 ? [...node.children].map(structure).join("") : node.textContent;
    return /^m(sub|sup|subsup|frac)$/.test(node.localName) ? `${node.localName}[${[...node.children].map(structure).join("|")}]` : inside;
  };
  const read = (formula) => ({
    structure: structure(formula.querySelector("math")),
    signs: [...formula.querySelector("[aria-hidden]").textContent.replaceAll(/[\s\u200b]/g, "")].sort().join(""),
    width: formula.getBoundingClientRect().width / parseFloat(getComputedStyle(formula.firstChild).fontSize),
  });
  const pairs = [...document.querySelectorAll(".math:has(.flat)")].map((formula) => {
    const [tex, ours, theirs] = [formula.querySelector("annotation").textContent, formula.cloneNode(true), formula.cloneNode()];
    window.katex.render(tex, theirs, { macros, trust: true, strict: false });
    for (const each of [ours, theirs]) Object.assign(document.body.appendChild(each).style, { position: "fixed", whiteSpace: "nowrap" });
    return { tex, ours, theirs };
  });
  await document.fonts.ready;
  return pairs.map(({ tex, ours, theirs }) => ({ tex, ours: read(ours), theirs: read(theirs) }));
}

test("flat formulas say what KaTeX says, and are as wide", async ({ app, page }) => {
  for (const view of VIEWS) {
    await app.open(view);
    const formulas = await page.evaluate(besideKatex);
    expect(formulas.length, view).toBeGreaterThan(5);
    const said = (side) => formulas.map((formula) => [formula.tex, formula[side].structure, formula[side].signs]);
    expect(said("ours")).toEqual(said("theirs"));
    expect(formulas.filter(({ ours, theirs }) => Math.abs(ours.width - theirs.width) > 0.15 + 0.03 * theirs.width)).toEqual([]);
    await page.goto("about:blank");
  }
});

test("a screen reader and the clipboard get the same from a step that was walked to as from its link", async ({ app, page }) => {
  const read = async () => ({
    heard: await app.step.ariaSnapshot(),
    copied: await app.step.evaluate((step) => {
      getSelection().selectAllChildren(step);
      return getSelection().toString();
    }),
    hidden: await page.locator("math").evaluateAll((all) => all.filter((math) => !math.checkVisibility()).length),
  });
  await app.open(`#/steps?${CUBIC}&step=1.3`);
  const opened = await read();
  expect(opened.heard).toContain("math");
  await app.open(`#/steps?${CUBIC}`);
  for (let press = 0; press < 3; press++) await app.button("Next").click();
  await app.isAt("1.3");
  expect(await read()).toEqual(opened);
});
