import type { CustomerEventType, Likeness } from "../../../../domain/customers/vocabulary.ts";

const bookings = (count: number): string => (count === 1 ? "1 booking" : `${count} bookings`);

export const en = {
  reading: "Reading",
  readingHint: "How the name is said, as in kana. Lists sort by it, and search finds it.",
  nameMissing: "Enter the customer’s name",

  list: {
    count: (count: number): string => (count === 1 ? "1 customer" : `${count} customers`),
    none: "There are no customers yet. Everyone who books appears here by themselves.",
    noMatch: "No customer matches.",
    import: "Import a list",
  },
  add: {
    label: "Add customer",
    title: "Add a customer",
    hint: "An e-mail address or a phone number is needed: it is how their bookings find them.",
    noteHint: "Only staff see it.",
    submit: "Save customer",
    done: "The customer is on the list.",
    known: "This address or number was known already. The record has gained only what it lacked.",
  },

  /** For the browser's tab and history, which should not keep a name. */
  title: "Customer",
  notFoundTitle: "Customer not found",
  notFoundText: "Their data may have been erased.",
  toList: "Go to the customers",
  views: { label: "Views of this customer", overview: "Overview", history: "History" },
  totals: {
    upcoming: "Coming",
    visits: "Visits",
    noShows: "No-shows",
    cancellations: "Cancelled",
    due: "Owes now",
    refund: "To refund",
    ahead: "To pay later",
  },
  visits: {
    coming: "Coming bookings",
    past: "Past and cancelled",
    none: "No bookings yet.",
    more: "Show more",
    under: (name: string): string => `Booked as ${name}`,
  },
  cancelAll: {
    label: "Cancel all coming bookings",
    title: (name: string): string => `Cancel all coming bookings of ${name}?`,
    text: (count: number): string =>
      `This cancels ${bookings(count)}, places on a waitlist included. No fee is due, credits go back, and the guest is told as usual. It cannot be undone.`,
    submit: "Cancel them all",
    done: (count: number): string => `${bookings(count)} cancelled.`,
    stuck: (count: number): string => `${bookings(count)} could not be cancelled just now. Try again.`,
  },
  plans: "Plans",
  edit: {
    label: "Edit",
    title: "Edit the customer’s details",
    hint: "Bookings that are made already keep their own name and address.",
    submit: "Save details",
    done: "Details saved.",
  },
  notes: {
    title: "Notes",
    label: "New note",
    hint: "Only staff see it.",
    empty: "Write the note first",
    isAlert: "Show as an alert with every booking",
    submit: "Add note",
    remove: "Remove",
    removed: "Note removed.",
    undo: "Undo",
    restored: "The note is back.",
  },
  duplicates: {
    title: "May be the same person",
    likenesses: { name: "Similar name", phone: "Same number", email: "Similar address" } satisfies Record<
      Likeness,
      string
    >,
  },
  merge: {
    label: "Merge",
    other: "Merge with another",
    title: "Merge two customers",
    chooseOther: "Choose the other customer",
    who: "Who remains?",
    text: (name: string): string =>
      `${name} remains, with these details, and gains the other’s bookings, plans, notes and any block. You can undo this.`,
    submit: "Merge them",
    done: (name: string): string => `Merged. ${name} remains.`,
    merged: "Merged into this customer",
    undo: "Undo merge",
    undone: (name: string): string => `${name} is a customer of their own again.`,
  },
  block: {
    label: "Block",
    title: (name: string): string => `Block ${name} from booking online?`,
    text: "Online they are asked to contact you. Their bookings stay, and staff can still book for them.",
    reasonHint: "Only staff see it.",
    submit: "Block customer",
    done: "Blocked from booking online.",
    undo: "Unblock",
    undone: "They can book online again.",
  },
  manage: "This record",

  history: {
    none: "Staff have written nothing on this customer yet. Each booking has a history of its own.",
    now: "The record now",
    after: (step: number): string => `The record after event ${step}`,
    alertAdded: "Alert added",
    alertRemoved: "Alert removed",
    events: {
      created: "Record opened",
      note_added: "Note added",
      note_removed: "Note removed",
      blocked: "Blocked from booking online",
      unblocked: "Unblocked",
      merged: "Another customer merged in",
      merged_into: "Merged into another customer",
      unmerged: "Merge undone",
      unmerged_from: "Separated again",
    } satisfies Partial<Record<CustomerEventType, string>>,
  },
};
