export const en = {
  title: "Add to your calendar",
  download: "Calendar file (.ics)",
  google: "Google Calendar",
  outlook: "Outlook",
  newTab: (name: string): string => `${name} (opens in a new tab)`,
  reference: (reference: string): string => `Booking reference: ${reference}`,
  afterMove: "An entry that you add here does not follow later changes. If your booking moves, replace it.",
  failed: "The file could not be downloaded. Please try again.",
};
