// Finds Firefox for the tests. Run by itself, it prints the path or fails.
import { findProgram, reportIfRun } from "./programs.js";

export const firefox = process.env.FIREFOX ?? findProgram(["firefox", "firefox-esr"], ["/Applications/Firefox.app/Contents/MacOS/firefox"]);

reportIfRun(import.meta.url, firefox);
