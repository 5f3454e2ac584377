/** From the script that wasm-bindgen writes. Once the program has started, `initSync` gives its exports. */
declare const wasm_bindgen: {
  default(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  initSync(): WebAssembly.ModuleImports & { __indirect_function_table: WebAssembly.Table };
};

/** The modules of a part. start/modules.js has the page's, and a worker is sent those that it needs. */
declare function compiledModules(part: string): Promise<WebAssembly.Module[]>;

/** The modules of each program and part, and the size of each compressed module, from scripts/site/scripts.js. */
declare const MODULES_OF: Record<string, string[]>;
declare const MODULE_BYTES: Record<string, number>;

/** For the service worker, from scripts/site/site.js. */
declare const BUILD: { folder: string };
