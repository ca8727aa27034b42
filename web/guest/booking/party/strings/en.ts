import type { ParticipantStatus } from "../../../../../domain/booking/state/vocabulary.ts";

export const en = {
  edit: {
    action: "Edit booking",
    title: "Edit your booking",
    lead: "Nothing changes until you save.",
    leadOf: (service: string): string => `For ${service} only. Nothing changes until you save.`,
    newEnd: (time: string): string => `With these add-ons it ends at ${time}.`,
    range: (min: number, max: number): string => `From ${min} to ${max}, including you.`,
    badParty: (min: number, max: number): string => `Enter a party size from ${min} to ${max}`,
    newPrice: "New price",
    before: (total: string): string => `Before this change: ${total}`,
    noPriceYet: "Check the new price, then try again",
    save: "Save changes",
    discard: "Leave without saving",
    done: "Your changes are saved.",
  },

  participants: {
    title: "Participants",
    titleOf: (service: string): string => `Participants: ${service}`,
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
    unmailed: "We send no e-mail at present. They are put on your booking, but please tell them yourself.",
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

  invitation: {
    title: "Your invitation",
    from: (name: string): string => `${name} has invited you.`,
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
