// Deciding the parts of an order, and working out the claims that they need.

import { decide } from "../../../domain/booking/decide.ts";
import { seriesRefusal } from "../../../domain/booking/series/series.ts";
import { tellCoverOnce } from "../../../domain/booking/series/together.ts";
import { type Booking, hasLostCredit, isNoShow, serviceIdOf } from "../../../domain/booking/state/booking.ts";
import { creditDemand } from "../../../domain/booking/state/credit.ts";
import type { Facts } from "../../../domain/booking/state/decision.ts";
import { dueAtMsOf } from "../../../domain/booking/state/due.ts";
import type { Draft } from "../../../domain/booking/state/events.ts";
import { fold } from "../../../domain/booking/state/evolve.ts";
import { isOccupying } from "../../../domain/booking/state/vocabulary.ts";
import { serviceById } from "../../../domain/catalog/catalog.ts";
import { stamped } from "../../../domain/core/events.ts";
import { isRefusal, type Refusal } from "../../../domain/core/refusal.ts";
import { hashOf, manageTokenOf } from "../../../domain/core/token.ts";
import { checkNotBlocked, guestAskingIn } from "../../../domain/customers/block.ts";
import type { Demand } from "../../../domain/schedule/claims.ts";
import { Tally } from "../../../domain/schedule/occupancy.ts";
import type { UsageOf } from "../../../domain/schedule/vacancy.ts";
import type { ClaimRequest } from "../host.ts";
import { countingOf } from "./counting.ts";
import type { Count } from "./counts.ts";
import type { Part, Parts } from "./parts.ts";

/** It stands or falls as a whole. */
export interface Proposal {
  entries: { part: Part; events: Draft[]; after: Booking | null; count?: Count | undefined }[];
  requests: ClaimRequest[];
}

/** The usage with what the earlier dates of a series are about to claim. */
const withEarlier =
  (usageOf: UsageOf, earlier: readonly ClaimRequest[]): UsageOf =>
  (keeper) => {
    const tally = new Tally(usageOf(keeper));
    for (const { demand } of earlier) if (demand.keeper === keeper) tally.count(demand, 1);
    return tally.usage;
  };

/** A new place on a subscription needs a credit too. */
function creditDemands(before: Booking | null, after: Booking, usageOf: UsageOf, nowMs: number): Demand[] | Refusal {
  if (!after.credit) return [];
  // A visit that has begun keeps the credit that it spent, whatever has become of the plan since.
  const isSpent = before && hasLostCredit(before) && before.place.startsAtMs <= nowMs;
  const held = before?.credit && (isOccupying(before.status) || isSpent) ? before : null;
  const demand = creditDemand(after.credit, after, held, usageOf);
  return isRefusal(demand) ? demand : [demand];
}

export type World = Omit<Facts, "tokenHash">;

/** The parts of one order, and how to decide them. */
export interface Plan {
  parts: Parts;
  /** The bookings whose present claims are not in the way. */
  replaced: string[];
  propose(world: World, linkSecret: string): Proposal | Refusal;
}

/** Whether the command must count what the earlier parts are about to claim. A new place has been found with that in view. */
const countsEarlier = ({ command, booking }: Part): boolean =>
  command.type === "review_credit" ||
  (booking?.visit !== undefined && (command.type === "undo" || command.type === "reinstate"));

/** `blame` words the refusal of the part at an index. */
export function propose(
  parts: readonly Part[],
  world: World,
  linkSecret: string,
  blame: (refusal: Refusal, index: number) => Refusal = (refusal) => refusal,
): Proposal | Refusal {
  const proposal: Proposal = { entries: [], requests: [] };
  const refusedDates: { startsAtMs: number; refusal: Refusal }[] = [];
  const seriesUsageOf = withEarlier(world.usageOf, proposal.requests);
  const reviewed: { after: Booking; event: Draft }[] = [];
  // A booking may have left its home's service, and each date of a series for another.
  const worldOf = (booking: Booking | null): typeof world =>
    booking ? { ...world, service: serviceById(world.catalog, serviceIdOf(booking)) } : world;
  for (const [index, part] of parts.entries()) {
    const { command, booking } = part;
    const asking = guestAskingIn(command, booking);
    const blocked = asking && checkNotBlocked(world.catalog, linkSecret, asking);
    if (blocked) return blocked;
    const decision = decide(command, booking, {
      ...worldOf(booking),
      ...part.facts,
      ...(countsEarlier(part) && { usageOf: seriesUsageOf }),
      tokenHash: (linkGeneration) => hashOf(manageTokenOf(linkSecret, { reference: part.reference(), linkGeneration })),
    });
    if (isRefusal(decision)) {
      if (command.type !== "book" || !command.series) return blame(decision, index);
      refusedDates.push({ startsAtMs: command.startsAtMs, refusal: decision });
      continue;
    }
    const reference = part.reference();
    // Keepers are told when to ask whether a claim still stands.
    const after = fold(stamped(decision.events, reference, booking?.revision ?? 0, world.nowMs), booking);
    if (after && command.type === "review_credit") reviewed.push(...decision.events.map((event) => ({ after, event })));
    const dueAtMs = (after && dueAtMsOf(after)) ?? undefined;
    const isNoShowAgain = after !== null && isNoShow(after) && after.claimId === world.claimId;
    const credits =
      after && (decision.demands.length > 0 || isNoShowAgain)
        ? creditDemands(booking, after, seriesUsageOf, world.nowMs)
        : [];
    if (isRefusal(credits)) return credits;
    const counting = after && countingOf(part, after, { ...worldOf(after), usageOf: seriesUsageOf }, linkSecret);
    if (isRefusal(counting)) return counting;
    proposal.entries.push({ part, events: decision.events, after, count: counting?.count });
    const ticket = { reference, claimId: world.claimId };
    // An offer's credit is part of the offer. Otherwise it would wait for the very pass of the waitlist that asks for it.
    const isOffer = decision.demands.some((demand) => demand.isOffer);
    for (const demand of [...decision.demands, ...credits.map((credit) => ({ ...credit, isOffer }))])
      proposal.requests.push({ ticket, demand: { ...demand, dueAtMs, catalogVersion: world.catalog.version } });
    if (counting?.demand) proposal.requests.push({ ticket, demand: counting.demand });
  }
  if (reviewed.length > 1) tellCoverOnce(reviewed);
  return refusedDates.length > 0 ? seriesRefusal(world.service.timezone, refusedDates) : proposal;
}

/** A booking is not in its own way. But in a review it may keep its credit, which its other dates must then count. */
export function planOf(parts: Parts): Plan {
  const { command, booking } = parts[0];
  const replaced = booking && command.type !== "review_credit" ? [booking.reference] : [];
  return { parts, replaced, propose: (world, linkSecret) => propose(parts, world, linkSecret) };
}
