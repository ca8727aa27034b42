import type { ParticipantStatus } from "../../../../../domain/booking/state/vocabulary.ts";

export const en = {
  arrival: "Check-in",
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
  title: (reference: string): string => `Booking ${reference}`,
  notFoundTitle: "Booking not found",
  notFoundText: "No booking has this reference. Check it, or search by the guest’s name.",
  guestTime: (when: string, zone: string): string => `For the guest in ${zone}: ${when}`,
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

  notes: {
    title: "Internal notes",
    none: "No notes.",
    label: "New note",
    hint: "Only staff see it. It cannot be changed afterwards.",
    empty: "Write a note",
    submit: "Add note",
    erased: "This note was erased.",
  },
  campaign: "Campaign",
  subscription: "Subscription",
};
