// Drives WebKit, Safari's engine, by WebDriver on a screen of its own. Run by itself, it prints the driver's path or fails.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { findProgram, reportIfRun } from "./programs.js";

const driver = process.env.WEBKIT_DRIVER ?? findProgram(["WebKitWebDriver"], []);
const xvfb = findProgram(["Xvfb"], []);

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Calls `use` with a function that sends one command of a session. `folder` takes what the browser stores. */
export async function withWebKit(folder, use) {
  const screen = spawn(xvfb, ["-displayfd", "1", "-screen", "0", "1440x960x24", "-nolisten", "tcp"], { stdio: ["ignore", "pipe", "ignore"] });
  const [display] = await once(screen.stdout, "data");
  const port = await freePort();
  // There is no graphics card, and drawing as if there were is slow.
  const env = { ...process.env, DISPLAY: `:${parseInt(display)}`, GDK_BACKEND: "x11", WEBKIT_DISABLE_COMPOSITING_MODE: "1", XDG_CACHE_HOME: folder, XDG_DATA_HOME: folder };
  // In a group of its own, so that the browser ends with it.
  const server = spawn(driver, [`--port=${port}`], { env, stdio: "ignore", detached: true });

  async function send(path, body) {
    const request = { method: body ? "POST" : "GET", body: JSON.stringify(body), signal: AbortSignal.timeout(30_000) };
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  try {
    while (!(await send("status").catch(() => null))) {
      if (server.exitCode !== null) throw new Error("WebKit's driver did not start.");
      await pause(100);
    }
    const { sessionId } = await send("session", { capabilities: {} });
    await use((command, body) => send(`session/${sessionId}/${command}`, body));
  } finally {
    if (server.exitCode === null) process.kill(-server.pid);
    screen.kill();
  }
}

reportIfRun(import.meta.url, xvfb && driver);
