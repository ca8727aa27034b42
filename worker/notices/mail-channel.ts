import type { Booking } from "../../domain/booking/state/booking.ts";
import type { BookingEvent } from "../../domain/booking/state/events.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { Locale } from "../../domain/core/locale.ts";
import { invitationOf } from "../../domain/notices/invitation.ts";
import { composeMessage, composeStaffNotice, type Message, withLink } from "../../domain/notices/message.ts";
import { composeParticipantMessages, participantAudienceOf } from "../../domain/notices/participants.ts";
import { outdatesReminders, remindersAfter } from "../../domain/notices/reminders.ts";
import { staffAudienceOf } from "../../domain/notices/settings.ts";
import { noticeStrings } from "../../domain/notices/strings.ts";
import { mailNoticeOf, staffNoticeOf } from "../../domain/notices/triggers.ts";
import type { Channel, Delivery } from "../followers/delivery/channel.ts";
import type { NotificationProvider } from "./notifications.ts";
import { type LinkTo, mailingThrough, type StoredMessage, storedMessageOf } from "./stored-message.ts";

type Letterbox = Delivery<StoredMessage>[];

interface Occasion {
  event: BookingEvent;
  booking: Booking;
  catalog: Catalog;
  provider: NotificationProvider;
}

function stored(
  notice: StoredMessage["notice"],
  message: Message,
  locale: Locale,
  { booking, catalog, provider }: Occasion,
): StoredMessage {
  return storedMessageOf({ ...message, notice, origin: booking.origin }, locale, catalog, provider);
}

function toGuest(occasion: Occasion): Letterbox {
  const { event, booking, catalog, provider } = occasion;
  const notice = mailNoticeOf(event, booking);
  const message = notice && composeMessage(notice, event, booking, catalog);
  if (!message) return [];
  const content = stored(notice, message, booking.locale, occasion);
  if (provider.senderAddress) content.attachment = invitationOf(event, booking, catalog, provider.senderAddress);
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

/** `linkTo` gives a booking's manage link or a participant's own. */
export function mailChannel(
  provider: NotificationProvider,
  linkTo: LinkTo,
  baseUrl = (origin: string): string => origin,
): Channel<StoredMessage> {
  return {
    ...mailingThrough(provider, linkTo),
    withdraws: outdatesReminders,
    deliveriesFor(event, booking, catalog, before = null) {
      const occasion = { event, booking, catalog, provider };
      return [
        ...toGuest(occasion),
        ...toStaff(occasion, baseUrl),
        ...toParticipants(occasion, before),
        ...reminders(occasion),
      ];
    },
    recordOf: ({ recipient, subject, text, participantId, locale = "en" }) => ({
      recipient,
      subject,
      text: withLink(text, noticeStrings[locale].mail[participantId ? "hiddenParticipantLink" : "hiddenLink"]),
    }),
  };
}
