import { readContent } from "./content.ts";
import { type Edition, editionOf } from "./edition.ts";
import { type Broken, type Finding, isBroken } from "./finding.ts";
import type { SourceFile } from "./read-file.ts";

export interface SoundUpload {
  edition: Edition;
  warnings: Finding[];
}

/** The manuals' folder, checked and ready to store, or what is wrong with it. */
export type Upload = SoundUpload | Broken;

/** D1 holds 2 MB in a row, and a manual's row has its translation and its search text too. */
const ROW_BYTES = 1_900_000;

export function uploadOf(files: SourceFile[]): Upload {
  const content = readContent(files);
  if (isBroken(content)) return content;
  const edition = editionOf(content);
  const problems = edition.manuals
    .filter((source) => new TextEncoder().encode(JSON.stringify(source)).length > ROW_BYTES)
    .map(({ path }): Finding => ({ path, line: 1, reason: "manual_too_much_text" }));
  return problems.length > 0 ? { problems } : { edition, warnings: content.warnings };
}
