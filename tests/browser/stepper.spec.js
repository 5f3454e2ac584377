import { CUBIC, expect, test } from "./support/app.js";

const REDUCED = ["x^2 - y", "x*y - z", "x*z - y^2", "y^3 - z^2"];

test("the twisted cubic is typed, walked to the end and back, and reopened from a link", async ({ app, page }) => {
  await app.open();
  await app.button("Edit").click();
  await app.textBox.fill("x^2 - y\nx^3 - z");
  await page.getByRole("combobox", { name: "Order" }).selectOption("lex");
  await app.button("Start").click();
  await app.shows("Basis", ["x^2 - y", "x^3 - z"]);

  const seen = [];
  while (await app.button("Next").isEnabled()) {
    seen.push(await app.step.textContent());
    await app.button("Next").click();
  }
  await app.shows("Result", REDUCED);
  await expect(app.region("Result")).toContainText("infinitely many");
  expect(new Set(seen).size).toBe(seen.length);
  for (const text of seen.toReversed()) {
    await app.button("Back").click();
    expect(await app.step.textContent()).toBe(text);
  }

  for (let pair = 1; pair <= 10; pair++) await app.button("Next pair").click();
  await app.shows("Basis", ["x^2 - y", "x^3 - z", "x*y - z", "x*z - y^2", "y^3 - z^2"]);
  await page.getByRole("slider", { name: "Timeline" }).fill("3");
  await app.button("Back").click();
  await app.isAt("3.4");
  const [link, view] = [page.url(), await app.main.textContent()];
  await app.open(link.slice(link.indexOf("#")));
  expect(await app.main.textContent()).toBe(view);

  await app.choose("Order", "grevlex");
  await app.reaches("done");
  await app.button("Result").click();
  await app.shows("Result", ["x^2 - y", "x*y - z", "y^2 - x*z"]);
});

test("the browser's Back goes to the problem before, at its step", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}&step=2`);
  await app.choose("Method", "Gebauer");
  await app.isAt("0");
  for (let step = 0; step < 3; step++) await app.button("Next").click();
  await page.goBack();
  await app.isAt("2");
  expect(page.url()).toContain("criteria=none");
  await app.shows("Basis", ["x^2 - y", "x^3 - z", "x*y - z", "x*z - y^2"]);
});

test("the keys move by sub-step, by pair and to both ends", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}`);
  const moves = { ArrowRight: "1.1", ArrowDown: "1", "Shift+ArrowRight": "2", ArrowLeft: "2.3", ArrowUp: "1", End: "end", Home: "0" };
  for (const [key, step] of Object.entries(moves)) {
    await page.keyboard.press(key);
    await app.isAt(step);
  }
  await app.button("Next").click();
  await page.keyboard.press("Space");
  await expect(app.button("Pause")).toBeVisible();
  await page.getByRole("combobox", { name: "Speed" }).selectOption("10×");
  await app.shows("Result", REDUCED);
  await expect(app.button("Play")).toBeVisible();
});

test("the address keeps up with a held key", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}`);
  for (let press = 0; press < 130; press++) for (const key of ["ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  await page.keyboard.press("End");
  await app.isAt("end");
});

test("clicking a waiting pair branches into manual choice", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}&step=2`);
  await app.region("Pair queue").getByRole("button", { name: "(g3, g4)" }).click();
  await expect(page).toHaveURL(/strategy=manual.*picks=1-2,1-3,3-4&step=3.1$/);
  await expect(app.region("Pair queue").locator("[aria-current]")).toHaveAccessibleName(/^\(g3, g4\)/);
  await app.button("Next pair").click();
  await app.shows("Basis", ["x^2 - y", "x^3 - z", "x*y - z", "x*z - y^2", "y^3 - z^2"]);
});

test("a skipped pair is a step that says why", async ({ app }) => {
  await app.open("#/steps?ideal=x^2-y,y^2-1&criteria=coprime&step=1");
  await expect(app.step).toContainText("coprime criterion");
  await app.open("#/steps?ideal=xy-1,xz-1,yz-1&criteria=chain&step=3");
  await expect(app.step).toContainText("Two pairs cover this one");
  await expect(app.region("Pair queue").locator("[aria-current]")).toHaveAccessibleName(/chain via g1/);
});

test("auto-reducing the input is shown as steps", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}`);
  await page.getByRole("button", { name: /^Method/ }).click();
  await page.getByRole("checkbox", { name: "Auto-reduce" }).click();
  await expect(app.step).toContainText("First reduce the inputs");
  await app.button("Next pair").click();
  await app.shows("Basis", ["x^2 - y", "x*y - z"]);
});

test("the field and the order of the variables can be changed", async ({ app, page }) => {
  await app.open("#/basis?ideal=x+8y&order=lex");
  await page.getByRole("button", { name: /^Order/ }).click();
  await app.button("Make y larger").click();
  await app.shows("Result", ["y + 1/8*x"]);
  await page.getByRole("button", { name: /^Field/ }).click();
  await page.getByRole("textbox", { name: "modulo the prime" }).fill("6");
  await expect(page.getByRole("alert")).toContainText("6 is not prime");
  await page.getByRole("textbox", { name: "modulo the prime" }).fill("7");
  await page.keyboard.press("Enter");
  await app.shows("Result", ["y + x"]);
  expect(await page.evaluate(() => performance.getEntriesByName("answer", "measure").length)).toBe(3);
});

test("the ideal travels between the tools", async ({ app }) => {
  await app.open(`#/steps?${CUBIC}&step=2`);
  await app.openTool("Divide");
  await app.shows("Divisors", ["x^2 - y", "x^3 - z"]);
  await app.openTool("Result only");
  await app.shows("Result", REDUCED);
  await app.openTool("Buchberger");
  await app.shows("Basis", ["x^2 - y", "x^3 - z"]);
});
