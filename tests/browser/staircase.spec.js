import { CUBIC, expect, test, TWO_CURVES } from "./support/app.js";

const picture = (app) => app.region("Staircase").getByRole("img");

test("pointing at an element, a pair or a lattice point lights it in every pane", async ({ app }) => {
  await app.open(`#/steps?${TWO_CURVES}&step=4`);
  await app.region("Basis").getByRole("listitem").nth(3).hover();
  for (const pane of ["Basis", "Pair queue", "Current step", "Staircase"]) {
    await expect(app.region(pane).locator("[data-el='4'][data-lit]").first()).toBeAttached();
  }
  await app.region("Pair queue").getByRole("button", { name: "(g2, g4)" }).hover();
  await expect(app.region("Basis").locator("li[data-lit]")).toHaveCount(2);
  await expect(picture(app).locator(".marked")).toHaveCount(1);

  // x²y² lies above the tick for x² and beside that for y².
  const [across, up] = await Promise.all(["x2", "y2"].map((tick) => picture(app).locator(".tick", { hasText: tick }).boundingBox()));
  await app.page.mouse.move(across.x + across.width / 2 - 12, up.y + up.height / 2 + 8);
  await expect(app.region("Staircase")).toContainText("is inside");
  await expect(app.region("Basis").locator("li[data-lit]")).toHaveCount(2);
  await expect(app.region("Pair queue").locator("button[data-lit]")).toHaveAccessibleName(/^\(g2, g3\)/);
});

test("the terms of a division show on the lattice", async ({ app }) => {
  await app.open(`#/steps?${TWO_CURVES}&step=4.2`);
  await expect(picture(app)).toHaveAccessibleName(/Marked “term to divide”: x\^2\*y\./);
  await app.button("Next").click();
  await expect(picture(app).locator(".term")).toHaveCount(0);
  await expect(picture(app).locator(".remainder-term")).toHaveCount(5);
});

test("the cubes turn by mouse and by keys, and the link keeps the view", async ({ app, page }) => {
  await app.open(`#/steps?${CUBIC}&step=2`);
  const before = await picture(app).innerHTML();
  await picture(app).dragTo(picture(app), { sourcePosition: { x: 200, y: 150 }, targetPosition: { x: 140, y: 170 } });
  await expect(page).toHaveURL(/turn=65,34&step=2$/);
  await picture(app).press("ArrowLeft");
  await expect(page).toHaveURL(/turn=75,34&step=2$/);
  await page.reload();
  await app.button("Reset view").click();
  await page.mouse.move(0, 0);
  await expect.poll(() => picture(app).innerHTML()).toBe(before);
});

test("four variables are shown as a slice that can be chosen", async ({ app, page }) => {
  await app.open("#/steps?ideal=ad-bc,ac-b^2,bd-c^2&order=lex&step=end");
  await app.region("Staircase").getByText("Slice:").click();
  await page.getByRole("combobox", { name: "Axis 3" }).selectOption("none");
  await page.getByRole("spinbutton", { name: "Exponent of d" }).fill("1");
  await expect(picture(app)).toHaveAccessibleName(/in a and b, sliced through d\./);
  await expect(page).toHaveURL(/axes=a,b&slice=0,0,0,1/);
});
