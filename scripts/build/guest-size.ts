import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Manifest } from "vite";
import type { Locale } from "../../domain/core/locale.ts";
import { DIST } from "../paths.ts";
import { withBuild } from "./freshness.ts";

export const GUEST_BUDGET_BYTES = 30_000;

/** The scripts and styles that a page loads before it runs. What it imports lazily is left out. */
export function filesOf(manifest: Manifest, entry: string): string[] {
  const names = new Set([entry]);
  const files = new Set<string>();
  for (const name of names) {
    const chunk = manifest[name];
    if (!chunk) throw new Error(`the build has no ${name}`);
    for (const file of [chunk.file, ...(chunk.css ?? [])]) files.add(file);
    for (const imported of chunk.imports ?? []) names.add(imported);
  }
  return [...files];
}

/** What a guest who opens /book in a language loads up to the first slots, each file gzipped by itself. */
export async function guestDownload(
  locale: Locale = "ja",
): Promise<{ manifest: Manifest; files: string[]; bytes: number }> {
  const read = (file: string): Buffer => readFileSync(join(DIST, "web", file));
  const download = { manifest: {} as Manifest, files: [] as string[], bytes: 0 };
  await withBuild(["web"], () => {
    download.manifest = JSON.parse(read(".vite/manifest.json").toString());
    const entries = ["guest", ...(locale === "en" ? [] : [`first-screen-${locale}`])].map(
      (wanted) => Object.entries(download.manifest).find(([, { name }]) => name?.endsWith(wanted))?.[0] ?? wanted,
    );
    download.files = [...new Set(entries.flatMap((entry) => filesOf(download.manifest, entry)))];
    for (const file of download.files) download.bytes += gzipSync(read(file)).length;
  });
  return download;
}
