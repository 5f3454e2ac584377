// What a first visit shows while the app is still on its way.
import { CUBIC, expect, test } from "./support/app.js";

test.use({ serviceWorkers: "block" });

/** Holds back the modules, and gives the function that lets them through. */
async function holdModules(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/*.wasm.xz", (route) => released.then(() => route.continue()));
  return release;
}

/** Runs in the page: the words and the place of everything that a reader looks at. */
async function layout() {
  await document.fonts.ready;
  const parts = document.querySelectorAll(".site-header a, button, select, .card, .math, .figure, .figure path, .cells span");
  return [...parts].map((part) => {
    const { x, y, width, height } = part.getBoundingClientRect();
    return `${part.value || part.textContent} at ${[x, y, width, height].map(Math.round)}`;
  });
}

for (const viewport of [{ width: 1440, height: 860 }, { width: 390, height: 844 }]) {
  test(`at ${viewport.width} pixels, the front page is there before the app, which replaces it with no jump`, async ({ app, page }) => {
    await page.setViewportSize(viewport);
    const release = await holdModules(page);
    await page.goto(app.site);
    await expect(app.region("Basis").locator(".math").first()).toBeVisible();
    await expect(app.region("Staircase").getByRole("img")).toBeVisible();
    await expect(app.button("Next")).toBeDisabled();
    const before = await page.evaluate(layout);

    await page.evaluate(() => {
      window.emptyFrames = 0;
      const look = () => {
        if (!document.querySelector(".step .math")?.checkVisibility()) window.emptyFrames++;
        requestAnimationFrame(look);
      };
      look();
    });
    release();
    await app.reaches("done");
    expect(await page.evaluate(layout)).toEqual(before);
    expect(await page.evaluate(() => window.emptyFrames)).toBe(0);
    await expect(page.getByRole("progressbar")).toHaveCount(0);
    await app.button("Next").click();
    await app.isAt("1.1");
  });
}

test("a link to another problem never shows the front page, and its bar follows the bytes", async ({ app, page }) => {
  const tools = await page.context().newCDPSession(page);
  await tools.send("Network.enable");
  await tools.send("Network.emulateNetworkConditions", { offline: false, latency: 0, downloadThroughput: 400_000, uploadThroughput: -1 });
  await page.addInitScript(() => {
    window.seen = { front: false, shares: [] };
    const look = () => {
      window.seen.front ||= Boolean(document.querySelector("#front-page .card")?.checkVisibility());
      const share = document.querySelector("#loading progress")?.value;
      if (share > 0 && share !== window.seen.shares.at(-1)) window.seen.shares.push(share);
      requestAnimationFrame(look);
    };
    look();
  });
  await app.open(`#/steps?${CUBIC}`);
  const { front, shares } = await page.evaluate(() => window.seen);
  expect(front).toBe(false);
  expect(shares.length).toBeGreaterThan(1);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBeLessThanOrEqual(1);
});

test("a link of the front page can be followed before the app has come", async ({ app, page }) => {
  const release = await holdModules(page);
  await page.goto(app.site);
  await page.getByRole("link", { name: "Practice" }).click();
  await expect(app.step).toBeHidden();
  await expect(page.getByText("Loading Staircase")).toBeVisible();
  release();
  await app.reaches("done");
  await expect(page.getByRole("link", { name: "Practice" })).toHaveAttribute("aria-current", "page");
});

test("a link asks at once for the modules that it needs, and the rest comes later", async ({ app, page }) => {
  const links = [
    ["#/solve", ["app", "engine", "tools"]],
    ["#/practice?task=spoly", ["app", "engine", "exercises", "tasks"]],
    [`#/steps?${CUBIC}&mode=turn`, ["app", "engine", "exercises", "tasks"]],
    [`#/steps?${CUBIC}`, ["app", "stepper"]],
    ["#/examples", ["app", "examples"]],
  ];
  let asked = [];
  // The chunks are what several parts share.
  page.on("request", (request) => asked.push(...(/\/(?:split_)?([a-z]+)\.wasm\.xz$/.exec(request.url())?.slice(1) ?? [])));
  for (const [link, modules] of links) {
    await page.goto("about:blank");
    const release = await holdModules(page);
    asked = [];
    await page.goto(app.site + link);
    await expect.poll(() => asked.toSorted(), link).toEqual(modules);
    release();
    await app.reaches("done");
    await expect.poll(() => asked.toSorted(), link).toEqual(["app", "engine", "examples", "exercises", "export", "lessons", "stepper", "tasks", "teaching", "tools"]);
  }
});

test("a part that could not be fetched is reported, and can be tried again", async ({ page, site }) => {
  const parts = /split_(exercises|export)/;
  await page.route(parts, (route) => route.abort());
  await page.goto(`${site}#/steps?${CUBIC}`);
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("button", { name: "Markdown" }).click();
  await expect(page.getByRole("alert")).toContainText("could not be fetched");
  await page.keyboard.press("Escape");
  await page.getByRole("link", { name: "Practice" }).click();
  await expect(page.getByRole("alert")).toContainText("could not be fetched");
  await page.unroute(parts);
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.locator("main")).toHaveAttribute("data-state", "done");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

for (const module of ["app", "split_stepper"]) {
  test(`the module ${module} is reported if it was cut short`, async ({ page, site }) => {
    await page.route(`**/${module}.wasm.xz`, async (route) => {
      const whole = await (await route.fetch()).body();
      await route.fulfill({ body: whole.subarray(0, whole.length / 2) });
    });
    await page.goto(site);
    await expect(page.getByRole("alert")).toContainText("Staircase could not start");
  });
}
