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
    statuses: { sent: "Sent", failed: "Failed", parked: "Given up" } satisfies Record<DeliveryStatus, string>,
    recipient: "To",
    subject: "Subject",
    provider: "Provider",
    attempt: "Attempt",
    error: "Error",
    retry: "Try sending again",
    retried: "Queued again. The new attempt is listed here once it is made.",
    nothingToRetry: "There is nothing left to send.",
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
