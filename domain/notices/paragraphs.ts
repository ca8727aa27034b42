// The paragraph that a business adds to a kind of mail.
import type { Catalog } from "../catalog/catalog.ts";
import { inLocale } from "../catalog/in-locale.ts";
import type { Locale } from "../core/locale.ts";
import { type Letter, layOut, type Wording } from "./layout.ts";
import type { GuestNews, ParticipantNews } from "./news.ts";
import type { MailKind } from "./settings.ts";

/** Null where the words written for the nearest kind would be wrong, such as a farewell for one who never had a place. */
export const GUEST_KINDS: Record<GuestNews, MailKind | null> = {
  booking_created: "booking_created",
  requestReinstated: "booking_created",
  verify: "booking_verify",
  booking_invited: "booking_invited",
  booking_confirmed: "booking_confirmed",
  accepted: "booking_confirmed",
  reinstated: "booking_confirmed",
  booking_reminder: "booking_reminder",
  booking_rescheduled: "booking_rescheduled",
  booking_changed: "booking_changed",
  rearranged: "booking_changed",
  adjusted: "booking_changed",
  creditWithdrawn: "booking_changed",
  creditRestored: "booking_changed",
  creditReturned: "booking_changed",
  booking_cancelled: "booking_cancelled",
  calledOff: "booking_called_off",
  excused: "booking_called_off",
  booking_rejected: "booking_rejected",
  unanswered: "booking_unanswered",
  noShow: "booking_no_show",
  booking_waitlisted: "booking_waitlisted",
  backInLine: "booking_waitlisted",
  booking_offered: "booking_offered",
  offerLapsed: "booking_expired",
  noPlace: "booking_expired",
  booking_link: "booking_link",
  booking_message: "booking_message",
  declined: null,
  left: null,
  unconfirmed: null,
  invitationLapsed: null,
  participantDeclined: null,
};

export const PARTICIPANT_KINDS: Record<ParticipantNews, MailKind | null> = {
  invited: "participant_invitation",
  moved: "participant_update",
  changed: "participant_update",
  relocated: "participant_update",
  confirmed: "participant_update",
  reinstated: "participant_update",
  reminded: "participant_reminder",
  messaged: null,
  ended: null,
  removed: null,
};

/** A letter with the business's paragraph for its kind, and its signature, in the reader's language. */
export function signed(letter: Letter, kind: MailKind | null, { settings }: Catalog, locale: Locale): Wording {
  const paragraph = kind && settings.mailWords.paragraphs[kind];
  const ownWords = paragraph ? inLocale(paragraph, locale).text : undefined;
  return layOut({ ...letter, ownWords }, inLocale(settings.branding, locale));
}
