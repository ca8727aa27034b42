import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";

/**
 * The machine's own Node, as opposed to the one that node-version.mjs fetches into node_modules/.bin. That is the one
 * that runs npm, unless a script has started npm: then the fetched one came first on the PATH.
 * @type {(nodeOfNpm: string, path: string) => string}
 */
export function machineNodeOf(nodeOfNpm, path) {
  const onPath = path.split(delimiter).map((folder) => join(folder, basename(nodeOfNpm)));
  return [nodeOfNpm, ...onPath].find((node) => basename(dirname(node)) !== ".bin" && existsSync(node)) ?? nodeOfNpm;
}

export const MACHINE_NODE = machineNodeOf(process.env.npm_node_execpath ?? process.execPath, process.env.PATH ?? "");

/**
 * Runs npm for one folder, and tells whether it succeeded.
 * @type {(folder: string, args: string[]) => boolean}
 */
export function npmIn(folder, args) {
  // Settings of the npm that called this script are inherited. Under `npm install -g` they lead to the global folder.
  const here = ["--global=false", "--location=project", `--prefix=${folder}`, "--dry-run=false"];
  const options = [...args, ...here, "--no-audit", "--no-fund", "--loglevel=error"];
  const { npm_execpath: npm } = process.env;
  const { status } = npm
    ? spawnSync(MACHINE_NODE, [npm, ...options], { cwd: folder, stdio: "inherit" })
    : spawnSync("npm", options, { cwd: folder, stdio: "inherit" });
  return status === 0;
}
