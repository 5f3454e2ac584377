// Starts a part of the page's program, when a #[wasm_split] function is first called. scripts/site/programs.js
// bundles this with that program's script, so it runs in a worker too.

/** Parts share some modules, and none may start twice. @type {Map<WebAssembly.Module, WebAssembly.Instance>} */
const started = new Map();

/** One that has been fetched starts without giving way to the browser, so it is in time for printing. @param {string} part */
async function start(part) {
  for (const module of await compiledModules(part)) {
    if (!started.has(module)) started.set(module, new WebAssembly.Instance(module, { __wasm_split: wasm_bindgen.initSync() }));
  }
}

/** @param {string} part */
export function loader(part) {
  return async (/** @type {number} */ callback, /** @type {number} */ data) => {
    let hasStarted = true;
    try {
      await start(part);
    } catch (error) {
      console.warn(`The part "${part}" could not be loaded: ${error}`);
      hasStarted = false;
    }
    wasm_bindgen.initSync().__indirect_function_table.get(callback)(data, hasStarted);
  };
}
