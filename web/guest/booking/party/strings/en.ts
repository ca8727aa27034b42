import type { ParticipantStatus, PaymentMethod, Scope } from "../../../../../domain/booking/state/vocabulary.ts";

export const en = {
  account: {
    title: "Price",
    fee: "Cancellation fee",
    paid: "Paid",
    toPay: "Still to pay",
    toRefund: "To be refunded",
    settled: "Nothing is left to pay.",
    offline: "Our staff handle payments and refunds. Nothing is charged on this page.",
    feeStays: (fee: string): string =>
      `Cancelling would already cost at least ${fee}. Moving or editing the booking does not lower that.`,
    creditStays:
      "It is too late to get your plan’s credit back by cancelling. Moving or editing the booking does not change that.",
    unchanged: (total: string): string => `${total} (unchanged)`,
  },
  answers: "Your answers",

  edit: {
    action: "Edit booking",
    title: "Edit your booking",
    lead: "Nothing changes until you save.",
    range: (min: number, max: number): string => `From ${min} to ${max}, including you.`,
    badParty: (min: number, max: number): string => `Enter a party size from ${min} to ${max}`,
    newPrice: "New price",
    before: (total: string): string => `Before this change: ${total}`,
    noPriceYet: "Check the new price, then try again",
    save: "Save changes",
    discard: "Leave without saving",
    done: "Your changes are saved.",
  },

  cancel: {
    which: "Which dates?",
    scopes: { one: "This date only", following: "This and later dates", all: "All dates" } satisfies Record<
      Scope,
      string
    >,
    dates: "Dates to cancel",
    free: "None",
    refund: "Refund",
    holdsUntil: (deadline: string): string => `These amounts hold until ${deadline}.`,
    credit: "Plan credit",
    creditReturns: "Given back",
    losesCredit: (dates: number): string =>
      dates === 1
        ? "It is too late to get the credit back. This booking will still count as used on your plan."
        : "It is too late to get every credit back. At least one of these dates will still count as used on your plan.",
    creditChanged:
      "The time for getting the credit back has just passed, so nothing was cancelled. Confirm again to cancel anyway",
    noTermsYet: "Check the terms of cancelling, then confirm again",
    feeChanged:
      "The fee has changed since you looked, so nothing was cancelled. Check the new fee, then confirm again.",
    done: (dates: number): string => `${dates} dates are cancelled.`,
  },

  series: {
    title: "Your series",
    dates: (count: number): string => (count === 1 ? "1 date" : `${count} dates`),
    current: "this one",
  },

  participants: {
    title: "Participants",
    empty: "Coming with others? Each person you invite gets a link of their own, to accept or decline.",
    statuses: { invited: "Not answered yet", accepted: "Coming", declined: "Not coming" } satisfies Record<
      ParticipantStatus,
      string
    >,
    erased: "Name erased",
    online: "Attends online",
    mayEdit: "May edit their own details",
    add: "Invite someone",
    send: "Send invitation",
    nameMissing: "Enter a name",
    emailMissing: "Enter an e-mail address",
    grows: (size: number): string => `Your party grows to ${size}.`,
    costs: (more: string, total: string): string => `That adds ${more}, for a new total of ${total}.`,
    full: "Your party is as large as it can be.",
    added: (name: string): string => `${name} is invited.`,
    changeTitle: (name: string): string => `Change ${name}`,
    emailFixed: "To use another e-mail address, remove them and invite them again.",
    changed: (name: string): string => `The details of ${name} are saved.`,
    remove: "Remove",
    removeTitle: (name: string): string => `Remove ${name}?`,
    removeWarning:
      "Their link stops working. The party size and the price stay as they are until you edit the booking.",
    removeConfirm: "Yes, remove",
    removed: (name: string): string => `${name} is removed.`,
  },

  invited: {
    title: "We have invited you",
    text: "Our staff have kept this time for you. Please tell us whether you will take it.",
    note: "It is waiting for your answer.",
    declinedNote: "This invitation was declined.",
    accept: "Accept invitation",
    accepted: "You have accepted. Your booking is confirmed.",
    decline: "Decline invitation",
    question: "Decline this invitation?",
    warning: "The time will be offered to others. Declining costs nothing.",
    confirm: "Yes, decline it",
    dismiss: "Keep the invitation",
    declined: "You have declined the invitation.",
  },

  checkIn: {
    title: "Check-in",
    text: "When you arrive, show this code or give your reference.",
    code: "QR code of your reference",
    by: (deadline: string): string => `Check in by ${deadline}, or the booking ends as a no-show.`,
    done: (when: string): string => `Checked in on ${when}.`,
    noShow: "Nobody checked in on time, so this booking ended as a no-show.",
  },

  history: {
    noShow: "No-show",
    party: (from: number, to: number): string => `From ${from} to ${to}`,
    total: (total: string): string => `New total: ${total}`,
    fee: (fee: string): string => `Fee: ${fee}`,
    methods: { cash: "Cash", card: "Card", transfer: "Bank transfer", other: "" } satisfies Record<
      PaymentMethod,
      string
    >,
  },

  invitation: {
    title: "Your invitation",
    from: (name: string): string => `${name} has invited you.`,
    answer: "Your answer",
    standing: {
      invited: "Will you come?",
      accepted: "You are coming.",
      declined: "You are not coming.",
    } satisfies Record<ParticipantStatus, string>,
    mayChange: "You can change your answer with the same link.",
    over: "This appointment is no longer open, so there is nothing to answer.",
    details: "Your details",
    online: "I attend online",
    attends: "Attending",
    askHost: "To change these, ask the person who invited you.",
    wrongTitle: "This link does not open an invitation",
    wrongText:
      "Open the whole link from your e-mail again. If it still fails, the invitation may have been withdrawn: ask the person who invited you.",
  },
};
