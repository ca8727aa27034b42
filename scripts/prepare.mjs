// npm runs this, on whatever Node the machine has, before it packs the project or installs it from git.

import { spawnSync } from "node:child_process";
import { lstatSync, mkdirSync, readFileSync, realpathSync, rmSync, unlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { projectNode, provideNode } from "./node-version.mjs";

const ROOT = realpathSync(fileURLToPath(new URL("..", import.meta.url)));
const { name, dependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const { env } = process;
const isWindows = process.platform === "win32";

/**
 * npm also runs this after installing the checkout's own dependencies, when no package is wanted. That includes the
 * `npm ci` of install.mjs, which would otherwise come back here.
 * @type {() => boolean}
 */
function isPackageWanted() {
  const { npm_command: command = "", npm_config_local_prefix: project = ROOT } = env;
  if (["pack", "publish", "link", "run", "run-script"].includes(command)) return true;
  return realpathSync(project) !== ROOT || (env.npm_config_global === "true" && command !== "ci");
}

/**
 * Output goes to stderr, because scripts read the tarball's name from the stdout of `npm pack`.
 * @type {(node: string, args: string[]) => void}
 */
function run(node, args) {
  const { status, error } = spawnSync(node, args, { cwd: ROOT, stdio: ["ignore", 2, 2] });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

function build() {
  run(process.execPath, ["scripts/install.mjs"]);
  run(projectNode(ROOT), ["scripts/build/command.ts"]);
}

/**
 * For `npm install -g git+…`, npm runs a second npm in a temporary clone. That one inherits -g, and replaces the
 * half-filled destination with a link to the clone, which is about to be deleted. This is that link, if there is one.
 * @type {() => string | null}
 */
function doomedLink() {
  if (!env._PACOTE_NO_PREPARE_ || !env.npm_config_global_prefix) return null;
  const path = join(env.npm_config_global_prefix, isWindows ? "" : "lib", "node_modules", name);
  return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() && realpathSync(path) === ROOT ? path : null;
}

/**
 * Puts back the dependencies that the link displaced. The first npm then unpacks the package beside them.
 * @type {(destination: string) => void}
 */
function refill(destination) {
  rmSync(join(destination, "node_modules"), { recursive: true, force: true, maxRetries: 5 });
  writeFileSync(join(destination, "package.json"), JSON.stringify({ dependencies }));
  const there = ["--global=false", "--location=project", `--prefix=${destination}`];
  const quietly = ["--no-package-lock", "--ignore-scripts", "--prefer-offline", "--no-audit", "--loglevel=error"];
  run(process.execPath, [env.npm_execpath ?? "", "install", ...there, ...quietly]);
}

const link = doomedLink();
if (link) {
  unlinkSync(link);
  mkdirSync(link, { recursive: true });
}
if (isPackageWanted()) build();
// So that npx works after a plain `npm install`. If this fails, the next npm script tries again and says why.
else provideNode(ROOT);
if (link) refill(link);
