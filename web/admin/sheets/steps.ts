import type { DateOrder, Encoding } from "../../../domain/sheets/limits.ts";
import type { ImportReport } from "../../../domain/sheets/routes.ts";
import type { Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { send } from "../../api/send.ts";

export interface Upload {
  bytes: ArrayBuffer;
  dateOrder?: DateOrder;
  encoding?: Encoding;
}

/** Few enough for a Worker's calls in one request, and for an answer within seconds. */
const STEP_ROWS = 200;
/** At most 80 steps a minute, of the 100 writes that a staff member has. */
const STEP_MS = 750;

function addressOf({ dateOrder, encoding }: Upload, dryRun: boolean, offset: number): string {
  const given = Object.entries({ dryRun, dateOrder, encoding, offset, limit: STEP_ROWS });
  return `/api/admin/bookings/import?${new URLSearchParams(given.map(([name, value]) => [name, String(value ?? "")]))}`;
}

const added = (sum: ImportReport, step: ImportReport): ImportReport => ({
  ...step,
  imported: sum.imported + step.imported,
  skipped: sum.skipped + step.skipped,
  problems: [...sum.problems, ...step.problems].sort((a, b) => a.row - b.row),
});

/** Previews or imports a whole file, and tells the sum so far after each step. */
export async function runInSteps(
  upload: Upload,
  dryRun: boolean,
  signal: AbortSignal,
  onStep: (sum: ImportReport) => void,
): Promise<Result<ImportReport>> {
  const init = { method: "POST", headers: { "Content-Type": "text/csv" }, body: upload.bytes, signal };
  for (let sum: ImportReport | undefined; ; ) {
    const paced = new Promise((resume) => setTimeout(resume, STEP_MS));
    const step = (await send(addressOf(upload, dryRun, sum?.nextOffset ?? 0), init)) as Result<ImportReport>;
    if (!step.ok) return step;
    sum = sum ? added(sum, step.data) : step.data;
    if (sum.nextOffset === null) return success(sum);
    if (!signal.aborted) onStep(sum);
    await paced;
  }
}
