// Pasting other people's texts into the editor.
import { CUBIC, expect, test } from "./support/app.js";

async function paste(app, text, tool = `steps?${CUBIC}`) {
  await app.open(`#/${tool}`);
  await app.button("Edit").click();
  await app.page.locator("#ideal").fill(text);
}

const readAs = (app) => expect.poll(() => app.region("Read as").locator("[data-text]").evaluateAll((items) => items.map((item) => item.dataset.text)));
const kind = (app) => app.page.getByRole("combobox", { name: "Kind of text" });

test("a session is read with its ring, and what is passed over is shown", async ({ app, page }) => {
  await paste(app, "i1 : R = ZZ/7[u,v,w];\ni2 : I = minors(2, matrix{{u,v},{v,8*w}});\no2 : Ideal of R\ni3 : dim I");
  await readAs(app).toEqual(["-v^2 + u*w"]);
  await expect(kind(app)).toHaveValue("macaulay2");
  await expect(app.region("Passed over").getByRole("listitem")).toHaveText(["o2 : Ideal of R", "dim I"]);
  await app.button("Start").click();
  await app.shows("Basis", ["-v^2 + u*w"]);
  await expect(page).toHaveURL(/vars=u,v,w&order=grevlex&field=GF/);
});

test("another reading can be chosen, and the link keeps it", async ({ app, page }) => {
  await paste(app, "2\nx*y - 1;\nx + y;");
  await readAs(app).toEqual(["x*y - 1", "x + y"]);
  await expect(kind(app)).toHaveValue("phcpack");
  await kind(app).selectOption("Typed polynomials");
  await readAs(app).toEqual(["2", "x*y - 1", "x + y"]);
  await app.button("Start").click();
  await expect(page).toHaveURL(/dialect=typed/);
});

test("a refusal leads to the tool that can answer", async ({ app, page }) => {
  await paste(app, "x = 1/t, y = 1/t^2");
  await page.getByRole("button", { name: /^It is a map/ }).click();
  await expect(page.locator("#map")).toHaveValue(/t\^2/);
  await app.button("Start").click();
  await expect(page).toHaveURL(/#\/image/);
  await page.keyboard.press("End");
  await app.shows("Result", ["x^2 - y"]);
});

test("new polynomials do not inherit the example's variable to eliminate", async ({ app }) => {
  await paste(app, "x - t^2, y - t^3", "eliminate?ideal=x^2-z,y-z&drop=z");
  await expect(app.region("Read as").getByText("Eliminating").locator("annotation")).toHaveText(["t", /^x,.*y$/]);
});

test("primed names are typeset", async ({ app }) => {
  await app.open(`#/steps?ideal=${encodeURIComponent("x'^2 - x_1', x*x' - 1")}&step=end`);
  await expect(app.region("Result").locator("annotation", { hasText: "{x'}" }).first()).toBeAttached();
});
