/** From the glue code that wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

/** Called from src/worker/client.rs. */
declare var startWorker: (module: string) => Promise<Worker>;

/** For the service worker, from scripts/site/finish.js. */
declare const BUILD: { folder: string; files: string[] };
