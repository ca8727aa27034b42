import type { MisfitReason } from "../../../../domain/misfits/routes.ts";

export const en = {
  slug: "Short name",
  slugHint: "Used in links and spreadsheets: letters a to z, digits and hyphens. It cannot be changed later.",

  hours: {
    hint: "Use the 24-hour clock; 24:00 is the end of the day. An end at or before the start runs into the next day.",
    numbered: (position: number): string => `Hours ${position}`,
    weekdays: "Days",
    start: "From",
    end: "Until",
    overnight: "These hours end on the next day.",
    add: "Add hours",
  },

  misfits: {
    title: (count: number): string => `${count === 1 ? "1 booking" : `${count} bookings`} would no longer fit`,
    text: "Saving cancels nothing and tells no guest. These bookings stay as they are until you move or cancel them.",
    incomplete: "There are too many future bookings to check them all. Only the earliest were checked.",
    showAll: (count: number): string => `Show all ${count}`,
    save: "Save anyway",
    reasons: {
      closed: "Outside the service’s hours",
      blacked_out: "During a closure",
      off_duty: "Its person or room is not available then",
      staff_removed: "Its person no longer gives this service",
      over_capacity: "More than there is room for",
      uncovered: "The person or room that it needs is taken",
    } satisfies Record<MisfitReason, string>,
  },

  conflict: {
    title: "Someone else saved changes meanwhile",
    text: "Nothing of yours is saved yet, and what you typed is still in the form. They changed:",
    unlisted: "Nothing that this form shows.",
    before: "Was",
    after: "Now",
    nothing: "None",
    takeTheirs: "Discard mine and use theirs",
    overwrite: "Save mine over theirs",
    removed: "Someone else removed this meanwhile. What you typed is still in the form.",
  },

  keepEditing: "Keep editing",
  leave: "You have changes that are not saved. Leave and lose them?",

  edit: "Edit",
  editNamed: (name: string): string => `Edit ${name}`,
  remove: "Remove",
  removeNamed: (name: string): string => `Remove ${name}`,
  unsaved: "Not saved yet",
  yes: "Yes",
  no: "No",
  labelled: (label: string, message: string): string => `${label}: ${message}`,

  notWhole: "Enter a whole number.",
  unitOf: (label: string): string => `${label}, counted in`,
  units: { seconds: "seconds", minutes: "minutes", hours: "hours", days: "days" },
  money: {
    currency: "Currency",
    inCurrency: (label: string, currency: string): string => `${label} (${currency})`,
    notAnAmount: (example: string): string => `Enter an amount such as ${example}.`,
  },
};
