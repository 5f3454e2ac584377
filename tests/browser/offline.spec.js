import { copyFile, cp, readdir, readFile, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { App, CUBIC, HUGE } from "./support/app.js";
import { SITE, startHost } from "./support/host.js";

const isStored = (page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);
const loadedFonts = (page) => page.evaluate(async () => [...(await document.fonts.ready)].filter((font) => font.status === "loaded").map((font) => font.family));

async function expectWorking(app) {
  await app.open(`#/basis?${CUBIC}`);
  await app.shows("Result", ["x^2 - y", "x*y - z", "x*z - y^2", "y^3 - z^2"]);
  expect(await loadedFonts(app.page)).toEqual(expect.arrayContaining(["Inter", "KaTeX_Math", "KaTeX_AMS"]));
}

test("after one visit the site works with its host gone", async ({ page, context }) => {
  const host = await startHost();
  const app = new App(page, host.url);
  await app.open("#/playlist");
  await isStored(page);
  host.stop();
  await context.setOffline(true);
  await page.reload();
  await app.reaches("done");
  await expectWorking(app);
});

test("an update is used whole, online and then offline", async ({ page }, { outputDir }) => {
  await cp(SITE, outputDir, { recursive: true });
  const host = await startHost(outputDir);
  const app = new App(page, host.url);
  await app.open();
  await isStored(page);

  const old = (await readdir(outputDir)).find((name) => name.startsWith("app-"));
  await rename(join(outputDir, old), join(outputDir, "app-newer"));
  for (const file of ["index.html", "service-worker.js"].map((name) => join(outputDir, name))) {
    await writeFile(file, (await readFile(file, "utf8")).replaceAll(old, "app-newer"));
  }
  const foldersUsed = () => page.evaluate(() => [...new Set(performance.getEntriesByType("resource").flatMap(({ name }) => name.match(/app-\w+/) ?? []))]);
  // A tab that is still open can fetch its own files, though the host has none of them.
  expect(await page.evaluate(async (folder) => (await fetch(`${folder}/app.wasm.xz`)).ok, old)).toBe(true);
  await expectWorking(app);
  expect(await foldersUsed()).toEqual(["app-newer"]);

  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    while (registration.installing || registration.waiting) await new Promise((resolve) => setTimeout(resolve, 50));
  });
  host.stop();
  await expectWorking(app);
  expect(await foldersUsed()).toEqual(["app-newer"]);
});

test("the single file runs alone over file://, with its worker and fonts", async ({ page }, testInfo) => {
  const file = testInfo.outputPath("on a stick.html");
  await copyFile(join(SITE, "staircase.html"), file);
  const [app, faults] = [new App(page, pathToFileURL(file).href), []];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => /^(blob|data|about):/.test(request.url()) || request.url().startsWith(app.site) || faults.push(request.url()));
  await expectWorking(app);
  await app.button("Export").click();
  expect((await app.download(() => app.button("PNG").click())).toString("latin1", 1, 4)).toBe("PNG");

  await app.open(`#/steps?${HUGE}`, "working");
  await app.button("Cancel").click();
  await app.openTool("Examples");
  await page.getByRole("link", { name: "Two cubics" }).click();
  await app.button("Next").click();
  await app.isAt("1.1");
  expect(faults).toEqual([]);
});
