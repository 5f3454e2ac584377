import { CUBIC, expect, test, TWO_CURVES } from "./support/app.js";
import { measureStage } from "./support/stage.js";

test("Share gives the link at this step or from the start, and can name a hosted copy", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}&step=2.2`);
  await app.button("Share").click();
  const link = page.getByRole("textbox", { name: "Link", exact: true });
  await expect(link).toHaveValue(page.url());
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await page.getByRole("radio", { name: "From the start" }).check();
  await page.getByRole("textbox", { name: "Address of a hosted copy" }).fill("https://example.org/algebra/");
  await expect(link).toHaveValue(page.url().replace(app.site, "https://example.org/algebra/").replace("step=2.2", "step=0"));
});

for (const [where, attribute] of [["a frame", ""], ["a sandboxed frame, where storage is blocked", 'sandbox="allow-scripts"']]) {
  test(`the embed fits 700×500 and works in ${where}`, async ({ app, page }) => {
    await app.open(`#/steps?${TWO_CURVES}&step=5.3`);
    await app.button("Share").click();
    const markup = await page.getByRole("textbox", { name: "Frame for a course page" }).inputValue();
    await page.route(`${app.site}course.html`, (route) => route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,">${markup.replace("<iframe", `<iframe ${attribute}`)}` }));
    await page.goto(`${app.site}course.html`);
    const frame = page.frameLocator("iframe");
    for (let step = 0; step < 4; step++) {
      await frame.getByRole("button", { name: "Next", exact: true }).click();
      expect(await measureStage(page.frames()[1])).toMatchObject({ outside: [], isNewestShown: true });
    }
    await expect(frame.getByRole("region", { name: "Basis" }).getByRole("listitem")).toHaveCount(6);
    await expect(frame.getByRole("link", { name: "Open in Staircase" })).toBeInViewport({ ratio: 1 });
    expect(await page.frames()[1].evaluate(() => [innerWidth, innerHeight])).toEqual([700, 500]);
  });
}

test("the app works where storage is blocked", async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get: () => { throw new Error("blocked"); } });
  });
  await app.open(`#/steps?${CUBIC}`);
  await app.button("Dismiss the tour").click();
  await app.button("Edit").click();
  await app.textBox.fill("x - 1");
  await app.button("Start").click();
  await app.shows("Basis", ["x - 1"]);
});

test("each export downloads", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}&title=50%25 <b>&step=2`);
  const download = async (name) => {
    await app.button("Export").click();
    return app.download(() => app.button(name).click());
  };
  const expected = {
    "LaTeX article": ["{article}", "50\\% {<}b{>}", "tikzpicture"],
    "Beamer slides": ["{beamer}", "tikzpicture"],
    Markdown: ["# 50\\% \\<b\\>", "y^{3}"],
    Macaulay2: ["QQ[x, y, z, MonomialOrder => Lex]", "x^3 - z"],
    Singular: ["0, (x, y, z), lp;", "x^3 - z"],
    Sage: ["PolynomialRing(QQ, 3, order='lex')", "x^3 - z"],
    SymPy: ['order="lex"', "x**3 - z"],
  };
  for (const [name, pieces] of Object.entries(expected)) {
    const text = (await download(name)).toString();
    for (const piece of pieces) expect(text, name).toContain(piece);
  }
  expect(JSON.parse(await download("JSON")).basis).toEqual(["x^2 - y", "x*y - z", "x*z - y^2", "y^3 - z^2"]);
  const titleOf = (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("title").textContent;
  expect(await page.evaluate(titleOf, (await download("SVG")).toString())).toBe("50% <b>");
  const png = await download("PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 1440]);
});

test("printing gives the whole worked solution and no controls", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}&title=Handout&step=2`);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Handout");
  await expect(page.getByRole("heading", { name: /^Pair/ })).toHaveCount(10);
  await expect(page.getByRole("heading", { name: "The reduced Gröbner basis" })).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(0);
});
