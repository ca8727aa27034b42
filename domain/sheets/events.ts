// A calendar's events as rows: the title names the service, and each attendee is a guest.
import { isRefusal, refuse } from "../core/refusal.ts";
import { isEmail } from "../core/text/contact.ts";
import { isoOf, timeOfMinute } from "../core/time/days.ts";
import { type Component, type Occurrence, readCalendar } from "./files/calendar.ts";
import { tooLong } from "./files/grid.ts";
import { keyOf } from "./headings.ts";
import { SHEET_LIMITS } from "./limits.ts";
import type { ReadOptions } from "./options.ts";
import { type Line, plainTable, type Table } from "./table.ts";
import { hasJapanese, type Named, quoted } from "./values.ts";
import type { Cells } from "./vocabulary.ts";

const LABELLED = {
  email: /^(?:e-?mail(?: address)?|メール(?:アドレス)?) ?[:：] *(\S+@\S+)$/im,
  phone: /^(?:phone(?: number)?|tel(?:ephone|efon)?\.?|mobile?|電話(?:番号)?) ?[:：] *(\+?[\d(][\d ()./-]{4,30}\d)$/im,
};
/** What stands between a service and a name in a title. */
const SEPARATORS = /^(?:[\s\p{Pd}:：,、/|@)）\]】]|(?:with|for|mit|für) )+|(?:[\s\p{Pd}:：,、/|(（[【]|様|さん)+$/giu;
/** Calendly and Outlook keep a cancelled event, and rename it. */
const CALLED_OFF = /^\P{L}*(?:cancell?ed|abgesagt|storniert|キャンセル(?:済み?)?)[:：\]】)） ]/iu;
const LONGEST_TITLE = 300;

const textOf = (event: Component, name: string): string => String(event.getFirstPropertyValue(name) ?? "").trim();

const addressOf = (value: unknown): string =>
  String(value ?? "")
    .replace(/^mailto:/i, "")
    .trim();

/** “Haircut – Anna Sample” names a service and a guest. The longest service wins, unless another is named beside it. */
function splitTitle(title: string, services: readonly Named[]): { service: string; rest: string } {
  const lower = title.toLowerCase();
  const isWordAt = (at: number): boolean => /[\p{L}\p{N}]/u.test(title[at] ?? "") && !hasJapanese(title[at] ?? "");
  const [longest, ...others] = services
    .map(({ name }) => ({ name, at: lower.indexOf(name.toLowerCase()) }))
    .filter(({ name, at }) => at >= 0 && !isWordAt(at - 1) && !isWordAt(at + name.length))
    .sort((a, b) => b.name.length - a.name.length);
  const isSlug = services.some(({ slug }) => keyOf(slug) === keyOf(title));
  if (isSlug || !longest || others.some(({ name }) => !keyOf(longest.name).includes(keyOf(name))))
    return { service: title, rest: "" };
  const sides = [title.slice(0, longest.at), title.slice(longest.at + longest.name.length)];
  return {
    service: longest.name,
    rest: sides
      .map((side) => side.replace(SEPARATORS, ""))
      .join(" ")
      .trim(),
  };
}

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

function linesOf(occurrence: Occurrence, services: readonly Named[]): Omit<Line, "row">[] {
  const { event, wallMs, offsetMinutes, minutes, fault } = occurrence;
  const title = textOf(event, "summary").slice(0, LONGEST_TITLE).replace(/\s+/g, " ");
  const note = textOf(event, "description").replaceAll("\u00a0", " ");
  const { service, rest } = splitTitle(title, services);
  const [date, time] = wallMs === undefined ? [] : isoOf(wallMs).slice(0, 16).split("T");
  const offset =
    offsetMinutes === undefined
      ? undefined
      : `UTC${offsetMinutes < 0 ? "-" : "+"}${timeOfMinute(Math.abs(offsetMinutes))}`;
  const guests = guestsOf(occurrence);
  const isAlone = guests.length <= 1;
  return (guests.length > 0 ? guests : [{}]).map((guest: Cells) => ({
    label: [quoted(title), date].filter(Boolean).join(", "),
    refusal: fault && refuse("invalid_input", fault),
    cells: {
      service: service || undefined,
      date,
      time,
      timezone: offset,
      duration: minutes?.toString(),
      status: textOf(event, "status") || undefined,
      note: note || undefined,
      cancelled: CALLED_OFF.test(title) ? "yes" : guest.cancelled,
      name: guest.name ?? ((isAlone && rest) || guest.email || title || undefined),
      email: guest.email ?? (isAlone ? LABELLED.email.exec(note)?.[1] : undefined),
      phone: guest.phone ?? (isAlone ? LABELLED.phone.exec(note)?.[1] : undefined),
    },
  }));
}

export function tableOfCalendar(text: string, services: readonly Named[], options: ReadOptions): Table {
  const occurrences = readCalendar(text, options.timezone, options.nowMs ?? 0);
  if (isRefusal(occurrences)) return plainTable(occurrences);
  const lines: Line[] = [];
  for (const occurrence of occurrences) {
    for (const line of linesOf(occurrence, services)) lines.push({ ...line, row: lines.length + 1 });
    if (lines.length > SHEET_LIMITS.rows) return plainTable(tooLong());
  }
  return plainTable(lines);
}
