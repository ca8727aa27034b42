import { createHash } from "node:crypto";
import fs, { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runNode, SetupError } from "../command.ts";
import { withLock } from "../lock.mjs";
import { DIST, IS_PACKAGED, ROOT } from "../paths.ts";

export const TARGETS = ["web", "worker"] as const;
export type Target = (typeof TARGETS)[number];

const SHARED_SOURCES = ["domain/**", "scripts/build/**", "package-lock.json", "tsconfig.json"];

export const SOURCES: Record<Target, string[]> = {
  web: ["web/**", ...SHARED_SOURCES],
  worker: ["worker/**", "migrations/**", "wrangler.jsonc", ...SHARED_SOURCES],
};

/** Changes when a matching file is edited, renamed, added or removed. Tests are no part of a build. */
export function fingerprint(root: string, patterns: string[]): string {
  const hash = createHash("sha256");
  // Not imported by name: the packaged command loads this file on Node 20, which has no globSync.
  for (const file of fs.globSync(patterns, { cwd: root, exclude: ["**/*.test.*", "**/testing/**"] }).sort()) {
    const path = join(root, file);
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) hash.update(`\0${file}\0`).update(readFileSync(path));
  }
  return hash.digest("hex");
}

async function refresh(target: Target): Promise<void> {
  const stamp = join(DIST, `${target}.stamp`);
  const wanted = fingerprint(ROOT, SOURCES[target]);
  if (existsSync(join(DIST, target)) && existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  console.log(`Building dist/${target}…`);
  rmSync(stamp, { force: true });
  // In a process of its own, so that a server neither loads the bundlers nor keeps their memory.
  const built = await runNode([join(import.meta.dirname, `${target}.ts`)], { NODE_ENV: "production" });
  if (!built) throw new SetupError(`dist/${target} could not be built; the cause is above.`);
  writeFileSync(stamp, wanted);
}

/** Builds whichever target's sources have changed, and keeps other builds out of dist/ while `use` reads it. */
export async function withBuild(targets: readonly Target[], use: () => void | Promise<void>): Promise<void> {
  if (IS_PACKAGED) return use();
  return withLock(ROOT, "build", async () => {
    for (const result of await Promise.allSettled(targets.map(refresh))) {
      if (result.status === "rejected") throw result.reason;
    }
    await use();
  });
}
