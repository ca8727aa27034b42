// Plain JavaScript, because the installer needs it before the project's own Node is there.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { realpathSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const RETRY_MS = 200;

/** @typedef {() => Promise<void>} Release */

/** @type {(folder: string, purpose: string) => string} */
function addressOf(folder, purpose) {
  const digest = createHash("sha256").update(`${purpose} ${realpathSync(folder)}`);
  const name = `booking-spell-${digest.digest("hex").slice(0, 24)}`;
  if (process.platform === "linux") return `\0${name}`;
  return process.platform === "win32" ? `\\\\.\\pipe\\${name}` : join(tmpdir(), name);
}

/**
 * Where the address is a file, it outlives a killed holder, and then refuses connections.
 * @type {(address: string) => Promise<void>}
 */
async function removeIfAbandoned(address) {
  if (!address.startsWith(tmpdir())) return;
  const socket = connect(address);
  await once(socket, "connect").catch((error) => {
    if (error.code === "ECONNREFUSED") rmSync(address, { force: true });
  });
  socket.destroy();
}

/**
 * Locks a folder for one purpose, or answers null if it is locked already. The lock is a listening socket, so the
 * system frees it however its holder ends.
 * @type {(folder: string, purpose: string) => Promise<Release | null>}
 */
export async function tryLock(folder, purpose) {
  const address = addressOf(folder, purpose);
  await removeIfAbandoned(address);
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(address), "listening");
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === "EADDRINUSE") return null;
    throw error;
  }
  return () => new Promise((resolve) => server.close(() => resolve()));
}

/**
 * Waits for its turn, and works while holding the lock.
 * @type {<Result>(folder: string, purpose: string, work: () => Result | Promise<Result>) => Promise<Result>}
 */
export async function withLock(folder, purpose, work) {
  for (;;) {
    const release = await tryLock(folder, purpose);
    if (release) {
      try {
        return await work();
      } finally {
        await release();
      }
    }
    await sleep(RETRY_MS);
  }
}
