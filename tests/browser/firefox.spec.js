// The main journey in Firefox. Playwright needs a Firefox of its own making, so Puppeteer drives the installed one.
import puppeteer from "puppeteer-core";
import { CUBIC, expect, test } from "./support/app.js";
import { firefox } from "./support/firefox.js";
import { startHost } from "./support/host.js";

test("in Firefox: step, edit, and then with the host gone reload, solve, present and practise", async () => {
  const host = await startHost();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefox, defaultViewport: { width: 1440, height: 860 } });
  const [page, faults] = [await browser.newPage(), []];
  page.on("pageerror", (error) => faults.push(error.message));
  const press = (name) => page.locator(`::-p-xpath(//*[self::button or self::a][starts-with(normalize-space(), '${name}')])`).click();
  const listed = (region) => expect.poll(() => page.$$eval(`[aria-label='${region}'] [data-text]`, (items) => items.map((item) => item.dataset.text)));
  const text = (region) => expect.poll(() => page.$$eval(`[aria-label='${region}']`, (found) => found[0]?.textContent ?? ""));
  const address = () => expect.poll(() => page.evaluate(() => location.hash));
  try {
    await page.goto(`${host.url}#/steps?${CUBIC}`);
    await page.waitForSelector("main[data-state=done]");
    await press("Next");
    await address().toContain("step=1.1");

    await press("Edit");
    await page.$eval("textarea", (area) => area.select());
    await page.keyboard.type("x^2 + y^2 = 2, x = y");
    await press("Start");
    await listed("Basis").toEqual(["x^2 + y^2 - 2", "x - y"]);
    await page.keyboard.press("End");
    await listed("Result").toEqual(["x - y", "y^2 - 1"]);
    await address().toContain("step=end");
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    host.stop();
    await page.reload();
    await listed("Result").toEqual(["x - y", "y^2 - 1"]);

    await press("Tools");
    await page.locator("nav a[href^='#/solve']").click();
    await text("Result").toContain("There are 2 solutions");
    expect(await page.$$(".curve")).toHaveLength(2);
    await page.screenshot({ path: test.info().outputPath("solve.png") });

    await page.keyboard.press("p");
    await expect.poll(() => page.$$eval(".stage .math", (formulas) => formulas.length)).toBeGreaterThan(0);

    await page.evaluate(() => (location.hash = "#/practice?task=spoly&ideal=x^2-y,xy-1&order=lex"));
    await page.locator("textarea").click();
    await page.keyboard.type("-x - y^2");
    await page.keyboard.press("Enter");
    await text("Feedback").toContain("Sign slip");
    expect([...faults, ...(await page.$$(".math.unset"))]).toEqual([]);
  } finally {
    host.stop();
    await browser.close();
  }
});
