import { expect, test } from "./support/app.js";

const BINOMIALS = "ideal=xy^2-x,x^2y-x&order=grlex";

test("the slider finds the degree at which the contour is a basis", async ({ app, page }) => {
  await app.open(`#/matrix?${BINOMIALS}&degree=0&step=end`);
  await expect(app.step).toContainText("not yet a Gröbner basis");
  await expect(app.region("Staircase")).toContainText("missing corner");
  await page.getByRole("slider", { name: "Largest degree of a multiplier" }).fill("1");
  await app.shows("Result", ["x*y^2 - x", "x^2 - x*y"]);
  await app.button("Find the pivots").click();
  await expect(app.step.getByRole("rowheader")).toHaveCount(6);
  await app.button("The guarantees").click();
  await expect(app.step.getByRole("row", { name: /Wiesinger-Widi/ })).toContainText("155");
});

test("a large matrix shows its pattern, and a huge one is refused", async ({ app, page }) => {
  await app.open(`#/matrix?${BINOMIALS}&degree=7&step=1`);
  const [pattern, labels] = [page.getByRole("img", { name: /A matrix of 72 rows/ }), page.locator(".pattern .names text")];
  await expect(pattern).toBeVisible();
  for (let times = 0; times < 2; times++) await app.button("Zoom in on the matrix").click();
  await expect(labels).toHaveCount(72);
  const box = page.getByRole("textbox", { name: /Largest degree/ });
  await box.fill("155");
  await box.press("Enter");
  await expect(page.getByRole("alert")).toContainText("24,492 rows");
});

test("two polynomials in one variable give Sylvester's matrix and Euclid's steps", async ({ app }) => {
  await app.open("#/matrix?ideal=x^4-1,x^6-1");
  await app.button("The Sylvester matrix").click();
  await expect(app.step.getByRole("rowheader")).toHaveCount(10);
  await expect(app.step).toContainText("Euclid’s steps");
});

test("F4 and signatures are reached from Compare, and end at the reduced basis", async ({ app, page }) => {
  for (const [method, words] of [["F4", "symbolic preprocessing"], ["signatures", "The input"]]) {
    await app.open(`#/compare?${BINOMIALS}`);
    await page.getByRole("row", { name: new RegExp(`^grlex ${method}`) }).getByRole("button").click();
    await expect(app.region("Pair queue").getByRole("listitem").first()).toBeVisible();
    for (let times = 0; times < 2; times++) await app.button("Next").click();
    await expect(app.step).toContainText(words);
    await app.button("Result").click();
    await app.shows("Result", ["x*y^2 - x", "x^2 - x*y"]);
  }
  await expect(app.region("Basis").locator(".remark").first()).toContainText("signature");
});
