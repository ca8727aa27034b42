import type { Actor } from "../core/events.ts";
import { isRefusal, type Refusal, refuse } from "../core/refusal.ts";
import type { CustomerDraft, Details } from "./events.ts";
import { type CustomerRecord, standInPhone } from "./evolve.ts";
import { CUSTOMER_DETAILS, CUSTOMER_LIMITS } from "./vocabulary.ts";

export const NO_CUSTOMER = refuse("not_found", "no_customer");

export type CustomerWish =
  | { type: "edit"; details: Details }
  /** Adds what the record lacks, and changes nothing that it has. */
  | { type: "fill_in"; details: Details; note: string | null }
  /** Adds the notes and the block of a record that is given up, and takes `known` for its details. */
  | { type: "take_over"; record: CustomerRecord }
  | { type: "add_note"; text: string; isAlert: boolean }
  | { type: "remove_note"; note: number }
  | { type: "block"; reason: string | null }
  | { type: "unblock" }
  | { type: "merge" | "merge_into" | "unmerge" | "unmerge_from"; other: string };

export type CustomerCommand = CustomerWish & {
  actor: Actor;
  /** The customer as the lists show them, which a record without details begins with. */
  known: Details;
};

function edited(from: Partial<Details>, to: Details, actor: Actor, isFilledIn: boolean): CustomerDraft[] {
  const fields = CUSTOMER_DETAILS.filter((field) => from[field] !== to[field]);
  if (fields.length === 0) return [];
  return [{ type: "details_edited", actor, data: { fields, ...(isFilledIn && { isFilledIn }) }, personal: to }];
}

function addNote(
  { notes }: Pick<CustomerRecord, "notes">,
  text: string,
  isAlert: boolean,
  actor: Actor,
): CustomerDraft[] | Refusal {
  if (notes.length >= CUSTOMER_LIMITS.notes)
    return refuse("invalid_input", "too_many_notes", { values: { limit: CUSTOMER_LIMITS.notes }, field: "text" });
  if (isAlert && notes.filter((note) => note.isAlert).length >= CUSTOMER_LIMITS.alerts)
    return refuse("invalid_input", "too_many_alerts", { values: { limit: CUSTOMER_LIMITS.alerts }, field: "isAlert" });
  return [{ type: "note_added", actor, data: { isAlert }, personal: { text } }];
}

type Written = Pick<CustomerRecord, "details" | "notes" | "block" | "mergedInto" | "merged" | "hasNoPhone">;

const UNWRITTEN: Written = { details: null, notes: [], block: null, mergedInto: null, merged: [], hasNoPhone: false };

function takenOver(given: CustomerRecord, record: Written, known: Details, actor: Actor): CustomerDraft[] {
  const { phone, ...others } = record.details ?? known;
  // A number that was taken away must be so here too, or that of a booking would stand in.
  const from = given.hasNoPhone && !record.hasNoPhone ? others : { ...others, phone };
  const notes = given.notes
    .filter(({ text, isAlert }) => !record.notes.some((own) => own.text === text && own.isAlert === isAlert))
    .map(
      ({ text, isAlert, atMs, author }): CustomerDraft => ({
        type: "note_added",
        actor: { type: "staff", ...(author !== null && { name: author }) },
        data: { isAlert, writtenAtMs: atMs },
        personal: { text },
      }),
    );
  return [
    ...edited(from, known, actor, false),
    ...notes,
    ...(given.block ? blocked(record, given.block.reason, actor) : []),
  ];
}

const blocked = ({ block }: Written, reason: string | null, actor: Actor): CustomerDraft[] =>
  block ? [] : [{ type: "blocked", actor, data: {}, personal: reason ? { reason } : null }];

function eventsOf(command: CustomerCommand, record: Written, present: Details): CustomerDraft[] | Refusal {
  const { actor } = command;
  switch (command.type) {
    case "edit":
      return edited(present, command.details, actor, false);
    case "fill_in": {
      const { details, note } = command;
      const phone = present.phone ?? standInPhone(record, details.phone);
      const filled = edited(present, { ...present, reading: present.reading ?? details.reading, phone }, actor, true);
      const isNew = note !== null && !record.notes.some(({ text }) => text === note);
      const noted = isNew ? addNote(record, note, false, actor) : [];
      return isRefusal(noted) ? noted : [...filled, ...noted];
    }
    case "take_over":
      return takenOver(command.record, record, command.known, actor);
    case "add_note":
      return addNote(record, command.text, command.isAlert, actor);
    case "remove_note":
      return record.notes.some(({ sequence }) => sequence === command.note)
        ? [{ type: "note_removed", actor, data: { note: command.note } }]
        : refuse("not_found", "no_note");
    case "block":
      return blocked(record, command.reason, actor);
    case "unblock":
      return record.block ? [{ type: "unblocked", actor, data: {} }] : [];
    case "merge":
      return record.merged.includes(command.other) ? [] : [{ type: "merged", actor, data: { other: command.other } }];
    case "unmerge":
      return record.merged.includes(command.other) ? [{ type: "unmerged", actor, data: { other: command.other } }] : [];
    case "merge_into":
      if (record.mergedInto === command.other) return [];
      return record.mergedInto
        ? refuse("invalid_transition", "merged_already", { field: "other" })
        : [{ type: "merged_into", actor, data: { other: command.other } }];
    case "unmerge_from":
      return record.mergedInto === command.other
        ? [{ type: "unmerged_from", actor, data: { other: command.other } }]
        : [];
  }
}

/** A command that changes nothing gives no event, and so opens no record, unless it brings a customer in. */
export function decideCustomer(command: CustomerCommand, record: CustomerRecord | null): CustomerDraft[] | Refusal {
  const { actor, known } = command;
  const present = record?.details
    ? { ...record.details, phone: record.details.phone ?? standInPhone(record, known.phone) }
    : known;
  const events = eventsOf(command, record ?? UNWRITTEN, present);
  if (
    isRefusal(events) ||
    record?.details ||
    (events.length === 0 && command.type !== "fill_in" && command.type !== "take_over")
  )
    return events;
  const fields = CUSTOMER_DETAILS.filter((field) => known[field] !== null);
  const opened: CustomerDraft = record
    ? { type: "details_edited", actor, data: { fields, isFilledIn: true }, personal: known }
    : { type: "created", actor, data: {}, personal: known };
  return [opened, ...events];
}
