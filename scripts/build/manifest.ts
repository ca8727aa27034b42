import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { WorkerOptions } from "miniflare";

export interface Migration {
  name: string;
  statements: string[];
}

/** What wrangler makes of wrangler.jsonc and migrations/, noted at build time so that serving needs no wrangler. */
export interface Manifest {
  options: WorkerOptions & { name: string };
  databases: { binding: string; migrations: Migration[] }[];
}

export const MANIFEST_FILE = "worker/manifest.json";
export const BUNDLE_FILE = "worker/index.js";

export const readManifest = (buildDir: string): Manifest =>
  JSON.parse(readFileSync(join(buildDir, MANIFEST_FILE), "utf8"));
