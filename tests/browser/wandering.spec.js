// Seeded random walks of clicks and keys. The fixture fails on any error in the console.
import { expect, test } from "./support/app.js";

const STARTS = ["", "#/solve", "#/matrix", "#/values", "#/practice?task=standard", "#/ideals"];
const ACTIONS = Number(process.env.WALK ?? 120);
const KEYS = ["ArrowRight", "ArrowRight", "ArrowLeft", "ArrowDown", "ArrowUp", "End", "Home", "Escape", "Escape", "Tab", "p", "?"];
const TEXTS = ["", "0", "1", "x", "x^2 - y, xy - 1", "a, b", "x/y", "(x + ", "-3", "2", "y, x", "GF(2)", "xyz - 1, x + y + z", "<b>"];

/** Runs in the page, where it is far quicker. `choices` are numbers from 0 to 1. */
function act([choices, texts]) {
  const pick = (list) => list[Math.floor(choices.pop() * list.length)];
  const scope = document.querySelector("dialog[open], .menu-panel") ?? document;
  const isUsable = (each) => each.checkVisibility() && !each.disabled && !each.readOnly && each.type !== "file" && !/Print/.test(each.textContent);
  const target = pick([...scope.querySelectorAll("button, a[href^='#'], summary, input, textarea, select")].filter(isUsable));
  if (!target?.matches("input:not([type=checkbox], [type=radio]), textarea, select")) return target?.click();
  const share = Number(target.min) + (target.max - target.min) * choices.pop();
  target.value = target.type === "range" ? share : target.options ? pick([...target.options]).value : pick(texts);
  for (const type of ["input", "change"]) target.dispatchEvent(new Event(type, { bubbles: true }));
}

for (const [place, start] of STARTS.entries()) {
  test(`a random walk from ${start || "the first page"} raises no error`, async ({ app, page }) => {
    test.setTimeout(60_000 + 1000 * ACTIONS);
    let state = 48271 * (place + Number(process.env.SEED ?? 1) * STARTS.length);
    const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
    await app.open(start);
    for (let count = 0; count < ACTIONS; count++) {
      if (random() < 0.25) await page.keyboard.press(KEYS[Math.floor(random() * KEYS.length)]);
      else await page.evaluate(act, [[random(), random(), random()], TEXTS]);
      await page.locator("main:not([data-state=working])").waitFor({ timeout: 1500 }).catch(() => {});
      expect(await page.locator(".math.unset, :text('stopped unexpectedly')").count(), page.url()).toBe(0);
    }
    await expect(app.main).toBeVisible();
  });
}
