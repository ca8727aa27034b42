import type { ParticipantStatus, PaymentMethod, Scope } from "../../../../../domain/booking/state/vocabulary.ts";

export const en = {
  noShow: "No-show",
  noShowText: "The guest did not check in on time, so the rest of their time was freed.",
  invited: "Invited",
  invitedText: "The guest was invited. The time is kept for them until they accept or decline.",
  acceptInvitation: {
    label: "Accept for guest",
    title: "Accept this invitation for the guest?",
    submit: "Accept invitation",
    done: "Invitation accepted.",
  },
  invitations: "Waiting for the guest",
  invitationsHint: "These guests were invited and have not answered yet. You need do nothing.",

  checkIn: { label: "Check in", title: "Check this guest in?", submit: "Check guest in", done: "Checked in." },
  arrival: "Check-in",
  arrived: (when: string): string => `Arrived ${when}`,
  dueBy: (when: string): string => `Due by ${when}`,

  money: {
    title: "Payment",
    price: "Price",
    owed: "Owed",
    paid: "Paid",
    balance: "Balance",
    toPay: (amount: string): string => `${amount} to pay`,
    toRefund: (amount: string): string => `${amount} to refund`,
    settled: "Settled",
    fee: (amount: string): string => `Cancellation fee ${amount}`,
    offline: "This only records money that changed hands elsewhere. No card is charged or credited.",
    amount: (currency: string): string => `Amount (${currency})`,
    badAmount: (example: string): string => `Enter an amount above zero, such as ${example}`,
    method: "Method",
    methods: { cash: "Cash", card: "Card", transfer: "Bank transfer", other: "Other" } satisfies Record<
      PaymentMethod,
      string
    >,
    note: "Remark",
    noteHint: "Only staff see it.",
    newPrice: (before: string, after: string): string => `The price changes from ${before} to ${after}.`,
  },
  payments: { label: "Record payment", title: "Record a payment", submit: "Save payment", done: "Payment recorded." },
  refunds: { label: "Record refund", title: "Record a refund", submit: "Save refund", done: "Refund recorded." },
  addOns: { label: "Change add-ons", title: "Change the add-ons", submit: "Save add-ons", done: "Add-ons saved." },

  answersTitle: "Answers",
  noAnswers: "No question has been answered.",
  answers: { label: "Change answers", title: "Change the answers", submit: "Save answers", done: "Answers saved." },

  party: {
    title: "Participants",
    none: "Nobody else is named.",
    erased: "Erased participant",
    statuses: { invited: "Invited", accepted: "Accepted", declined: "Declined" } satisfies Record<
      ParticipantStatus,
      string
    >,
    isOnline: "Attends online",
    mayEdit: "May change their own details",
    noName: "Enter the participant’s name",
    emailHint: "They get an invitation with a link of their own.",
    grows: (people: string): string => `The party grows to ${people}.`,
    removal: (name: string): string => `The link sent to ${name} will stop working. The party size stays as it is.`,
  },
  addParticipant: {
    label: "Add participant",
    title: "Add a participant",
    submit: "Send invitation",
    done: "Participant invited.",
  },
  changeParticipant: {
    label: "Change",
    title: "Change this participant",
    submit: "Save participant",
    done: "Participant saved.",
  },
  removeParticipant: {
    label: "Remove",
    title: "Remove this participant?",
    submit: "Remove participant",
    done: "Participant removed.",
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
};
