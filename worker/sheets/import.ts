import { describeIn } from "../../domain/api/wording.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import { isoOf } from "../../domain/core/time/days.ts";
import type { Entry } from "../../domain/sheets/entry.ts";
import { lanesOf, type Stretch, stretchesOf } from "../../domain/sheets/lanes.ts";
import type { ImportOptions, ImportReport } from "../../domain/sheets/routes.ts";
import { problemOf, type Sheet } from "../../domain/sheets/sheet.ts";
import { readServicesOf } from "../booking/read-bookings.ts";
import type { Call } from "../platform/http/handler.ts";
import { readerLocale } from "../platform/http/language.ts";
import { enter, type Outcome } from "./enter.ts";
import { Rehearsal } from "./rehearsal.ts";

const LANES_AT_ONCE = 12;
const SAMPLE_ROWS = 10;

type Counts = Pick<ImportReport, "imported" | "skipped" | "problems">;

const viewOf = ({ row, service, wanted }: Entry): ImportReport["sample"][number] => ({
  row,
  serviceName: service.name,
  startsAt: isoOf(wanted.startsAtMs),
  timezone: service.timezone,
  ...wanted.contact,
});

async function work(call: Call, stretches: Stretch[], dryRun: boolean, counts: Counts): Promise<void> {
  const references = stretches.flatMap(({ before, entries }) =>
    [...before, ...entries].flatMap(({ reference }) => reference ?? []),
  );
  const existing = await readServicesOf(call.env.DB, references);
  const waiting = stretches.toReversed();

  async function takeLanes(): Promise<void> {
    for (let stretch = waiting.pop(); stretch; stretch = waiting.pop()) {
      const rehearsal = dryRun ? new Rehearsal(call) : null;
      const outcomeOf = async (entry: Entry): Promise<Outcome> => {
        if (existing.get(entry.reference ?? "") === entry.service.id) return "skipped";
        return rehearsal ? rehearsal.enter(entry) : enter(call, entry);
      };
      // The earlier steps of a dry run left no trace, so they are played again.
      if (rehearsal) for (const entry of stretch.before) await outcomeOf(entry);
      for (const entry of stretch.entries) {
        const outcome = await outcomeOf(entry);
        if (isRefusal(outcome))
          counts.problems.push(problemOf(entry.row, outcome, describeIn(readerLocale(call.request))));
        else counts[outcome]++;
      }
    }
  }
  await Promise.all(Array.from({ length: LANES_AT_ONCE }, takeLanes));
}

/** One step of an import, or all of it. What reading alone settled is counted in the first step. */
export async function importSheet(
  call: Call,
  sheet: Sheet,
  { offset, limit, dryRun = false }: ImportOptions,
): Promise<ImportReport> {
  const { entries, skipped, problems, ignoredColumns, encoding } = sheet;
  const counts: Counts =
    offset === 0 ? { imported: 0, skipped, problems: [...problems] } : { imported: 0, skipped: 0, problems: [] };
  await work(call, stretchesOf(lanesOf(entries, call.catalog), offset, limit), dryRun, counts);
  counts.problems.sort((a, b) => a.row - b.row);
  return {
    ...counts,
    total: entries.length + skipped + problems.length,
    nextOffset: offset + limit < entries.length ? offset + limit : null,
    sample: entries.slice(0, SAMPLE_ROWS).map(viewOf),
    ignoredColumns,
    encoding,
  };
}
