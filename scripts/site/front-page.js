// Runs the built app on a DOM with no browser, so that index.html can show the front page before the app has come.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { createContext, runInContext } from "node:vm";
import { JSDOM } from "jsdom";

/** There is no layout, so each element claims this size in pixels. The first step is the same at any usual size. */
const NOMINAL_SIZE = 400;
const PATIENCE_MS = 60_000;

/** @typedef {{ wasm: Buffer, glue: string, stepper: WebAssembly.Module[] }} Program */
/** @typedef {import("jsdom").DOMWindow} DomWindow */

/** @param {import("node:vm").Context} context @param {Program} program */
function run(context, { wasm, glue }) {
  Object.assign(context, { TextDecoder, TextEncoder, moduleBytes: wasm });
  runInContext(`${glue};wasm_bindgen.initSync({ module: moduleBytes });`, context);
}

/** A worker in this same thread. @param {DomWindow} window @param {Program} program */
async function stepperWorker(window, program) {
  const worker = new window.EventTarget();
  /** @param {Uint8Array} data */
  const postMessage = (data) => setTimeout(() => worker.dispatchEvent(new window.MessageEvent("message", { data })));
  const scope = createContext({ postMessage, performance, console, compiledModules: async () => program.stepper });
  run(scope, program);
  await new Promise((resolve) => worker.addEventListener("message", resolve));
  return Object.assign(worker, { postMessage: (/** @type {Uint8Array} */ data) => setTimeout(() => scope.onmessage({ data })) });
}

/** What the page calls, and jsdom lacks. @param {DomWindow} window */
function addLayout(window) {
  class Observer {
    observe() {}
    disconnect() {}
  }
  const matchMedia = () => Object.assign(new window.EventTarget(), { matches: false });
  Object.assign(window, { ResizeObserver: Observer, IntersectionObserver: Observer, matchMedia, scrollBy() {} });
  Object.assign(window.Element.prototype, { scrollTo() {}, scrollBy() {} });
  Object.defineProperties(window.Element.prototype, { clientWidth: { value: NOMINAL_SIZE }, clientHeight: { value: NOMINAL_SIZE } });
}

/** @param {Element} root */
async function finished(root) {
  const deadline = Date.now() + PATIENCE_MS;
  while (!root.querySelector("main[data-state=done]")) {
    if (Date.now() > deadline) throw new Error("The front page did not finish.");
    await pause(20);
  }
  if (root.querySelector(".math.unset")) throw new Error("KaTeX refused a formula of the front page.");
}

/** Nothing works yet but links, and the controls say so. @param {Element} root */
function makeStill(root) {
  root.querySelector("main")?.setAttribute("data-state", "loading");
  for (const control of root.querySelectorAll("button, input, select")) control.setAttribute("disabled", "");
}

/** The content security policy forbids style attributes, so each becomes a rule. @param {Element} root */
function extractStyles(root) {
  let css = "";
  for (const [number, element] of root.querySelectorAll("[style]").entries()) {
    css += `#front-page [data-style="${number}"]{${element.getAttribute("style")}}`;
    element.removeAttribute("style");
    element.setAttribute("data-style", String(number));
  }
  return css;
}

/** @param {import("./programs.js").Compiled} app */
export async function frontPage({ folder, modules }) {
  /** @param {string} name */
  const wasm = (name) => readFile(join(folder, `${name}.wasm`));
  const stepper = await Promise.all(modules.stepper.map(async (name) => WebAssembly.compile(await wasm(name))));
  const program = { wasm: await wasm("app"), glue: await readFile(join(folder, "app.js"), "utf8"), stepper };
  const dom = new JSDOM("<!doctype html><div></div>", { url: "https://staircase.invalid/", runScripts: "outside-only" });
  const { window } = dom;
  const root = /** @type {Element} */ (window.document.body.firstElementChild);
  addLayout(window);
  Object.assign(window, { pageRoot: () => root, startWorker: () => stepperWorker(window, program) });
  window.eval(await readFile("node_modules/katex/dist/katex.min.js", "utf8"));
  run(dom.getInternalVMContext(), program);
  await finished(root);

  makeStill(root);
  const css = extractStyles(root);
  const html = `<div id="front-page">${root.innerHTML}</div>`;
  window.close();
  return { html, css };
}
