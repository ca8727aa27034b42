import type { CustomerRecord } from "./evolve.ts";
import { CUSTOMER_LIMITS } from "./vocabulary.ts";

/** Customers who were merged into one. Most are alone in theirs. */
export interface Group {
  /** The one who remains. */
  id: string;
  /** That one first, and each before those who were merged into it. */
  ids: string[];
  /** Of those who have one, in the same order. */
  records: CustomerRecord[];
}

export type ReadRecord = (id: string) => Promise<CustomerRecord | null>;

/** Follows the merges from any of its customers. One stands only while both records tell of it. */
export async function groupOf(id: string, readAnew: ReadRecord): Promise<Group> {
  // Each is read once. Otherwise an unmerge between the way up and the way down would leave `id` out of its own group.
  const readings = new Map<string, ReturnType<ReadRecord>>();
  const read: ReadRecord = (each) => {
    const reading = readings.get(each) ?? readAnew(each);
    readings.set(each, reading);
    return reading;
  };
  let top = await read(id);
  for (let steps = 0; top?.mergedInto && steps < CUSTOMER_LIMITS.group; steps++) {
    const above = await read(top.mergedInto);
    if (!above?.merged.includes(top.reference)) break;
    top = above;
  }
  if (!top) return { id, ids: [id], records: [] };
  const records = [top];
  for (const { reference, merged } of records) {
    const unseen = merged.filter((other) => !records.some((each) => each.reference === other));
    for (const other of await Promise.all(unseen.map(read))) if (other?.mergedInto === reference) records.push(other);
  }
  return { id: top.reference, ids: records.map(({ reference }) => reference), records };
}
