import type { BookingEvent } from "../../domain/booking/state/events.ts";
import { mailDueAtMsOf } from "../../domain/booking/state/telling.ts";
import { withLink } from "../../domain/notices/message.ts";
import { isForParticipant } from "../../domain/notices/participants.ts";
import { isGuestAudience } from "../../domain/notices/settings.ts";
import { noticeStrings } from "../../domain/notices/strings.ts";
import { tellingOf } from "../../domain/notices/telling.ts";
import type { Channel } from "../followers/delivery/channel.ts";
import { toGuest, toParticipants, toStaff } from "./letterbox.ts";
import type { NotificationProvider } from "./notifications.ts";
import { remindersThrough } from "./reminder-timing.ts";
import { isMisaddressed, type LinkTo, mailingThrough, type Ration, type StoredMessage } from "./stored-message.ts";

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
    timing: remindersThrough({ provider, baseUrl }),
    companyOf: ({ visit }) => visit,
    supersedes,
    recall: {
      of: ({ atMs, data: { undo } }) => (undo && atMs < undo.mailDueAtMs ? undo : null),
      isOpenTo: ({ content }) => content.isRecallable === true,
    },
    isMisaddressed: (job, { contact }) => isMisaddressed(job, contact?.email),
    deliveriesFor(event, booking, catalog, before = null, trails = []) {
      const { guest, staff, participants, visit } = tellingOf(event, booking, before, catalog, trails);
      const setting = { event, booking, before, catalog, provider, baseUrl, visit };
      const deliveries = [
        ...(guest ? toGuest(guest, setting) : []),
        ...(staff ? toStaff(staff, setting) : []),
        ...(participants ? toParticipants(participants, setting) : []),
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
