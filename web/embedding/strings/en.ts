export const en = {
  book: "Book a time",
  close: "Close",
  openPage: "Open the booking page in a new tab",
};

export type EmbedText = typeof en;
