// The things that a message can say, and under which notice each is recorded.
import type { NoticeType } from "../booking/state/vocabulary.ts";
import type { StaffNotice } from "../catalog/settings.ts";

export type MailNotice = Extract<NoticeType, `booking_${string}`>;
export type ParticipantNotice = Extract<NoticeType, `participant_${string}`>;

/** Where a notice's usual words would be wrong. */
const GUEST_VARIANTS = {
  verify: "booking_created",
  accepted: "booking_confirmed",
  declined: "booking_rejected",
  left: "booking_cancelled",
  calledOff: "booking_cancelled",
  reinstated: "booking_confirmed",
  requestReinstated: "booking_created",
  backInLine: "booking_waitlisted",
  unconfirmed: "booking_created",
  rearranged: "booking_rescheduled",
  offerLapsed: "booking_expired",
  noPlace: "booking_expired",
  unanswered: "booking_expired",
  invitationLapsed: "booking_expired",
  noShow: "booking_expired",
  excused: "booking_expired",
  adjusted: "booking_changed",
  creditWithdrawn: "booking_changed",
  creditRestored: "booking_changed",
  creditReturned: "booking_changed",
  participantDeclined: "booking_changed",
} as const satisfies Record<string, MailNotice>;

export type GuestNews = Exclude<MailNotice, "booking_expired"> | keyof typeof GUEST_VARIANTS;

/** Each goes to the staff addresses that want any of its notices, and is recorded as the first. */
const STAFF_VARIANTS = {
  accepted: ["booking_confirmed"],
  declined: ["booking_cancelled"],
  left: ["booking_cancelled"],
  changed: ["booking_rescheduled"],
  offerToCall: ["booking_waitlisted", "booking_created", "booking_confirmed"],
  requestMoved: ["booking_rescheduled", "booking_created"],
  unanswered: ["booking_cancelled", "booking_created"],
} as const satisfies Record<string, StaffNotice[]>;

export type StaffNews = StaffNotice | keyof typeof STAFF_VARIANTS;

const PARTICIPANT_NOTICES = {
  invited: "participant_invitation",
  moved: "participant_update",
  changed: "participant_update",
  relocated: "participant_update",
  confirmed: "participant_update",
  reinstated: "participant_update",
  ended: "participant_update",
  removed: "participant_update",
  messaged: "participant_update",
  reminded: "booking_reminder",
} as const satisfies Record<string, NoticeType>;

export type ParticipantNews = keyof typeof PARTICIPANT_NOTICES;

const isIn = <Table extends object>(table: Table, key: PropertyKey): key is keyof Table => key in table;

export const guestNoticeOf = (news: GuestNews): MailNotice =>
  isIn(GUEST_VARIANTS, news) ? GUEST_VARIANTS[news] : news;

export const staffNoticesOf = (news: StaffNews): readonly [StaffNotice, ...StaffNotice[]] =>
  isIn(STAFF_VARIANTS, news) ? STAFF_VARIANTS[news] : [news];

export const participantNoticeOf = (news: ParticipantNews): MailNotice | ParticipantNotice => PARTICIPANT_NOTICES[news];
