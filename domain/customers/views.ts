import { viewEnvelope } from "../booking/views/trail.ts";
import { isoOf } from "../core/time/days.ts";
import type { CustomerEvent, Details } from "./events.ts";
import { alertsOf, type CustomerRecord, evolveCustomer } from "./evolve.ts";
import { withGapsFilled } from "./gaps.ts";
import type { Group } from "./group.ts";
import type {
  CustomerDetailsView,
  CustomerEventView,
  CustomerStateView,
  CustomerTrail,
  CustomerView,
  NoteView,
} from "./routes.ts";

const NO_DETAILS = { name: null, reading: null, email: null, phone: null };

const viewDetails = ({ reference, details }: CustomerRecord): CustomerDetailsView => ({
  id: reference,
  ...(details ?? NO_DETAILS),
});

/** The record that holds a note, and the event that added it. */
export function readNoteId(id: string): { customer: string; note: number } {
  const [customer = "", note] = id.split("-");
  return { customer, note: Number(note) };
}

function viewWritten(
  records: readonly CustomerRecord[],
): Pick<CustomerView, "notes" | "alerts" | "isBlocked" | "blockReason"> {
  const notes = records.flatMap(({ reference, notes }) =>
    notes.map(
      ({ sequence, atMs, ...note }): NoteView => ({ id: `${reference}-${sequence}`, ...note, at: isoOf(atMs) }),
    ),
  );
  const block = records.find((record) => record.block)?.block;
  return {
    notes: notes.reverse().sort((a, b) => b.at.localeCompare(a.at)),
    alerts: alertsOf(records),
    isBlocked: Boolean(block),
    blockReason: block?.reason ?? null,
  };
}

/** `details` are those of the one who remains. */
export const viewCustomer = ({ id, records }: Group, details: Details): CustomerView => ({
  id,
  ...withGapsFilled(id, details, records),
  ...viewWritten(records),
  merged: records.slice(1).map((record) => ({ ...viewDetails(record), into: record.mergedInto ?? id })),
});

export const viewRecord = (record: CustomerRecord): CustomerStateView => ({
  ...viewDetails(record),
  ...viewWritten([record]),
  mergedInto: record.mergedInto,
  merged: record.merged,
});

function dataOf(event: CustomerEvent, trail: readonly CustomerEvent[]): CustomerEventView["data"] {
  switch (event.type) {
    case "details_edited":
      return { fields: event.data.fields };
    case "note_added":
      return { isAlert: event.data.isAlert, text: event.personal?.text ?? null };
    case "note_removed": {
      const added = trail[event.data.note - 1];
      return added ? dataOf(added, trail) : {};
    }
    case "blocked":
      return { reason: event.personal?.reason ?? null };
    default:
      return "other" in event.data ? { other: event.data.other } : {};
  }
}

export const viewCustomerEvent = (event: CustomerEvent, trail: readonly CustomerEvent[] = []): CustomerEventView => ({
  ...viewEnvelope(event),
  data: dataOf(event, trail),
});

/** Someone who comes back after an erasure has the same id, and must not have their past with it. */
export function viewCustomerTrail(trail: readonly CustomerEvent[], at = trail.length): CustomerTrail {
  const first = Math.max(
    0,
    trail.findLastIndex(({ type }) => type === "erased"),
  );
  const states: CustomerRecord[] = [];
  for (const event of trail) states.push(evolveCustomer(states.at(-1) ?? null, event));
  const record = states[Math.max(at - 1, first)];
  return {
    events: trail.slice(first).map((event) => viewCustomerEvent(event, trail)),
    details: states.slice(first).map(viewDetails),
    record: record ? viewRecord(record) : null,
  };
}
