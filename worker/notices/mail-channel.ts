import type { Booking } from "../../domain/booking/state/booking.ts";
import type { BookingEvent } from "../../domain/booking/state/events.ts";
import { mailDueAtMsOf } from "../../domain/booking/state/telling.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { isGuestsDoing, toldOf } from "../../domain/notices/audiences.ts";
import { invitationOf } from "../../domain/notices/invitation.ts";
import {
  composeMessage,
  composeStaffNotice,
  type Message,
  type Occasion,
  withLink,
} from "../../domain/notices/message.ts";
import {
  type GuestNews,
  guestNoticeOf,
  type MailNotice,
  type ParticipantNews,
  participantNoticeOf,
  type StaffNews,
  staffNoticesOf,
} from "../../domain/notices/news.ts";
import {
  composeParticipantMessages,
  isForParticipant,
  participantAudienceOf,
} from "../../domain/notices/participants.ts";
import { outdatesReminders, plansReminders, remindersOf } from "../../domain/notices/reminders.ts";
import { isGuestAudience, staffAudienceOf } from "../../domain/notices/settings.ts";
import { noticeStrings } from "../../domain/notices/strings.ts";
import type { Channel, Delivery, Timing } from "../followers/delivery/channel.ts";
import type { NotificationProvider } from "./notifications.ts";
import {
  isMisaddressed,
  type LinkTo,
  mailingThrough,
  type Ration,
  type StoredMessage,
  storedMessageOf,
} from "./stored-message.ts";

type Letterbox = Delivery<StoredMessage>[];

interface Setting<Event extends Occasion = Occasion> {
  event: Event;
  booking: Booking;
  catalog: Catalog;
  provider: NotificationProvider;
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

const WITHOUT_ENTRY: readonly MailNotice[] = ["booking_changed", "booking_message"];

function toGuest(news: GuestNews, setting: Setting, before: Booking | null = null): Letterbox {
  const { event, booking, catalog, provider } = setting;
  const message = composeMessage(news, event, booking, catalog, before);
  if (!message) return [];
  const notice = guestNoticeOf(news);
  const content = stored(notice, message, setting);
  // A waiter who comes by the link of their offer need not be mailed another.
  if (news === "verify" || (news === "booking_offered" && catalog.services.get(booking.service)?.verifiesEmail))
    content.hasProof = true;
  // The others change nothing that a calendar entry says.
  const hasEntry = event.type !== "reminder" && !WITHOUT_ENTRY.includes(notice) && news !== "noShow";
  if (hasEntry && provider.senderAddress)
    content.attachment = invitationOf(event, booking, catalog, provider.senderAddress);
  return [{ notice, audience: "guest", content }];
}

function toStaff(
  news: StaffNews,
  { event, booking, catalog, provider }: Setting<BookingEvent>,
  baseUrl: string,
): Letterbox {
  const { staff, staffLocale } = catalog.settings.mail;
  const wording = staff.length > 0 && composeStaffNotice(news, event, booking, catalog, baseUrl);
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

function toParticipants(news: ParticipantNews, setting: Setting, before: Booking | null): Letterbox {
  const { event, booking, catalog } = setting;
  const notice = participantNoticeOf(news);
  return composeParticipantMessages(news, event, booking, before, catalog).map((message) => ({
    notice,
    audience: participantAudienceOf(message.participantId),
    content: stored(notice, message, setting),
  }));
}

const remindersThrough = (provider: NotificationProvider): Timing<StoredMessage, BookingEvent, Booking> => ({
  withdraws: outdatesReminders,
  plans: plansReminders,
  planFor: (booking, catalog) =>
    remindersOf(booking, catalog).map(({ minutesBefore, ...window }) => ({
      notice: "booking_reminder",
      audience: `reminder-${minutesBefore}`,
      ...window,
    })),
  deliveriesFor({ audience }, booking, catalog, atMs) {
    const setting = { event: { type: "reminder", atMs }, booking, catalog, provider } as const;
    return [
      ...toGuest("booking_reminder", setting).map((each) => ({ ...each, audience })),
      ...toParticipants("reminded", setting, null).map((each) => ({
        ...each,
        audience: `${each.audience}/${audience}`,
      })),
    ];
  },
});

/** The message that the event itself calls for tells the right reader how things stand. */
function supersedes(event: BookingEvent): ((audience: string) => boolean) | null {
  if (event.type === "participant_removed") return (audience) => isForParticipant(audience, event.data.participantId);
  if (event.type === "verified") return isGuestAudience;
  return event.type === "details_edited" && event.data.fields.includes("email") ? isGuestAudience : null;
}

/** `linkTo` gives a booking's manage link or a participant's own. */
export function mailChannel(
  provider: NotificationProvider,
  linkTo: LinkTo,
  baseUrl = (origin: string): string => origin,
  ration?: Ration,
): Channel<StoredMessage> {
  return {
    ...mailingThrough(provider, linkTo, ration),
    timing: remindersThrough(provider),
    supersedes,
    recall: {
      of: ({ atMs, data: { undo } }) => (undo && atMs < undo.mailDueAtMs ? undo : null),
      isOpenTo: ({ content }) => content.isRecallable === true,
    },
    isMisaddressed: (job, { contact }) => isMisaddressed(job, contact?.email),
    deliveriesFor(event, booking, catalog, before = null) {
      const { guest, staff, participants } = toldOf(event, booking, before);
      const setting = { event, booking, catalog, provider };
      const deliveries = [
        ...(guest ? toGuest(guest, setting, before) : []),
        ...(staff ? toStaff(staff, setting, baseUrl(booking.origin)) : []),
        ...(participants ? toParticipants(participants, setting, before) : []),
      ];
      const notBeforeMs = mailDueAtMsOf(event);
      if (notBeforeMs === event.atMs) return deliveries;
      return deliveries.map((each) => ({ ...each, notBeforeMs, content: { ...each.content, isRecallable: true } }));
    },
    recordOf: ({ recipient, subject, text, participantId, locale = "en" }) => ({
      recipient,
      subject,
      text: withLink(text, noticeStrings[locale].mail[participantId ? "hiddenParticipantLink" : "hiddenLink"]),
    }),
  };
}
