// What can be told from a link before the app is there to read it.

/** @param {string} fragment */
export const isFrontPage = (fragment) => ["", "#", "#/"].includes(fragment);

/** The part of the program that has each page, other than a tool's. @type {Record<string, string>} */
const PART_OF_PAGE = {
  examples: "examples",
  playlist: "examples",
  learn: "lessons",
  practice: "exercises",
  worksheet: "exercises",
  "worksheet-editor": "teaching",
  "hand-ins": "teaching",
};

/** These pages are of use before any problem on them is worked out. */
const WITHOUT_WORKER = ["examples", "playlist", "practice", "learn"];

/**
 * The part that draws a link's page and the worker that answers it, to be fetched at once. A wrong guess costs only
 * time, since the page asks for whatever it needs.
 * @param {string} fragment
 * @returns {{ part?: string, worker?: string }}
 */
export function needsOf(fragment) {
  const route = /^#\/([\w-]*)/.exec(fragment)?.[1] || "steps";
  if (/[?&](task=[^&]|mode=turn)/.test(fragment)) return { part: "exercises", worker: "tasks" };
  if (route === "learn" && /[?&](lesson|markdown|z)=/.test(fragment)) return { part: "lessons", worker: "tasks" };
  if (Object.hasOwn(PART_OF_PAGE, route)) return { part: PART_OF_PAGE[route], worker: WITHOUT_WORKER.includes(route) ? undefined : "tasks" };
  // The stepper's own worker has no parameters and no algebraic numbers.
  const hasLargerField = /[?&]params=[^&]|[?&]field=(QQ[^&]|[^&]*\/)|sqrt/.test(fragment);
  return { worker: route === "steps" && !hasLargerField ? "stepper" : "tools" };
}
