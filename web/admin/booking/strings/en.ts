import type { PaymentMethod, Scope } from "../../../../domain/booking/state/vocabulary.ts";

export const en = {
  erased: {
    name: "Erased guest",
    text: (when: string, by: string): string =>
      `The guest’s personal data was erased ${by} on ${when}. The time and the history remain, and no messages are sent.`,
  },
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
  resources: "Rooms and equipment",

  contact: {
    noName: "Enter the guest’s name",
    emailHint: "Without one, the guest gets no messages.",
    noteHint: "The guest can read this.",
  },
  noShow: "No-show",
  noShowText: "The guest did not come, so the rest of their time was freed.",
  invited: "Invited",
  invitedText: "The guest was invited. The time is kept for them until they accept or decline.",
  acceptInvitation: {
    label: "Accept for guest",
    title: "Accept this invitation for the guest?",
    submit: "Accept invitation",
    done: "Invitation accepted.",
  },

  checkIn: { label: "Check in", title: "Check this guest in?", submit: "Check guest in", done: "Checked in." },
  arrived: (when: string): string => `Arrived ${when}`,
  dueBy: (when: string): string => `Due by ${when}`,

  /** What one click does. `done` follows the guest's name in the undo bar. */
  steps: {
    checkIn: { label: "Check in", done: "checked in." },
    undoCheckIn: { label: "Undo check-in", done: "check-in taken back." },
    noShow: { label: "No-show", done: "marked as a no-show." },
    undoNoShow: { label: "Undo no-show", done: "no-show taken back." },
    reinstate: { label: "Reinstate", done: "booking reinstated." },
    confirm: { label: "Confirm", done: "booking confirmed." },
    reject: { label: "Decline", done: "request declined." },
    cancel: { label: "Cancel booking", done: "booking cancelled." },
    cancelDate: { label: "Cancel this date", done: "this date cancelled." },
  },
  fits: {
    date: "Day",
    dayBefore: "Day before",
    dayAfter: "Day after",
    weekLater: "A week later",
    none: "Nothing fits on this day.",
    noneWith: (name: string): string => `Nothing fits with ${name} on this day.`,
    noneSoon: "Nothing is free in the next three months.",

    timeWith: (time: string, name: string): string => `${time} with ${name}`,
    notFree: (name: string): string => `${name} (not free)`,
    taken: "This does not fit at that time.",
    personTaken: (name: string): string => `${name} is not free for all of that time.`,
    outsideHours: "This is outside the usual hours.",
  },

  series: {
    title: "Series",
    position: (number: number, count: number): string => `Date ${number} of ${count}`,
    asOfNow: "The dates as they are now.",
    scope: "Which dates",
    scopeHint: "Other dates that have begun stay as they are.",
    scopes: { one: "Only this date", following: "This and the following", all: "All dates" } satisfies Record<
      Scope,
      string
    >,
  },

  money: {
    title: "Payment",
    price: "Price",
    owed: "Owed",
    balance: "Balance",
    toPay: (amount: string): string => `${amount} to pay`,
    toRefund: (amount: string): string => `${amount} to refund`,
    settled: "Settled",
    fee: (amount: string): string => `Cancellation fee ${amount}`,
    offline: "This only records money that changed hands elsewhere. No card is charged or credited.",
    amount: "Amount",
    noMethod: "Choose how the money was given back.",
    zero: "Enter an amount above zero",
    tip: "Tip",
    tipOf: (amount: string): string => `Tip ${amount}`,
    method: "Method",
    methods: { cash: "Cash", card: "Card", transfer: "Bank transfer", other: "Other" } satisfies Record<
      PaymentMethod,
      string
    >,
    note: "Remark",
    noteHint: "Only staff see it.",
    newTotal: (before: string, after: string): string => `What is owed changes from ${before} to ${after}.`,
  },
  changedMeanwhile: (place: string): string => `It has changed in the meantime, and is now on ${place}.`,
  passed: "This time has passed",
  outcome: (name: string, message: string): string => `${name}: ${message}`,
  answeredAlready: (status: string): string => `This no longer waits for an answer. Its status is “${status}”.`,
};
