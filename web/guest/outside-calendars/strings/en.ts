export const en = {
  title: "Add to your calendar",
  download: "Apple (.ics)",
  google: "Google",
  outlook: "Outlook",
  newTab: (name: string): string => `${name} (opens in a new tab)`,
  reference: (reference: string): string => `Booking reference: ${reference}`,
  failed: "The file could not be downloaded. Please try again.",
};
