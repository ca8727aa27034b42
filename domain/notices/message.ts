import type { BookingEvent } from "../booking/events.ts";
import type { Booking } from "../booking/evolve.ts";
import { formatReference } from "../booking/reference.ts";
import { fill } from "../strings/fill.ts";
import { mail } from "../strings/mail.en.ts";
import type { MailNotice } from "./plan.ts";

/** Stands for the manage link in a stored message. No input may hold a control character, so no text can forge it. */
export const LINK_PLACEHOLDER = "\u0001manage-link\u0001";

export interface Message {
  recipient: string;
  subject: string;
  text: string;
}

const FORMAT_MEMO_SIZE = 200;
const formats = new Map<string, Intl.DateTimeFormat>();

function formatOf({ locale, timezone }: Booking): Intl.DateTimeFormat {
  const key = `${locale} ${timezone}`;
  let format = formats.get(key);
  if (!format) {
    if (formats.size >= FORMAT_MEMO_SIZE) formats.clear();
    format = new Intl.DateTimeFormat(locale, { dateStyle: "full", timeStyle: "short", timeZone: timezone });
    formats.set(key, format);
  }
  return format;
}

/** Null where there is nobody to write to. */
export function composeMessage(
  notice: MailNotice,
  event: BookingEvent,
  booking: Booking,
  service: string,
): Message | null {
  const { contact } = booking;
  if (!contact?.email) return null;
  const { subject, opening } = mail.notices[notice];
  const reason = event.type === "cancelled" || event.type === "rejected" ? event.personal?.reason : undefined;
  const details = [
    fill(mail.service, { service }),
    fill(mail.when, {
      when: formatOf(booking).formatRange(booking.place.startsAtMs, booking.place.endsAtMs),
      zone: booking.timezone.replaceAll("_", " "),
    }),
    fill(mail.reference, { reference: formatReference(booking.reference) }),
    ...(booking.expiresAtMs === null
      ? []
      : [fill(mail.until, { until: formatOf(booking).format(booking.expiresAtMs) })]),
    ...(reason ? [fill(mail.reason, { reason })] : []),
  ];
  const greeting = fill(mail.greeting, { name: contact.name });
  return {
    recipient: contact.email,
    subject: fill(subject, { service }),
    text: [greeting, opening, details.join("\n"), `${mail.manage}\n${LINK_PLACEHOLDER}`].join("\n\n"),
  };
}

export const withLink = (text: string, link: string): string => text.replaceAll(LINK_PLACEHOLDER, () => link);
