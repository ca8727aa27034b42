// Defects in pauses, add-ons that take time, and people's own terms.
import type { Defect } from "../cluster.ts";
import { tampering } from "./tampering.ts";

/** A keeper takes everything that follows the start of a pause as free. */
export const endlessPause: Defect = {
  keeper({ claims }) {
    const usage = claims.usage.bind(claims);
    claims.usage = (except) =>
      usage(except).map((each) => (each.pause ? { ...each, toMs: each.pause.fromMs, pause: undefined } : each));
  },
};

export const pauseNotStored: Defect = {
  keeper({ claims }) {
    const put = claims.put.bind(claims);
    claims.put = (ticket, demand) => put(ticket, { ...demand, pause: undefined });
  },
};

export const addOnTakesNoTime = tampering(
  ({ type, data }, { place }) => type === "repriced" && data.place !== undefined && { place },
);

export const oldRateKept = tampering(({ type }) => type === "rescheduled" && { price: undefined });

export const offeredAtLowestRate = tampering(({ type }, { price }) => type === "offered" && { price });
