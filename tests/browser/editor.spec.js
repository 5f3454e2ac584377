import { CUBIC, expect, test } from "./support/app.js";

test.beforeEach(async ({ app }) => {
  await app.open(`#/steps?${CUBIC}`);
  await app.button("Edit").click();
});

test("a mistake is underlined where it is, and nothing typed is lost", async ({ app, page }) => {
  const typed = "x² − y\nx + sqrt(y)";
  await app.textBox.fill(typed);
  await expect(page.getByRole("alert")).toContainText("s^2 - ");
  await expect(page.locator("mark")).toHaveText("sqrt");
  await app.button("Start").click();
  await expect(app.textBox).toHaveValue(typed);
  await app.button("Close").click();
  await page.reload();
  await app.button("Edit").click();
  await expect(app.textBox).toHaveValue(typed);
});

test("the preview shows the reading, and offers the other in one click", async ({ app, page }) => {
  await app.textBox.fill("x2 + 0.25y");
  await app.shows("Read as", ["x^2 + 1/4*y"]);
  await expect(app.region("Read as")).toContainText("1/4");
  await page.getByRole("list", { name: "Notes" }).getByRole("button").click();
  await app.shows("Read as", ["x2 + 1/4*y"]);
});

test("pasted code brings its own ring", async ({ app, page }) => {
  await app.textBox.fill("ring r = 7,(b,a),dp;\nideal i = a2+8b;");
  await page.keyboard.press("Control+Enter");
  await app.shows("Basis", ["a^2 + b"]);
  await expect(page).toHaveURL(/vars=b,a&order=grevlex&field=GF%287%29/);
});

test("a saved file opens again, by the button or by dropping it", async ({ app, page }) => {
  await app.textBox.fill("u² − v, uv = 1");
  await app.shows("Read as", ["u^2 - v", "u*v - 1"]);
  const saved = (await app.download(() => app.button("Save file").click())).toString();
  await app.textBox.fill("");
  await page.getByLabel("Open file").setInputFiles({ name: "p.txt", mimeType: "text/plain", buffer: Buffer.from(`\ufeff${saved}`, "utf16le") });
  await expect(app.textBox).toHaveValue("u² − v, uv = 1");

  await app.open();
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "p.txt"));
    return data;
  }, saved);
  await app.main.dispatchEvent("drop", { dataTransfer });
  await app.shows("Basis", ["u^2 - v", "u*v - 1"]);
});

test("input at the limits is read, and past them refused by name", async ({ app, page }) => {
  await app.textBox.fill(`${"(1+".repeat(250)}x${")".repeat(250)}`);
  await app.shows("Read as", ["x + 250"]);
  await app.textBox.fill("(x+y+z+w)^9999");
  await expect(page.getByRole("alert")).toContainText("limit");
});
