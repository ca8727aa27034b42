import type { DeliveryStatus } from "../../../../domain/booking/state/vocabulary.ts";

export const en = {
  title: (reference: string): string => `Booking ${reference}`,
  notFoundTitle: "Booking not found",
  notFoundText: "No booking has this reference. Check it, or search by the guest’s name.",
  guestTime: (when: string, zone: string): string => `For the guest in ${zone}: ${when}`,

  erased: {
    name: "Erased guest",
    text: (when: string, by: string): string =>
      `The guest’s personal data was erased ${by} on ${when}. The time and the history remain, and no messages are sent.`,
  },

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
  accept: {
    label: "Take offer",
    title: "Take this place for the guest?",
    submit: "Take the place",
    done: "Offer taken.",
  },
  remove: {
    label: "Remove",
    title: "Remove this guest from the waitlist?",
    submit: "Remove from waitlist",
    done: "Removed from the waitlist.",
  },
  release: {
    label: "Release",
    title: "Release this hold?",
    submit: "Release hold",
    done: "Hold released. Its time is free again.",
  },
  standing: {
    held: (until: string): string => `A guest is giving their details. The time is held until ${until}.`,
    abandoned: "This time was held for a guest who did not book it.",
    waiting: (position: number): string => `Number ${position} in line for this time.`,
    offered: (until: string): string => `Offered a place from the waitlist, until ${until}.`,
  },
  move: { label: "Move", title: "Move this booking", submit: "Move booking", done: "Booking moved." },
  moveTo: (when: string): string => `New time: ${when}`,
  chooseTime: "Choose a new time",
  edit: { label: "Edit", title: "Edit this booking", submit: "Save details", done: "Details saved." },
  partyNoNumber: "Enter the party size as a number",
  partyBounds: (min: number, max: number): string => `From ${min} to ${max}.`,
  reassign: {
    label: "Reassign",
    title: "Give this booking to someone else",
    submit: "Reassign booking",
    done: "Reassigned.",
  },
  newPerson: "Who takes it",
  choosePerson: "Choose who takes it",
  nowWith: (name: string): string => `It is with ${name} now.`,
  wholeClass: "A class has one teacher, so it is handed over whole: every guest in it gets the person you choose.",
  resources: "Rooms and equipment",

  contact: {
    noName: "Enter the guest’s name",
    emailHint: "Without one, the guest gets no messages.",
    noteHint: "The guest can read this.",
  },

  notes: {
    title: "Internal notes",
    none: "No notes.",
    label: "New note",
    hint: "Only staff see it. It cannot be changed afterwards.",
    empty: "Write a note",
    submit: "Add note",
    erased: "This note was erased.",
  },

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
    retry: "Try sending again",
    retried: "Queued again. The new attempt is listed here once it is made.",
    nothingToRetry: "There is nothing left to send.",
  },
};
