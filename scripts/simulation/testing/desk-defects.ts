// Defects in undoing, reinstating and telling.
import type { Defect } from "../cluster.ts";
import { tampering } from "./tampering.ts";

export const undoKeepsStaffMove = tampering(
  ({ type, data: { undo } }) => type === "rescheduled" && !!undo && { undo: { ...undo, unset: [], set: {} } },
);

export const notifyIgnored = tampering(({ data }) => data.telling?.notify === false && { telling: undefined });

export const slipMailed: Defect = {
  home({ followers }) {
    for (const { outbox } of followers.dispatchers) outbox.recall = () => {};
  },
};

export const undoUntold = tampering(({ data: { undo } }) => !!undo && { undo: { ...undo, heardAtMs: undefined } });

export const reinstatedWithoutDiscount = tampering(
  ({ type, data }) => type === "reinstated" && !data.undo && { adjustmentsMinor: undefined },
);

export const oldPriceKept = tampering(
  (draft, { price }) =>
    draft.type === "rescheduled" &&
    !!draft.data.newService && {
      newService: { ...draft.data.newService, terms: { ...draft.data.newService.terms, price } },
    },
);
