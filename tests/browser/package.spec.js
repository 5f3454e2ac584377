import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { App, CUBIC, expect, test } from "./support/app.js";
import { SITE, startHost } from "./support/host.js";

test("the archive runs the stepper from outside the checkout, and has its notices", async ({ page }) => {
  const archive = execFileSync("scripts/package", { env: { ...process.env, SITE }, encoding: "utf8" }).trim();
  const outside = mkdtempSync(join(tmpdir(), "staircase-"));
  execFileSync("tar", ["-xzf", archive, "-C", outside]);
  const folder = join(outside, readdirSync(outside)[0]);
  for (const words of [/^katex .*MIT/m, /^yew /m, /^num-bigint /m, /SIL Open Font License/i]) expect(readFileSync(join(folder, "THIRD-PARTY.txt"), "utf8")).toMatch(words);
  const host = await startHost(folder);
  const app = new App(page, host.url);
  await app.open(`#/steps?${CUBIC}&step=end`);
  await app.shows("Result", ["x^2 - y", "x*y - z", "x*z - y^2", "y^3 - z^2"]);
  host.stop();
  rmSync(outside, { recursive: true });
});
