// What can be told from a link before the app is there to read it.

/** @param {string} fragment */
export const isFrontPage = (fragment) => ["", "#", "#/"].includes(fragment);

/** These pages are of use before any problem on them is worked out. */
const WITHOUT_ENGINE = ["", "steps", "examples", "playlist", "practice"];

/** The stepper's own module has no exercises and no parameters. */
const FOR_ENGINE = /[?&](task=[^&]|params=[^&]|mode=turn)/;

/**
 * The modules to fetch at once. A wrong guess costs only time, since the page asks for whatever it needs.
 * @param {string} fragment
 */
export function modulesFor(fragment) {
  const route = /^#\/([\w-]*)/.exec(fragment)?.[1] ?? "";
  return WITHOUT_ENGINE.includes(route) && !FOR_ENGINE.test(fragment) ? ["app"] : ["app", "engine"];
}
