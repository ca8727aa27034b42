// Defects in prices, fees and credits.
import type { Defect } from "../cluster.ts";
import { tampering } from "./tampering.ts";

export const moveEscapesFee = tampering(({ type }) => type === "rescheduled" && { feeFloorMinor: undefined });

export const smallerPartyEscapesFee = tampering(({ type }) => type === "repriced" && { feeFloorMinor: undefined });

export const moveEscapesCredit = tampering(({ type }) => type === "rescheduled" && { isCreditDue: undefined });

export const shorteningSavesMinutes = tampering(({ type }) => type === "rescheduled" && { creditMinutes: undefined });

export const staffMoveCharged = tampering(
  ({ type, actor }, { price }) =>
    type === "rescheduled" && actor.type === "staff" && { feeFloorMinor: price?.totalMinor },
);

export const staffCancellationCharged = tampering(
  ({ type, actor }, { price }) => type === "cancelled" && actor.type === "staff" && { feeMinor: price?.totalMinor },
);

export const unansweredCharged = tampering(
  ({ type }, { status, price }) => type === "expired" && status === "pending" && { feeMinor: price?.totalMinor },
);

export const tipDropped = tampering(({ type }) => type === "paid" && { tipMinor: undefined });

export const discountKept = tampering(({ type }, { price }) => type === "credit_withdrawn" && { price });

export const lostCoverIgnored: Defect = {
  home(home) {
    home.reviewCredit = async () => {};
  },
};

export const coverNeverRegained: Defect = {
  home(home) {
    const review = home.reviewCredit.bind(home);
    home.reviewCredit = async (reference) => {
      if (!home.log.load(reference)?.isCreditWithdrawn) await review(reference);
    };
  },
};

/** Tells the keepers that no request is ever due. */
export const requestNeverExpires: Defect = {
  home(home) {
    const settle = home.settle.bind(home);
    const isRequest = (reference: string): boolean => home.log.load(reference)?.status === "pending";
    home.settle = (tickets) =>
      Promise.all(
        tickets.map(async (each) => (isRequest(each.reference) ? null : ((await settle([each]))[0] ?? null))),
      );
  },
};
