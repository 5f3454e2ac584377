import { readdirSync } from "node:fs";
import { expect, test } from "./support/app.js";
import { clickPoint, Student } from "./support/student.js";

test.use({ viewport: { width: 360, height: 740 } });

test("every lesson is reached from the one before, draws its figures and fits a phone", async ({ app, page }) => {
  test.slow();
  await app.open("");
  await page.getByRole("navigation").getByRole("link", { name: "Learn" }).click();
  await page.getByRole("link", { name: /^Start: / }).click();
  for (let number = 1; number <= readdirSync("static/lessons").length; number++) {
    await expect(page.locator("main > .exercise-heading h2")).toHaveText(new RegExp(`^${number}\\. `));
    await expect(page.locator("[aria-busy], .waiting")).toHaveCount(0, { timeout: 30_000 });
    await expect(page.locator(".mistake, .math.unset")).toHaveCount(0);
    expect(await page.evaluate(() => [document.documentElement.scrollWidth, scrollY]), `lesson ${number}`).toEqual([360, 0]);
    await page.getByRole("link", { name: /^(Next: |That is the course)/ }).click();
  }
  await expect(page.getByRole("heading", { name: "Practice" })).toBeVisible();
});

test("a curve moves, and an answer counts in the list of lessons", async ({ app, page }) => {
  await app.open("#/learn?lesson=why");
  await page.getByRole("slider", { name: "The number c" }).fill("-1");
  await expect(page.locator(".equations annotation").last()).toHaveText(/^-6 ?x - 6 ?y \+ 18 = 0$/);
  const student = new Student(app.region("Question 1"));
  await student.enter("x = 2, y = 1 or x = 1, y = 2");
  await student.isTold("Right");
  await page.getByRole("link", { name: "All lessons" }).click();
  await expect(page.getByRole("link", { name: /^1 Why/ })).toContainText("1 of 4");
});

test("a lecturer's own lesson opens from a file and from its link, and its games can be played", async ({ app, page }) => {
  const fence = (label, text) => `\`\`\`${label}\n${text}\n\`\`\`\n`;
  const text = `# Mine\n\n<img src=x> $x^2$\n\n${fence("play dickson", "x^2*y^2")}${fence("play weights", "x^2 + y^3")}${fence("show step", "order: lex\n\nx^2-y, xy-1")}${fence("play chess", "")}`;
  await app.open("#/learn");
  await page.getByLabel("Open a lesson file").setInputFiles({ name: "mine.md", mimeType: "text/markdown", buffer: Buffer.from(text) });
  await expect(page.getByRole("heading", { name: "Mine" })).toBeVisible();
  await page.reload();
  await expect(page.getByRole("article")).toContainText("<img src=x>");
  await expect(page.getByRole("alert")).toContainText("play chess");

  const game = page.getByRole("figure").first();
  await clickPoint(game, 3, 3);
  await expect(game.getByRole("status")).toContainText("is shaded already");
  await clickPoint(game, 3, 0);
  await clickPoint(game, 0, 3);
  // The 9 points below x³ and y³, without x²y².
  await expect(game.getByRole("status")).toContainText("2 moves. Free points: only 8");
  await clickPoint(game, 0, 0);
  await expect(game.getByRole("status")).toContainText("no move left");

  const leader = page.getByRole("figure").nth(1).getByRole("status").locator("annotation");
  await expect(leader).toHaveText("x^{2}");
  await page.getByRole("slider", { name: "Weight of y" }).fill("3");
  await expect(leader).toHaveText("y^{3}");

  const address = page.url();
  await app.button("Next").click();
  await expect(app.button("Back")).toBeEnabled();
  expect(page.url()).toBe(address);
});
