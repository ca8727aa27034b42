import { isBroken } from "../../domain/handbook/finding.ts";
import { applyStatements, type Statement, uploadStatements } from "../../worker/handbook/statements.ts";
import { describe, readFolder, warningsIn } from "./folder.ts";
import type { HandbookSettings } from "./settings.ts";

/** A broken manual must not keep the desk from taking bookings: it is named, and readers keep what they had. */
export function syncOnStart({ folder, syncsOnStart }: HandbookSettings, warn: (line: string) => void): Statement[] {
  const upload = readFolder(folder);
  if (isBroken(upload)) {
    for (const line of describe(folder, upload.problems)) warn(line);
    warn("Warning: The handbook stays as it was until the files above are mended.");
    return uploadStatements(upload);
  }
  for (const line of warningsIn(folder, upload)) warn(line);
  return [...uploadStatements(upload), ...(syncsOnStart ? applyStatements(new Date().toISOString(), null) : [])];
}
