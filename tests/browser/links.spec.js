import { expect, test } from "./support/app.js";

const MARKUP = String.raw`<img src=x onerror="document.title='ran'"><b>\href{x}{y}$\Huge$`;

test("markup in a link stays text", async ({ app, page }) => {
  const escaped = encodeURIComponent(MARKUP);
  await app.open(`#/steps?ideal=x&title=${escaped}&note=${escaped}&${escaped}=1`);
  await expect(page.getByText(MARKUP).first()).toBeVisible();
  await expect(page.locator("img, a[href=x]")).toHaveCount(0);
  for (const key of ["ideal", "vars", "order", "field", "strategy"]) {
    await app.open(`#/steps?${key === "ideal" ? "" : "ideal=x&"}${key}=${escaped}`, "error");
    await expect(page.getByRole("alert")).toBeVisible();
    await expect(page.locator("img, a[href=x]")).toHaveCount(0);
    expect(await page.title()).not.toBe("ran");
  }
});

test("the content security policy stops an inline script", async ({ page, site }) => {
  await page.goto(site);
  const ran = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
    return window.ran;
  });
  expect(ran).toBeUndefined();
});

test("a cut-off link opens what it has and says so", async ({ app, page }) => {
  await app.open("#/steps?v=1&vars=x,y&order=lex&ideal=x%5E2-y,x%5");
  await app.shows("Basis", ["x^2 - y", "x"]);
  await expect(page.getByRole("list", { name: "Notes" })).toContainText("cut off");
});

test("a doubtful order asks which is meant", async ({ app }) => {
  await app.open("#/steps?ideal=x+y^2&order=revlex", "error");
  await app.button("Use grevlex").click();
  await app.shows("Read as", ["y^2 + x"]);
  await app.button("Start").click();
  await app.shows("Basis", ["y^2 + x"]);
});
