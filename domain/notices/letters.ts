// What each message says. A new fact is a field of `Facts` and a row of `detailsOf`.

import type { Answer } from "../booking/state/agreed.ts";
import type { Contact } from "../booking/state/events.ts";
import type { Changed } from "../booking/state/vocabulary.ts";
import type { Mode } from "../catalog/vocabulary.ts";
import type { Locale } from "../core/locale.ts";
import { formatReference } from "../core/reference.ts";
import { fill } from "../core/text/fill.ts";
import { offsetMinutesAt } from "../core/time/offsets.ts";
import { type Costs, costRowsOf } from "./costs.ts";
import { plainAnswer, plainName } from "./guest-words.ts";
import type { Details, Letter } from "./layout.ts";
import type { GuestNews, StaffNews } from "./news.ts";
import { noticeStrings } from "./strings.ts";
import { rangeTextOf, timeTextOf } from "./times.ts";

export interface Facts {
  reference: string;
  service: string;
  contact: Contact;
  startsAtMs: number;
  endsAtMs: number;
  attendees: number;
  staff?: string | null;
  mode?: Mode | null;
  previous?: { startsAtMs: number; endsAtMs: number } | undefined;
  expiresAtMs?: number | null;
  reason?: string | undefined;
  /** What staff wrote to the guest. */
  message?: string | undefined;
  /** The starts, where it is about several dates of a series. */
  datesMs?: number[] | undefined;
  costs?: Costs | undefined;
  /** The plan that pays for it. */
  plan?: { name: string; creditsLost: number } | undefined;
  changes?: (Exclude<Changed, "link"> | "person" | "service" | "length")[] | undefined;
  /** What else the guest must know of how the booking stands, such as that it is not confirmed. */
  standings?: (keyof typeof noticeStrings.en.mail.standings)[];
}

export interface Reader {
  locale: Locale;
  timezone: string;
  /** The reader's own zone, where `timezone` is the venue's. */
  ownTimezone?: string | undefined;
  link: string;
}

/** All that anyone in the party may know. */
export type Appointment = Pick<
  Facts,
  "service" | "startsAtMs" | "endsAtMs" | "previous" | "staff" | "mode" | "datesMs"
>;

export const inZoneOf = ({ locale, timezone }: Omit<Reader, "link">, when: string): string =>
  fill(noticeStrings[locale].mail.inZone, { when, zone: timezone.replaceAll("_", " ") });

export function greetingOf(locale: Locale, typed: string): string {
  const { greeting, greetingWithoutName } = noticeStrings[locale].mail;
  const name = plainName(typed);
  return name === null ? greetingWithoutName : fill(greeting, { name });
}

function whenOf(facts: Appointment, reader: Reader): string {
  const { locale, timezone } = reader;
  if (!facts.datesMs) return inZoneOf(reader, rangeTextOf(locale, timezone, facts));
  const count = fill(noticeStrings[locale].mail.dateCount, { count: facts.datesMs.length });
  return [inZoneOf(reader, count), ...facts.datesMs.map((each) => timeTextOf(locale, timezone, each))].join("\n");
}

export function appointmentRowsOf(facts: Appointment, reader: Reader): Details {
  const { labels, modes } = noticeStrings[reader.locale].mail;
  const { timezone, ownTimezone = timezone } = reader;
  const { previous, startsAtMs, datesMs = [startsAtMs] } = facts;
  const isAway = datesMs.some((each) => offsetMinutesAt(timezone, each) !== offsetMinutesAt(ownTimezone, each));
  return [
    [labels.service, facts.service],
    [labels.when, whenOf(facts, reader)],
    [labels.ownTime, isAway ? whenOf(facts, { ...reader, timezone: ownTimezone }) : null],
    [labels.previous, previous && inZoneOf(reader, rangeTextOf(reader.locale, timezone, previous))],
    [labels.staff, facts.staff],
    [labels.mode, facts.mode && modes[facts.mode]],
  ];
}

function detailsOf(facts: Facts, reader: Reader): Details {
  const { locale, timezone } = reader;
  const { labels, changes: changeWords, costs: words } = noticeStrings[locale].mail;
  const { expiresAtMs, costs, plan, attendees, changes = [] } = facts;
  const time = (instantMs: number): string => timeTextOf(locale, timezone, instantMs);
  return [
    [labels.message, facts.message],
    [labels.changed, changes.map((each) => changeWords[each]).join("\n")],
    ...appointmentRowsOf(facts, reader),
    [labels.attendees, attendees > 1 || changes.includes("party") ? String(attendees) : null],
    [labels.reference, formatReference(facts.reference)],
    [labels.until, expiresAtMs ? inZoneOf(reader, time(expiresAtMs)) : null],
    [labels.reason, facts.reason],
    [
      labels.plan,
      plan?.creditsLost
        ? `${plan.name}\n${fill(facts.datesMs ? words.creditsLost : words.creditLost, { count: plan.creditsLost })}`
        : plan?.name,
    ],
    ...(costs ? costRowsOf(costs, locale, time) : []),
  ];
}

/** `textOf` gives what may be repeated of an answer that was typed freely. */
function answersRowOf({ answers = [] }: Contact, locale: Locale, textOf: (typed: string) => string | null): Details {
  const { labels, answers: words } = noticeStrings[locale].mail;
  const shown = ({ type, value }: Answer): string => {
    if (typeof value === "boolean") return value ? words.yes : words.no;
    return type === "choice" || type === "date" ? String(value) : (textOf(String(value)) ?? words.notRepeated);
  };
  return [
    [labels.answers, answers.map((each) => fill(words.line, { label: each.label, value: shown(each) })).join("\n")],
  ];
}

/** The guest is shown their answers when the booking is made or confirmed, or its link is sent, to check them. */
const WITH_ANSWERS: GuestNews[] = [
  "booking_created",
  "booking_confirmed",
  "booking_waitlisted",
  "accepted",
  "booking_link",
];

export function guestLetterOf(news: GuestNews, facts: Facts, reader: Reader): Letter {
  const { locale, link } = reader;
  const strings = noticeStrings[locale].mail;
  const { subject, opening, action } = strings.notices[news];
  return {
    subject: fill(subject, { service: facts.service }),
    paragraphs: [
      greetingOf(locale, facts.contact.name),
      opening,
      ...(facts.standings ?? []).map((each) => strings.standings[each]),
      ...(facts.datesMs ? [strings.severalDates] : []),
    ],
    details: [
      ...detailsOf(facts, reader),
      ...(WITH_ANSWERS.includes(news) ? answersRowOf(facts.contact, locale, plainAnswer) : []),
    ],
    action: action === null ? null : { label: action, link },
  };
}

export function staffLetterOf(news: StaffNews, facts: Facts, reader: Reader): Letter {
  const { staffNotices, severalDates, labels, openInAdmin } = noticeStrings[reader.locale].mail;
  const { subject, opening } = staffNotices[news];
  const { name, email, phone, note } = facts.contact;
  return {
    subject: fill(subject, { service: facts.service, name }),
    paragraphs: [opening, ...(facts.datesMs ? [severalDates] : [])],
    details: [
      ...detailsOf(facts, reader),
      [labels.name, name],
      [labels.email, email],
      [labels.phone, phone],
      [labels.note, note],
      ...answersRowOf(facts.contact, reader.locale, (typed) => typed),
    ],
    action: { label: openInAdmin, link: reader.link },
  };
}
