// A static host that serves a built site under a sub-path, and nothing above it.
import { createServer } from "node:http";
import sirv from "sirv";

const SUB_PATH = "/courses/algebra/";

export const SITE = process.env.SITE ?? "dist";

/** @typedef {(file: string, response: import("node:http").ServerResponse) => unknown} Quirk may answer in the host's place, and then gives something true */

/** @param {string} folder @param {Quirk} [quirk] */
export async function startHost(folder = SITE, quirk) {
  const serve = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(SUB_PATH)) return response.writeHead(404).end();
    if (quirk?.(request.url.slice(SUB_PATH.length), response)) return undefined;
    request.url = request.url.slice(SUB_PATH.length - 1);
    return serve(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const stop = () => server.close().closeAllConnections();
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}${SUB_PATH}`, stop };
}
