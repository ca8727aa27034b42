// The deliveries that one piece of news makes for each of its readers.
import type { Booking } from "../../domain/booking/state/booking.ts";
import type { BookingEvent } from "../../domain/booking/state/events.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { isGuestsDoing } from "../../domain/notices/audiences.ts";
import { invitationsOf } from "../../domain/notices/invitation.ts";
import { composeMessage, composeStaffNotice, type Message, type Occasion } from "../../domain/notices/message.ts";
import {
  type GuestNews,
  guestNoticeOf,
  type ParticipantNews,
  participantNoticeOf,
  type StaffNews,
  staffNoticesOf,
} from "../../domain/notices/news.ts";
import { composeParticipantMessages, participantAudienceOf } from "../../domain/notices/participants.ts";
import { staffAudienceOf } from "../../domain/notices/settings.ts";
import type { Visit } from "../../domain/notices/visit.ts";
import type { Delivery } from "../followers/delivery/channel.ts";
import type { NotificationProvider } from "./notifications.ts";
import { type StoredMessage, storedMessageOf } from "./stored-message.ts";

type Letterbox = Delivery<StoredMessage>[];

export interface Post {
  provider: NotificationProvider;
  /** Where links lead, for a booking that was made at this origin. */
  baseUrl(origin: string): string;
}

interface Setting<Event extends Occasion = Occasion> extends Post {
  event: Event;
  booking: Booking;
  before: Booking | null;
  catalog: Catalog;
  visit: Visit | undefined;
}

/** A message to the guest or a participant. */
function stored(
  notice: StoredMessage["notice"],
  message: Message,
  { event, booking, catalog, provider }: Setting,
): StoredMessage {
  const { origin, linkGeneration, locale } = booking;
  const isRationed = (event.type !== "reminder" && isGuestsDoing(event, booking)) || undefined;
  return storedMessageOf({ ...message, notice, origin, linkGeneration, isRationed }, locale, catalog, provider);
}

/** Of the smaller changes, only another person, mode or length alters what a calendar entry says. */
function carriesEntry(news: GuestNews, event: BookingEvent): boolean {
  if (guestNoticeOf(news) !== "booking_changed") return news !== "booking_message" && news !== "noShow";
  const changes = ("changes" in event.data && event.data.changes) || [];
  return event.type === "assigned" || changes.includes("mode") || changes.includes("length");
}

export function toGuest(news: GuestNews, setting: Setting): Letterbox {
  const { event, booking, before, catalog, provider, visit } = setting;
  const message = composeMessage(news, event, booking, catalog, before, visit);
  if (!message) return [];
  const notice = guestNoticeOf(news);
  const content = stored(notice, message, setting);
  // A waiter who comes by the link of their offer need not be mailed another.
  if (news === "verify" || (news === "booking_offered" && catalog.services.get(booking.service)?.verifiesEmail))
    content.hasProof = true;
  const { senderAddress } = provider;
  if (senderAddress && event.type !== "reminder" && carriesEntry(news, event)) {
    const sender = { senderAddress, baseUrl: setting.baseUrl(booking.origin) };
    const [attachment, ...further] = invitationsOf(event, booking, catalog, sender, visit);
    Object.assign(content, { attachment }, further.length > 0 && { furtherAttachments: further });
  }
  return [{ notice, audience: "guest", content }];
}

export function toStaff(news: StaffNews, setting: Setting<BookingEvent>): Letterbox {
  const { event, booking, catalog, provider, visit } = setting;
  const { staff, staffLocale } = catalog.settings.mail;
  const baseUrl = setting.baseUrl(booking.origin);
  const wording = staff.length > 0 && composeStaffNotice(news, event, booking, catalog, baseUrl, visit);
  if (!wording) return [];
  const wanted = staffNoticesOf(news);
  const [notice] = wanted;
  return staff.flatMap(({ email, notices }, index) => {
    if (!wanted.some((each) => notices.includes(each))) return [];
    const content = storedMessageOf(
      { ...wording, recipient: email, notice, origin: booking.origin },
      staffLocale,
      catalog,
      provider,
    );
    return { notice, audience: staffAudienceOf(index), content };
  });
}

export function toParticipants(news: ParticipantNews, setting: Setting): Letterbox {
  const { event, booking, before, catalog } = setting;
  const notice = participantNoticeOf(news);
  return composeParticipantMessages(news, event, booking, before, catalog).map((message) => ({
    notice,
    audience: participantAudienceOf(message.participantId),
    content: stored(notice, message, setting),
  }));
}
