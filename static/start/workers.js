// Starts workers for src/workers/client.rs.
import { program } from "./modules.js";

/** Workers that were started before the page asked for one. @type {Map<string, Promise<Worker>>} */
const early = new Map();

/** @param {string} name */
async function newWorker(name) {
  const { module, address } = await program(name);
  const worker = new Worker(address);
  worker.postMessage(module);
  await new Promise((onmessage, onerror) => Object.assign(worker, { onmessage, onerror }));
  return worker;
}

/** Lets a worker get ready while the page does. It resolves once the module has come or failed. @param {string} name */
export function startEarly(name) {
  const worker = newWorker(name);
  early.set(name, worker);
  worker.catch(() => early.delete(name));
  return program(name).catch(() => null);
}

/** @param {string} name */
export function startWorker(name) {
  const worker = early.get(name) ?? newWorker(name);
  early.delete(name);
  return worker;
}
