import { accessSync, constants, cpSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Target, withBuild } from "../build/freshness.ts";
import { SetupError } from "../command.ts";
import { type Release, tryLock } from "../lock.mjs";
import { DIST } from "../paths.ts";
import type { SecretName } from "../secrets.ts";

export const secretFile = (dataDir: string, name: SecretName): string => join(dataDir, "secrets", name);

export async function lockDataFolder(dataDir: string): Promise<Release> {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    accessSync(dataDir, constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SetupError(`DATA_DIR must be a folder that can be written to, and ${dataDir} is not (${code}).`);
  }
  const release = await tryLock(dataDir, "serve");
  if (release) return release;
  throw new SetupError(`Another server is using ${dataDir}. Stop it, or give this one a DATA_DIR of its own.`);
}

/** A server runs from its own copy of the build, so that the next build pulls no file from under it. */
export async function copyBuild(dataDir: string, targets: readonly Target[]): Promise<string> {
  const buildDir = join(dataDir, "running-build");
  await withBuild(targets, () => {
    rmSync(buildDir, { recursive: true, force: true });
    mkdirSync(join(buildDir, "web"), { recursive: true });
    for (const target of targets) cpSync(join(DIST, target), join(buildDir, target), { recursive: true });
  });
  return buildDir;
}

const sampleMark = (storeDir: string): string => join(storeDir, "SAMPLE");

export const markAsSample = (storeDir: string): void =>
  writeFileSync(sampleMark(storeDir), "This store began with the sample data.\n");

export const hasSampleStore = (dataDir: string): boolean => existsSync(sampleMark(join(dataDir, "store")));

/** Makes way for a new store, and deletes nothing. Returns where the sample now is; any other store stays, with null. */
export function setSampleAside(dataDir: string): string | null {
  if (!hasSampleStore(dataDir)) return null;
  let aside = join(dataDir, "store.sample");
  for (let number = 2; existsSync(aside); number++) aside = join(dataDir, `store.sample-${number}`);
  renameSync(join(dataDir, "store"), aside);
  return aside;
}

/** A new store is filled under another name, so that an interrupted first start leaves no half of one. */
export async function prepareStore(
  dataDir: string,
  prepare: (storeDir: string, isNew: boolean) => Promise<void>,
): Promise<string> {
  const storeDir = join(dataDir, "store");
  if (existsSync(storeDir)) {
    await prepare(storeDir, false);
    return storeDir;
  }
  const draft = join(dataDir, "store.unfinished");
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft);
  await prepare(draft, true);
  renameSync(draft, storeDir);
  return storeDir;
}
