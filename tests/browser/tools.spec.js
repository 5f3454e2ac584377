import { expect, test } from "./support/app.js";
import { measureStage } from "./support/stage.js";

const TWO_WAYS = "#/divide?f=x^2y&ideal=x^2-y,xy-x";
const FAN = "#/fan?ideal=x^5+x^3y^3+y^4+xy";

const answers = (app) => expect.poll(() => app.region("Quotients").locator("[data-text]").evaluateAll((lines) => lines.map((line) => line.dataset.text)));

test("a division is typed and walked, and its quotients grow", async ({ app, page }) => {
  await app.open(TWO_WAYS);
  await app.button("Edit").click();
  await page.getByRole("textbox", { name: "Dividend" }).fill("x^2y + 1/y");
  await expect(page.locator("mark")).toHaveText("y");
  await page.getByRole("textbox", { name: "Dividend" }).fill("x^2y + xy^2 + y^2");
  await app.textBox.fill("xy - 1, y^2 - 1");
  await page.getByRole("combobox", { name: "Order" }).selectOption("lex");
  await app.button("Start").click();
  await app.shows("Divisors", ["x*y - 1", "y^2 - 1"]);
  for (const [first, second, remainder] of [["x", "0", "0"], ["x + y", "0", "0"], ["x + y", "1", "x"], ["x + y", "1", "x + y + 1"]]) {
    await app.button("Next").click();
    await answers(app).toEqual([`q1 = ${first}`, `q2 = ${second}`, `r = ${remainder}`]);
  }
});

test("the divisors are reordered by button, by drag and from the last step, or chosen", async ({ app }) => {
  await app.open(`${TWO_WAYS}&step=end`);
  await answers(app).toContain("r = y^2");
  await app.button("Move f2 up").press("Enter");
  await answers(app).toContain("r = y");
  const divisors = app.region("Divisors").getByRole("listitem");
  await divisors.first().dragTo(divisors.last(), { sourcePosition: { x: 60, y: 12 } });
  await answers(app).toContain("r = y^2");
  await app.button("Show that division").click();
  await app.shows("Divisors", ["x*y - x", "x^2 - y"]);

  await app.open(TWO_WAYS);
  await app.button("Use f2 next").click();
  await expect(app.step).toContainText("this one was chosen");
  await app.button("Result").click();
  await answers(app).toContain("r = y");
});

test("Orders sorts side by side, compares two picked monomials, and takes another order", async ({ app, page }) => {
  await app.open("#/orders");
  await expect(app.step.getByRole("columnheader")).toContainText(["lex", "grlex", "grevlex"]);
  await app.button("x*z").click();
  await app.isAt("1");
  await expect(app.button("x*z")).toHaveAttribute("aria-pressed", "true");
  await app.button("y^2").click();
  await expect(app.step.getByRole("row", { name: /^grevlex/ })).toContainText("The lower power of");

  await page.getByRole("button", { name: /^Order/ }).click();
  await page.getByText("Other orders").click();
  await page.getByRole("textbox", { name: "Another order" }).fill("matrix(1,1,1;2,2,2;0,0,1)");
  await expect(page.getByRole("alert")).toContainText("rank 2");
  await app.button("elimination").click();
  await app.button("Use").click();
  await expect(app.step.getByRole("columnheader", { name: "elim(1)" })).toBeVisible();
  await app.button("Result").click();
  await expect(app.region("The lattice of monomials").locator(".route")).toHaveCount(1);
});

test("dragging the weight across a wall changes the leading term", async ({ app, page }) => {
  await app.open(`${FAN}&weight=1,1`);
  await app.isAt("1");
  const dial = page.getByRole("slider", { name: "Weight" });
  const { x, y, width, height } = await dial.boundingBox();
  await page.mouse.move(x + 0.8 * width, y + 0.9 * height);
  await page.mouse.down();
  for (const [across, down, lead] of [[0.8, 0.88, "x^5"], [0.5, 0.4, "x^3*y^3"], [0.1, 0.2, "y^4"]]) {
    await page.mouse.move(x + across * width, y + down * height);
    await expect.poll(async () => (await app.polynomials("Current step"))[0].split(" ")[0]).toBe(lead);
  }
  await page.mouse.up();
  for (let press = 0; press < 10; press++) await dial.press("ArrowDown");
  await app.isAt("1");
  await app.button("Result").click();
  await expect(app.region("Result")).toContainText("The fan has 3 cones");
});

test("Compare fills its table, and a row opens in the stepper", async ({ app, page }) => {
  await app.open("#/compare?ideal=x^2-y,x^3-z");
  await expect(app.step.getByRole("row")).toHaveCount(1 + 3 * 6);
  await app.step.getByRole("row", { name: /^lex sugar, gm/ }).getByRole("button").click();
  await expect(page).toHaveURL(/#\/steps.*order=lex&field=QQ&strategy=sugar&criteria=gm/);
});

test("the check names its witness, and the stepper completes the list", async ({ app }) => {
  await app.open("#/check?ideal=x^2-y,xy-z,xz-y^2&order=lex&step=end");
  await expect(app.region("Result")).toContainText("This is not a Gröbner basis");
  await expect(app.region("Pair queue").getByRole("button", { name: /fails$/ })).toHaveAccessibleName(/^\(g2, g3\)/);
  await app.button("Complete it").click();
  await expect(app.step).toContainText("Start with the generators");
  await app.button("Result").click();
  await app.shows("Result", ["x^2 - y", "x*y - z", "x*z - y^2", "y^3 - z^2"]);
});

test("a course's conventions are kept in the link", async ({ app, page }) => {
  await app.open("#/steps?ideal=2x^2-y,3xy-1&order=lex");
  await app.choose("Method", "Cross-multiply");
  await expect(page).toHaveURL(/conventions=cross&/);
  await page.getByRole("button", { name: /^Keep new elements/ }).click();
  await expect(page).toHaveURL(/conventions=cross,raw&/);
  await page.reload();
  await app.button("Next pair").click();
  await app.shows("Basis", ["2*x^2 - y", "3*x*y - 1", "2*x - 3*y^2"]);
});

test("every tool presents without anything cut off", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  for (const link of ["#/divide?", "#/orders?", `${FAN}&`, "#/compare?ideal=x^2-y,x^3-z&step=10&", "#/check?ideal=x+y,y&"]) {
    await app.open(`${link}mode=present`);
    for (let isLast = false; !isLast; await page.keyboard.press("PageDown")) {
      isLast = (await app.region("Result").count()) > 0;
      expect(await measureStage(page), page.url()).toMatchObject({ outside: [], isNewestShown: true });
    }
  }
});
