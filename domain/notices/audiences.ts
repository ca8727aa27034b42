// Who hears of each event of a booking, and what they are told. `booking` is the state just after the event, and
// `before` that just before.

import { statementOf } from "../booking/pricing/statement.ts";
import { type Booking, hasLostCredit, isAhead, isNoShow } from "../booking/state/booking.ts";
import type { Announced, BookingEvent, EventOf } from "../booking/state/events.ts";
import { isSilent, isUnheardUndo } from "../booking/state/telling.ts";
import { awaitsVerification, type EventType, isLive } from "../booking/state/vocabulary.ts";
import { generationIn } from "../schedule/generations.ts";
import type { GuestNews, ParticipantNews, StaffNews } from "./news.ts";
import { isOpening, isQuiet, opensVisit } from "./visit.ts";

export interface Told {
  guest?: GuestNews | false;
  staff?: StaffNews | false;
  participants?: ParticipantNews | false;
}

type Rule<Event> = (event: Event, booking: Booking, before: Booking | null) => Told;

const NOBODY = (): Told => ({});

const requested = (needsConfirmation: boolean): Told =>
  needsConfirmation ? { guest: "booking_created", staff: "booking_created" } : {};

function changed(event: BookingEvent & { data: Announced }, booking: Booking): Told {
  const { changes = [], hasOtherDates = false } = event.data;
  // A correction to a booking that is over is nothing to write about.
  const isNews = isAhead(booking, event.atMs);
  const isLinkWanted = event.type !== "details_edited" || event.atMs < booking.place.endsAtMs || hasOtherDates;
  return {
    guest: changes.includes("link")
      ? isLinkWanted && "booking_link"
      : isNews && changes.some((each) => each !== "answers") && "booking_changed",
    staff: isNews && changes.length > 0 && "changed",
    participants: isNews && (changes.includes("mode") || changes.includes("length")) && "changed",
  };
}

const costsSomething = (booking: Booking): boolean => statementOf(booking).balanceMinor > 0 || hasLostCredit(booking);

/** Its participants then know already. */
const hadEnded = (before: Booking | null): boolean => before !== null && !isLive(before.status);

function expired(_: BookingEvent, booking: Booking, before: Booking | null): Told {
  const { stage, isInvitation } = booking;
  if (stage === "draft") return {};
  if (stage === "line") return { guest: before?.status === "held" ? "offerLapsed" : "noPlace" };
  if (booking.isExcused) return { guest: "excused", participants: "ended" };
  if (!isNoShow(booking))
    return {
      guest: isInvitation ? "invitationLapsed" : "unanswered",
      staff: !isInvitation && "unanswered",
      participants: "ended",
    };
  return { guest: costsSomething(booking) && "noShow", participants: !hadEnded(before) && "ended" };
}

function reinstated({ atMs }: BookingEvent, booking: Booking, before: Booking | null): Told {
  if (booking.stage === "line") return { guest: booking.status === "held" ? "booking_offered" : "backInLine" };
  const isNews = isAhead(booking, atMs);
  // A no-show that cost nothing was never mentioned. Of a visit that is over, only a charge is news.
  const hasCharge = costsSomething(booking) || (before !== null && costsSomething(before));
  const guest = booking.status === "pending" ? "requestReinstated" : "reinstated";
  return {
    guest: (hasCharge || (isNews && !(before && isNoShow(before)))) && guest,
    participants: isNews && "reinstated",
  };
}

/** Where the start stays, "a new time" would be wrong. */
function rescheduled({ data, atMs }: EventOf<"rescheduled">, booking: Booking, before: Booking | null): Told {
  const { status, isInvitation, price } = booking;
  const isMoved = data.place.startsAtMs !== data.previous.startsAtMs;
  // Of a correction to a visit that was over, only another price is worth writing about.
  if (!isMoved && data.previous.endsAtMs <= atMs)
    return { guest: price?.totalMinor !== before?.price?.totalMinor && "rearranged" };
  return {
    guest: isMoved ? "booking_rescheduled" : "rearranged",
    staff: status === "pending" && !isInvitation ? "requestMoved" : "booking_rescheduled",
    participants: isMoved ? "moved" : "changed",
  };
}

function cancelled({ data }: EventOf<"cancelled">, { stage }: Booking, before: Booking | null): Told {
  const calledOff = data.isCalledOff && "calledOff";
  return stage === "line"
    ? { guest: calledOff || "left", staff: "left" }
    : {
        guest: calledOff || "booking_cancelled",
        staff: "booking_cancelled",
        participants: !hadEnded(before) && "ended",
      };
}

/** A booking that is confirmed at once gets one message, not two; one that is imported gets none. */
const AUDIENCES: { [Type in EventType]: Rule<EventOf<Type>> } = {
  created: ({ data }) => {
    if (data.isInvitation) return { guest: "booking_invited" };
    if (data.status === "waitlisted") return { guest: "booking_waitlisted", staff: "booking_waitlisted" };
    return requested(data.needsConfirmation && data.source !== "import");
  },
  submitted: ({ data }) => requested(data.needsConfirmation),
  verified: ({ data }) => requested(data.needsConfirmation),
  // Somebody has to ring a caller who has no address.
  offered: (_, { contact }) => ({ guest: "booking_offered", staff: contact?.email === null && "offerToCall" }),
  accepted: ({ data }) => requested(data.needsConfirmation),
  confirmed: ({ actor }, { source }) => {
    if (actor.type === "guest") return { guest: "accepted", staff: "accepted", participants: "confirmed" };
    return source === "import" && actor.type === "system"
      ? {}
      : { guest: "booking_confirmed", staff: "booking_confirmed", participants: "confirmed" };
  },
  rejected: ({ actor }) => ({
    guest: actor.type === "guest" ? "declined" : "booking_rejected",
    staff: "declined",
    participants: "ended",
  }),
  rescheduled,
  cancelled,
  reinstated,
  confirmation_undone: () => ({ guest: "unconfirmed", participants: "changed" }),
  messaged: () => ({ guest: "booking_message", participants: "messaged" }),
  expired,
  // A first person, or another room, changes nothing that anyone was told, unless that person has a link of their own.
  assigned: (event, booking, before) => {
    const { previous, place } = event.data;
    const isNews =
      booking.stage === "booked" &&
      isAhead(booking, event.atMs) &&
      previous.staff !== null &&
      (previous.staff !== place.staff ||
        generationIn(before?.place ?? place, previous.staff) !== generationIn(place, previous.staff));
    return isNews ? { guest: "booking_changed", participants: "changed" } : {};
  },
  resized: changed,
  repriced: changed,
  answered: changed,
  details_edited: changed,
  link_replaced: changed,
  link_resent: changed,
  adjusted: () => ({ guest: "adjusted" }),
  adjustment_voided: () => ({ guest: "adjusted" }),
  // A waiter loses it with an offer, which tells of the price.
  credit_withdrawn: (_, { status }) => ({ guest: status !== "waitlisted" && "creditWithdrawn" }),
  credit_restored: () => ({ guest: "creditRestored" }),
  credit_returned: () => ({ guest: "creditReturned" }),
  participant_invited: () => ({ participants: "invited" }),
  participant_answered: ({ data }) => ({ guest: data.status === "declined" && "participantDeclined" }),
  participant_removed: ({ data }) => ({ participants: !data.isNowGuest && "removed" }),
  participant_changed: ({ actor, data }, _, before) => {
    const isOwnDoing = actor.type === "guest" && actor.id !== undefined;
    const wasOnline = before?.participants?.find(({ id }) => id === data.participantId)?.isOnline;
    return { participants: !isOwnDoing && wasOnline !== data.isOnline && "changed" };
  },
  // The guest is there when these happen, and their page shows them.
  paid: NOBODY,
  refunded: NOBODY,
  payment_voided: NOBODY,
  checked_in: NOBODY,
  check_in_undone: NOBODY,
  erased: NOBODY,
  note_added: NOBODY,
  message_withdrawn: NOBODY,
  availability_checked: NOBODY,
  notification_sent: NOBODY,
  notification_failed: NOBODY,
  calendar_synced: NOBODY,
  calendar_failed: NOBODY,
  webhook_sent: NOBODY,
  webhook_failed: NOBODY,
};

/** The address may be a stranger's, so it gets nothing but the link, and staff hear only of what comes of that. */
function toldWhileUnverified({ type, data }: BookingEvent, booking: Booking): Told {
  // The guest was told that it is confirmed, and must now follow the link after all.
  const needsLink =
    type === "confirmation_undone" ||
    "verifyByMs" in data ||
    ("changes" in data && data.changes?.includes("link") === true);
  return { guest: needsLink && awaitsVerification(booking) && "verify" };
}

/** Whether the message about another date of its series, or another part of its visit, tells of this one too. */
function isToldElsewhere(event: BookingEvent, { series, visit }: Booking): boolean {
  if (visit) return opensVisit(event) ? visit.index > 0 : isQuiet(event);
  return series !== undefined && (isOpening(event) ? series.index > 0 : isQuiet(event));
}

/** What the event alone does not show. */
export interface Circumstances {
  /** It gives the guest, or a participant, another link or place. */
  relocates?: Partial<Record<"guest" | "participants", boolean>>;
  /** It undoes what a message about another part of its visit has shown. */
  isHeard?: boolean;
}

/** Any other event that gives another link is told of for its own sake. */
function relocationOf(event: BookingEvent, { relocates = {} }: Circumstances): Told {
  // A new address is followed by a new manage link, unless its event is the one that lists the changes.
  const isLast = event.type === "link_replaced" || (event.type === "details_edited" && "changes" in event.data);
  return {
    guest: event.type === "assigned" && relocates.guest && "booking_changed",
    participants: (event.type === "assigned" || isLast) && relocates.participants && "relocated",
  };
}

/** Staff hear of what guests and the system did, not of their own work. Participants belong to one date. */
export function toldOf(
  event: BookingEvent,
  booking: Booking,
  before: Booking | null = null,
  circumstances: Circumstances = {},
): Told {
  // Of an imported past visit, only a link that staff ask for is mailed.
  if (booking.history && event.type !== "link_resent") return {};
  if (isUnheardUndo(event) && !circumstances.isHeard) return {};
  const rule = booking.stage === "unverified" ? toldWhileUnverified : (AUDIENCES[event.type] as Rule<BookingEvent>);
  const [told, relocation] = [rule(event, booking, before), relocationOf(event, circumstances)];
  const { staff } = told;
  const guest = told.guest || relocation.guest;
  // Participants read nothing of the visit's other parts.
  const participants = isUnheardUndo(event) ? undefined : told.participants || relocation.participants;
  if (isToldElsewhere(event, booking)) return isSilent(event) ? {} : { participants };
  const toStaff = { staff: event.actor.type !== "staff" && staff };
  // Silence is towards the party. A colleague who is told of every new booking still needs to be.
  return isSilent(event) ? toStaff : { guest, ...toStaff, participants };
}

/** The starts that one message tells of, in order; undefined where it is about one date. */
export function datesToldOf(event: BookingEvent, { series, place }: Booking): number[] | undefined {
  if (!series) return undefined;
  const others = "withStartsAtMs" in event.data ? (event.data.withStartsAtMs ?? []) : [];
  const starts = isOpening(event) ? (series.startsAtMs ?? []) : [place.startsAtMs, ...others];
  return starts.length > 1 ? starts.toSorted((a, b) => a - b) : undefined;
}

/** Whether anyone at all could have caused its mail, by typing an address into the guests' pages. */
export const isGuestsDoing = (event: BookingEvent, { source }: Booking): boolean =>
  event.actor.type === "guest" || (isOpening(event) && source === "guest") || "isGuestsDoing" in event.data;
