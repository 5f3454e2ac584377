// Starts the app. One WebAssembly module serves the page and its workers, so they cannot be of different versions.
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

  /** Not streamed, since some hosts serve .wasm under the wrong type. */
  function fetchFiles() {
    const wasm = load("app_bg.wasm").then((response) => response.arrayBuffer());
    return Promise.all([wasm.then(WebAssembly.compile), load("app.js").then((response) => response.text())]);
  }

  function unpackFiles() {
    const [wasm, glue] = ["app_bg.wasm", "app.js"].map((name) => document.getElementById(name)?.textContent ?? "");
    const binary = atob(wasm);
    return Promise.all([WebAssembly.compile(new Uint8Array(binary.length).map((_, place) => binary.charCodeAt(place))), glue]);
  }

  async function start() {
    const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
    const [[module, glue]] = await Promise.all([isSingleFile ? parsed.then(unpackFiles) : fetchFiles(), parsed]);
    // Held in memory, so that Cancel can start another worker with no network.
    const source = [glue, "\n;onmessage = ({ data }) => wasm_bindgen.initSync({ module: data });"];
    const address = URL.createObjectURL(new Blob(source, { type: "text/javascript" }));
    globalThis.startWorker = () => {
      const worker = new Worker(address);
      worker.postMessage(module);
      return worker;
    };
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
