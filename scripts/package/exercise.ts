import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { manualText } from "../../domain/handbook/testing/files.ts";
import { type ApiCaller, apiCaller } from "../api-caller.ts";
import { MACHINE_NODE } from "../npm.mjs";
import { connect } from "../operations/connection.ts";
import { terminal } from "../operations/output.ts";
import { seed } from "../sample/seed.ts";
import { newSecret } from "../secrets.ts";
import { secretFile } from "../server/data-folder.ts";

const TIMEOUT_MS = 300_000;

/** A backup is restored only where its manage links still work. */
const LINK_SECRET = newSecret();

type Run = (...args: string[]) => Promise<string>;
type Use = (url: string, run: Run, admin: ApiCaller) => Promise<void>;

/** Serves from a new folder, with settings in its .dev.vars, and then checks that SIGTERM stops everything. */
async function whileServing(command: string, cwd: string, use: Use): Promise<void> {
  mkdirSync(cwd);
  writeFileSync(join(cwd, ".dev.vars"), `DATA_DIR=state\nSAMPLE_DATA=off\nLINK_SECRET=${LINK_SECRET}\n`);
  const options = { cwd, timeout: TIMEOUT_MS };
  const server = spawn(MACHINE_NODE, [command, "start"], { ...options, env: { PORT: "0" }, stdio: "pipe" });
  const ended = once(server, "exit");
  server.stderr.pipe(process.stderr);
  let url: string | undefined;
  try {
    for await (const line of createInterface(server.stdout)) {
      url = /Guests +(\S+)\/$/.exec(line)?.[1];
      if (url) break;
    }
    assert(url, "booking-spell start ended without serving");
    server.stdout.resume();
    const env = { PORT: new URL(url).port };
    const run: Run = async (...args) =>
      (await promisify(execFile)(MACHINE_NODE, [command, ...args], { ...options, env })).stdout;
    const key = readFileSync(secretFile(join(cwd, "state"), "ADMIN_SHARED_SECRET"), "utf8").trim();
    // Rate limits are on here, and the seeding asks the same thing until its answer has settled.
    await use(url, run, connect({ url, key, headers: {} }, terminal()));
  } finally {
    server.kill("SIGTERM");
    await ended;
  }
  await assert.rejects(fetch(`${url}/api/health`), "workerd outlived the command");
}

const manualsOf = async (admin: ApiCaller): Promise<string[]> =>
  (await admin("GET /api/admin/manuals", { query: { status: "published" } })).manuals.map(({ slug }) => slug);

/** Uses an installed command as an operator would. Any failure throws. */
export async function exercise(command: string, folder: string): Promise<void> {
  const backup = join(folder, "first/saved.ndjson");
  await whileServing(command, join(folder, "first"), async (url, run, admin) => {
    assert.match(await run("--help"), /booking-spell backup/);
    assert.match(await run("--version"), /^\d+\.\d+\.\d+/);
    for (const path of ["/api/health", "/book", "/admin"]) assert.equal((await fetch(url + path)).status, 200, path);
    assert((await manualsOf(admin)).includes("opening-the-desk"), "the shipped manuals are missing");
    await seed(admin, "UTC", Date.now());
    await run("backup", "saved.ndjson");
    assert(existsSync(backup), "the backup is not in the caller's folder");
    await run("verify");
  });
  await whileServing(command, join(folder, "second"), async (url, run, admin) => {
    await run("restore", backup);
    await run("rebuild");
    assert.notDeepEqual((await apiCaller(url, "")("GET /api/services")).services, []);
    mkdirSync(join(folder, "second/content/manuals"), { recursive: true });
    writeFileSync(join(folder, "second/content/manuals/locking-up.md"), manualText("locking-up"));
    await run("sync");
    assert.deepEqual(await manualsOf(admin), ["locking-up"]);
  });
}
