// The two builds that every table compares.
import { join } from "node:path";

import { SITE } from "../../tests/browser/support/host.js";

/** @typedef {{ site: string, command: string }} Build */

const COMMAND = "target/release/staircase";
const baseline = process.env.BASELINE ?? "";

/** @type {Build} */
export const OURS = { site: SITE, command: COMMAND };

/** @type {Build} */
export const BASELINE = { site: join(baseline, "dist"), command: join(baseline, COMMAND) };

export const BASELINE_NAME = "f546013";
