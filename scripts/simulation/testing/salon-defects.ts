// Defects in pauses, add-ons that take time, and people's own terms.
import { isRefusal } from "../../../domain/core/refusal.ts";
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

/** Carries out only the first part's share of a command on a whole visit. */
const firstPartOnly = (type: string): Defect => ({
  home({ commands }) {
    const run = commands.run.bind(commands);
    commands.run = (work) =>
      run({
        ...work,
        propose(world, linkSecret) {
          const proposal = work.propose(world, linkSecret);
          if (isRefusal(proposal) || work.parts[0].command.type !== type || !proposal.entries[0]?.after?.visit)
            return proposal;
          const entries = proposal.entries.slice(0, 1);
          const requests = proposal.requests.filter(({ ticket }) => ticket.reference === entries[0]?.after?.reference);
          return { entries, requests };
        },
      });
  },
});

export const visitHalfBooked = firstPartOnly("book");
export const visitHalfHeld = firstPartOnly("hold");
export const visitHalfMoved = firstPartOnly("move");
export const visitHalfCancelled = firstPartOnly("cancel");

export const everyPartTells = tampering((_, { visit }) => visit !== undefined && { isQuiet: undefined });
