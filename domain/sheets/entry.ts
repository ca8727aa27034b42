// One row of a file, read as a booking to be made.

import { z } from "zod";
import { boundProblems, type Choices, intakeProblems } from "../booking/intake/intake.ts";
import type { Book } from "../booking/lifecycle/book.ts";
import type { Service } from "../catalog/service.ts";
import { LIMITS } from "../core/limits.ts";
import { localeOf } from "../core/locale.ts";
import { readReference } from "../core/reference.ts";
import { isRefusal, type Refusal, refuse } from "../core/refusal.ts";
import * as field from "../core/routes/fields.ts";
import { parse } from "../core/routes/parse.ts";
import { MINUTE_MS } from "../core/time/days.ts";
import { readZone } from "../core/time/zones.ts";
import { lengthWith } from "../schedule/own-terms.ts";
import type { DateStyle } from "./date-order.ts";
import type { Names } from "./names.ts";
import type { ReadOptions } from "./options.ts";
import { personIn } from "./person.ts";
import { statusIn } from "./status.ts";
import type { Line } from "./table.ts";
import { badCell, filled, readCount, readMode } from "./values.ts";
import type { Cells } from "./vocabulary.ts";
import { readWhen, type When } from "./when.ts";
import { zoneCalled } from "./zone-names.ts";

export interface Entry {
  row: number;
  /** What a calendar's event is known by. */
  label?: string | undefined;
  service: Service;
  /** Where the row came from an export. */
  reference: string | null;
  wanted: Omit<Book, "actor" | "origin">;
  isNoShow: boolean;
  mayBeOutsideHours: boolean;
  /** Of the guest's name, for their record. */
  reading: string | null;
  /** No part of the identity, so that a later export with a longer note books nobody twice. */
  staffNote: string | null;
  /** The same for the same booking, however the file spells it and wherever the row stands. */
  identity: string;
  /** What the first release knew the row by, where that is something else. */
  firstIdentity?: string | undefined;
}

export interface Context {
  names: Names;
  style: DateStyle;
  options: ReadOptions;
}

/** Beyond these, a length that the service does not offer is more likely a slip: hours for minutes, or 5:00 for 17:00. */
const LIKELY_MINUTES = { least: 5, mostOvernight: 12 * 60 };

export const isOffered = (service: Service, durationMinutes: number | undefined): boolean =>
  intakeProblems(service, { durationMinutes }).length === 0;

export const minutesOf = ({ service, wanted }: Pick<Entry, "service" | "wanted">): number =>
  wanted.durationMinutes ?? lengthWith(service, wanted.staff);

export const isOver = (entry: Pick<Entry, "service" | "wanted">, nowMs: number): boolean =>
  entry.wanted.startsAtMs + minutesOf(entry) * MINUTE_MS <= nowMs;

function checkLength(service: Service, { durationMinutes, isOvernight }: When, cells: Cells): Refusal | null {
  if (durationMinutes === undefined || isOffered(service, durationMinutes)) return null;
  if (isOvernight && durationMinutes > LIKELY_MINUTES.mostOvernight)
    return badCell("end", "row_ends_first", cells.end ?? cells.time ?? cells.date);
  if (durationMinutes >= LIKELY_MINUTES.least && boundProblems({ durationMinutes }).length === 0) return null;
  const values = { minutes: durationMinutes, least: LIKELY_MINUTES.least, most: LIMITS.durationMinutes };
  return refuse("invalid_input", "row_odd_length", { field: cells.duration ? "duration" : "end", values });
}

function choicesIn(cells: Cells, service: Service, names: Names): Choices | Refusal {
  const [count, way] = [filled(cells.attendees), filled(cells.mode)];
  const attendees = count === undefined ? undefined : readCount(count);
  if (attendees === null) return badCell("attendees", "row_bad_number", count);
  const mode = way === undefined ? undefined : readMode(way);
  if (mode === null) return badCell("mode", "row_unknown", way);
  const staff = names.staffIn(cells, service);
  return isRefusal(staff) ? staff : { attendees, mode, staff };
}

function identityOf(service: Service, wanted: Entry["wanted"], reference: string | undefined): string {
  const { startsAtMs, durationMinutes = service.duration.default, attendees = service.attendees.min, contact } = wanted;
  const texts = [contact.name, contact.email?.toLowerCase(), contact.phone, contact.note, reference];
  const settled = texts.map((text) => text?.normalize("NFC").replace(/\r\n?/g, "\n"));
  return JSON.stringify([service.id, startsAtMs, durationMinutes, attendees, wanted.staff, wanted.mode, ...settled]);
}

type Booked = Pick<Entry, "service" | "reference" | "wanted" | "reading" | "identity">;

function bookingIn(cells: Cells, service: Service, { names, style, options }: Context): Booked | Refusal {
  const when = readWhen(cells, options.timezone ?? service.timezone, style);
  if (isRefusal(when)) return when;
  const odd = checkLength(service, when, cells);
  if (odd) return odd;
  const person = personIn(cells);
  if (isRefusal(person)) return person;
  const choices = choicesIn(cells, service, names);
  if (isRefusal(choices)) return choices;

  const { reading, ...contact } = person;
  const { guestZone = "" } = cells;
  const wanted: Entry["wanted"] = {
    type: "book",
    source: "import",
    ...choices,
    startsAtMs: when.startsAtMs,
    durationMinutes: when.durationMinutes,
    contact,
    timezone: readZone(guestZone) ?? zoneCalled(guestZone) ?? undefined,
    locale: localeOf(cells.locale),
  };
  const reference = readReference(cells.reference ?? "");
  return { service, reference, wanted, reading, identity: identityOf(service, wanted, reference ?? cells.reference) };
}

const forStaff = z.object({ staffNote: field.paragraphs(LIMITS.note).optional() });

export const TOO_WIDE = refuse("invalid_input", "row_too_wide");

/** Null for a row that is left out: one that is cancelled, or a request that was never answered. */
export function readEntry(line: Line, context: Context): Entry | Refusal | null {
  const { row, label, cells, firstCells } = line;
  const { nowMs = 0, mapping, outsideHours = false, withoutContact } = context.options;
  if (line.isTooWide) return TOO_WIDE;
  const status = statusIn(cells, mapping);
  const service = context.names.serviceIn(cells);
  if (status === "cancelled" || service === null) return null;
  if (isRefusal(status)) return status;
  if (isRefusal(service)) return service;
  const booked = line.refusal ?? bookingIn(cells, service, context);
  if (isRefusal(booked)) return booked;

  const isPast = isOver(booked, nowMs);
  if (status === (isPast ? "pending" : "no_show")) return null;
  const { email, phone } = booked.wanted.contact;
  if (!email && !phone && !booked.reference && !isPast && !withoutContact) return badCell("email", "row_no_contact");
  const noted = parse(forStaff, { staffNote: filled(cells.staffNote) });
  if (isRefusal(noted)) return noted;
  const first = firstCells && bookingIn(firstCells, service, context);
  return {
    ...booked,
    row,
    label,
    wanted: { ...booked.wanted, isPending: status === "pending" },
    staffNote: noted.value.staffNote ?? null,
    isNoShow: status === "no_show",
    mayBeOutsideHours: outsideHours,
    firstIdentity: first && !isRefusal(first) && first.identity !== booked.identity ? first.identity : undefined,
  };
}
