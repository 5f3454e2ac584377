// Starts workers for src/workers/client.rs. "engine" is a program with every tool, and "stepper" a part of the page's.
import { compiledModules, prefetch, program } from "./modules.js";

/** Workers that were started before the page asked for one. @type {Map<string, Promise<Worker>>} */
const early = new Map();

/** @param {string} name */
const codeOf = (name) => Promise.all(name === "engine" ? [program("engine"), []] : [program("app"), compiledModules(name)]);

/** @param {string} name */
async function newWorker(name) {
  const [{ module, address }, part] = await codeOf(name);
  const worker = new Worker(address);
  worker.postMessage({ module, part });
  // Its first message says that it is ready.
  await new Promise((onmessage, onerror) => Object.assign(worker, { onmessage, onerror }));
  return worker;
}

/** Lets a worker get ready while the page does. It resolves once the code has come or failed. @param {string} name */
export function startEarly(name) {
  const worker = newWorker(name);
  early.set(name, worker);
  worker.catch(() => early.delete(name));
  return prefetch(name);
}

/** @param {string} name */
export function startWorker(name) {
  const worker = early.get(name) ?? newWorker(name);
  early.delete(name);
  return worker;
}
