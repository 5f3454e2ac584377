import { strToU8, zipSync } from "fflate";
import { expect, test } from "./support/app.js";
import { linkTo, sheet, SPOLY } from "./support/sheets.js";
import { Student } from "./support/student.js";

async function enterName(page, name) {
  await page.getByRole("textbox", { name: /^Your name/ }).fill(name);
  await page.keyboard.press("Enter");
}

test("two students share a computer, and one goes on elsewhere from the hand-in", async ({ app, page, context, site }) => {
  const link = linkTo(sheet("", SPOLY));
  await app.open(link);
  const student = new Student(app.region("Question 1"));
  await student.enter("x - y^2");
  await student.isTold("Right");
  await enterName(page, "0012345");
  await student.isTold("Right");
  const buffer = await app.download(() => app.button("Save my hand-in").click());

  const next = await context.newPage();
  await next.goto(site + link);
  await expect(next.getByRole("button", { name: "Start" })).toBeVisible();
  await expect(next.getByRole("region", { name: "Question 1" })).toHaveCount(0);
  await enterName(next, "0054321");
  await expect(next.getByRole("textbox", { name: "Your answer" })).toHaveValue("");
  await next.getByRole("textbox", { name: "Your answer" }).fill("y");

  await page.bringToFront();
  await app.button("Leave this computer clean").click();
  await app.button("Delete my work").click();
  await expect(student.box).toHaveValue("");
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toMatch(/0012345|y\^2/);
  await expect(next.getByRole("textbox", { name: "Your answer" })).toHaveValue("y");

  await page.getByLabel("Go on from my hand-in").setInputFiles({ name: "mine.json", mimeType: "application/json", buffer });
  await student.isTold("Right");
  await expect(page.getByText("Points so far: 1 of 1")).toBeVisible();
});

test("work follows a corrected name and a new title", async ({ app, page }) => {
  await app.open(linkTo(sheet("", SPOLY)));
  const student = new Student(app.region("Question 1"));
  await enterName(page, "012345");
  await student.box.fill("x");
  await enterName(page, "0012345");
  await expect(student.box).toHaveValue("");
  await app.button("Move my answers to this name").click();
  await expect(student.box).toHaveValue("x");
  await app.open(linkTo(sheet("", SPOLY).replace("Week 3", "Week three")));
  await expect(student.box).toHaveValue("x");
});

test("work that version 1 stored goes to the student who did it", async ({ app, page }) => {
  await app.open("#/practice");
  await page.evaluate(() => {
    localStorage.setItem("staircase.v1.student", "0012345");
    // The digest is FNV-1a of the worksheet's name, "a".
    localStorage.setItem("staircase.v1.work.sheet/af63dc4c8601ec8c/lead/1/7", '{"answer":"my answer","attempts":[],"hints":1,"solved":false}');
  });
  await app.open(linkTo("version: 1\nworksheet: a\n===\ntask: lead\nlevel: 1\nseed: 7"));
  const student = new Student(app.region("Question 1"));
  await enterName(page, "0054321");
  await expect(student.box).toHaveValue("");
  await enterName(page, "0012345");
  await expect(student.box).toHaveValue("my answer");
});

test("parts open in turn, attempts run out, and a lecturer's formula is typeset", async ({ app, page }) => {
  const question = "===\ntask: reduced\nthen: solve, count\npoints: 2\norder: lex\nnote: Let $I_1$ be <b>this</b>.\n\nx^2+y^2-4, x-y";
  await app.open(linkTo(sheet("attempts: 2\nhints: no\nsolutions: no", question)));
  await expect(page.locator("main .typed-text annotation")).toHaveText(/^I_\{?1/);
  await expect(app.main).toContainText("<b>this</b>");
  const part = (letter) => new Student(page.getByRole("group", { name: `Part ${letter}` }));
  await part("a").enter("x - y");
  await expect(part("a").scope).toContainText("1 attempt left");
  await expect(part("b").scope).toHaveCount(0);
  await expect(app.main.getByText(/^Hint|See it worked/)).toHaveCount(0);
  await part("a").enter("x");
  await expect(part("a").box).toBeDisabled();
  await part("b").enter("(√2, √2), (-sqrt(2), -sqrt(2))");
  await part("c").enter("2 solutions");
  await part("c").isTold("Right");
  await enterName(page, "0012345");
  await expect(page.getByText("Points so far: 4 of 6")).toBeVisible();
});

test("a zip from a course site and a class list give a gradebook, which survives a reload", async ({ app, page }) => {
  const handIn = (student, day, answer, note = "") =>
    strToU8(JSON.stringify({ staircase: "hand-in", version: 2, student, saved: `2026-03-0${day}T10:00:00.000Z`, worksheet: sheet(note, SPOLY), answers: [{ answer }] }));
  const zip = zipSync({
    "a_1/week.json": handIn("0012345", 1, "y"),
    "a_2/week.json": handIn("0012345", 2, "x - y^2", "note: Reworded"),
    "b/week.json": handIn("=cmd", 1, "y"),
    "b/photo.jpg": new Uint8Array([255, 216, 0]),
    "__MACOSX/b/._week.json": new Uint8Array([0, 5]),
  });
  await app.open("#/hand-ins");
  await page.getByLabel("Choose files").setInputFiles({ name: "all.zip", mimeType: "application/zip", buffer: Buffer.from(zip) });
  await page.getByLabel("Add a class list").setInputFiles({ name: "class.csv", mimeType: "text/csv", buffer: Buffer.from("\ufeffID;Name\r\n0012345;Student 1\r\n0054321;Student 2\r\n") });
  const rows = [/^0012345Student 11 of 1/, /^0054321Student 2no hand-in$/, /^=cmd.*0 of 1/];
  await expect(page.locator("tbody tr")).toHaveText(rows);
  await page.reload();
  await expect(page.locator("tbody tr")).toHaveText(rows);
  await expect(app.main).toContainText(/Missing \(1\): .*Not on the class list, or on it twice \(1\): =cmd/);
  expect(String(await app.download(() => app.button("Save gradebook").click()))).toMatch(/^"?0012345"?,.*\b1\b/m);
  await app.button("Clear the table").click();
  await page.getByRole("button", { name: /^Clear the class list/ }).click();
  expect(await page.evaluate(() => Object.values(localStorage).join(""))).toBe("");
});
