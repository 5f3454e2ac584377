// Starts workers for src/workers/client.rs. "stepper" is a part of the page's program; "tools" and "tasks" are the engine's.
import { compiledModules, program } from "./modules.js";

/** Workers that were started before the page asked for one. @type {Map<string, Promise<Worker>>} */
const early = new Map();

/** @param {string} name */
export const programOf = (name) => (["tools", "tasks"].includes(name) ? "engine" : "app");

/** @param {string} name */
const codeOf = (name) => Promise.all([program(programOf(name)), compiledModules(name)]);

/** @param {string} name */
async function newWorker(name) {
  const [{ module, address }, part] = await codeOf(name);
  const worker = new Worker(address);
  worker.postMessage({ module, part, name });
  // Its first message says that it is ready.
  await new Promise((onmessage, onerror) => Object.assign(worker, { onmessage, onerror }));
  return worker;
}

/** Lets a worker get ready while the page does. It resolves once the code has come or failed. @param {string} name */
export function startEarly(name) {
  const worker = newWorker(name);
  early.set(name, worker);
  worker.catch(() => early.delete(name));
  return codeOf(name).catch(() => null);
}

/** @param {string} name */
export function startWorker(name) {
  const worker = early.get(name) ?? newWorker(name);
  early.delete(name);
  return worker;
}
