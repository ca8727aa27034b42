// What each message says. A new fact is a field of `Facts` and a row of `detailsOf`.

import type { Contact } from "../booking/state/events.ts";
import type { StaffNotice } from "../catalog/settings.ts";
import type { Locale } from "../core/locale.ts";
import { formatReference } from "../core/reference.ts";
import { fill } from "../core/text/fill.ts";
import { type Costs, costRowsOf } from "./costs.ts";
import type { Letter } from "./layout.ts";
import { noticeStrings } from "./strings.ts";
import { rangeTextOf, timeFormatOf } from "./times.ts";
import type { MailNotice } from "./triggers.ts";

export interface Facts {
  reference: string;
  service: string;
  contact: Contact;
  startsAtMs: number;
  endsAtMs: number;
  attendees: number;
  staff?: string | null;
  previous?: { startsAtMs: number; endsAtMs: number } | undefined;
  expiresAtMs?: number | null;
  reason?: string | undefined;
  /** The starts, where it is about several dates of a series. */
  datesMs?: number[] | undefined;
  costs?: Costs | undefined;
  /** The plan that pays for it. */
  plan?: { name: string; isCreditLost: boolean } | undefined;
  /** Where the notice's usual words would be wrong: an answer to an invitation, or the end of waiting. */
  variant?: keyof typeof noticeStrings.en.mail.variants | undefined;
}

export interface Reader {
  locale: Locale;
  timezone: string;
  link: string;
}

/** All that anyone in the party may know. */
export type Appointment = Pick<Facts, "service" | "startsAtMs" | "endsAtMs" | "previous" | "staff" | "datesMs">;

type Details = NonNullable<Letter["details"]>;

export const inZoneOf = ({ locale, timezone }: Omit<Reader, "link">, when: string): string =>
  fill(noticeStrings[locale].mail.inZone, { when, zone: timezone.replaceAll("_", " ") });

export function appointmentRowsOf(facts: Appointment, reader: Reader): Details {
  const { labels, dateCount } = noticeStrings[reader.locale].mail;
  const format = timeFormatOf(reader.locale, reader.timezone);
  const zoned = (when: string): string => inZoneOf(reader, when);
  const { previous, datesMs } = facts;
  const when = datesMs
    ? [zoned(fill(dateCount, { count: datesMs.length })), ...datesMs.map((each) => format.format(each))].join("\n")
    : zoned(rangeTextOf(reader.locale, reader.timezone, facts));
  return [
    [labels.service, facts.service],
    [labels.when, when],
    [labels.previous, previous && zoned(rangeTextOf(reader.locale, reader.timezone, previous))],
    [labels.staff, facts.staff],
  ];
}

function detailsOf(facts: Facts, reader: Reader): Details {
  const { locale, timezone } = reader;
  const { labels, costs: words } = noticeStrings[locale].mail;
  const format = timeFormatOf(locale, timezone);
  const { expiresAtMs, costs, datesMs, plan } = facts;
  return [
    ...appointmentRowsOf(facts, reader),
    [labels.attendees, facts.attendees > 1 ? String(facts.attendees) : null],
    [labels.reference, formatReference(facts.reference)],
    [labels.until, expiresAtMs ? inZoneOf(reader, format.format(expiresAtMs)) : null],
    [labels.reason, facts.reason],
    [labels.plan, plan?.isCreditLost ? `${plan.name}\n${words.creditLost}` : plan?.name],
    ...(costs ? costRowsOf(costs, words, locale, datesMs && format) : []),
  ];
}

export function guestLetterOf(notice: MailNotice, facts: Facts, reader: Reader): Letter {
  const strings = noticeStrings[reader.locale].mail;
  const { subject, opening, action } = facts.variant ? strings.variants[facts.variant] : strings.notices[notice];
  return {
    subject: fill(subject, { service: facts.service }),
    paragraphs: [
      fill(strings.greeting, { name: facts.contact.name }),
      opening,
      ...(facts.datesMs ? [strings.severalDates] : []),
    ],
    details: detailsOf(facts, reader),
    action: action === null ? null : { label: action, link: reader.link },
  };
}

export function staffLetterOf(notice: StaffNotice, facts: Facts, reader: Reader): Letter {
  const { staffNotices, staffVariants, severalDates, labels, openInAdmin } = noticeStrings[reader.locale].mail;
  const { subject, opening } = facts.variant ? staffVariants[facts.variant] : staffNotices[notice];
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
    ],
    action: { label: openInAdmin, link: reader.link },
  };
}
