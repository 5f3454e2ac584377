import { expect, test } from "./support/app.js";

const CIRCLE = "ideal=x^2+y^2-4,xy-1";
const SURFACES = "#/solve?ideal=x^2+y+z=1,x+y^2+z=1,x+y+z^2=1";

const outline = (app, heading) => app.region("Outline").getByRole("button", { name: heading }).click();
const curves = (page) => page.locator(".plot .curve").evaluateAll((paths) => paths.map((path) => path.getAttribute("d")));

test("the ideal travels to a question, and each basis leads to the stepper", async ({ app, page }) => {
  await app.open("#/steps?ideal=x^2-y,x^3-z&order=lex");
  await app.button("Tools").click();
  await page.getByRole("link", { name: /^Is f in the ideal/ }).click();
  await expect(app.region("Result")).toContainText("is not in the ideal");
  await app.button("Edit").click();
  await page.getByRole("textbox", { name: "Polynomial to test" }).fill("y^3 - z^2");
  await app.button("Start").click();
  await expect(app.region("Result").getByRole("heading", { level: 2 })).toContainText("Yes");
  await outline(app, "A Gröbner basis");
  await app.button("See the steps").click();
  await app.button("Result").click();
  await app.shows("Result", ["x^2 - y", "x*y - z", "x*z - y^2", "y^3 - z^2"]);
});

test("the quotient has a table, matrices, a chart and a sweep", async ({ app, page }) => {
  await app.open(`#/quotient?${CIRCLE}`);
  await page.getByRole("slider", { name: "Count up to degree" }).fill("1");
  await expect(page.locator("output annotation")).toHaveText(/\(1\) = 3/);
  expect((await page.locator(".figure .counted").getAttribute("d")).split("M")).toHaveLength(4);
  await outline(app, "Multiplication table");
  await expect(app.step.getByRole("row")).toHaveCount(5);
  await outline(app, "Each variable");
  await expect(app.step.getByRole("table")).toHaveCount(2);
  await outline(app, "Polynomial and series");
  await expect(page.getByRole("img", { name: /Hilbert function from degree 0 on: 1, 3, 4, 4/ })).toBeVisible();
});

test("curves move, zoom, and switch to the basis with the same points", async ({ app, page }) => {
  await app.open(`#/solve?${CIRCLE}`);
  const [before, points] = [await curves(page), await page.locator(".solution").getAttribute("d")];
  expect(points.split("M")).toHaveLength(5);
  await app.button("Basis").click();
  expect(await curves(page)).not.toEqual(before);
  await expect(page.locator(".solution")).toHaveAttribute("d", points);
  await app.button("Zoom in").click();
  await page.locator(".plot svg").hover();
  await page.mouse.down();
  await page.mouse.move(1000, 300);
  await page.mouse.up();
  await expect(page).toHaveURL(/window=[1-9]/);
  const moved = await curves(page);
  await page.reload();
  await expect.poll(() => curves(page)).toEqual(moved);
});

test("surfaces are painted, and turn", async ({ app, page }) => {
  await app.open(SURFACES);
  await expect(app.region("Result").getByRole("row")).toHaveCount(6);
  const look = () => page.locator(".plot").screenshot();
  await expect(page.locator("canvas")).toHaveAttribute("width", "640");
  const painted = await look();
  await page.locator("canvas").evaluate((canvas) => (canvas.hidden = true));
  expect(painted.length).toBeGreaterThan(3 * (await look()).length);
  await page.locator(".plot svg").press("ArrowLeft");
  await expect(page).toHaveURL(/turn=45,24/);
});

test("without WebGL there is a notice and cross-sections", async ({ app, page }) => {
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await app.open(SURFACES);
  await expect(page.getByText("This browser has no WebGL")).toBeVisible();
  await expect(page.locator(".wire")).toHaveCount(3);
});

test("variables are chosen for elimination with a click", async ({ app }) => {
  await app.open("#/eliminate?ideal=x^2-y,x^3-z");
  await app.shows("Result", ["y^3 - z^2"]);
  await app.button("Eliminate y").click();
  await expect(app.region("Result")).toContainText("zero ideal");
  await app.button("Eliminate x").click();
  await app.shows("Result", ["x^3 - z"]);
});

test("a point runs along a parametrised curve", async ({ app, page }) => {
  await app.open("#/image?map=(1-t^2)/(1+t^2),2t/(1+t^2)&window=0,0,2");
  await app.shows("Result", ["x^2 + y^2 - 1"]);
  await page.getByRole("slider", { name: "Value of t" }).fill("1");
  // (0, 1), in a square of 360 that is 4 wide; the path starts at the left of the dot.
  await expect(page.locator(".solution").first()).toHaveAttribute("d", /^M174.0 90.0/);
});

test("a map is inverted, and ideals are combined and split", async ({ app }) => {
  await app.open("#/invert?map=x+y^2,y&to=u,v");
  await app.shows("Result", ["-v^2 + u", "v"]);
  await app.open("#/ideals?ideal=xy,xz&other=x");
  await expect(app.region("Result")).toContainText("is strictly inside");
  await app.button("quotient").click();
  await app.shows("Result", ["y", "z"]);
  await app.button("split").click();
  await expect(app.region("Result")).toContainText("into 2 pieces");
});

test("an answer is presented and exported", async ({ app, page }) => {
  await app.open(`#/solve?${CIRCLE}`);
  await app.button("Export").click();
  expect(String(await app.download(() => app.button("LaTeX article").click()))).toContain("There are 4 solutions");
  await app.button("Present").click();
  await expect(app.step).toContainText("What are the common zeros");
  await page.keyboard.press("End");
  await expect(page.locator(".stage .curve")).toHaveCount(2);
  await page.keyboard.press("ArrowLeft");
  await expect(app.step).toContainText("Extend each partial solution");
});

test("solving is practised", async ({ app, page }) => {
  await app.open("#/practice?task=solve&ideal=x^2-y,y-4");
  const [box, feedback] = [page.getByRole("textbox"), page.getByRole("status", { name: "Feedback" })];
  await box.fill("(2, 4)");
  await box.press("Enter");
  await expect(feedback).toContainText("there is another with y = 4");
  await box.fill("(2, 4), (-2, 4)");
  await box.press("Enter");
  await expect(feedback).toContainText("Each is a solution, and there are no others");
});
