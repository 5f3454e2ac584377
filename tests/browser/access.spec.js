import AxeBuilder from "@axe-core/playwright";
import { CUBIC, expect, test, TWO_CURVES } from "./support/app.js";

const VIEWS = ["", `#/steps?${TWO_CURVES}&step=7`, `#/steps?${CUBIC}&step=3.3`, `#/steps?${CUBIC}&step=post2`, `#/basis?${CUBIC}`, "#/divide?step=1", "#/orders", "#/fan?step=1", "#/examples", `#/steps?${TWO_CURVES}&mode=present&step=4`];

async function expectNoViolations(page) {
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    // Only the colours differ between the themes.
    const axe = colorScheme === "light" ? new AxeBuilder({ page }).options({ rules: { "target-size": { enabled: true } } }) : new AxeBuilder({ page }).withRules("color-contrast");
    const { violations } = await axe.analyze();
    expect(violations.map(({ id, nodes }) => `${colorScheme} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
  }
}

const SHEET = `sheet=${encodeURIComponent("worksheet: Week 3\n===\ntask: standard\nseed: 1\n===\ntask: skip\n\nx^2-y, xy-1")}`;
const EXERCISES = ["#/practice", `#/steps?${CUBIC}&mode=turn&moves=1-2;x^3;no;z-xy`, `#/worksheet?${SHEET}`, `#/worksheet-editor?${SHEET}`];

const LESSONS = ["#/learn", ...["why", "staircase", "orders"].map((name) => `#/learn?lesson=${name}`)];

const TOOLS = [
  ...["check?step=end", "compare", "matrix?step=3", "matrix?degree=6&step=9", "f4?step=2", "signatures?step=4", "member", "solve", "solve?step=3"],
  ...["solve?ideal=x^2+y^2+z^2-1,xy-z", "quotient", "quotient?step=2", "eliminate?step=1", "image", "invert", "ideals", "values?values=1", "cases"],
  ...["decompose", "decompose?ideal=x^2,xy&step=2", "syzygies", "critical"],
].map((view) => `#/${view}`);

for (const view of [...VIEWS, ...TOOLS, ...EXERCISES, ...LESSONS, "#/steps?step=end", "#/playlist", "#/hand-ins"]) {
  test(`axe finds nothing at ${view.split("sheet=")[0] || "the first page"}`, async ({ app, page }) => {
    await app.open(view);
    if (view.includes("lesson=")) await expect(page.locator("[aria-busy], .waiting")).toHaveCount(0);
    // The presenter's toolbar fades when left alone, and axe would measure it half gone.
    if (view.includes("mode=present")) await app.button("Ask the room").hover();
    await expectNoViolations(page);
  });
}

test("axe finds nothing in the editor with a mistake", async ({ app, page }) => {
  await app.open("#/steps?ideal=x^-1", "error");
  await expect(page.getByRole("alert")).toBeVisible();
  await expectNoViolations(page);
});

for (const menu of ["Tools", "Field", "Method"]) {
  test(`axe finds nothing in the menu ${menu}`, async ({ app, page }) => {
    await app.open("#/steps?ideal=x^2-i&field=QQ(i)");
    await page.getByRole("button", { name: new RegExp(`^${menu}`) }).click();
    await expectNoViolations(page);
  });
}

test("formulas have MathML, and the theme is remembered", async ({ app, page }) => {
  await app.open(`#/steps?${TWO_CURVES}&step=1`);
  await expect(app.region("Basis").locator("math")).toHaveCount(3);
  await app.button("Switch between light and dark").click();
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});

// 720×430 is the usual window at 200% zoom.
for (const [width, height] of [[320, 640], [390, 844], [720, 430], [820, 1100], [1280, 720], [1440, 860]]) {
  test(`at ${width}×${height} the page is in order and does not scroll sideways`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    for (const view of [...VIEWS.slice(1, 8).filter((each) => !each.includes("basis")), "#/matrix?step=3", "#/solve", "#/ideals", "#/invert"]) {
      await app.open(view);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      await expect(app.button("Next")).toBeInViewport({ ratio: 1 });
      expect((await app.button("Edit").boundingBox()).y).toBeLessThan((await app.step.boundingBox()).y);
    }
  });
}
