// npm runs this, on whatever Node the machine has, before it packs the project or installs it from git.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = realpathSync(fileURLToPath(new URL("..", import.meta.url)));

/**
 * npm also runs it after installing the checkout's own dependencies, when no package is wanted. That includes the
 * `npm ci` of install.mjs, which would otherwise come back here.
 * @type {() => boolean}
 */
function isPackageWanted() {
  const { npm_command: command = "", npm_config_local_prefix: project = ROOT, npm_config_global: global } = process.env;
  if (["pack", "publish", "link", "run", "run-script"].includes(command)) return true;
  return realpathSync(project) !== ROOT || (global === "true" && command !== "ci");
}

/**
 * Output goes to stderr, because scripts read the tarball's name from the stdout of `npm pack`.
 * @type {(node: string, script: string) => void}
 */
function run(node, script) {
  const { status, error } = spawnSync(node, [join(ROOT, script)], { cwd: ROOT, stdio: ["ignore", 2, 2] });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

if (isPackageWanted()) {
  run(process.execPath, "scripts/install.mjs");
  run(join(ROOT, "node_modules/node/bin", process.platform === "win32" ? "node.exe" : "node"), "scripts/build/command.ts");
}
