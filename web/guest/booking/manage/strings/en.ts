import type { EventType, PaymentMethod, Scope, Status } from "../../../../../domain/booking/state/vocabulary.ts";
import type { ActorType } from "../../../../../domain/core/events.ts";

export const en = {
  entry: {
    title: "Open with a link or token",
    link: "Your link or reference",
    linkHint: "Paste the whole link, or type a reference such as 004M-V1A0-B2C3.",
    token: "Token",
    tokenHint: "Needed only with a reference. It is the end of your link, after “token=”.",
    open: "Open booking",
    linkMissing: "Paste your link, or enter your reference",
    linkUnreadable: "Paste the whole link, or enter all 12 letters and digits of the reference",
    tokenMissing: "Enter the token too, or paste the whole link",
    tokenUnreadable: "Enter the token as it stands in your link: digits, and the letters a to f",
    noMatch: "No booking matches this reference and token. Check that you copied all of the link",
  },

  wrongLink: {
    title: "This link does not open a booking",
    text: "Part of it may have been lost in copying, or it may have been replaced. Open the link from our latest message, or paste all of it.",
    action: "Paste your link",
  },
  noToken: {
    title: "Open your private link",
    text: "To keep your booking private, this address alone does not show it. Open the link from your confirmation again, or paste it.",
  },

  title: "Your booking",
  details: "Your details",
  erased: "The personal details of this booking have been erased.",
  statusNotes: {
    waitlisted: "You are in line for this time.",
    held: "This time is held for you for a short while.",
    pending: "The time is kept for you until our staff have answered your request.",
    confirmed: "",
    cancelled: "This booking no longer holds its time.",
    rejected: "We could not accept this request.",
    expired: "This booking ran out before it was completed.",
  } satisfies Record<Status, string>,

  unanswered: "We are sorry that we did not answer this request in time.",
  excused: "This booking did not take place. Nothing is owed for it.",
  invitationLapsed: "This invitation ran out unanswered.",

  changes: {
    until: (deadline: string): string => `You can move or cancel it here until ${deadline}.`,
    requestUntil: (deadline: string): string =>
      `You can move it here until ${deadline}. While it is a request, you can cancel it at any time.`,
    onlyWithdraw: "It is too late to move it here, but you can still cancel it.",
    closed: (deadline: string): string =>
      `Online changes closed on ${deadline}. To move or cancel now, contact us and quote your reference:`,
    bookAgain: "Book again",
  },

  move: {
    action: "Move booking",
    title: "Choose a new time",
    back: "Back to your booking",
    staysYours: "That time stays yours until you confirm a new one.",
    question: "Move your booking?",
    from: "From",
    to: "To",
    was: (old: string): string => `(was ${old})`,
    ifFree: (name: string): string => `${name} if free, or else a colleague`,
    confirm: "Move to this time",
    dismiss: "Choose another",
    reconfirmed: "Our staff must confirm the new time. Your present time is given up as soon as you move.",
    requested: (when: string): string => `Your request has moved to ${when}. It is not confirmed yet.`,
    newFee: (fee: string): string => `The new time is so close that cancelling it will cost ${fee}.`,
    newClosed: "The new time is so close that, once it is confirmed, you cannot move or cancel it online.",
    newCreditDue: "The new time is so close that cancelling it will not give your plan’s credit back.",
    sameTime: "That is the time you already have. Choose a different one to move.",
    lost: (cause: string, when: string): string =>
      `${cause} Your booking has not moved: you still have ${when}. Please choose another time.`,
    done: (when: string): string => `Your booking has moved to ${when}.`,
  },

  cancel: {
    action: "Cancel booking",
    question: "Cancel this booking?",
    warning: "The time will be offered to others, and this cannot be undone.",
    confirm: "Yes, cancel it",
    dismiss: "Keep booking",
    done: "Your booking is cancelled.",
  },

  correct: {
    action: "Correct name or phone",
    title: "Correct your details",
    allDates: "This changes them for all of your dates in the series.",
    allServices: "This changes them for every service of your visit.",
    reading: "How your name is read",
    noReading: "Enter how your name is read",
    emailByStaff: (email: string): string =>
      `Our messages go to ${email}. To change that, or to pass the booking on to someone else, contact us.`,
    phoneByStaff: "To change your phone number, or to pass the booking on to someone else, contact us.",
    done: "Your details are corrected.",
  },

  services: {
    title: "Change one service",
    edit: "Edit",
    remove: "Remove",
    drop: (service: string) => ({
      action: "Remove",
      question: `Remove ${service} from your visit?`,
      warning: "Your other services keep their times. This cannot be undone.",
      confirm: "Yes, remove it",
      dismiss: "Keep it",
      done: `${service} is cancelled. The rest of your visit stands.`,
    }),
  },

  line: {
    title: "Waitlist",
    position: (position: number): string => `You are number ${position} in line`,
    text: "Places that come free are offered in turn. When one is yours to take, we e-mail you and it shows here.",
    unmailed: "Places that come free are offered in turn. We send no e-mail, so look here for your offer.",
    offerTitle: "A place is free for you",
    offer: (deadline: string): string => `Accept by ${deadline}`,
    offerText: "It is kept for you until then. After that it passes on, and you leave the line.",
    offerPrice: (price: string): string => `Price: ${price}`,
    accept: "Accept the place",
    accepted: "The place is yours. You are booked.",
    requested: "You have taken the place. It is kept for you until our staff have confirmed it.",
    notes: {
      offerLapsed:
        "The offer ran out unanswered, so the place has passed on and you are no longer in line. You can book or join the waitlist again.",
      neverOffered: "No place came free in time.",
      left: "You are no longer in line for this time.",
    },
  },
  verify: {
    title: "Confirm your booking",
    mailTitle: "Check your e-mail",
    until: (when: string): string => `Confirm by ${when}`,
    text: "You are not booked yet. The time is held until then.",
    allDates: "You are not booked yet. Your dates are held until then, and this confirms them all.",
    mailText: (email: string): string =>
      `You are not booked yet. Open the link that we sent to ${email}, and confirm there. If nothing comes, look in your spam folder. If the address is wrong, release the time and book again.`,
    action: "Confirm booking",
    done: "Thank you. Your booking is confirmed.",
    requested: "Thank you. Our staff will now look at your request.",
    othersTitle: "Confirm your other dates",
    othersDone: "Thank you. You have confirmed your other dates.",
    oneMoreStep: "One more step: confirm by the link that we are e-mailing to you.",
    lapsed: "It was not confirmed in time, so the time was released. Nothing is owed.",
  },
  release: {
    action: "Release the time",
    question: "Release what is held for you?",
    warning: "Others can then book it. It costs nothing.",
    confirm: "Yes, release it",
    dismiss: "Keep it held",
    done: "Nothing is held for you any more.",
  },
  leave: {
    action: "Leave the waitlist",
    question: "Leave the waitlist?",
    warning: "If you join again, you start at the end of the line.",
    confirm: "Yes, leave",
    dismiss: "Stay in line",
    done: "You have left the waitlist.",
  },
  decline: {
    action: "Decline",
    question: "Decline this place?",
    warning: "It will be offered to others, and you leave the line.",
    confirm: "Yes, decline it",
    dismiss: "Keep the offer",
    done: "You have declined the place.",
  },

  history: {
    title: "History",
    /** Null: of interest to staff alone. */
    events: {
      created: "Booking made",
      availability_checked: null,
      confirmed: "Confirmed",
      rejected: "Declined",
      rescheduled: "Moved",
      cancelled: "Cancelled",
      submitted: "Booking made",
      offered: "Place offered",
      accepted: "Offer taken",
      verified: "E-mail address confirmed",
      expired: "Lapsed",
      assigned: null,
      resized: "Party size changed",
      details_edited: "Details changed",
      note_added: null,
      answered: "Answers changed",
      repriced: "Price changed",
      paid: "Payment recorded",
      refunded: "Refund recorded",
      adjusted: "Total adjusted",
      credit_withdrawn: "No longer on your plan",
      credit_returned: "Credit given back",
      credit_restored: "Back on your plan",
      link_replaced: "Link replaced",
      link_resent: null,
      participant_invited: "Participant invited",
      participant_changed: "Participant changed",
      participant_answered: "Participant answered",
      participant_removed: "Participant removed",
      checked_in: "Checked in",
      check_in_undone: "Check-in taken back",
      reinstated: "Restored",
      confirmation_undone: "Confirmation taken back",
      payment_voided: "Payment recorded by mistake, and removed",
      adjustment_voided: "Adjustment taken back",
      messaged: null,
      message_withdrawn: null,
      erased: "Personal data erased",
      notification_sent: null,
      notification_failed: null,
      webhook_sent: null,
      webhook_failed: null,
      calendar_synced: null,
      calendar_failed: null,
    } satisfies Record<EventType, string | null>,
    /** Other words for what happens before there is a booking. */
    phases: {
      hold: { created: "Time held", cancelled: "Hold released", expired: "Hold ran out" },
      line: { created: "Joined the waitlist", cancelled: "Left the waitlist", expired: "No place came free" },
      unverified: { created: "Details given", submitted: "Details given", expired: "Not confirmed in time" },
      offer: { cancelled: "Offer declined", expired: "Offer ran out" },
    },
    answerBy: (when: string): string => `To be answered by ${when}`,
    actors: { guest: "by you", staff: "by our staff", system: "automatically" } satisfies Record<ActorType, string>,
    forTime: (when: string): string => `For ${when}`,
    fromTime: (when: string): string => `From ${when}`,
    toTime: (when: string): string => `To ${when}`,
    reason: (reason: string): string => `Reason: ${reason}`,
    noShow: "No-show",
    party: (from: number, to: number): string => `From ${from} to ${to}`,
    price: (price: string): string => `New price: ${price}`,
    fee: (fee: string): string => `Fee: ${fee}`,
    tip: (tip: string): string => `Tip ${tip}`,
    methods: { cash: "Cash", card: "Card", transfer: "Bank transfer", other: "" } satisfies Record<
      PaymentMethod,
      string
    >,
  },
  account: {
    title: "Price",
    fee: "Cancellation fee",
    toPay: "Still to pay",
    due: (amount: string): string => `${amount} still to pay`,
    refundDue: (amount: string): string => `${amount} to be refunded`,
    lateChange: "The booking was changed when a cancellation fee was due already, and costs no less than that fee.",
    onceConfirmed: "The price is due only once the booking is confirmed.",
    uncovered: (plan: string): string =>
      `“${plan}” no longer covers this time. Your booking stands unless you cancel it.`,
    ordinaryPrice: (price: string): string => `It now costs the ordinary price, ${price}.`,
    offline: "Our staff handle payments and refunds. Nothing is charged on this page.",
    feeStays: (fee: string): string =>
      `Cancelling would already cost at least ${fee}. Moving or editing the booking does not lower that.`,
    creditStays:
      "It is too late to get your plan’s credit back by cancelling. Moving or editing the booking does not change that.",
    unchanged: (total: string): string => `${total} (unchanged)`,
  },

  cancelTerms: {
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
  answers: "Your answers",
  note: "Your note",

  series: {
    title: "Your series",
    dates: (count: number): string => (count === 1 ? "1 date" : `${count} dates`),
    current: "this one",
  },

  checkIn: {
    title: "Check-in",
    text: "When you arrive, show this code or give your reference.",
    code: "QR code of your reference",
    by: (deadline: string): string => `Check in by ${deadline}, or the booking ends as a no-show.`,
    done: (when: string): string => `Checked in on ${when}.`,
    noShow: "Nobody checked in on time, so this booking ended as a no-show.",
  },
};
