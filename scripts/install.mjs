// Runs before the npm scripts, on whatever Node the machine has. It installs what is missing.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withLock } from "./lock.mjs";
import { discardFetched, provideNode } from "./node-version.mjs";
import { npmIn } from "./npm.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** @type {(lockFile: string) => Record<string, { version?: string, optional?: boolean }>} */
const packagesIn = (lockFile) => JSON.parse(readFileSync(join(ROOT, lockFile), "utf8")).packages;

/** @type {() => boolean} */
function isInstalled() {
  // npm writes this record last, so an interrupted install has none.
  const record = "node_modules/.package-lock.json";
  if (!existsSync(join(ROOT, record))) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn("package-lock.json")).every(
    ([path, { version, optional }]) =>
      path === "" || optional || (installed[path]?.version === version && existsSync(join(ROOT, path))),
  );
}

/**
 * Returns what went wrong, or null.
 * @type {() => string | null}
 */
function install() {
  console.log("Installing dependencies…");
  discardFetched(ROOT);
  // Settings of the npm that called this script are inherited, and could leave the install incomplete.
  const isDone = npmIn(ROOT, ["ci", "--include=dev", "--ignore-scripts=false"]);
  return isDone ? null : "The dependencies could not be installed. npm gives the cause above.";
}

const failure = await withLock(ROOT, "install", () => (isInstalled() ? null : install()) ?? provideNode(ROOT));
if (failure) console.error(failure);
process.exitCode = failure ? 1 : 0;
