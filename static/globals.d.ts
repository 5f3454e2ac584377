/** From the glue code that wasm-bindgen writes. */
declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;

/** The size of each compressed module, from scripts/site/scripts.js. */
declare const MODULE_BYTES: Record<string, number>;

/** For the service worker, from scripts/site/finish.js. */
declare const BUILD: { folder: string; files: string[] };
