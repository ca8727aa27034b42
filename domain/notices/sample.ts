import { viewAddress } from "../booking/views/where.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { inLocale } from "../catalog/in-locale.ts";
import { STAFF_NOTICES } from "../catalog/settings.ts";
import { isAtVenue } from "../catalog/vocabulary.ts";
import type { Locale } from "../core/locale.ts";
import { HOUR_MS } from "../core/time/days.ts";
import { dayOf, instantOf } from "../core/time/zones.ts";
import { inZoneOf, type Reader } from "./appointment.ts";
import type { Letter, Wording } from "./layout.ts";
import { type Facts, guestLetterOf, staffLetterOf } from "./letters.ts";
import type { GuestNews } from "./news.ts";
import { signed } from "./paragraphs.ts";
import { participantLetterOf } from "./participants.ts";
import type { MailKind } from "./settings.ts";
import { noticeStrings } from "./strings.ts";
import { subscriberLetterOf } from "./subscriptions.ts";
import { type Range, timeTextOf } from "./times.ts";

interface Sample {
  notice: MailKind;
  audience: "guest" | "staff";
  locale: Locale;
  /** With `isDraft`, in place of the saved paragraph. */
  paragraph?: string | undefined;
  isDraft?: boolean;
}

/** 10:00, so that a preview made at night shows a likely time. */
const SAMPLE_MINUTE = 10 * 60;
const REFERENCE = "000000000000";

const GUEST_NEWS = {
  booking_verify: "verify",
  booking_called_off: "calledOff",
  booking_unanswered: "unanswered",
  booking_no_show: "noShow",
  booking_expired: "offerLapsed",
} as const satisfies Partial<Record<MailKind, GuestNews>>;

const ENDINGS: readonly MailKind[] = [
  "booking_cancelled",
  "booking_rejected",
  "booking_called_off",
  "booking_unanswered",
  "booking_no_show",
  "booking_expired",
];

const hourFrom = (startsAtMs: number): Range => ({ startsAtMs, endsAtMs: startsAtMs + HOUR_MS });

function letterOf({ notice, audience }: Sample, facts: Facts, reader: Reader, catalog: Catalog): Letter {
  const { sample } = noticeStrings[reader.locale].mail;
  const forParticipant = { ...facts, name: sample.participant, host: sample.name };
  const [plan] = catalog.plans.values();
  const { labels } = noticeStrings[reader.locale].subscriptionMail;
  const start = inZoneOf(reader, timeTextOf(reader.locale, reader.timezone, facts.startsAtMs));
  const forSubscriber = { name: sample.name, plan: plan?.name ?? sample.plan, reference: REFERENCE };
  switch (notice) {
    case "participant_invitation":
      return participantLetterOf("invited", forParticipant, reader);
    case "participant_update":
      return participantLetterOf("moved", forParticipant, reader);
    case "participant_reminder":
      return participantLetterOf("reminded", forParticipant, reader);
    case "subscription_started":
      return subscriberLetterOf("started", { ...forSubscriber, rows: [[labels.starts, start]] }, reader);
    case "subscription_invoiced":
      return subscriberLetterOf("invoiced", { ...forSubscriber, rows: [[labels.from, start]] }, reader);
    case "booking_verify":
    case "booking_called_off":
    case "booking_unanswered":
    case "booking_no_show":
    case "booking_expired":
      return guestLetterOf(GUEST_NEWS[notice], facts, reader);
    default: {
      const forStaff = audience === "staff" && STAFF_NOTICES.find((each) => each === notice);
      return forStaff ? staffLetterOf(forStaff, facts, reader) : guestLetterOf(notice, facts, reader);
    }
  }
}

function withDraft(catalog: Catalog, { notice, paragraph = "" }: Sample): Catalog {
  const mailWords = { ...catalog.settings.mailWords, paragraphs: { [notice]: { text: paragraph } } };
  return { ...catalog, settings: { ...catalog.settings, mailWords } };
}

/** A message about a made-up booking of the first service. A notice that staff never get is shown as the guest's. */
export function sampleOf(asked: Sample, catalog: Catalog, nowMs: number): Wording {
  const { notice, audience, locale } = asked;
  const { sample, hiddenLink } = noticeStrings[locale].mail;
  const services = [...catalog.services.values()];
  const service = services.find(({ active }) => active) ?? services[0];
  const name = service ? inLocale(service, locale).name : sample.service;
  const timezone = service?.timezone ?? "UTC";
  const hourMs = instantOf(timezone, dayOf(timezone, nowMs), SAMPLE_MINUTE);
  const hasAddress = !ENDINGS.includes(notice) && isAtVenue(null, service?.modes ?? []);
  const where = hasAddress ? viewAddress(catalog, service, locale) : null;
  const facts: Facts = {
    ...hourFrom(hourMs + 48 * HOUR_MS),
    reference: REFERENCE,
    service: name,
    meetings: [{ service: name, where, meetingUrl: null }],
    contact: { name: sample.name, email: "guest@example.com", phone: null, note: null },
    attendees: notice === "booking_changed" ? 2 : 1,
    changes: notice === "booking_changed" ? ["party"] : undefined,
    message: notice === "booking_message" ? sample.message : undefined,
    previous:
      notice === "booking_rescheduled" || notice === "participant_update" ? hourFrom(hourMs + 24 * HOUR_MS) : undefined,
    expiresAtMs: notice === "booking_offered" || notice === "booking_verify" ? hourMs + 2 * HOUR_MS : null,
  };
  const letter = letterOf(asked, facts, { locale, timezone, link: hiddenLink }, catalog);
  const isForStaff = audience === "staff" && STAFF_NOTICES.some((each) => each === notice);
  return signed(letter, isForStaff ? null : notice, asked.isDraft ? withDraft(catalog, asked) : catalog, locale);
}
