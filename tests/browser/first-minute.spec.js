// What a newcomer meets at the bare address.
import { expect, test, TWO_CURVES } from "./support/app.js";

const PHONE = { width: 390, height: 844 };

test("the first run goes from two curves to their points, and offers ways on", async ({ app, page }) => {
  await app.open();
  await expect(app.step).toContainText("simpler ones with the same solutions");
  await expect(app.step.locator(".curve")).toHaveCount(2);
  for (let press = 0; press < 40; press++) await page.keyboard.press("ArrowRight");
  await expect(app.region("Result")).toContainText("The curves meet at");
  await app.button("New curves").click();
  await expect(app.step.getByRole("img")).toHaveAccessibleName("The curves of g3 and g4.");
  await expect(app.step.locator(".solution")).toBeVisible();
  await expect(app.step.getByRole("link", { name: "Learn why it works" })).toHaveAttribute("href", "#/learn");

  await app.isAt("end");
  await app.button("Do the steps yourself").click();
  await expect(page).toHaveURL(/mode=turn/);
  await page.goBack();
  await app.button("Use your own polynomials").click();
  await app.textBox.fill("x^2 - y, xy - 1");
  await app.button("Start").click();
  await expect(app.step).toContainText("Start with the generators");
  await page.keyboard.press("End");
  await app.button("Find the solutions").click();
  await expect(app.step).toContainText("There are 3 solutions");
});

test("on a phone the staircase and the newest line stay in sight at every press", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open();
  const bottomOf = (part) => part.evaluate((element) => element.getBoundingClientRect().bottom);
  await app.button("Next").click();
  while ((await app.region("Result").count()) === 0) {
    const floor = (await page.locator(".controls").boundingBox()).y;
    await expect.poll(() => bottomOf(app.region("Staircase").getByRole("img"))).toBeLessThanOrEqual(floor);
    expect(await bottomOf(app.step)).toBeGreaterThan(100);
    await app.button("Next").click();
  }
  await expect(app.step.getByRole("heading", { level: 2 })).toBeInViewport();
});

test("on a phone the tour ends where it began, and a wide subtraction says that it scrolls", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open();
  await app.button("Take the tour").click();
  for (let stop = 1; stop < 5; stop++) await app.button("Continue").click();
  await app.button("Finish").click();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);

  await app.open(`#/steps?${TWO_CURVES}&step=7`);
  await expect(app.step.locator(".tableau[data-overflows]").first()).toBeAttached();
  await page.setViewportSize({ width: 1920, height: 1080 });
  await expect(app.step.locator(".tableau[data-overflows]")).toHaveCount(0);
});
