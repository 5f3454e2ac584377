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

test("an application is presented from its question, unless the link names a step", async ({ app, page }) => {
  await app.open("#/member?f=y^3-z^2&ideal=x^2-y,x^3-z&note=Vote%20first");
  await app.button("Share").click();
  await page.getByRole("radio", { name: "From the start" }).check();
  await expect(page.getByRole("textbox", { name: "Link", exact: true })).toHaveValue(/step=0$/);
  await app.button("Close").click();
  await app.button("Present").click();
  await expect(app.step).toContainText(/^Is .*Vote first$/);
  for (const key of ["a", "PageDown", "PageDown"]) await page.keyboard.press(key);
  await expect(app.step.getByRole("status")).toContainText("What remainder");
  await page.keyboard.press("End");
  await expect(app.step).toContainText("Yes");
  await expect(app.step).not.toContainText("Vote first");
  await app.isAt("end");
  await page.reload();
  await expect(app.step).toContainText("Yes");
  await page.keyboard.press("Home");
  await expect(app.step).toContainText("Vote first");
});

test("an example's note that tells the answer waits for it", async ({ app, page }) => {
  await app.open("#/examples");
  await page.locator('a[href^="#/eliminate"]', { hasText: /./ }).last().click();
  await app.button("Present").click();
  await expect(app.step).toContainText("Which polynomials");
  await expect(app.step).not.toContainText("figure of eight");
  await page.keyboard.press("End");
  await expect(app.step).toContainText("figure of eight");
});

test("a clicker goes a pair at a time, and passes over the pairs that add nothing", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}&mode=present`);
  for (const key of ["w", "PageDown", "PageDown"]) await page.keyboard.press(key);
  await app.isAt("2");
  await page.keyboard.press("z");
  await page.keyboard.press("End");
  await expect(async () => {
    await page.keyboard.press("PageUp");
    await expect(app.step).toContainText("pairs before this one added nothing", { timeout: 100 });
  }).toPass({ intervals: [0] });
  await app.isAt("10");
  await page.keyboard.press("PageUp");
  await expect(app.step).not.toContainText("added nothing");
  await page.keyboard.press("PageDown");
  await app.isAt("10");
});

test("at 1024×768 every tool keeps its problem in sight under a long title, and cuts nothing off", async ({ app, page }) => {
  test.slow();
  await page.setViewportSize({ width: 1024, height: 768 });
  const title = "A long title that goes on and on ".repeat(5);
  const tools = "basis fan compare orders matrix f4 member solve quotient eliminate image invert critical ideals decompose syzygies values cases";
  await app.open();
  for (const tool of tools.split(" ")) {
    await page.goto(`${app.site}#/${tool}?title=${title}${tool}&mode=present`);
    await expect(page).toHaveURL(/step=/);
    await app.reaches("done");
    for (let isLast = false; !isLast; await page.keyboard.press("PageDown")) {
      isLast = (await app.region("Result").count()) > 0;
      expect((await measureStage(page)).outside, page.url()).toEqual([]);
      await expect(page.locator(".stage .ideal").first()).toBeInViewport({ ratio: 1 });
    }
  }
});

test("a picture that is the point has half the stage, and a narrow frame keeps a readable staircase", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await app.open("#/solve?mode=present&step=end");
  expect((await app.region("Staircase").boundingBox()).width).toBeGreaterThan(512);
  await page.setViewportSize({ width: 360, height: 500 });
  await app.open("#/steps?mode=embed&step=1.4");
  expect(await measureStage(page)).toMatchObject({ outside: [], isNewestShown: true });
  expect((await app.region("Staircase").getByRole("img").boundingBox()).height).toBeGreaterThan(170);
});
