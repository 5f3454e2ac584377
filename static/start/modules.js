// Fetches KaTeX and the WebAssembly modules of the two programs, "app" and "engine", and of their parts.
// They are stored as xz, which is a quarter smaller than gzip and needs nothing of the host.
import { XzReadableStream } from "xz-decompress";

const here = /** @type {HTMLScriptElement} */ (document.currentScript).src;

/** In staircase.html this script has no address, and the files are elements of the page. */
export const isSingleFile = here === "";

/** How many bytes of each module have come. @type {Map<string, number>} */
export const received = new Map();

/**
 * Does the work once for each name, and again only if it has failed.
 * @template T @param {(name: string) => Promise<T>} work
 */
function remembered(work) {
  /** @type {Map<string, Promise<T>>} */
  const results = new Map();
  return (/** @type {string} */ name) => {
    const result = results.get(name) ?? work(name);
    results.set(name, result);
    result.catch(() => results.delete(name));
    return result;
  };
}

/** @param {string} file */
async function load(file) {
  const response = await fetch(new URL(file, here));
  if (!response.ok) throw new Error(`${file}: ${response.status}`);
  return response;
}

/** @param {string} file */
async function embedded(file) {
  if (document.readyState === "loading") await new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  return document.getElementById(file)?.textContent ?? "";
}

/** @param {string} name */
async function compressedModule(name) {
  if (!isSingleFile) return load(`${name}.wasm.xz`);
  const binary = atob(await embedded(`${name}.wasm.xz`));
  return new Response(new Uint8Array(binary.length).map((_, place) => binary.charCodeAt(place)));
}

/** @param {string} name */
function counter(name) {
  let count = 0;
  /** @type {Transformer<Uint8Array, Uint8Array>} */
  const transformer = {
    transform(chunk, controller) {
      count += chunk.length;
      received.set(name, count);
      controller.enqueue(chunk);
    },
  };
  // The library unpacks one stream at a time, and the others must not stall meanwhile.
  return new TransformStream(transformer, undefined, { highWaterMark: Infinity });
}

const compile = remembered(async (name) => {
  const { body } = await compressedModule(name);
  if (!body) throw new Error(`The module ${name} is empty.`);
  const unpacked = new XzReadableStream(body.pipeThrough(counter(name)));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
});

/** @param {string} part */
export const compiledModules = (part) => Promise.all(MODULES_OF[part].map(compile));

/** The script that wasm-bindgen writes for a module. @param {string} name */
async function glue(name) {
  return isSingleFile ? embedded(`${name}.js`) : (await load(`${name}.js`)).text();
}

const START_IN_WORKER = `
onmessage = ({ data: { module, part, name } }) => {
  self.partName = name;
  self.compiledModules = async () => part;
  wasm_bindgen.initSync({ module });
};`;

/** Held in memory, so that Cancel can start another worker with no network. */
export const program = remembered(async (name) => {
  const [module, script] = await Promise.all([compile(name), glue(name)]);
  return { module, address: URL.createObjectURL(new Blob([script, START_IN_WORKER], { type: "text/javascript" })) };
});

/** A failure is left until the code is needed. @param {string} name a part, or the engine */
export const prefetch = (name) => (name === "engine" ? program(name) : compiledModules(name)).catch(() => null);

/** staircase.html has it already. @returns {Promise<unknown>} */
export async function loadKatex() {
  if (isSingleFile) return null;
  const script = Object.assign(document.createElement("script"), { src: new URL("katex.min.js", here).href });
  document.head.append(script);
  return new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = () => reject(new Error("katex.min.js did not arrive"));
  });
}
