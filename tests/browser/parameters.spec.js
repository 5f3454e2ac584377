import { readFileSync } from "node:fs";

import { expect, test } from "./support/app.js";

test("a click makes a parameter, whose condition is recorded and can be tried", async ({ app, page }) => {
  await app.open("#/steps?ideal=x+ay,x+y&order=lex");
  await app.choose("Field", "a is a parameter");
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(/params=a/);
  await app.reaches("done");
  await app.button("Next pair").click();
  await expect(app.step).toContainText("This step needs");
  await app.button("Result").click();
  await app.shows("Result", ["x", "y"]);
  await expect(app.step.getByText("Valid when").locator("annotation")).toHaveText(/^a - 1 \\ne\s+0$/);
  await app.button("Try values").click();
  await expect(app.step).toContainText("the general basis holds");
  await page.getByRole("slider", { name: "Value of a" }).fill("1");
  await expect(app.step).toContainText("the general basis fails");
  await app.shows("Result", ["x", "y", "x + y"]);
  const box = page.getByRole("textbox", { name: "Value of a" });
  await box.fill("1/");
  await expect(page.getByRole("alert")).toContainText("Type a number");
  await box.fill("1/3");
  await box.press("Enter");
  await expect(app.step).toContainText("the general basis holds");
});

test("each case has its basis and its staircase", async ({ app }) => {
  await app.open("#/cases?params=m&order=lex&ideal=(1-m)x+y+z,x+(1-m)y+z,x+y+(1-m)z");
  await expect(app.step).toContainText("There are 3 cases");
  await app.button("Case 3").click();
  await app.shows("Current step", ["x + y + z"]);
  await expect(app.region("Staircase")).toContainText("infinitely many");
});

test("the search for cases can be cancelled", async ({ app, page }) => {
  await app.open("#/cases?params=a,b,c,d,e,f&ideal=ax^3+by^2z+cz^2+1,dy^3+exz^2+ax+f,fz^3+cx^2y+by+e", "working");
  await app.button("Cancel").click();
  await expect(page.getByRole("status")).toContainText("Cancelled");
});

test("the arm follows its target until that is out of reach", async ({ app, page }) => {
  await app.open("#/examples");
  await page.getByRole("link", { name: "A robot arm" }).click();
  const arm = app.region("The arm");
  await expect(arm).toContainText("4 real solutions");
  const [before, box] = [await page.locator(".limb").first().getAttribute("d"), await arm.getByRole("img").boundingBox()];
  await page.mouse.move(box.x + 0.45 * box.width, box.y + 0.6 * box.height);
  await page.mouse.down();
  await expect(page.locator(".limb").first()).not.toHaveAttribute("d", before);
  await page.mouse.move(box.x + 0.6 * box.width, box.y + 0.15 * box.height);
  await page.mouse.up();
  await expect(arm).toContainText("out of reach");
  await expect(page.locator(".limb")).toHaveCount(0);
});

test("a version 1 link to the arm, which has no setting for the picture, still draws it", async ({ app, page }) => {
  const frozen = JSON.parse(readFileSync("tests/fixtures/frozen/meanings-v1.json", "utf8"));
  const { link } = frozen.find(({ answer }) => answer.params?.includes("l1"));
  await app.open(link);
  await expect(app.region("The arm")).toContainText("4 real solutions");
  await expect.poll(() => page.url()).toContain("picture=arm");
});
