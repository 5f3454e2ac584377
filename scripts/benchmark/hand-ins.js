// How long the Hand-ins page takes to mark a class.
import { strToU8, zipSync } from "fflate";
import { startHost } from "../../tests/browser/support/host.js";
import { inNewBrowser } from "./browser.js";

/** Each of these takes a polynomial, or a list of them. */
const TASKS = ["spoly", "remainder", "normal-form", "groebner", "reduced", "lt-ideal", "eliminate", "witness", "radical", "intersect"];
const QUESTIONS = [1, 2].flatMap((level) => TASKS.map((task) => `===\ntask: ${task}\nlevel: ${level}\nseed: 1\n`));

/** Every student has their own variant, and a wrong answer is marked by trying each known mistake. @param {number} number */
function handIn(number) {
  const worksheet = `version: 2\nworksheet: Week 3\nvariants: yes\n${QUESTIONS.join("")}`;
  const answers = QUESTIONS.map(() => ({ answer: "y^2 - 1", attempts: ["y", "y^2 - 1"] }));
  return strToU8(JSON.stringify({ staircase: "hand-in", version: 2, student: `s${number}`, worksheet, answers }));
}

/** In seconds, from choosing the zip until the table is there. @param {import("./builds.js").Build} build @param {number} count */
export async function markingTime(build, count) {
  const zip = zipSync(Object.fromEntries(Array.from({ length: count }, (_, number) => [`${number}/week-3.json`, handIn(number)])));
  const host = await startHost(build.site);
  return inNewBrowser(host, async (page) => {
    await page.goto(`${host.url}#/hand-ins`);
    const chooser = page.getByLabel("Choose files");
    await chooser.waitFor();
    const start = performance.now();
    await chooser.setInputFiles({ name: "class.zip", mimeType: "application/zip", buffer: Buffer.from(zip) });
    await page.locator(`tbody tr:nth-child(${count})`).waitFor({ timeout: 600_000 });
    return (performance.now() - start) / 1000;
  });
}
