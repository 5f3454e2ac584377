// The main journey in WebKit. Playwright needs a WebKit of its own making, so WebDriver drives the installed one.
import { CUBIC, expect, test } from "./support/app.js";
import { startHost } from "./support/host.js";
import { withWebKit } from "./support/webkit.js";

test.skip(process.platform !== "linux", "WebKit's driver exists only for Linux.");

test("in WebKit: step, edit, and then with the host gone reload, solve and practise", async () => {
  const host = await startHost();
  await withWebKit(test.info().outputDir, async (send) => {
    const run = (work, ...args) => send("execute/sync", { script: `return (${work})(...arguments)`, args });
    /** WebDriver does not wait until an element is there and can be used. */
    const click = (xpath) =>
      expect(async () => {
        const [element] = Object.values(await send("element", { using: "xpath", value: xpath }));
        await send(`element/${element}/click`, {});
      }).toPass({ intervals: [100], timeout: 30_000 });
    const press = (name) => click(`//*[self::button or self::a][not(@disabled or @aria-disabled='true')][normalize-space()='${name}' or @aria-label='${name}']`);
    const keys = (text) => send("actions", { actions: [{ type: "key", id: "keyboard", actions: [...text].flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }]) }] });
    const all = (selector, property) => run((selector, property) => [...document.querySelectorAll(selector)].map((found) => found.dataset[property] ?? found[property]), selector, property);
    const listed = (region) => expect.poll(() => all(`[aria-label='${region}'] [data-text]`, "text"));
    const text = (region) => expect.poll(async () => (await all(`[aria-label='${region}']`, "textContent")).join());
    const address = () => expect.poll(() => send("url"));

    await send("window/rect", { x: 0, y: 0, width: 1440, height: 960 });
    await send("url", { url: `${host.url}#/steps?${CUBIC}` });
    await expect.poll(() => all("main", "state"), { timeout: 60_000 }).toEqual(["done"]);
    await press("Next");
    await address().toContain("step=1.1");

    await press("Edit");
    await click("//textarea");
    await run(() => document.querySelector("textarea").select());
    await keys("x^2 + y^2 = 2, x = y");
    await expect.poll(async () => (await all("textarea", "value"))[0]).toBe("x^2 + y^2 = 2, x = y");
    await press("Start");
    await listed("Basis").toEqual(["x^2 + y^2 - 2", "x - y"]);
    await expect.poll(() => all("main", "state")).toEqual(["done"]);
    await press("Result");
    await listed("Result").toEqual(["x - y", "y^2 - 1"]);
    await address().toContain("step=end");
    await expect.poll(() => run(() => navigator.serviceWorker.controller !== null), { timeout: 60_000 }).toBe(true);
    host.stop();
    await send("refresh", {});
    await listed("Result").toEqual(["x - y", "y^2 - 1"]);

    await click("//button[starts-with(normalize-space(), 'Tools')]");
    await click("//nav//a[starts-with(@href, '#/solve')]");
    await text("Result").toContain("There are 2 solutions");
    expect(await all(".math.unset, #crash", "textContent")).toEqual([]);

    await run(() => (location.hash = "#/practice?task=spoly&ideal=x^2-y,xy-1&order=lex"));
    await click("//textarea");
    await keys("-x - y^2");
    await press("Check");
    await text("Feedback").toContain("Sign slip");
    expect(await all(".math.unset, #crash", "textContent")).toEqual([]);
  }).finally(host.stop);
});
