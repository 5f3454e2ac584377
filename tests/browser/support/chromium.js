// Finds Chromium for the tests. Run by itself, it prints the path or fails.
import { findProgram, reportIfRun } from "./programs.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const ON_MACOS = ["Chromium", "Google Chrome"].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
const executablePath = process.env.CHROMIUM ?? findProgram(NAMES, ON_MACOS);

export const launchOptions = { executablePath, args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"] };

reportIfRun(import.meta.url, executablePath);
