// One request's share of an import, or of its preview.
import { describeIn } from "../../domain/api/wording.ts";
import { isRefusal } from "../../domain/core/refusal.ts";
import { customerIdOf } from "../../domain/customers/identity.ts";
import { noCounts, sumOfCounts } from "../../domain/sheets/counts.ts";
import type { CustomerRow } from "../../domain/sheets/customer-list.ts";
import { type Entry, isOver } from "../../domain/sheets/entry.ts";
import type { Stretch } from "../../domain/sheets/lanes.ts";
import type { ImportCounts } from "../../domain/sheets/routes.ts";
import { problemOf } from "../../domain/sheets/sheet.ts";
import { readServicesOf } from "../booking/read-bookings.ts";
import { enterCustomer } from "../customers/enter.ts";
import type { Call } from "../platform/http/handler.ts";
import { readerLocale } from "../platform/http/language.ts";
import { enter, type Outcome, wasEntered } from "./enter.ts";
import { type Carry, Rehearsal } from "./rehearsal.ts";

const AT_ONCE = 12;

export interface Batch extends Stretch {
  customers: CustomerRow[];
}

async function sideBySide<Item>(items: readonly Item[], act: (item: Item) => Promise<void>): Promise<void> {
  const waiting = items.values();
  const takeTurns = async (): Promise<void> => {
    for (const item of waiting) await act(item);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, takeTurns));
}

/** A dry run takes the `carry` of the batch before, or else plays the rows of `before` again. */
export async function work(
  call: Call,
  { lanes, before, goesOnFromMs, customers }: Batch,
  { dryRun = false, carry }: { dryRun?: boolean | undefined; carry?: Carry | undefined },
): Promise<{ counts: ImportCounts; carry: Carry | undefined }> {
  const nowMs = Date.now();
  const counts = noCounts();
  const describe = describeIn(readerLocale(call.request));
  const count = (line: Pick<Entry, "row" | "label">, outcome: Outcome): void => {
    if (isRefusal(outcome)) counts.problems.push(problemOf(line, outcome, describe));
    else counts[outcome]++;
  };
  const replayed = dryRun && !carry ? before : [];
  const references = [...replayed, ...lanes.flat()].flatMap(({ reference }) => reference ?? []);
  const existing = await readServicesOf(call.env.DB, references);

  async function outcomeOf(entry: Entry, rehearsal: Rehearsal | null): Promise<Outcome> {
    const { service, reference, firstIdentity } = entry;
    if (existing.get(reference ?? "")?.includes(service.id)) return "skipped";
    if (firstIdentity && (await wasEntered(call, entry, firstIdentity))) return "skipped";
    return rehearsal ? rehearsal.enter(entry) : enter(call, entry, nowMs);
  }

  const haveReadings = new Set<string | null>([null]);
  async function enterReading({ reading, wanted: { contact } }: Entry): Promise<void> {
    const id = reading && customerIdOf(call.env.LINK_SECRET, contact);
    if (haveReadings.has(id)) return;
    haveReadings.add(id);
    await enterCustomer(call, { ...contact, reading, note: null });
  }

  let carriedOn: Carry | undefined;
  await sideBySide(lanes, async (lane) => {
    const isFirst = lane === lanes[0];
    const rehearsal = dryRun ? new Rehearsal(call, nowMs, isFirst ? carry : []) : null;
    if (isFirst) for (const entry of replayed) await outcomeOf(entry, rehearsal);
    for (const entry of lane) {
      const outcome = await outcomeOf(entry, rehearsal);
      count(entry, outcome);
      // A row that was imported before may be that of somebody who has been erased since.
      if (outcome !== "imported") continue;
      if (isOver(entry, nowMs)) counts.past++;
      if (!dryRun) await enterReading(entry);
    }
    if (lane === lanes.at(-1) && goesOnFromMs !== null) carriedOn = rehearsal?.carryFrom(goesOnFromMs);
  });
  await sideBySide(customers, async ({ row, ...person }) =>
    count({ row }, await enterCustomer(call, person, { dryRun })),
  );
  return { counts: sumOfCounts(noCounts(), counts), carry: carriedOn };
}
