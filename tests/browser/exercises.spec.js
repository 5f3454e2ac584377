import { expect, test } from "./support/app.js";
import { clickPoint, Student } from "./support/student.js";

const SPOLY = "#/practice?task=spoly&order=lex&ideal=x^2-y,xy-1";

test("a whole run of Buchberger's algorithm is done by hand, with a mistake on the way", async ({ app, page }) => {
  await app.open("#/steps?ideal=xy+1,y^2-1&order=lex&criteria=coprime");
  await app.button("Your turn").click();
  const student = new Student(app.step);
  const pair = async (first, second, lcm, criterion) => {
    await student.choose("Which two", first, second);
    await student.answer("lcm", lcm);
    await student.choose("skipped", criterion);
  };
  await pair("g1", "g2", "xy^2", "No, it must be divided");
  await student.answer("S-polynomial", "y - x");
  await student.isTold("Sign slip");
  await student.enter("2x + 2y");
  await student.choose("remainder", "Nothing can be cancelled: this is the remainder");
  await student.isAsked("corner");
  await clickPoint(app.region("Staircase"), 1, 0);
  await expect(student.box).toHaveValue("x");
  await student.press("Check");
  await app.shows("Basis", ["x*y + 1", "y^2 - 1", "x + y"]);

  await pair("g3", "g1", "x y", "No, it must be divided");
  await student.isAsked("S-polynomial");
  await app.button("Back to watching").click();
  await app.button("Your turn").click();
  await student.answer("S-polynomial", "1 - y²");
  await student.isAsked("remainder");
  await student.box.fill("0 +");
  await page.reload();
  await expect(student.box).toHaveValue("0 +");
  await page.getByRole("radio", { name: "One subtraction at a time" }).check();
  await student.answer("What is left", "0");
  await pair("g2", "g3", "xy^2", "Yes, by the coprime criterion");
  await expect(app.region("Pairs done").getByRole("listitem")).toHaveCount(3);
  await student.choose("Which two", "Stop: this is a Gröbner basis");
  await student.answer("reduced", "y^2 - 1, y + x");
  await expect(app.step.getByRole("heading")).toHaveText("You have found the reduced basis");
  await student.press("Undo the last step");
  await student.isAsked("reduced");
});

test("a division goes on from the student's own choice of divisor", async ({ app }) => {
  await app.open("#/divide?f=xy^2&ideal=xy-1,y^2-1&order=lex&mode=turn");
  await new Student(app.step).answer("remainder", "x");
  await expect(app.step).toContainText("your choices are as valid");
});

test("a division shows the quotients so far", async ({ app, page }) => {
  await app.open("#/divide?f=x^2y+x&ideal=xy-1&order=lex&mode=turn");
  await page.getByRole("radio", { name: "One subtraction at a time" }).check();
  await new Student(app.step).answer("What is left", "2x");
  await expect(page.getByRole("list", { name: "Quotients so far" }).locator("annotation")).toHaveText(/q_\{1\}.* = x$/);
});

test("a no needs its reason, and a wrong answer leads to a lesson", async ({ app, page }) => {
  await app.open("#/practice?task=member&reason=yes&order=lex&f=x^2&ideal=x-y,y^2-1");
  const student = new Student(app.region("Exercise"));
  await student.press("No");
  const reason = page.getByRole("textbox", { name: "Your reason" });
  await reason.fill("y^2");
  await student.press("Check");
  await expect(student.feedback.getByRole("link")).toHaveAttribute("href", "#/learn?lesson=reduced");
  await reason.fill("1");
  await student.press("Check");
  await student.isTold("Right");
});

test("an answer is typeset first, a slip costs nothing, and hints lead to the stepper", async ({ app, page }) => {
  await app.open(SPOLY);
  const student = new Student(app.region("Exercise"));
  await student.box.fill("-y^2+x");
  await expect(student.scope.locator(".echo annotation")).toHaveText("x - y^{2}");
  await student.enter("x - (y");
  await expect(page.getByRole("alert")).toContainText("does not count");
  await student.enter("x^2 - xy^2");
  await student.isTold("Product instead of lcm");
  expect(await page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.includes(".work.")).map(([, work]) => JSON.parse(work).attempts))).toEqual([["x^2 - xy^2"]]);
  await student.press("Hint");
  await student.press("Another hint");
  await expect(page.getByRole("list", { name: "Hints" }).getByRole("listitem")).toHaveCount(2);
  await page.getByRole("link", { name: "See it worked" }).click();
  await expect(app.step).toContainText("leading terms match");
  await page.goBack();
  await student.isTold("Product instead of lcm");
});

test("progress survives a reload, reaches a second tab, and is exported, cleared and imported", async ({ app, page, context, site }) => {
  await app.open("#/practice");
  const second = await context.newPage();
  await second.goto(`${site}#/practice`);
  await page.bringToFront();
  await page.getByRole("link", { name: /^Level 1: Find the leading term/ }).click();
  const student = new Student(app.region("Exercise"));
  await student.box.fill("-2x");
  await page.reload();
  await student.box.press("End");
  await student.box.pressSequentially("y^2\n");
  await student.isTold("Right");
  await expect(second.getByRole("link", { name: "Level 1: Find the leading term. 1 solved" })).toHaveAttribute("href", /seed=2/);

  await page.getByRole("link", { name: "All exercises" }).click();
  const buffer = await app.download(() => app.button("Export").click());
  await app.button("Clear").click();
  await app.button("Clear everything").click();
  await expect(page.getByRole("link", { name: /1 solved/ })).toHaveCount(0);
  await page.getByLabel("Import").setInputFiles({ name: "progress.json", mimeType: "application/json", buffer });
  await expect(page.getByRole("link", { name: /1 solved/ })).toHaveCount(1);
});

for (const [trouble, cause] of [
  ["blocked", () => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("denied", "SecurityError"); } })],
  ["full", () => { Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); }; }],
]) {
  test(`storage that is ${trouble} gives a notice, and marking goes on`, async ({ app, page }) => {
    await page.addInitScript(cause);
    await app.open(SPOLY);
    const student = new Student(app.region("Exercise"));
    await student.enter("x - y^2");
    await student.isTold("Right");
    await expect(page.getByText("storage is blocked or full")).toBeVisible();
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("the row of keys and the lattice make an answer", async ({ app, page }) => {
    await app.open("#/practice?task=standard&ideal=x^2,xy,y^3");
    const student = new Student(app.region("Exercise"));
    for (const [across, up] of [[0, 0], [1, 0], [1, 1], [0, 1], [1, 1]]) await clickPoint(student.scope, across, up);
    await expect(student.box).toHaveValue("1, x, y");
    await student.press("Check");
    await student.isTold("is missing");
    for (const key of [",", "y", "^"]) await app.button(`Type ${key}`).tap();
    await page.keyboard.type("2\n");
    await student.isTold("Right");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
