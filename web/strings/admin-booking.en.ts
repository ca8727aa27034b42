import type { DeliveryStatus } from "../../domain/booking/vocabulary.ts";

export const en = {
  title: (reference: string): string => `Booking ${reference}`,
  notFoundTitle: "Booking not found",
  notFoundText: "No booking has this reference. Check it, or search by the guest’s name.",
  guestTime: (when: string, zone: string): string => `For the guest in ${zone}: ${when}`,

  reason: "Reason",
  reasonHint: "The guest will read this. It is also kept in the trail.",
  confirm: { label: "Confirm", title: "Confirm this booking?", submit: "Confirm booking", done: "Booking confirmed." },
  reject: {
    label: "Decline",
    title: "Decline this request?",
    submit: "Decline request",
    done: "Request declined. Its time is free again.",
  },
  cancel: {
    label: "Cancel",
    title: "Cancel this booking?",
    submit: "Cancel booking",
    done: "Booking cancelled. Its time is free again.",
  },
  move: { label: "Move", title: "Move this booking", submit: "Move booking", done: "Booking moved." },
  moveTo: (when: string): string => `New time: ${when}`,
  chooseTime: "Choose a new time",

  notifications: {
    title: "Notifications",
    none: "Nothing has been sent.",
    noneYet: "Nothing had been sent at this point.",
    statuses: { sent: "Sent", failed: "Failed", parked: "Given up" } satisfies Record<DeliveryStatus, string>,
    recipient: "To",
    subject: "Subject",
    provider: "Provider",
    attempt: "Attempt",
    error: "Error",
  },
};
