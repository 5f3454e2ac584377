// Starts the app. One WebAssembly module serves the page and its workers, so they cannot be of different versions.
(() => {
  const here = /** @type {HTMLScriptElement} */ (document.currentScript).src;

  // Before the first paint, so that a dark page does not flash white.
  try {
    document.documentElement.dataset.theme = localStorage.getItem("staircase.v1.theme") ?? "";
  } catch {
    // Storage is blocked: the system's theme is used.
  }

  /** @param {string} name */
  async function load(name) {
    const response = await fetch(new URL(name, here));
    if (!response.ok) throw new Error(`${name}: ${response.status}`);
    return response;
  }

  /** Not streamed, since some hosts serve .wasm under the wrong type. */
  async function compile() {
    return WebAssembly.compile(await (await load("app_bg.wasm")).arrayBuffer());
  }

  async function start() {
    const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
    const [module, glue] = await Promise.all([compile(), load("app.js").then((response) => response.text()), parsed]);
    // Held in memory, so that Cancel can start another worker with no network.
    const source = [glue, "\n;onmessage = ({ data }) => wasm_bindgen.initSync({ module: data });"];
    const address = URL.createObjectURL(new Blob(source, { type: "text/javascript" }));
    globalThis.startWorker = () => {
      const worker = new Worker(address);
      worker.postMessage(module);
      return worker;
    };
    await wasm_bindgen({ module_or_path: module });
  }

  start().catch((error) => {
    const message = Object.assign(document.createElement("p"), { id: "loading", role: "alert" });
    message.textContent = `Staircase could not start. Reload the page, or try a newer browser. (${error})`;
    document.body.replaceChildren(message);
  });
})();
