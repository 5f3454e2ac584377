// What scripts/serve runs: serves a quick build, and builds again when a source changes.
import { watch } from "node:fs";
import { createServer } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import sirv from "sirv";
import { buildSite } from "./site.js";

const SITE = "target/serve";
const SOURCES = ["src", "crates", "static", "styles", "index.html"];
const port = Number(process.env.PORT ?? 8080);

let hasChanged = false;
for (const source of SOURCES) watch(source, { recursive: true }, () => (hasChanged = true));

await buildSite(SITE, true);
createServer(sirv(SITE, { dev: true })).listen(port, "127.0.0.1", () => console.log(`Staircase is at http://127.0.0.1:${port}/`));

for (;;) {
  await pause(300);
  if (!hasChanged) continue;
  hasChanged = false;
  try {
    await buildSite(SITE, true);
    console.log("Built again. Reload the page.");
  } catch (error) {
    console.error(String(error));
  }
}
