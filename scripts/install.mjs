// Runs before the npm scripts, on whatever Node the machine has. It installs Node 24 among the rest.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withLock } from "./lock.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** @type {(lockFile: string) => Record<string, { version?: string, optional?: boolean }>} */
const packagesIn = (lockFile) => JSON.parse(readFileSync(join(ROOT, lockFile), "utf8")).packages;

/** @type {() => boolean} */
function isInstalled() {
  // npm writes this record last, so an interrupted install has none.
  const record = "node_modules/.package-lock.json";
  if (!existsSync(join(ROOT, record)) || !existsSync(join(ROOT, "node_modules/node/bin"))) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn("package-lock.json")).every(
    ([path, { version, optional }]) =>
      path === "" || optional || (installed[path]?.version === version && existsSync(join(ROOT, path))),
  );
}

/** @type {() => number} */
function install() {
  console.log("Installing dependencies…");
  const { npm_node_execpath: node = process.execPath, npm_execpath: npm } = process.env;
  // Settings of the npm that called this script are inherited, and these three would leave the install incomplete.
  const complete = ["--include=dev", "--ignore-scripts=false", "--dry-run=false"];
  // Under `npm install -g`, these would send it to the global folder.
  const here = ["--global=false", "--location=project", `--prefix=${ROOT}`];
  const options = ["ci", ...complete, ...here, "--no-audit", "--no-fund", "--loglevel=error"];
  const { status } = npm
    ? spawnSync(node, [npm, ...options], { cwd: ROOT, stdio: "inherit" })
    : spawnSync("npm", options, { cwd: ROOT, stdio: "inherit" });
  if (status !== 0) console.error("The dependencies could not be installed. Check the connection to the npm registry.");
  return status ?? 1;
}

process.exitCode = await withLock(ROOT, "install", () => (isInstalled() ? 0 : install()));
