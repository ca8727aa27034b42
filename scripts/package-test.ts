// Installs the package as its users do, and uses the command. Installing from git takes what is committed.

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { globSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { fingerprint } from "./build/freshness.ts";
import { runCommand, SetupError } from "./command.ts";
import { MACHINE_NODE } from "./npm.mjs";
import { exercise } from "./package/exercise.ts";
import { ROOT } from "./paths.ts";

/** Without what `npm run` has added to the environment: this checkout's settings, and its Node. */
async function npm(cwd: string, args: string[]): Promise<void> {
  const { npm_execpath: script, PATH = "" } = process.env;
  if (!script) throw new SetupError("Run this as `npm run package-test`.");
  const own = /^npm_(package|lifecycle|config_(local_prefix|global_prefix|prefix|allow_scripts))/;
  const inherited = Object.entries(process.env).filter(([name]) => !own.test(name));
  const folders = PATH.split(delimiter).filter((folder) => !folder.includes("node_modules"));
  const env = { ...Object.fromEntries(inherited), PATH: [dirname(MACHINE_NODE), ...folders].join(delimiter) };
  await promisify(execFile)(MACHINE_NODE, [script, ...args, "--loglevel=error"], { cwd, env });
}

async function tryInstall(folder: string, source: string, options: string[]): Promise<void> {
  const isGlobal = options.includes("--global");
  mkdirSync(folder);
  await npm(folder, ["install", source, `--prefix=${folder}`, ...options, "--prefer-offline", "--no-audit"]);
  const installed = join(folder, isGlobal ? "lib" : "", "node_modules/booking-intake-spell");
  assert.deepEqual(globSync("{dist,docs,migrations,scripts}/**/*.test.*", { cwd: installed }), []);
  const contents = (): string => fingerprint(installed, ["*", ".*", "dist/**"]) + globSync(".*", { cwd: installed });
  const before = contents();
  await exercise(join(folder, isGlobal ? "bin" : "node_modules/.bin", "booking-spell"), folder);
  assert.equal(contents(), before, "the command wrote into its package");
  console.log(`Works: npm install ${[...options, source].join(" ")}`);
}

await runCommand(async () => {
  const folder = mkdtempSync(join(tmpdir(), "booking-spell-"));
  try {
    await npm(ROOT, ["pack", `--pack-destination=${folder}`]);
    const [tarball = ""] = globSync(join(folder, "*.tgz"));
    const repository = `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`;
    // The harder form of each: no install scripts, and npm's global detour that prepare.mjs describes.
    const results = await Promise.allSettled([
      tryInstall(join(folder, "tarball"), tarball, ["--ignore-scripts"]),
      tryInstall(join(folder, "git"), repository, ["--global"]),
    ]);
    for (const result of results) if (result.status === "rejected") throw result.reason;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
