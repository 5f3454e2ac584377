import { CUBIC, expect, test, TWO_CURVES } from "./support/app.js";
import { measureStage } from "./support/stage.js";

const SYMMETRIC = "ideal=x^2+y+z-1,x+y^2+z-1,x+y+z^2-1&order=lex&criteria=gm";

for (const [width, height] of [[1024, 768], [1280, 720], [1920, 1080]]) {
  test(`at ${width}×${height} a clicker walks a run and nothing scrolls, shrinks, jumps or is cut off`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    for (const problem of [`${TWO_CURVES}&criteria=gm`, SYMMETRIC]) {
      await app.open(`#/steps?${problem}&mode=present`);
      const { panes } = await measureStage(page);
      for (let isLast = false; !isLast; await page.keyboard.press("PageDown")) {
        isLast = (await app.region("Result").count()) > 0;
        const stage = await measureStage(page);
        expect(stage, page.url()).toMatchObject({ panes, outside: [], isNewestShown: true });
        expect(stage.smallestFormula, page.url()).toBeGreaterThanOrEqual(24 * Math.min(height / 720, width / 1024));
      }
      await page.keyboard.press("PageUp");
      await expect(app.region("Result")).toHaveCount(0);
    }
  });
}

test("P starts and ends a presentation at the same step", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}&step=2`);
  await page.keyboard.press("p");
  await expect(page).toHaveURL(/mode=present&step=2$/);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await page.keyboard.press("Escape");
  await expect(app.button("Edit")).toBeVisible();
  await app.button("Present").click();
  await expect(page).toHaveURL(/mode=present&step=2$/);
});

test("B blanks the screen, Q fills it with a code, and ? lists the keys", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}&mode=present&step=2`);
  await page.keyboard.press("b");
  expect(await page.getByRole("img", { name: "blanked" }).boundingBox()).toEqual({ x: 0, y: 0, width: 1440, height: 860 });
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("img", { name: "blanked" })).toHaveCount(0);
  await app.isAt("2");
  await page.keyboard.press("q");
  expect((await page.getByRole("img", { name: "QR code" }).boundingBox()).height).toBe(860);
  await page.keyboard.press("q");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("Blank the screen");
});

test("text size, contrast and hidden panes are kept in the link", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}&mode=present&step=2`);
  const before = await measureStage(page);
  for (const key of ["+", "+", "c", "1", "3"]) await page.keyboard.press(key);
  await expect(page).toHaveURL(/look=120,contrast,no-staircase,no-queue/);
  await page.reload();
  await app.reaches("done");
  const after = await measureStage(page);
  expect(after.smallestFormula / before.smallestFormula).toBeCloseTo(1.2, 1);
  expect([after.outside, Object.keys(after.panes)]).toEqual([[], ["Current step", "Basis"]]);
  await expect(app.step).toHaveCSS("color", "rgb(0, 0, 0)");
});

test("Ask the room holds the next result back until a click", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}&mode=present&step=1.1`);
  await page.keyboard.press("a");
  await page.keyboard.press("PageDown");
  await expect(app.step.getByRole("status")).toContainText("What is");
  await expect(app.step.getByRole("table")).toHaveCount(0);
  await app.step.click();
  await expect(app.step.getByRole("table")).toHaveCount(1);
  await expect(app.step.getByRole("status")).toHaveCount(0);
});
