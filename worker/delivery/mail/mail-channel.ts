import type { BookingEvent } from "../../../domain/booking/events.ts";
import type { Booking } from "../../../domain/booking/evolve.ts";
import type { Catalog } from "../../../domain/catalog/catalog.ts";
import type { Locale } from "../../../domain/locale.ts";
import { htmlOf, type Look } from "../../../domain/notices/html.ts";
import { type Attachment, invitationOf } from "../../../domain/notices/invitation.ts";
import { MAIL_STRINGS } from "../../../domain/notices/letters.ts";
import { composeMessage, composeStaffNotice, type Message, withLink } from "../../../domain/notices/message.ts";
import { composeParticipantMessages, participantAudienceOf } from "../../../domain/notices/participants.ts";
import { type MailNotice, mailNoticeOf, type ParticipantNotice, staffNoticeOf } from "../../../domain/notices/plan.ts";
import { outdatesReminders, remindersAfter } from "../../../domain/notices/reminders.ts";
import { staffAudienceOf } from "../../../domain/notices/settings.ts";
import { type Channel, idempotencyKeyOf, type Parcel, resultOf } from "../channel.ts";
import { METHODS, type NotificationProvider } from "./notifications.ts";

/** All that the request is made from, the token aside, so that a retry is the same whatever settings have changed. */
interface StoredMessage extends Message {
  notice: MailNotice | ParticipantNotice;
  /** Whose link it gets, if not the booker's. */
  participantId?: string;
  origin: string;
  /** Left out for English. */
  locale?: Locale | undefined;
  look?: Look | undefined;
  replyTo?: string | undefined;
  attachment?: Attachment | undefined;
}

type Letterbox = Parcel<StoredMessage>[];

interface Occasion {
  event: BookingEvent;
  booking: Booking;
  catalog: Catalog;
  isDry: boolean;
}

function stored(
  notice: StoredMessage["notice"],
  message: Message,
  locale: Locale,
  { booking, catalog, isDry }: Occasion,
): StoredMessage {
  const content = { ...message, notice, origin: booking.origin, locale: locale === "en" ? undefined : locale };
  if (isDry) return content;
  const { branding, mail } = catalog.settings;
  return { ...content, look: { name: branding.name, accent: branding.accent }, replyTo: mail.replyTo ?? undefined };
}

function toGuest(occasion: Occasion, { senderAddress }: NotificationProvider): Letterbox {
  const { event, booking, catalog } = occasion;
  const notice = mailNoticeOf(event, booking);
  const message = notice && composeMessage(notice, event, booking, catalog);
  if (!message) return [];
  const content = stored(notice, message, booking.locale, occasion);
  if (senderAddress) content.attachment = invitationOf(event, booking, catalog, senderAddress);
  return [{ notice, audience: "guest", content }];
}

function toStaff(occasion: Occasion, baseUrl: (origin: string) => string): Letterbox {
  const { event, booking, catalog } = occasion;
  const { staff, staffLocale } = catalog.settings.mail;
  const notice = staff.length > 0 && staffNoticeOf(event, booking);
  const wording = notice && composeStaffNotice(notice, event, booking, catalog, baseUrl(booking.origin));
  if (!wording) return [];
  return staff.flatMap(({ email, notices }, index) => {
    if (!notices.includes(notice)) return [];
    const content = stored(notice, { ...wording, recipient: email }, staffLocale, occasion);
    return { notice, audience: staffAudienceOf(index), content };
  });
}

function toParticipants(occasion: Occasion, before: Booking | null): Letterbox {
  const { event, booking, catalog } = occasion;
  return composeParticipantMessages(event, booking, before, catalog).map((message) => ({
    notice: message.notice,
    audience: participantAudienceOf(message.participantId),
    content: stored(message.notice, message, booking.locale, occasion),
  }));
}

function reminders(occasion: Occasion): Letterbox {
  const { event, booking, catalog } = occasion;
  const notice = "booking_reminder";
  const times = remindersAfter(event, booking, catalog.services.get(booking.service)?.reminderMinutes ?? []);
  const message = times.length > 0 && composeMessage(notice, event, booking, catalog);
  if (!message) return [];
  const content = stored(notice, message, booking.locale, occasion);
  return times.map(({ minutesBefore, ...window }) => ({
    notice,
    audience: `reminder-${minutesBefore}`,
    content,
    ...window,
  }));
}

/** A provider's error goes into the trail, and may quote the message. The token is what ends the link. */
const withoutToken = (error: string, link: string): string =>
  error.replaceAll(link.slice(link.lastIndexOf("=") + 1), "…");

/** `linkTo` gives a booking's manage link or a participant's own, which is put in only as a message goes out. */
export function mailChannel(
  provider: NotificationProvider,
  linkTo: (reference: string, origin: string, participantId?: string) => string,
  baseUrl = (origin: string): string => origin,
): Channel<StoredMessage> {
  const isDry = provider.isDry === true;
  return {
    name: "mail",
    provider: provider.name,
    jobsPerSecond: provider.messagesPerSecond,
    events: { sent: "notification_sent", failed: "notification_failed" },
    withdraws: outdatesReminders,
    parcelsFor(event, booking, catalog, before = null) {
      const occasion = { event, booking, catalog, isDry };
      return [
        ...toGuest(occasion, provider),
        ...toStaff(occasion, baseUrl),
        ...toParticipants(occasion, before),
        ...reminders(occasion),
      ];
    },
    async send(job) {
      const { origin, participantId, locale = "en", look = {}, ...message } = job.content;
      const { reference } = job;
      const link = linkTo(reference, origin, participantId);
      const text = withLink(message.text, link);
      const html = isDry ? "" : htmlOf({ subject: message.subject, text }, locale, look);
      const outgoing = { ...message, text, html, reference, idempotencyKey: idempotencyKeyOf(job) };
      const result = await resultOf(() => provider[METHODS[message.notice]](outgoing));
      return result.isSent ? result : { ...result, error: withoutToken(result.error, link) };
    },
    recordOf: ({ recipient, subject, text, participantId, locale = "en" }) => ({
      recipient,
      subject,
      text: withLink(text, MAIL_STRINGS[locale][participantId ? "hiddenParticipantLink" : "hiddenLink"]),
    }),
  };
}
