export const en = {
  slug: "Short name",
  slugHint: "Used in links and spreadsheets: letters a to z, digits and hyphens. It cannot be changed later.",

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
  needsCorrection: "Needs a correction",
  unsaved: "Not saved yet",
  yes: "Yes",
  no: "No",
  labelled: (label: string, message: string): string => `${label}: ${message}`,

  translations: {
    into: (language: string): string => `Translate into ${language}`,
    in: (language: string): string => `In ${language}`,
    field: (label: string, language: string): string => `${label} in ${language}`,
    untranslated: "What you leave empty is shown as you wrote it.",
    original: "As written:",
  },

  notWhole: "Enter a whole number.",
  unitOf: (label: string): string => `${label}, counted in`,
  units: { seconds: "seconds", minutes: "minutes", hours: "hours", days: "days" },
  money: {
    currency: "Currency",
    inCurrency: (label: string, currency: string): string => `${label} (${currency})`,
    noPrice: "Empty: no price is shown",
    suchAs: (example: string): string => `Such as ${example}`,
    readAs: (amount: string): string => `Read as ${amount}`,
    notAnAmount: (example: string, decimals: number): string =>
      `Enter an amount such as ${example}, with no spaces or symbols and ${decimals ? `at most ${decimals}` : "no"} decimals.`,
  },
};
