// What an order comes to for a visit, whose parts are decided one by one around places that are found together.

import type { Change, Command } from "../../../domain/booking/decide.ts";
import type { Circumstances } from "../../../domain/booking/lifecycle/change.ts";
import type { Scoped } from "../../../domain/booking/series/together.ts";
import type { Booking } from "../../../domain/booking/state/booking.ts";
import { tellingOf } from "../../../domain/booking/state/telling.ts";
import { isLive } from "../../../domain/booking/state/vocabulary.ts";
import { checkOutcome } from "../../../domain/booking/visit/checks.ts";
import { itemCommands, moveCommands } from "../../../domain/booking/visit/commands.ts";
import { inStep, ofItem, type VisitItem } from "../../../domain/booking/visit/items.ts";
import { joiningMove } from "../../../domain/booking/visit/join.ts";
import { visitCommands } from "../../../domain/booking/visit/scope.ts";
import { isPlacing, type Placed, seatsOf, usageWithStayers } from "../../../domain/booking/visit/seats.ts";
import type { Service } from "../../../domain/catalog/service.ts";
import { isRefusal, type Refusal, refuse } from "../../../domain/core/refusal.ts";
import type { Order } from "./order.ts";
import { changeParts, type Part, type Parts, partOf, type Records } from "./parts.ts";
import { type Plan, type Proposal, planOf, propose, type World } from "./proposal.ts";

/** These give several parts new claims in one step. */
const RECLAIMING: readonly Command["type"][] = ["submit", "move", "undo", "reinstate"];

/** The first part that changes tells of them all. */
function tellOnce({ entries }: Proposal): void {
  const [, ...others] = entries.filter(({ part, events }) => part.booking && events.length > 0);
  for (const event of others.flatMap(({ events }) => events)) event.data.isQuiet = true;
}

/** An undo names the answer's revision, which on a part that stayed as it was is that of an earlier action. */
function answerWithChanged({ entries }: Proposal): void {
  const index = entries.findIndex(({ events }) => events.length > 0);
  if (index > 0) entries.unshift(...entries.splice(index, 1));
}

/** A part that keeps its claim still counts. */
function letPassEachOther({ entries, requests }: Proposal, claimId: string): void {
  const replaces = entries.flatMap(({ part, after }) =>
    part.booking && after?.claimId === claimId ? after.reference : [],
  );
  if (replaces.length > 1) for (const { demand } of requests) demand.replaces = replaces;
}

interface Work {
  order: Order;
  parts: Parts;
  /** Those that get their places together, by the clock. */
  placed: Part[];
  /** Every part, as it was. */
  visit: readonly Booking[];
  /** The parts beside which those that are placed need no buffer. */
  staying?: readonly Booking[];
}

function proposeVisit(work: Work, world: World, linkSecret: string): Proposal | Refusal {
  const { order, parts, placed, visit, staying = [] } = work;
  const serviceOf = (slug: string | undefined): Service => world.catalog.services.get(slug ?? "") ?? world.service;
  const itemOf = (part: Part): VisitItem | undefined => order.items?.[placed.indexOf(part)];
  const ownOf = (part: Part): Service => serviceOf(part.booking?.service ?? itemOf(part)?.service);
  const all = parts.map(ownOf);
  const stepped = (part: Part): Part => ({ ...part, facts: { service: inStep(ownOf(part), all) } });
  const [first, ...rest] = placed.flatMap((part): Placed[] => {
    const { command, booking } = part;
    const service = command.type === "move" && command.service ? serviceOf(command.service) : ownOf(part);
    return isPlacing(command) ? [{ command, booking, service }] : [];
  });
  const seats = first ? seatsOf([first, ...rest], staying, world) : [];
  if (isRefusal(seats)) {
    // Bad input and a passed cutoff are named first, as for any booking. No part alone has the whole's total.
    for (const [index, part] of placed.entries()) {
      const alone = propose([{ ...part, facts: { ...stepped(part).facts, seat: seats } }], world, linkSecret);
      if (isRefusal(alone) && placed.length === 1) return alone;
      if (isRefusal(alone) && alone !== seats && !["slot_unavailable", "price_changed"].includes(alone.refused))
        return ofItem(alone, itemOf(part), index);
    }
    return seats;
  }
  const seated = parts.map((part): Part => {
    const seat = seats[placed.indexOf(part)];
    const { command, facts } = stepped(part);
    if (!seat || !isPlacing(command)) return { ...part, facts };
    const own = { ...command, startsAtMs: seat.place.startsAtMs, expectedTotalMinor: undefined };
    return { ...part, command: own, facts: { ...facts, seat } };
  });
  const usageOf = first ? usageWithStayers([first, ...rest], seats, world.usageOf) : world.usageOf;
  const proposal = propose(seated, { ...world, usageOf }, linkSecret, (refusal, index) =>
    ofItem(refusal, order.items?.[index], index),
  );
  if (isRefusal(proposal)) return proposal;
  const changed = proposal.entries.flatMap(({ after }) => after ?? []);
  const refusal = checkOutcome(order.command, visit, changed);
  if (refusal) return refusal;
  if (order.command.type === "move" && order.command.actor.type === "staff") answerWithChanged(proposal);
  tellOnce(proposal);
  if (RECLAIMING.includes(order.command.type)) letPassEachOther(proposal, world.claimId);
  return proposal;
}

function planWith(work: Work): Plan {
  const { parts, order } = work;
  return {
    ...planOf(parts),
    ...(RECLAIMING.includes(order.command.type) && {
      replaced: parts.flatMap(({ booking }) => booking?.reference ?? []),
    }),
    propose: (world, linkSecret) => proposeVisit(work, world, linkSecret),
  };
}

/** `referenceAt` gives the same for the same index. */
export function planNewVisit(order: Order, referenceAt: (index: number) => string): Plan | null {
  const { command, items = [], busyByService } = order;
  if (command.type !== "book" && command.type !== "hold") return null;
  const [first, ...rest] = itemCommands(command, items, busyByService).map((each, index): Part => {
    const visit = { id: referenceAt(0), index, count: items.length };
    return { command: { ...each, visit }, booking: null, reference: () => referenceAt(index) };
  });
  return first ? planWith({ order, parts: [first, ...rest], placed: [first, ...rest], visit: [] }) : null;
}

const OTHER_HOLD = refuse("invalid_input", "hold_of_other_service", { field: "hold" });

function reachedBy(
  { command, scope = "one", items = [], busyByService }: Order,
  target: Booking,
  visit: readonly Booking[],
  facts: Circumstances,
): Scoped<Command>[] | Refusal {
  if (command.type === "submit") {
    if (String(visit.map(({ service }) => service)) !== String(items.map(({ service }) => service))) return OTHER_HOLD;
    const commands = itemCommands(command, items, busyByService);
    return visit.map((booking, index) => ({ booking, command: commands[index] ?? command }));
  }
  const reached = visitCommands(command as Change, target, visit, scope, facts);
  if (command.type !== "move" || scope === "one") return reached;
  const parts = reached.map(({ booking }) => booking);
  return moveCommands(command, target, parts, facts.catalog, busyByService);
}

/** The answer is about the target, or where that is not reached, about the first part that is. */
export function planVisitChange(
  order: Order,
  target: Booking,
  visit: readonly Booking[],
  facts: Circumstances,
  records: Records,
): Plan | Refusal {
  const { command, scope = "one" } = order;
  const joining = command.type === "reassign" && joiningMove(command, target, visit, facts.catalog);
  if (joining) {
    const whole = { ...order, command: { ...joining, ...tellingOf(command) }, scope: "all" } as const;
    return planVisitChange(whole, target, visit, facts, records);
  }
  const reached = reachedBy(order, target, visit, facts);
  if (isRefusal(reached)) return reached;
  const byClock = reached.map((each) => partOf(each, command, records));
  const isTarget = ({ booking }: Part): number => Number(booking === target && command.type !== "submit");
  const [first, ...rest] = byClock.toSorted((a, b) => isTarget(b) - isTarget(a));
  // A visit has one guest, so what concerns the guest reaches every part.
  const wide = {
    ...order,
    scope: ["cancel", "confirm", "reject", "verify"].includes(command.type) ? "one" : "all",
  } as const;
  const parts: Parts = first ? [first, ...rest] : changeParts(wide, target, visit, facts, records);
  const isMove = command.type === "move";
  // Guests are offered one part's times as any booking's, with all its buffers.
  const staying =
    isMove && command.actor.type === "staff"
      ? visit.filter((part) => isLive(part.status) && !byClock.some(({ booking }) => booking === part))
      : [];
  const keepsStart = isMove && command.startsAtMs === target.place.startsAtMs && staying.length > 0;
  const isPlaced = command.type === "submit" || (isMove && scope !== "one") || keepsStart;
  return planWith({ order, parts, placed: isPlaced ? byClock : [], visit, staying });
}
