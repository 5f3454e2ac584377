// Trunk's last step. Everything that index.html needs goes into a folder named after its contents, so that
// no cache can mix the files of two builds.
import { createHash } from "node:crypto";
import { appendFile, mkdir, readdir, readFile, rename, writeFile } from "node:fs/promises";
import { dirname, join, relative, sep } from "node:path";
import { frontPage } from "./front-page.js";
import { notices } from "./notices.js";
import { packScripts } from "./scripts.js";
import { singleFile } from "./single-file.js";
import { bundleStyles } from "./styles.js";

const site = process.env.TRUNK_STAGING_DIR;
if (!site) throw new Error("Trunk runs this: use scripts/build.");
const app = join(site, "app");

for (const { path, contents } of await bundleStyles(app, "file")) {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, contents);
}
const front = await frontPage(app);
await appendFile(join(app, "style.css"), front.css);
await packScripts(app);
await writeFile(join(app, "third-party.txt"), notices());

const entries = await readdir(app, { recursive: true, withFileTypes: true });
const files = entries.filter((entry) => entry.isFile()).map((entry) => relative(app, join(entry.parentPath, entry.name))).sort();
const page = await readFile(join(site, "index.html"), "utf8");
const hash = createHash("sha256").update(page).update(front.html);
for (const file of files) hash.update(await readFile(join(app, file)));
const folder = `app-${hash.digest("hex").slice(0, 12)}`;

const build = { folder, files: files.map((file) => file.replaceAll(sep, "/")) };
await writeFile(join(site, "service-worker.js"), `const BUILD = ${JSON.stringify(build)};\n${await readFile("static/service-worker.js", "utf8")}`);
await writeFile(join(site, "staircase.html"), await singleFile(page, app));
await rename(app, join(site, folder));
const index = page.replaceAll('="app/', `="${folder}/`).replace("</body>", () => `${front.html}</body>`);
await writeFile(join(site, "index.html"), index);
