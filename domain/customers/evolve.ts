import type { CustomerEvent, Details } from "./events.ts";

export interface Note {
  /** Of the event that added it. */
  sequence: number;
  text: string;
  isAlert: boolean;
  atMs: number;
  author: string | null;
}

/** What staff have written on one customer. Its `reference` is their id. */
export interface CustomerRecord {
  reference: string;
  /** Null once erased. */
  details: Details | null;
  /** Staff took the number away, so that of a booking does not stand in. */
  hasNoPhone: boolean;
  notes: Note[];
  block: { reason: string | null } | null;
  mergedInto: string | null;
  /** Those who were merged into this one. */
  merged: string[];
  revision: number;
  createdAtMs: number;
  updatedAtMs: number;
}

const BLANK = { details: null, hasNoPhone: false, notes: [], block: null, mergedInto: null, merged: [] };

/** Null for an event that only adds to the trail. */
function changeOf(record: CustomerRecord, event: CustomerEvent): Partial<CustomerRecord> | null {
  switch (event.type) {
    case "created":
      return { details: event.personal };
    case "details_edited":
      return {
        details: event.personal,
        ...(event.data.fields.includes("phone") && { hasNoPhone: event.personal?.phone === null }),
      };
    case "note_added": {
      const { sequence, atMs, actor, data, personal } = event;
      const { isAlert, writtenAtMs = atMs } = data;
      const note = personal && { sequence, ...personal, isAlert, atMs: writtenAtMs, author: actor.name ?? null };
      return { notes: note ? [...record.notes, note] : record.notes };
    }
    case "note_removed":
      return { notes: record.notes.filter(({ sequence }) => sequence !== event.data.note) };
    case "blocked":
      return { block: { reason: event.personal?.reason ?? null } };
    case "unblocked":
      return { block: null };
    case "merged":
      return { merged: [...record.merged, event.data.other] };
    case "unmerged":
      return { merged: record.merged.filter((id) => id !== event.data.other) };
    case "merged_into":
      return { mergedInto: event.data.other };
    case "unmerged_from":
      return { mergedInto: null };
    case "erased":
      return BLANK;
    case "webhook_sent":
    case "webhook_failed":
      return null;
  }
}

export function evolveCustomer(known: CustomerRecord | null, event: CustomerEvent): CustomerRecord {
  const { reference, sequence: revision, atMs } = event;
  const record = known ?? { ...BLANK, reference, revision, createdAtMs: atMs, updatedAtMs: atMs };
  const change = changeOf(record, event);
  // The first write after an erasure begins a new record.
  const createdAtMs = !record.details && change?.details ? atMs : record.createdAtMs;
  return change ? { ...record, ...change, revision, createdAtMs, updatedAtMs: atMs } : { ...record, revision };
}

/** The number that stands in for one that a record lacks: none, where staff took theirs away. */
export const standInPhone = (
  record: Pick<CustomerRecord, "hasNoPhone"> | undefined,
  phone: string | null,
): string | null => (record?.hasNoPhone ? null : phone);

export const alertsOf = (records: readonly CustomerRecord[]): string[] => [
  ...new Set(records.flatMap(({ notes }) => notes.flatMap(({ text, isAlert }) => (isAlert ? text : [])))),
];
