// What each message says. A new fact is a field of `Facts` and a row of `detailsOf`.

import type { Contact } from "../booking/state/events.ts";
import type { Changed } from "../booking/state/vocabulary.ts";
import type { TranslatedAnswer } from "../booking/views/in-locale.ts";
import type { Locale } from "../core/locale.ts";
import { formatReference } from "../core/reference.ts";
import { fill } from "../core/text/fill.ts";
import { type Appointment, appointmentRowsOf, inZoneOf, partLinesOf, type Reader } from "./appointment.ts";
import { type Costs, costRowsOf } from "./costs.ts";
import { plainAnswer, plainName } from "./guest-words.ts";
import type { Details, Letter } from "./layout.ts";
import type { GuestNews, StaffNews } from "./news.ts";
import type { PlaceReader } from "./places.ts";
import { noticeStrings } from "./strings.ts";
import { timeTextOf } from "./times.ts";
import { type VisitCosts, visitCostRowsOf } from "./visit-costs.ts";

export interface Facts extends Appointment {
  reference: string;
  contact: Contact;
  attendees: number;
  expiresAtMs?: number | null;
  reason?: string | undefined;
  /** What staff wrote to the guest. */
  message?: string | undefined;
  costs?: Costs | undefined;
  /** In place of `costs`, for a visit. */
  visitCosts?: VisitCosts | undefined;
  /** The parts of its visit that the message is not about, and that still stand. */
  rest?: Appointment[] | undefined;
  /** The plan that pays for it. */
  plan?: { name: string; creditsLost: number } | undefined;
  changes?: (Exclude<Changed, "link"> | "person" | "service" | "place")[] | undefined;
  /** What else the guest must know of how the booking stands, such as that it is not confirmed. */
  standings?: (keyof typeof noticeStrings.en.mail.standings)[];
}

export function greetingOf(locale: Locale, typed: string): string {
  const { greeting, greetingWithoutName } = noticeStrings[locale].mail;
  const name = plainName(typed);
  return name === null ? greetingWithoutName : fill(greeting, { name });
}

function detailsOf(facts: Facts, reader: Reader, role: PlaceReader): Details {
  const { locale, timezone } = reader;
  const { labels, changes: changeWords, costs: words } = noticeStrings[locale].mail;
  const { expiresAtMs, costs, visitCosts, plan, attendees, changes = [], rest = [] } = facts;
  const time = (instantMs: number): string => timeTextOf(locale, timezone, instantMs);
  return [
    [labels.message, facts.message],
    [labels.changed, changes.map((each) => changeWords[each]).join("\n")],
    ...appointmentRowsOf(facts, reader, role),
    [labels.rest, partLinesOf(rest, reader, facts.startsAtMs)],
    [labels.attendees, attendees > 1 || changes.includes("party") ? String(attendees) : null],
    [labels.reference, formatReference(facts.reference)],
    [labels.until, expiresAtMs ? inZoneOf(reader, time(expiresAtMs)) : null],
    [labels.reason, facts.reason],
    [
      labels.plan,
      plan?.creditsLost
        ? `${plan.name}\n${fill(facts.datesMs || facts.visit ? words.creditsLost : words.creditLost, { count: plan.creditsLost })}`
        : plan?.name,
    ],
    ...(costs ? costRowsOf(costs, locale, time) : []),
    ...(visitCosts ? visitCostRowsOf(visitCosts, locale, time) : []),
  ];
}

/** `textOf` gives what may be repeated of an answer that was typed freely. */
function answersRowOf({ answers = [] }: Contact, locale: Locale, textOf: (typed: string) => string | null): Details {
  const { labels, answers: words } = noticeStrings[locale].mail;
  const shown = ({ type, value, valueLabel }: TranslatedAnswer): string => {
    if (typeof value === "boolean") return value ? words.yes : words.no;
    if (type === "choice" || type === "date") return valueLabel ?? String(value);
    return textOf(String(value)) ?? words.notRepeated;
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
  const { subject, opening, action: usual } = strings.notices[news];
  const hasRest = Boolean(facts.rest?.length);
  const action = usual ?? (hasRest ? strings.viewRest : null);
  return {
    subject: fill(subject, { service: facts.service }),
    paragraphs: [
      greetingOf(locale, facts.contact.name),
      (hasRest && strings.partOpenings[news]) || opening,
      ...(hasRest ? [strings.onlyPart] : []),
      ...(facts.standings ?? []).map((each) => strings.standings[each]),
      ...(facts.datesMs ? [strings.severalDates] : []),
    ],
    details: [
      ...detailsOf(facts, reader, "guest"),
      ...(WITH_ANSWERS.includes(news) ? answersRowOf(facts.contact, locale, plainAnswer) : []),
    ],
    action: action === null ? null : { label: action, link },
  };
}

export function staffLetterOf(news: StaffNews, facts: Facts, reader: Reader): Letter {
  const { staffNotices, severalDates, onlyPartForStaff, labels, openInAdmin } = noticeStrings[reader.locale].mail;
  const { subject, opening } = staffNotices[news];
  const { name, email, phone, note } = facts.contact;
  return {
    subject: fill(subject, { service: facts.service, name }),
    paragraphs: [opening, ...(facts.datesMs ? [severalDates] : []), ...(facts.rest?.length ? [onlyPartForStaff] : [])],
    details: [
      ...detailsOf(facts, reader, "staff"),
      [labels.name, name],
      [labels.email, email],
      [labels.phone, phone],
      [labels.note, note],
      ...answersRowOf(facts.contact, reader.locale, (typed) => typed),
    ],
    action: { label: openInAdmin, link: reader.link },
  };
}
