import type { DeliveryStatus } from "../../../../domain/booking/state/vocabulary.ts";

export const en = {
  copyLink: "Copy link",
  stale: "This page could not be refreshed, and may be out of date. It will keep trying.",
  /** Tells a row's button from those of the other rows. */
  actOn: (action: string, subject: string): string => `${action}: ${subject}`,

  reason: "Reason",
  reasonHint: "The guest will read this. It is also kept in the trail.",

  notifications: {
    title: "Notifications",
    none: "Nothing has been sent.",
    noneYet: "Nothing had been sent at this point.",
    statuses: { sent: "Sent", failed: "Failed", parked: "Given up", dry: "Not mailed" } satisfies Record<
      DeliveryStatus | "dry",
      string
    >,
    dry: "No mail provider is set up, so nothing is mailed. These are the messages as they would be.",
    recipient: "To",
    subject: "Subject",
    provider: "Provider",
    attempt: "Attempt",
    error: "Error",
    retry: "Try sending again",
    retried: "Queued again. The new attempt is listed here once it is made.",
    nothingToRetry: "There is nothing left to send.",
  },
  link: {
    label: "Private link",
    title: "The private link",
    which: "What should happen?",
    resend: "Send the link again",
    replace: "Replace it with a new one",
    replaceHint: "Whoever has the old link is shut out at once.",
    replacesSeries: "This goes for the guest’s other dates in the series too.",
    email: "Send it to",
    emailHint:
      "Correcting the address replaces the link too. Bookings on this subscription that have the old address get the new one, and new links.",
    submit: "Get link",
    done: "Done",
    mailed: (email: string): string => `The link goes to ${email}. You can also pass it on yourself.`,
    notMailed: "Nothing was mailed. Pass the link on yourself.",
    replaced: "The old link has stopped working.",
  },
  exportCsv: "Export CSV",

  search: "Search",
  filters: (count: number): string => (count > 0 ? `Filters (${count})` : "Filters"),
  clear: "Clear the filters",
  onPage: (count: string): string => `${count} on this page`,

  paging: "Pages",
  firstPage: "First page",
  previousPage: "Previous",
  nextPage: "Next",
};
