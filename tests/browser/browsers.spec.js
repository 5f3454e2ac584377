// What a student sees in a browser that is old or strict, and when the program itself fails.
import AxeBuilder from "@axe-core/playwright";
import { App, CUBIC, expect, test } from "./support/app.js";

test.use({ serviceWorkers: "block" });

test("the colours follow the system, the chosen theme and paper, without light-dark()", async ({ app, page }) => {
  const [darkInk, lightInk] = ["rgb(30, 41, 59)", "rgb(230, 234, 241)"];
  await app.open(`#/steps?${CUBIC}`);
  const sheet = await page.evaluate(async () => (await fetch(document.querySelector("link[rel=stylesheet]").href)).text());
  expect(sheet).not.toContain("light-dark(");
  for (const [media, colorScheme, theme, ink] of [
    ["screen", "light", "", darkInk],
    ["screen", "dark", "", lightInk],
    ["screen", "dark", "light", darkInk],
    ["screen", "light", "dark", lightInk],
    ["print", "dark", "dark", darkInk],
  ]) {
    await page.emulateMedia({ media, colorScheme });
    await page.evaluate((name) => (document.documentElement.dataset.theme = name), theme);
    await expect(page.locator("body")).toHaveCSS("color", ink);
  }
});

const LACKS = {
  WebAssembly: () => delete window.WebAssembly,
  ":has()": () => (CSS.supports = (condition) => !condition.includes(":has")),
};

for (const [feature, remove] of Object.entries(LACKS)) {
  test(`a browser without ${feature} is told which versions work`, async ({ app, page }) => {
    await page.addInitScript(remove);
    await page.goto(app.site);
    await expect(page.getByText("It needs Safari 16.4")).toBeVisible();
    await expect(page.getByRole("progressbar")).toBeHidden();
    await expect(app.step).toBeHidden();
  });
}

test("the address catches up after the browser has refused to change it", async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const name of ["pushState", "replaceState"]) {
      const write = history[name].bind(history);
      history[name] = (...values) => {
        if (!window.refused) return write(...values);
        window.refused.push(values[2]);
        throw new DOMException("More than 100 times per 30 seconds", "SecurityError");
      };
    }
  });
  async function whileRefused(action, address) {
    await page.evaluate(() => (window.refused = []));
    await action();
    await expect.poll(() => page.evaluate(() => window.refused.at(-1) ?? "")).toContain(address);
    await page.evaluate(() => delete window.refused);
    await expect.poll(() => page.url()).toContain(address);
  }
  await app.open(`#/steps?${CUBIC}`);
  await whileRefused(() => app.button("Next").click(), "step=1.1");

  await app.button("Edit").click();
  await app.textBox.fill("777x - y");
  await whileRefused(() => app.button("Start").click(), "777x");
  await page.goBack();
  await app.isAt("1.1");
});

/** Runs in the page. Once `isBroken` is set, the program's next look at the clock ends in a trap, as a panic does. */
function addTrap() {
  const unreachable = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0, 10, 5, 1, 3, 0, 0, 11];
  const trap = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(unreachable))).exports.f;
  const original = Date.now;
  Date.now = () => (window.isBroken && new Error().stack.includes("wasm") ? trap() : original());
}

test("a panic shows a message, keeps what was typed, and offers the link", async ({ page, site }) => {
  const app = new App(page, site);
  await page.addInitScript(addTrap);
  await app.open(`#/steps?${CUBIC}`);
  await app.button("Edit").click();
  await app.textBox.fill("x^7 - y");
  await page.evaluate(() => (window.isBroken = true));
  await app.button("Start").click();

  const dialog = page.getByRole("alertdialog", { name: "Staircase has stopped" });
  await expect(dialog.getByRole("textbox", { name: "What you typed" })).toHaveValue("x^7 - y");
  const report = await dialog.getByRole("textbox", { name: "Link and report" }).inputValue();
  expect(report.split("\n")).toEqual([expect.stringContaining(`${site}#/steps?`), "RuntimeError: unreachable", expect.stringMatching(/^app-/), expect.stringContaining("Chrome")]);
  await page.keyboard.press("Escape");
  await expect(dialog).toBeVisible();
  expect((await new AxeBuilder({ page }).include("#crash").analyze()).violations).toEqual([]);

  await Promise.all([page.waitForEvent("load"), dialog.getByRole("button", { name: "Reload" }).click()]);
  await app.reaches("done");
  await expect(dialog).toHaveCount(0);
});

test("a link that panics as it opens can be reported and left", async ({ page, site }) => {
  await page.addInitScript(addTrap);
  await page.addInitScript(() => (window.isBroken = location.hash.includes("ideal")));
  await page.goto(`${site}#/steps?${CUBIC}`);
  await expect(page.getByRole("textbox", { name: "Link and report" })).toHaveValue(/#\/steps\?.*ideal=/);
  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "Go to the front page" }).click()]);
  await new App(page, site).reaches("done");
  await expect(page.getByRole("alertdialog")).toHaveCount(0);
});
