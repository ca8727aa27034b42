export const en = {
  intro: (daysBack: number, daysAhead: number): string =>
    `See bookings in your own calendar program. A feed covers the last ${daysBack} days and the next ${daysAhead}, with each guest’s name and service.`,
  add: "Make a feed",
  addConfirm: "Make feed",
  empty: "There are no feeds yet. Make one for each person or device, so that each can be revoked alone.",
  subject: "Bookings to show",
  everything: "All bookings",
  name: "Name",
  nameHint: "Your calendar program shows this name.",
  made: (date: string, maker: string | null): string => (maker ? `Made on ${date} by ${maker}` : `Made on ${date}`),
  howTo:
    "In Google Calendar, choose Other calendars, then From URL. In Outlook, choose Add calendar, then Subscribe from web. A program may take hours to show a change.",
  subscribe: "Open in calendar app",
  revoke: "Revoke",
  revokeNamed: (name: string): string => `Revoke: ${name}`,
  revokeTitle: (name: string): string => `Revoke “${name}”?`,
  revokeText: "Its address stops working at once. A calendar may keep the entries that it has already fetched.",
  revoked: (name: string): string => `“${name}” is revoked.`,

  secret: {
    title: (name: string): string => `The address of “${name}”`,
    text: "Copy it now: it is not shown again. Anyone who has it can read these bookings.",
    copy: "Copy address",
    done: "I have copied it",
  },
};
