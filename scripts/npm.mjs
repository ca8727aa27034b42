import { spawnSync } from "node:child_process";

/** The machine's own Node, which runs npm. A script may be running on the one that node-version.mjs fetched. */
export const MACHINE_NODE = process.env.npm_node_execpath ?? process.execPath;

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
