// What each message says. A new fact is a field of `Facts` and a row of `detailsOf`.
import type { Contact } from "../booking/events.ts";
import { formatReference } from "../booking/reference.ts";
import type { Locale } from "../locale.ts";
import { fill } from "../strings/fill.ts";
import { mail as en } from "../strings/mail.en.ts";
import { mail as ja } from "../strings/mail.ja.ts";
import type { Letter } from "./layout.ts";
import type { MailNotice } from "./plan.ts";
import type { StaffNotice } from "./settings.ts";
import { timeFormatOf } from "./times.ts";

export const MAIL_STRINGS: Record<Locale, typeof en> = { en, ja };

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
}

export interface Reader {
  locale: Locale;
  timezone: string;
  link: string;
}

function detailsOf(facts: Facts, { locale, timezone }: Reader): NonNullable<Letter["details"]> {
  const { labels, inZone } = MAIL_STRINGS[locale];
  const format = timeFormatOf(locale, timezone);
  const zoned = (when: string): string => fill(inZone, { when, zone: timezone.replaceAll("_", " ") });
  const { previous, expiresAtMs } = facts;
  return [
    [labels.service, facts.service],
    [labels.when, zoned(format.formatRange(facts.startsAtMs, facts.endsAtMs))],
    [labels.previous, previous && zoned(format.formatRange(previous.startsAtMs, previous.endsAtMs))],
    [labels.staff, facts.staff],
    [labels.attendees, facts.attendees > 1 ? String(facts.attendees) : null],
    [labels.reference, formatReference(facts.reference)],
    [labels.until, expiresAtMs ? zoned(format.format(expiresAtMs)) : null],
    [labels.reason, facts.reason],
  ];
}

export function guestLetterOf(notice: MailNotice, facts: Facts, reader: Reader): Letter {
  const strings = MAIL_STRINGS[reader.locale];
  const { subject, opening, action } = strings.notices[notice];
  return {
    subject: fill(subject, { service: facts.service }),
    paragraphs: [fill(strings.greeting, { name: facts.contact.name }), opening],
    details: detailsOf(facts, reader),
    action: action === null ? null : { label: action, link: reader.link },
  };
}

export function staffLetterOf(notice: StaffNotice, facts: Facts, reader: Reader): Letter {
  const { staffNotices, labels, openInAdmin } = MAIL_STRINGS[reader.locale];
  const { name, email, phone, note } = facts.contact;
  return {
    subject: fill(staffNotices[notice].subject, { service: facts.service, name }),
    paragraphs: [staffNotices[notice].opening],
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
