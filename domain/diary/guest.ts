import type { BookingView } from "../booking/schemas/answers.ts";
import { isOccupying } from "../booking/state/vocabulary.ts";
import type { Block, BlockGuest } from "./routes.ts";

export function guestOf(booking: BookingView): BlockGuest {
  const { reference, name, status, attendees, revision, isNoShow, account, price, visit } = booking;
  return {
    reference,
    name,
    status,
    attendees,
    revision,
    isNoShow,
    visit,
    isCheckedIn: booking.checkedInAt !== null,
    isOnPlan: booking.subscription !== null,
    canMove: isOccupying(status) && booking.stage === "booked" && !booking.isHistory,
    account: account &&
      price && { currency: price.currency, paidMinor: account.paidMinor, balanceMinor: account.balanceMinor },
  };
}

export const isOwing = ({ account }: BlockGuest): boolean => account !== null && account.balanceMinor > 0;

type Figures = "key" | "bookings" | "seats" | "unconfirmed" | "arrived" | "owing" | "waiting" | "references" | "guest";

/** The part of one booking's own block that follows from its guest. */
export const figuresOf = (guest: BlockGuest): Pick<Block, Figures> => ({
  key: guest.reference,
  bookings: 1,
  seats: guest.attendees,
  unconfirmed: guest.status === "confirmed" ? 0 : 1,
  arrived: Number(guest.isCheckedIn),
  owing: Number(isOwing(guest)),
  waiting: 0,
  references: [guest.reference],
  guest,
});
