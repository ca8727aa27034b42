export const en = {
  copyLink: "Copy link",
  stale: "This page could not be refreshed, and may be out of date. It will keep trying.",
  /** Tells a row's button from those of the other rows. */
  actOn: (action: string, subject: string): string => `${action}: ${subject}`,
};
