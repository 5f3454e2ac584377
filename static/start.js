// Starts the app and its workers. The module "app" is the page and the stepper; "engine" is fetched for any other tool.
(() => {
  const here = /** @type {HTMLScriptElement} */ (document.currentScript).src;

  // Before the first paint, so that a dark page does not flash white.
  try {
    document.documentElement.dataset.theme = localStorage.getItem("staircase.v1.theme") ?? "";
  } catch {
    // Storage is blocked: the system's theme is used.
  }

  // In staircase.html this script has no address, and the files are elements of the page.
  const isSingleFile = here === "";
  // Over file:// or in a sandboxed frame, a page may not fetch its own files.
  if (!isSingleFile && (location.protocol === "file:" || origin === "null")) {
    location.replace(`staircase.html${location.hash}`);
    return;
  }

  /** @param {string} name */
  async function load(name) {
    const response = await fetch(new URL(name, here));
    if (!response.ok) throw new Error(`${name}: ${response.status}`);
    return response;
  }

  const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

  /** Not streamed, since some hosts serve .wasm under the wrong type. @param {string} name */
  function fetchFiles(name) {
    const wasm = load(`${name}_bg.wasm`).then((response) => response.arrayBuffer());
    return Promise.all([wasm.then(WebAssembly.compile), load(`${name}.js`).then((response) => response.text())]);
  }

  /** @param {string} name */
  async function unpackFiles(name) {
    await parsed;
    const [wasm, glue] = [`${name}_bg.wasm`, `${name}.js`].map((file) => document.getElementById(file)?.textContent ?? "");
    const binary = atob(wasm);
    return Promise.all([WebAssembly.compile(new Uint8Array(binary.length).map((_, place) => binary.charCodeAt(place))), glue]);
  }

  /** Held in memory, so that Cancel can start another worker with no network. @type {Map<string, ReturnType<typeof prepare>>} */
  const programs = new Map();

  /** @param {string} name */
  async function prepare(name) {
    const [module, glue] = await (isSingleFile ? unpackFiles(name) : fetchFiles(name));
    const source = [glue, "\n;onmessage = ({ data }) => { wasm_bindgen.initSync({ module: data }); postMessage(0); };"];
    return { module, address: URL.createObjectURL(new Blob(source, { type: "text/javascript" })) };
  }

  /** @param {string} name */
  function program(name) {
    const prepared = programs.get(name) ?? prepare(name);
    programs.set(name, prepared);
    prepared.catch(() => programs.delete(name));
    return prepared;
  }

  /** @param {string} name */
  async function newWorker(name) {
    const { module, address } = await program(name);
    const worker = new Worker(address);
    worker.postMessage(module);
    await new Promise((onmessage, onerror) => Object.assign(worker, { onmessage, onerror }));
    return worker;
  }

  // A link to any tool but the stepper will need the engine, which can get ready while the page does.
  const early = /^#\/(?!steps)\w/.test(location.hash) ? [newWorker("engine")] : [];
  early[0]?.catch(() => early.pop());
  globalThis.startWorker = (name) => (name === "engine" && early.pop()) || newWorker(name);

  async function start() {
    const [{ module }] = await Promise.all([program("app"), parsed]);
    await wasm_bindgen({ module_or_path: module });
    if (!isSingleFile) keepOffline();
  }

  /** Where there is no service worker or no storage, the app still works while there is a network. */
  async function keepOffline() {
    try {
      await navigator.serviceWorker.register("service-worker.js");
    } catch (error) {
      console.info(`Staircase cannot be kept for use offline: ${error}`);
    }
  }

  start().catch((error) => {
    const message = Object.assign(document.createElement("p"), { id: "loading", role: "alert" });
    message.textContent = `Staircase could not start. Reload the page, or try a newer browser. (${error})`;
    document.body.replaceChildren(message);
  });
})();
