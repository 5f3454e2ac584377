import { readdirSync } from "node:fs";
import { expect, test } from "./support/app.js";

test("every example has a thumbnail and opens with its note", async ({ app, page }) => {
  const count = readdirSync("static/examples").length;
  await app.open("#/examples");
  await expect(app.main.locator("svg.thumbnail")).toHaveCount(count);
  for (let place = 0; place < count; place++) {
    const card = app.main.getByRole("listitem").nth(place);
    const note = await card.getByRole("paragraph").textContent();
    await card.getByRole("link").click();
    await expect(app.step).toBeVisible();
    await page.keyboard.press("End");
    await expect(app.region("Result")).toBeVisible();
    await expect(app.main).toContainText(note);
    await expect(page.locator(".math.unset")).toHaveCount(0);
    await page.goBack();
  }
});

test("a technical term opens its definition and an example", async ({ app, page }) => {
  await app.open("#/steps?step=1");
  await app.step.getByRole("button", { name: "S-polynomial" }).click();
  await expect(page.getByRole("dialog", { name: "S-polynomial" })).toContainText("Example.");
  await page.keyboard.press("Escape");
  await expect(app.step.getByRole("button", { name: "S-polynomial" })).toBeFocused();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Help" }).getByText("standard monomial", { exact: true })).toBeAttached();
});

test("a first visit offers a tour, once", async ({ app, page }) => {
  await app.open();
  await app.button("Take the tour").click();
  for (let stop = 1; stop < 5; stop++) {
    await expect(page.locator("[data-toured]")).toHaveCount(1);
    await app.button("Continue").click();
  }
  await app.button("Finish").click();
  await expect(page.locator("[data-toured]")).toHaveCount(0);
  await page.reload();
  await app.reaches("done");
  await expect(app.button("Take the tour")).toHaveCount(0);
});
