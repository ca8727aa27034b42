const bookings = (count: number): string => (count === 1 ? "1 booking" : `${count} bookings`);

export const en = {
  intro: "Find what is stored about one person, to give them a copy or to erase it.",
  customerHint: "This finds someone without an address too.",
  email: "Or their e-mail address",
  emailHint: "Letter case does not matter. Bookings that used to have this address are found too.",
  emailMissing: "Enter an e-mail address, such as name@example.com",
  find: "Find",
  none: (who: string): string => `Nothing is stored about ${who}.`,
  found: (who: string): string => `Stored about ${who}`,
  subscription: (plan: string): string => `Subscription to ${plan}`,
  record: (name: string): string => `Customer’s record of ${name}`,
  account: "A guest account",
  otherAddress: (email: string | null): string => (email ? `Now under ${email}` : "Now without an address"),
  download: "Download their data",
  downloadHint: "The file includes internal notes. Read it before you hand it over.",
  fileName: "personal-data.json",
  erase: "Erase their data",
  eraseTitle: (who: string): string => `Erase the data of ${who}?`,
  eraseText:
    "Names, addresses, phone numbers, notes, reasons and messages are removed from everything that was found. This cannot be undone.",
  eraseKeeps: "Times and histories remain, without the person. Backups and mail already sent are not changed.",
  eraseUpcoming: (count: number): string =>
    `Still to come: ${bookings(count)}. Erasing cancels nothing, and you can no longer reach the guest. Cancel first if they are not coming.`,
  eraseMerged: (count: number): string =>
    `This includes ${count === 1 ? "the customer who is" : `the ${count} customers who are`} merged with them. If that is someone else, undo the merge first.`,
  eraseConfirm: "Erase for good",
  erased: "The data is erased.",

  retention: {
    title: "Retention period",
    forever: "Personal data is kept until someone erases it.",
    days: (days: number): string =>
      `Personal data is erased ${days === 1 ? "1 day" : `${days} days`} after a booking ends. This is checked once a day.`,
    how: "Whoever runs this installation sets the period with RETENTION_DAYS.",
  },
};
