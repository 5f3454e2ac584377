import { expect, test } from "./support/app.js";

const headline = (app) => app.region("Result").getByRole("heading", { level: 2 });

test("splitting leads to the components, which have their own colours and their own steps", async ({ app, page }) => {
  await app.open("#/ideals?op=split&ideal=xz-y^2,x^3-yz");
  await expect(headline(app)).toContainText("Factoring finds only");
  await app.button("Find the components").click();
  await expect(headline(app)).toContainText("has 2 components");
  const tones = await page.locator(".plot .curve").evaluateAll((curves) => curves.map((curve) => getComputedStyle(curve).stroke));
  expect(new Set(tones).size).toBe(2);
  await app.region("Outline").getByRole("button", { name: /is prime/ }).last().click();
  await app.button("See the steps").first().click();
  await expect(app.region("Pair queue")).toBeVisible();
});

test("the Field menu adjoins numbers, and a reducible polynomial is refused with a factor", async ({ app, page }) => {
  const adjoin = async (box, text) => {
    await page.getByRole("button", { name: /^Field/ }).click();
    if (!(await page.getByRole("textbox", { name: box }).isVisible())) await page.getByText("Algebraic numbers").click();
    await page.getByRole("textbox", { name: box }).fill(text);
    await page.keyboard.press("Enter");
    await page.keyboard.press("Escape");
  };
  await app.open("#/decompose?ideal=x^2-2,y^2-2");
  await expect(headline(app)).toContainText("has 2 components");
  await adjoin("square roots of", "2");
  await expect(headline(app)).toContainText("has 4 components");
  await adjoin("a root of", "a^2 - 1");
  await expect(page.getByRole("alert")).toContainText("not irreducible");
});

test("a typed root reaches the stepper, and level curves touch at the critical points", async ({ app, page }) => {
  await app.open("#/steps?ideal=x^2-sqrt(2)y,x-√2&step=end");
  await app.shows("Result", ["x - sqrt2", "y - sqrt2"]);
  await app.open("#/critical?f=xy&ideal=x^2+4y^2-8");
  await expect(headline(app)).toContainText("4 real critical points");
  expect((await page.locator(".solution").getAttribute("d")).split("M")).toHaveLength(5);
});
