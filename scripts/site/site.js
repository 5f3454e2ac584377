// Builds the site. Everything that index.html needs goes into a folder named after its contents, so that
// no cache can mix the files of two builds.
import { createHash } from "node:crypto";
import { appendFile, copyFile, mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join, relative, sep } from "node:path";
import { frontPage } from "./front-page.js";
import { notices } from "./notices.js";
import { compilePrograms } from "./programs.js";
import { writeScripts } from "./scripts.js";
import { singleFile } from "./single-file.js";
import { bundleStyles } from "./styles.js";

/** @param {string} site an empty folder @param {import("./programs.js").Compiled[]} programs */
async function writeSite(site, programs) {
  const app = join(site, "app");
  for (const { path, contents } of await bundleStyles(app, "file")) {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, contents);
  }
  await copyFile("static/icon.svg", join(app, "icon.svg"));
  await writeScripts(programs, app);
  await writeFile(join(app, "third-party.txt"), notices());
  const front = await frontPage(programs[0]);
  await appendFile(join(app, "style.css"), front.css);

  const entries = await readdir(app, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile()).map((entry) => relative(app, join(entry.parentPath, entry.name))).sort();
  const page = await readFile("index.html", "utf8");
  const hash = createHash("sha256").update(page).update(front.html);
  for (const file of files) hash.update(await readFile(join(app, file)));
  const folder = `app-${hash.digest("hex").slice(0, 12)}`;

  // The service worker of an earlier build reads this list too.
  await writeFile(join(app, "files.json"), JSON.stringify(files.map((file) => file.replaceAll(sep, "/"))));
  const build = { folder };
  await writeFile(join(site, "service-worker.js"), `const BUILD = ${JSON.stringify(build)};\n${await readFile("static/service-worker.js", "utf8")}`);
  await writeFile(join(site, "staircase.html"), await singleFile(page, app));
  await rename(app, join(site, folder));
  const index = page.replaceAll('="app/', `="${folder}/`).replace("</body>", () => `${front.html}</body>`);
  await writeFile(join(site, "index.html"), index);
}

/** If the build fails, what was in `site` stays. @param {string} site @param {boolean} isQuick */
export async function buildSite(site, isQuick) {
  const programs = await compilePrograms(isQuick);
  const unfinished = join(site, ".unfinished");
  await rm(unfinished, { recursive: true, force: true });
  await writeSite(unfinished, programs);
  for (const old of await readdir(site)) {
    if (old !== ".unfinished") await rm(join(site, old), { recursive: true });
  }
  for (const file of await readdir(unfinished)) await rename(join(unfinished, file), join(site, file));
  await rm(unfinished, { recursive: true });
}
