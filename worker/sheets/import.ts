// An import in one request, or in several that each bring the whole file.
import { describeIn } from "../../domain/api/wording.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { base64Of } from "../../domain/core/text/base64.ts";
import { MINUTE_MS } from "../../domain/core/time/days.ts";
import { noCounts, sumOfCounts } from "../../domain/sheets/counts.ts";
import type { Entry } from "../../domain/sheets/entry.ts";
import { lanesOf, stretchOf } from "../../domain/sheets/lanes.ts";
import type { FileOptions } from "../../domain/sheets/options.ts";
import { reportOf } from "../../domain/sheets/report.ts";
import type { ImportOptions, ImportReport } from "../../domain/sheets/routes.ts";
import { openFile, readSheet, type Sheet } from "../../domain/sheets/sheet.ts";
import type { Call } from "../platform/http/handler.ts";
import { readerLocale } from "../platform/http/language.ts";
import type { Carry } from "./rehearsal.ts";
import { readOptionsOf, type Upload } from "./upload.ts";
import { work } from "./work.ts";

interface Reading {
  sheet: Sheet;
  lanes: Entry[][];
  carry?: Carry | undefined;
}

const KEPT_MS = MINUTE_MS;

/** The step that this isolate expects next. It only saves time: a step that lands elsewhere reads the file itself. */
let expected: (Reading & { key: string; offset: number; untilMs: number }) | undefined;

function takeExpected(key: string, offset: number): Reading | undefined {
  const kept = expected;
  expected = undefined;
  return kept?.key === key && kept.offset === offset && kept.untilMs > Date.now() ? kept : undefined;
}

async function read({ env, catalog, request }: Call, upload: Upload, options: FileOptions): Promise<Reading | Refusal> {
  const file = await openFile(upload.bytes);
  if (isRefusal(file)) return file;
  const sheet = readSheet(
    file,
    catalog,
    describeIn(readerLocale(request)),
    await readOptionsOf(env.DB, upload, options),
  );
  return isRefusal(sheet) ? sheet : { sheet, lanes: lanesOf(sheet.entries, catalog) };
}

/** What reading alone settled is counted in the first step. */
export async function importFile(
  call: Call,
  upload: Upload,
  { offset, limit, ...options }: ImportOptions,
): Promise<ImportReport | Refusal> {
  const digest = base64Of(new Uint8Array(await crypto.subtle.digest("SHA-256", upload.bytes)));
  const key = JSON.stringify([digest, upload.mapping, options, call.catalog.version]);
  const reading = takeExpected(key, offset) ?? (await read(call, upload, options));
  if (isRefusal(reading)) return reading;
  const { sheet, lanes } = reading;

  const end = offset + limit;
  const batch = { ...stretchOf(lanes, offset, limit), customers: sheet.customers.slice(offset, end) };
  const { counts, carry } = await work(call, batch, { dryRun: options.dryRun, carry: reading.carry });
  const nextOffset = end < sheet.entries.length + sheet.customers.length ? end : null;
  if (nextOffset !== null) expected = { sheet, lanes, carry, key, offset: nextOffset, untilMs: Date.now() + KEPT_MS };
  const report = reportOf(sheet, call.catalog);
  return { ...report, ...sumOfCounts(offset === 0 ? report : noCounts(), counts), nextOffset };
}
