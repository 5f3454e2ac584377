import { expect, test } from "./support/app.js";
import { Student } from "./support/student.js";

const NAMES = ["=1+1 <img src=x>", "Student 2"];

test("a worksheet is made, shared, answered, handed in and marked", async ({ app, page }) => {
  await app.open("#/steps?ideal=x^2-y,xy-1&order=lex");
  await app.button("Teach").click();
  await page.getByRole("link", { name: /^Make a worksheet/ }).click();
  await page.getByRole("textbox", { name: "Name of the worksheet" }).fill("Week 3");
  await app.button("Add my own").click();
  await expect(app.region("Question 1").locator("[data-answer]")).toHaveAttribute("data-answer", "x - y^2");
  await page.getByLabel("New question").selectOption("remainder");
  await app.button("Add a generated one").click();
  await page.getByRole("checkbox", { name: /own generated questions/ }).check();
  await page.reload();
  await page.getByRole("textbox", { name: /^Your class/ }).fill(NAMES.join("\n"));
  const latex = String(await app.download(() => app.choose("Export", "LaTeX")));
  expect([latex.match(/Name:/g).length, latex.split("Answer key")[1]]).toEqual([2, expect.stringContaining("x - y^{2}")]);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("heading", { name: "Answer key: Week 3" })).toBeVisible();
  await page.emulateMedia({ media: "screen" });
  await app.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();

  const [files, variants] = [[], new Set()];
  for (const name of NAMES) {
    await app.open(link.slice(link.indexOf("#")));
    await page.getByRole("textbox", { name: /^Your name/ }).fill(name);
    await page.keyboard.press("Enter");
    const student = new Student(app.region("Question 1"));
    await student.enter("-x - y^2");
    await student.isTold("Sign slip");
    if (name === NAMES[1]) await student.box.fill("y^2 - x");
    variants.add(await app.region("Question 2").getByRole("list", { name: "Given" }).textContent());
    files.push({ name: `${files.length}.json`, mimeType: "application/json", buffer: await app.download(() => app.button("Save my hand-in").click()) });
  }
  expect(variants.size).toBe(2);

  await app.open("#/hand-ins");
  await page.getByLabel("Choose files").setInputFiles([files[0], { name: "essay.txt", mimeType: "text/plain", buffer: Buffer.from("x") }]);
  await expect(page.getByRole("alert")).toHaveText("“essay.txt” is left out. It is not a Staircase hand-in file.");
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "1.json"));
    return data;
  }, String(files[1].buffer));
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
  await expect(page.locator("tbody tr")).toHaveText([/^=1\+1 <img src=x>0 of 2[\d :-]+UTC✗ Sign slip.*blank$/, /^Student 21 of 2[\d :-]+UTC✓ right.*blank$/]);
  await expect(page.getByRole("list", { name: "Commonest mistakes" })).toHaveText("Sign slip2 students");
  expect(String(await app.download(() => app.button("Save CSV").click()))).toContain(`"'=1+1 <img src=x>","'0.json",0,"wrong","'-x - y^2","sign-slip"`);
});

test("a question that cannot be asked says why, and a removal can be undone", async ({ app, page }) => {
  await app.open("#/worksheet-editor");
  await app.button("Add my own").click();
  await page.getByRole("textbox", { name: "Polynomials" }).fill("x^2");
  await expect(page.getByRole("alert")).toHaveText("A pair needs two nonzero polynomials.");
  await expect(app.button("Share")).toBeDisabled();
  await app.button("Export").click();
  await expect(page.getByRole("button", { name: /^(Print|LaTeX|SCORM|Worksheet file)/ })).toHaveText([/^Worksheet file/]);
  await page.keyboard.press("Escape");
  await app.button("Remove question 1").click();
  await app.button("Undo").click();
  await app.open("#/worksheet-editor");
  await expect(page.getByRole("textbox", { name: "Polynomials" })).toHaveValue("x^2");
});
