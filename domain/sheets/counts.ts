// Imports only a type, so that the screen can share it.
import type { ImportCounts } from "./routes.ts";

export const noCounts = (): ImportCounts => ({ imported: 0, past: 0, skipped: 0, problems: [] });

export const sumOfCounts = (a: ImportCounts, b: ImportCounts): ImportCounts => ({
  imported: a.imported + b.imported,
  past: a.past + b.past,
  skipped: a.skipped + b.skipped,
  problems: [...a.problems, ...b.problems].sort((one, other) => one.row - other.row),
});
