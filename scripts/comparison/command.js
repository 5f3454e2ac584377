// Runs a build of the command, and remembers what the old one answered.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";

/** @typedef {{ args: string[], input?: string | Buffer, files?: Record<string, string> }} Call `files` are put in its directory. */
/** @typedef {{ status: string, stdout: string, stderr: string }} Output Each character stands for one byte. */

export const TIMED_OUT = "timed out";

/** @param {string | Buffer} data */
const hash = (data) => createHash("sha256").update(data).digest("hex").slice(0, 32);

/** @param {string} bytes */
export const decode = (bytes) => Buffer.from(bytes, "latin1").toString();

export class Command {
  /** @param {string} path @param {string} directory @param {number} seconds */
  constructor(path, directory, seconds) {
    this.path = path;
    this.directory = directory;
    this.seconds = seconds;
  }

  /** @param {Call} call @returns {Output} */
  run({ args, input = "", files = {} }) {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(this.directory, name), text);
    const { error, status, signal, stdout, stderr } = spawnSync(this.path, args, {
      // The help quotes the name that the command was called by.
      argv0: "staircase",
      cwd: this.directory,
      env: { PATH: process.env.PATH },
      input,
      maxBuffer: 1 << 28,
      timeout: this.seconds * 1000,
    });
    const code = error && "code" in error ? error.code : undefined;
    if (code === "ETIMEDOUT") return { status: TIMED_OUT, stdout: "", stderr: "" };
    // The command may refuse a call without reading all its input.
    if (error && code !== "EPIPE") throw error;
    return { status: String(status ?? signal), stdout: stdout.toString("latin1"), stderr: stderr.toString("latin1") };
  }
}

export class CachedCommand {
  /** @param {Command} command @param {string} cache */
  constructor(command, cache) {
    this.command = command;
    this.directory = join(cache, "compare-builds", `answers-${hash(readFileSync(command.path))}`);
    mkdirSync(this.directory, { recursive: true });
  }

  /** @param {Call} call @returns {Output} */
  run(call) {
    const path = join(this.directory, hash(JSON.stringify([call.args, hash(call.input ?? ""), call.files])));
    if (existsSync(path)) return JSON.parse(gunzipSync(readFileSync(path)).toString());
    const output = this.command.run(call);
    if (output.status === TIMED_OUT) return output;
    // Another run may share the cache, and must not see half a file.
    writeFileSync(`${path}.${process.pid}`, gzipSync(JSON.stringify(output)));
    renameSync(`${path}.${process.pid}`, path);
    return output;
  }

  /** The answer as JSON, or null if the call is refused. @param {Call} call @returns {any} */
  json(call) {
    const { status, stdout } = this.run({ ...call, args: [...call.args, "--format=json"] });
    return status === "0" ? JSON.parse(decode(stdout)) : null;
  }
}
