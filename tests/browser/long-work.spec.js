import { settings, system } from "../../scripts/benchmark/systems.js";
import { CUBIC, HUGE, expect, test } from "./support/app.js";

test("Cancel stops a huge computation and keeps its steps", async ({ app, page }) => {
  await app.open(`#/steps?${HUGE}`, "working");
  await app.button("Next pair").click();
  await app.isAt("1");
  await app.button("Cancel").click();
  await app.reaches("done");
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(page.getByRole("status")).toContainText("Cancelled");
  await app.button("Next pair").click();
  await app.isAt("2");
  await app.button("Go on").click();
  await app.reaches("working");
  await app.isAt("2");
});

test("a run that outgrows its budget pauses and offers what helps", async ({ app, page }) => {
  await app.open(`#/steps?${HUGE}&step=end`);
  await expect(page.getByRole("status")).toContainText("Paused");
  for (const offer of ["Go on", "Turn criteria on", "Result only"]) await expect(app.button(offer)).toBeVisible();
  await expect(app.region("Pair queue").getByRole("listitem").first()).toHaveAttribute("aria-setsize", /^\d{3,}$/);
  expect(await app.region("Pair queue").getByRole("listitem").count()).toBeLessThan(40);
  await app.button("Try grevlex").click();
  await expect(page).toHaveURL(/order=grevlex/);
});

test("a worker that dies is restarted with the input intact", async ({ app, page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    let isFirst = true;
    // Bytes that are no request make the first worker panic.
    Worker.prototype.postMessage = function (message) {
      const isSpoilt = message instanceof Uint8Array && isFirst;
      if (isSpoilt) isFirst = false;
      post.call(this, isSpoilt ? new Uint8Array([255]) : message);
    };
  });
  await app.open(`#/basis?${CUBIC}`);
  await app.shows("Result", ["x^2 - y", "x*y - z", "x*z - y^2", "y^3 - z^2"]);
});

test("long polynomials and coefficients are shortened, and can be copied whole", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("#/steps?ideal=(x+1)^60");
  await app.button("g1 in full").click();
  await app.button("Copy g1").click();
  await expect(page.getByRole("dialog")).toContainText("Copied");
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied.split(" + ")).toHaveLength(61);
  // 60 choose 30
  expect(copied).toContain(" 118264581564861424*x^30 ");
});

test("a large basis says how it was checked, and the exact one is the same", async ({ app }) => {
  await app.open(`#/basis?${settings(system("katsura-7-qq")).join("&")}`);
  await expect(app.step).toContainText("How it was checked");
  // Bézout's number
  await expect(app.step).toContainText("There are 128 standard monomials");
  const lifted = await app.polynomials("Result");
  // The size of Singular's reduced basis
  expect(lifted).toHaveLength(74);
  await app.button("Compute it exactly").click();
  await expect(app.step).not.toContainText("How it was checked");
  await app.shows("Result", lifted);
});
