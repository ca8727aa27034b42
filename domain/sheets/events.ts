// A calendar's events as rows: the title names the service, and each attendee is a guest.
import { isRefusal, refuse } from "../core/refusal.ts";
import { isEmail } from "../core/text/contact.ts";
import { isoOf, timeOfMinute } from "../core/time/days.ts";
import { type Component, type Occurrence, readCalendar } from "./files/calendar.ts";
import { tooLong } from "./files/grid.ts";
import { SHEET_LIMITS } from "./limits.ts";
import type { Names } from "./names.ts";
import type { ReadOptions } from "./options.ts";
import { peopleByAddress } from "./people.ts";
import { type Line, plainTable, type Table } from "./table.ts";
import { readTitle } from "./title.ts";
import { quoted } from "./values.ts";
import type { Cells } from "./vocabulary.ts";

const LABELLED = {
  email: /^(?:e-?mail(?: address)?|メール(?:アドレス)?) ?[:：] *(\S+@\S+)$/im,
  phone: /^(?:phone(?: number)?|tel(?:ephone|efon)?\.?|mobile?|電話(?:番号)?) ?[:：] *(\+?[\d(][\d ()./-]{4,30}\d)$/im,
};
const LONGEST_TITLE = 300;

const textOf = (event: Component, name: string): string => String(event.getFirstPropertyValue(name) ?? "").trim();

const addressOf = (value: unknown): string =>
  String(value ?? "")
    .replace(/^mailto:/i, "")
    .trim();

/** Not the calendar's owner, nor a room. Where the owner was the one invited, the organiser is the guest. */
function guestsOf({ event, calendarName }: Occurrence): Cells[] {
  const owner = isEmail(calendarName) ? calendarName.toLowerCase() : null;
  const organiser = addressOf(event.getFirstPropertyValue("organizer")).toLowerCase();
  const people = [...event.getAllProperties("attendee"), ...event.getAllProperties("organizer")].map((property) => {
    const said = (name: string): string => String(property.getFirstParameter(name) ?? "").trim();
    const address = addressOf(property.getFirstValue());
    return { address, key: address.toLowerCase(), said, isInvited: property.name === "attendee" };
  });
  const others = people.filter(({ key, said }) => key !== owner && !/^(?:room|resource)$/i.test(said("cutype")));
  const invited = others.filter(({ key, isInvited }) => isInvited && key !== organiser);
  const isOwnerInvited = people.some(({ key, isInvited }) => isInvited && key === owner);
  return (invited.length === 0 && isOwnerInvited ? others.slice(0, 1) : invited).map(({ address, said }) => ({
    name: said("cn").includes("@") ? undefined : said("cn") || undefined,
    email: [address, said("email")].find(isEmail),
    phone: /^(?:tel|sms):(.+)/i.exec(address)?.[1],
    cancelled: said("partstat").toUpperCase() === "DECLINED" ? "yes" : undefined,
  }));
}

const titleOf = ({ event }: Occurrence): string =>
  textOf(event, "summary").slice(0, LONGEST_TITLE).replace(/\s+/g, " ");

/** The addresses that come without a name, and stand beside different people in the titles. */
function sharedIn(occurrences: readonly Occurrence[], { services }: Names): string[] {
  const pairs = [...new Map(occurrences.map((each) => [each.event, each])).values()].flatMap((occurrence) => {
    const addresses = guestsOf(occurrence).flatMap(({ name, email }) => (!name && email?.toLowerCase()) || []);
    const name = addresses.length > 0 ? readTitle(titleOf(occurrence), services).rest : "";
    return addresses.map((address) => [address, name] as const);
  });
  return [...peopleByAddress(pairs)].flatMap(([address, people]) => (people > 1 ? [address] : []));
}

function linesOf(occurrence: Occurrence, names: Names, notGuests: ReadonlySet<string>): Omit<Line, "row">[] {
  const { event, wallMs, offsetMinutes, minutes, fault } = occurrence;
  const title = titleOf(occurrence);
  const note = textOf(event, "description").replaceAll("\u00a0", " ");
  const { cells: titled, rest, text } = readTitle(title, names.services);
  const [date, time] = wallMs === undefined ? [] : isoOf(wallMs).slice(0, 16).split("T");
  const offset =
    offsetMinutes === undefined
      ? undefined
      : `UTC${offsetMinutes < 0 ? "-" : "+"}${timeOfMinute(Math.abs(offsetMinutes))}`;
  const invited = guestsOf(occurrence);
  const staffOf = ({ name, email = "" }: Cells): string | undefined =>
    names.resourceCalled(name ?? email.replace(/@.*/, ""))?.slug;
  const guests = invited.filter((each) => !staffOf(each) && !notGuests.has(each.email?.toLowerCase() ?? ""));
  const host = invited.map(staffOf).find(Boolean);
  const status = textOf(event, "status");
  const isAlone = guests.length <= 1;
  return (guests.length > 0 ? guests : [{}]).map((guest: Cells) => ({
    label: [quoted(title), date].filter(Boolean).join(", "),
    refusal: fault && refuse("invalid_input", fault),
    cells: {
      service: titled.service,
      host,
      date,
      time,
      timezone: offset,
      duration: minutes?.toString(),
      status: /^cancelled$/i.test(status) ? status : (titled.status ?? (status || undefined)),
      staffNote: note || undefined,
      cancelled: guest.cancelled ?? titled.cancelled,
      noShow: titled.noShow,
      // Only the description may tell apart two events that name nobody.
      reference: guests.length === 0 && !rest && note ? `event ${textOf(event, "uid") || note}` : undefined,
      name: guest.name ?? ((isAlone && rest) || guest.email || text || title || undefined),
      email: guest.email ?? (isAlone ? (LABELLED.email.exec(note)?.[1] ?? titled.email) : undefined),
      phone: guest.phone ?? (isAlone ? (LABELLED.phone.exec(note)?.[1] ?? titled.phone) : undefined),
    },
  }));
}

export function tableOfCalendar(text: string, names: Names, options: ReadOptions): Table {
  const occurrences = readCalendar(text, options.timezone, options.nowMs ?? 0);
  if (isRefusal(occurrences)) return plainTable(occurrences);
  const team = (options.teamAddresses ?? []).map((address) => address.toLowerCase());
  const notGuests = new Set([...team, ...sharedIn(occurrences, names)]);
  const lines: Line[] = [];
  for (const occurrence of occurrences) {
    for (const line of linesOf(occurrence, names, notGuests)) lines.push({ ...line, row: lines.length + 1 });
    if (lines.length > SHEET_LIMITS.rows) return plainTable(tooLong());
  }
  return plainTable(lines);
}
