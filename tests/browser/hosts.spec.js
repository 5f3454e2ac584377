// The site on hosts that differ in what they do with a folder, and through updates that go wrong.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { App, CUBIC } from "./support/app.js";
import { SITE, startHost } from "./support/host.js";

const read = (...path) => readFileSync(join(SITE, ...path));
const FOLDER = readdirSync(SITE).find((name) => name.startsWith("app-"));
const FILES = JSON.parse(read(FOLDER, "files.json"));
const OLD_WORKER = readFileSync("tests/fixtures/service-worker-f546013.txt", "utf8");
const TYPES = { html: "text/html", js: "text/javascript", css: "text/css", svg: "image/svg+xml" };

const typeOf = (file) => TYPES[(file || "index.html").split(".").at(-1)] ?? "application/octet-stream";
const send = (response, type, body) => response.writeHead(200, { "Content-Type": type, "X-Content-Type-Options": "nosniff" }).end(body);
const redirect = (from, to) => (file, response) => file === from && response.writeHead(302, { Location: to }).end();

/** Serves the site as if it were another build, in the folder `name`. */
const buildIn = (name) => (file, response) => {
  if (file.startsWith(`${name}/`)) return send(response, typeOf(file), read(file.replace(name, FOLDER)));
  if (!["", "index.html", "service-worker.js"].includes(file)) return response.writeHead(404).end();
  return send(response, typeOf(file), String(read(file || "index.html")).replaceAll(FOLDER, name));
};

const oldWorker = (file, response) =>
  file === "service-worker.js" && send(response, TYPES.js, `const BUILD = ${JSON.stringify({ folder: "app-older", files: FILES })};\n${OLD_WORKER}`);

const test = base.extend({
  /** The first of its `quirks` that answers a request has it. */
  // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern.
  host: async ({}, use) => {
    const host = await startHost(SITE, (file, response) => host.quirks.some((quirk) => quirk(file, response)));
    await use(Object.assign(host, { quirks: [] }));
    host.stop();
  },
});

const isStored = (page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);
const folderInUse = (page) => page.evaluate(() => document.querySelector("script").getAttribute("src").split("/")[0]);

async function expectWorking(page, address) {
  const app = new App(page, address);
  await app.open(`#/basis?${CUBIC}`);
  await app.shows("Result", ["x^2 - y", "x*y - z", "x*z - y^2", "y^3 - z^2"]);
}

/** Waits until the service worker is the one that the host has. */
const takeUpdate = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    while (registration.installing || registration.waiting) await new Promise((resolve) => setTimeout(resolve, 50));
  });

const HOSTS = {
  "sends the folder to index.html": redirect("", "index.html"),
  "sends index.html to the folder": redirect("index.html", "./"),
  "has no index": (file, response) => file === "" && response.writeHead(403).end(),
  "lists the folder's files": (file, response) => file === "" && send(response, TYPES.html, `<a href="${FOLDER}/">${FOLDER}/</a>`),
  "gives the modules and fonts a wrong type": (file, response) => /\.(xz|woff2|json)$/.test(file) && send(response, TYPES.html, read(file)),
};

for (const [habit, quirk] of Object.entries(HOSTS)) {
  test(`on a host that ${habit}, the site works on a second visit and offline`, async ({ page, host }) => {
    host.quirks = [quirk];
    await expectWorking(page, `${host.url}index.html`);
    await isStored(page);
    await expectWorking(page, host.url);
    host.stop();
    await expectWorking(page, `${host.url}index.html`);
  });
}

for (const habit of ["sends the folder to index.html", "sends index.html to the folder", "lists the folder's files"]) {
  test(`a browser with the service worker of f546013 reaches the new site on a host that ${habit}`, async ({ page, host }) => {
    const address = `${host.url}index.html`;
    const listing = (file, response) => file === "" && send(response, TYPES.html, "app-older/");
    host.quirks = [habit.startsWith("lists") ? listing : HOSTS[habit], oldWorker, buildIn("app-older")];
    await expectWorking(page, address);
    await isStored(page);

    host.quirks = [HOSTS[habit]];
    // The old worker may spoil a visit. The browser then looks for a new one by itself.
    await expect(async () => {
      await page.goto("about:blank");
      await page.goto(address);
      expect(await folderInUse(page)).toBe(FOLDER);
    }).toPass({ intervals: [2000], timeout: 60_000 });
    await takeUpdate(page);
    host.stop();
    await expectWorking(page, address);
    expect(await folderInUse(page)).toBe(FOLDER);
  });
}

test("an update that loses its connection at any file leaves the stored build in use", async ({ page, host }) => {
  await expectWorking(page, host.url);
  await isStored(page);

  // A new worker would download by itself, across the rounds, and might miss every cut.
  const noWorker = (file, response) => file === "service-worker.js" && response.destroy();
  for (const lost of ["index.html", ...["files.json", ...FILES].map((name) => `app-newer/${name}`)]) {
    let wasAsked = false;
    const cutOff = (file, response) => {
      if (file !== lost) return false;
      wasAsked = true;
      const whole = read(file.replace("app-newer", FOLDER));
      response.writeHead(200, { "Content-Length": whole.length }).write(whole.subarray(0, whole.length / 2), () => response.destroy());
      return true;
    };
    // To save time, the other files are empty and the app is not waited for.
    const short = (file, response) => /^app-newer\/(?!files\.json)/.test(file) && send(response, typeOf(file), "");
    host.quirks = [cutOff, short, noWorker, buildIn("app-newer")];
    await page.goto("about:blank");
    const html = await (await page.goto(host.url, { waitUntil: "commit" })).text();
    expect(html, lost).toContain(`${FOLDER}/start.js`);
    await expect.poll(() => wasAsked, lost).toBe(true);
  }
  await expectWorking(page, host.url);
  expect(await page.evaluate(() => caches.keys())).toEqual([expect.stringContaining(FOLDER)]);
});

test("an update that stalls, or gets a page in place of a file, is taken once the host is well", async ({ page, host }) => {
  await expectWorking(page, host.url);
  await isStored(page);

  const stalled = [];
  for (const answer of [(response) => send(response, TYPES.html, read("index.html")), (response) => stalled.push(response)]) {
    host.quirks = [(file, response) => file === "app-newer/app.wasm.xz" && answer(response), buildIn("app-newer")];
    await expectWorking(page, host.url);
    expect(await folderInUse(page)).toBe(FOLDER);
  }

  host.quirks = [buildIn("app-newer")];
  for (const response of stalled) response.destroy();
  await expectWorking(page, host.url);
  expect(await folderInUse(page)).toBe("app-newer");
});
