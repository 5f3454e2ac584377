// Finds the browser for the tests. Run by itself, it prints the path or fails.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const ON_MACOS = ["Chromium", "Google Chrome"].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);

const onPath = NAMES.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));
const executablePath = process.env.CHROMIUM ?? [...onPath, ...ON_MACOS].find((path) => existsSync(path));

export const launchOptions = { executablePath, args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"] };

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(executablePath ?? "No Chromium was found.");
  process.exitCode = executablePath ? 0 : 1;
}
