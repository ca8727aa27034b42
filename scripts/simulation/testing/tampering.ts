import type { Booking } from "../../../domain/booking/state/booking.ts";
import type { Draft } from "../../../domain/booking/state/events.ts";
import type { Defect } from "../cluster.ts";

/** A defect that alters the data of each event between its decision and the log. */
export const tampering = (changeOf: (draft: Draft, before: Booking) => object | false): Defect => ({
  home({ log }) {
    const append = log.append.bind(log);
    log.append = (reference, revision, drafts, atMs) => {
      const before = log.load(reference);
      const altered = drafts.map((draft) => ({
        ...draft,
        data: { ...draft.data, ...(before && changeOf(draft as Draft, before)) },
      }));
      return append(reference, revision, altered, atMs);
    };
  },
});
