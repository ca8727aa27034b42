// One row of a file, read as a booking to be made.

import type { Choices } from "../booking/intake/intake.ts";
import type { Book } from "../booking/lifecycle/book.ts";
import { newBooking } from "../booking/schemas/requests.ts";
import type { Contact } from "../booking/state/events.ts";
import type { Catalog } from "../catalog/catalog.ts";
import type { Service } from "../catalog/service.ts";
import { localeOf } from "../core/locale.ts";
import { readReference } from "../core/reference.ts";
import { isRefusal, type Refusal } from "../core/refusal.ts";
import { parse } from "../core/routes/parse.ts";
import { readZone } from "../core/time/zones.ts";
import type { DateOrder } from "./limits.ts";
import type { Cells, Line } from "./table.ts";
import { badCell, filled, findNamed, readCount, readMode, readStatus } from "./values.ts";
import { readWhen } from "./when.ts";

export interface Entry {
  row: number;
  service: Service;
  /** Where the row came from an export. */
  reference: string | null;
  wanted: Omit<Book, "actor" | "origin">;
  /** The same for the same booking, however the file spells it and wherever the row stands. */
  identity: string;
}

const contactFields = newBooking.pick({ name: true, email: true, phone: true, note: true }).partial({ email: true });

function nameIn({ name, firstName, lastName }: Cells): string | undefined {
  // Beside a column of first names, “Name” is the family name.
  const family = lastName ?? name;
  if (name && (lastName || !firstName || name.includes(firstName))) return name;
  const isJapanese = /[ぁ-ヶ一-鿿]/.test(family ?? "");
  return (isJapanese ? [family, firstName] : [firstName, family]).filter(Boolean).join(" ") || undefined;
}

function contactIn(cells: Cells, isExported: boolean): Contact | Refusal {
  const phone = filled(cells.phone);
  if (phone && /^\d[.,]\d+E\+?\d+$/i.test(phone)) return badCell("phone", "row_rounded_phone", phone);
  const parsed = parse(contactFields, { name: nameIn(cells), email: filled(cells.email), phone, note: cells.note });
  if (isRefusal(parsed)) return parsed;
  const { value } = parsed;
  if (!value.email && !value.phone && !isExported) return badCell("email", "row_no_contact");
  return { name: value.name, email: value.email ?? null, phone: value.phone ?? null, note: value.note ?? null };
}

function choicesIn(cells: Cells, catalog: Catalog): Choices | Refusal {
  const [count, way, who] = [filled(cells.attendees), filled(cells.mode), filled(cells.staff)];
  const attendees = count === undefined ? undefined : readCount(count);
  if (attendees === null) return badCell("attendees", "row_bad_number", count);
  const mode = way === undefined ? undefined : readMode(way);
  if (mode === null) return badCell("mode", "row_unknown", way);
  const person = who === undefined ? undefined : findNamed([...catalog.resources.values()], "staff", who);
  return isRefusal(person) ? person : { attendees, mode, staff: person?.slug };
}

function identityOf(service: Service, wanted: Entry["wanted"], reference: string | undefined): string {
  const { startsAtMs, durationMinutes = service.duration.default, attendees = service.attendees.min, contact } = wanted;
  const texts = [contact.name, contact.email?.toLowerCase(), contact.phone, contact.note, reference];
  const settled = texts.map((text) => text?.normalize("NFC").replace(/\r\n?/g, "\n"));
  return JSON.stringify([service.id, startsAtMs, durationMinutes, attendees, wanted.staff, wanted.mode, ...settled]);
}

/** Null for a booking that is over, which is never made again. */
export function readEntry(
  { row, cells, isTooWide }: Line,
  catalog: Catalog,
  order: DateOrder | undefined,
): Entry | Refusal | null {
  if (isTooWide) return { refused: "invalid_input", problems: [{ reason: "row_too_wide" }] };
  const status = readStatus(filled(cells.status) ?? "confirmed");
  if (status === null) return badCell("status", "row_unknown", cells.status);
  if (status === "held" || status === "waitlisted") return badCell("status", "row_not_a_booking");
  if (status !== "confirmed" && status !== "pending") return null;

  if (!cells.service) return badCell("service", "required");
  const service = findNamed([...catalog.services.values()], "service", cells.service);
  if (isRefusal(service)) return service;
  const when = readWhen(cells, service.timezone, order);
  if (isRefusal(when)) return when;
  const reference = readReference(cells.reference ?? "");
  const contact = contactIn(cells, reference !== null);
  if (isRefusal(contact)) return contact;
  const choices = choicesIn(cells, catalog);
  if (isRefusal(choices)) return choices;

  const wanted: Entry["wanted"] = {
    type: "book",
    source: "import",
    ...choices,
    ...when,
    contact,
    isPending: status === "pending",
    timezone: readZone(cells.guestZone ?? "") ?? undefined,
    locale: localeOf(cells.locale),
  };
  return { row, service, reference, wanted, identity: identityOf(service, wanted, reference ?? cells.reference) };
}
