// Starts the app. scripts/site/scripts.js bundles this folder as start.js, which runs before the first paint.
import { watchForCrash } from "./crash.js";
import { isFrontPage, needsOf } from "./link.js";
import { compiledModules, isSingleFile, loadKatex, prefetch, program } from "./modules.js";
import { openPackage, wholeApp } from "./package.js";
import { replaceFrontPage, showFailure, showProgress } from "./screen.js";
import { isSupported } from "./support.js";
import { programOf, startEarly, startWorker } from "./workers.js";

/** The faces that nearly every formula needs. */
const FONTS = ["1em KaTeX_Main", "bold 1em KaTeX_Main", "italic 1em KaTeX_Math", "italic bold 1em KaTeX_Math", "1em KaTeX_AMS"];

/** @param {string} name */
function stored(name) {
  try {
    return localStorage.getItem(`staircase.v1.${name}`);
  } catch {
    // Storage is blocked.
    return null;
  }
}

async function start() {
  openPackage();
  const page = document.documentElement;
  page.dataset.theme = stored("theme") ?? "";
  // The front page in index.html offers the tour, so it is only for those who have not answered that.
  if (!isSingleFile && isFrontPage(location.hash) && stored("tour") === null) page.dataset.arrival = "front";
  addEventListener("hashchange", () => delete page.dataset.arrival, { once: true });

  const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  const fonts = parsed.then(() => Promise.allSettled(FONTS.map((font) => document.fonts.load(font))));
  // The front page can be read sooner if its fonts have the network to themselves.
  if (page.dataset.arrival === "front") await fonts;

  const { part, worker } = needsOf(location.hash);
  const app = program("app");
  // If another part or the engine fails, the page asks for it again, and then says what is wrong.
  const others = [worker === "stepper" && compiledModules(worker), part && prefetch(part), worker && startEarly(worker)];
  showProgress(["app", part, worker, worker && programOf(worker)].flatMap((name) => (name ? MODULES_OF[name] : [])));
  const [{ module }] = await Promise.all([app, ...others, loadKatex(), parsed]);

  const root = Object.assign(document.createElement("div"), { id: "app" });
  Object.assign(globalThis, { compiledModules, startWorker, wholeApp, pageRoot: () => root });
  const isReplaced = replaceFrontPage(root);
  await wasm_bindgen.default({ module_or_path: module });
  await isReplaced;
  if (!isSingleFile) whenIdle(fetchTheRest);
}

/** Safari has no requestIdleCallback. @param {() => void} work */
function whenIdle(work) {
  if (typeof requestIdleCallback === "function") requestIdleCallback(work, { timeout: 1000 });
  else setTimeout(work, 500);
}

/** Where there is no service worker or no storage, the app still works while there is a network. */
async function fetchTheRest() {
  const names = Object.keys(MODULES_OF);
  await Promise.all(names.filter((name) => programOf(name) === "app" && name !== "engine").map(prefetch));
  await Promise.all(names.map(prefetch));
  try {
    await navigator.serviceWorker.register("service-worker.js");
  } catch (error) {
    console.info(`Staircase cannot be kept for use offline: ${error}`);
  }
}

// Over file:// or in a sandboxed frame, a page may not fetch its own files.
if (!isSingleFile && (location.protocol === "file:" || origin === "null")) {
  location.replace(`staircase.html${location.hash}`);
} else if (!isSupported()) {
  document.documentElement.dataset.arrival = "too-old";
} else {
  watchForCrash();
  start().catch(showFailure);
}
