// Events against claims, from both sides. Each suspicion is checked again after the other object has answered,
// so a booking that moves meanwhile is not taken for a fault.

import { type Booking, serviceIdOf } from "../../../domain/booking/state/booking.ts";
import { claimsHeldBy } from "../../../domain/booking/state/held-claims.ts";
import { homeOf } from "../../../domain/core/reference.ts";
import { isoOf } from "../../../domain/core/time/days.ts";
import { countedShareOf, isCountable } from "../../../domain/customers/limit.ts";
import type { Difference } from "../../../domain/operations/audit/routes.ts";
import type { Claim } from "../../../domain/schedule/claims.ts";
import { type KeeperName, nameOfHome } from "../../../domain/schedule/keepers.ts";
import { shareKey } from "../../../domain/schedule/occupancy.ts";
import { oversoldAt } from "../../../domain/schedule/oversell.ts";
import type { Keeper } from "../../ledger/claims/keeper.ts";
import type { Home } from "../../ledger/home/home.ts";
import type { Ticket } from "../../ledger/host.ts";
import type { Env } from "../../platform/env.ts";
import { keeperNamed, serviceDay } from "../../platform/stubs.ts";
import { differenceOf } from "./difference.ts";

function claimsOwedBy(home: Home, booking: Booking): (Claim & Ticket)[] {
  const { reference, claimId, place } = booking;
  const owed = claimsHeldBy(booking).map((claim) => ({ ...claim, reference, claimId }));
  const count = isCountable(booking) ? home.commands.counts.of(reference) : undefined;
  if (!count) return owed;
  const share = countedShareOf(serviceIdOf(booking), place.startsAtMs);
  return [...owed, { ...share, reference, keeper: count.keeper, claimId: count.claimId }];
}

/** Claims that these bookings' events call for, and that their keepers lack. */
export async function missingClaims(env: Env, home: Home, references: readonly string[]): Promise<Difference[]> {
  const owed = references.flatMap((reference) => {
    const booking = home.log.load(reference);
    return booking ? claimsOwedBy(home, booking) : [];
  });
  const differences: Difference[] = [];
  for (const [keeper, claims] of Map.groupBy(owed, (claim) => claim.keeper)) {
    const held = await keeperNamed(env, keeper).sharesOf(
      claims.map(({ reference, claimId }) => ({ reference, claimId })),
    );
    for (const [index, claim] of claims.entries()) {
      const share = held[index];
      if (share && shareKey(share) === shareKey(claim) && share.seats === claim.seats) continue;
      if (!isHeld(home, claim, keeper)) continue;
      differences.push(
        differenceOf(
          "claim_missing",
          home.name,
          claim.reference,
          `${keeper} has ${share ? "another" : "no"} claim for it`,
        ),
      );
    }
  }
  return differences;
}

function isHeld(home: Home, { reference, claimId }: Ticket, keeper: KeeperName): boolean {
  const booking = home.log.load(reference);
  return (
    booking !== null &&
    claimsOwedBy(home, booking).some((claim) => claim.keeper === keeper && claim.claimId === claimId)
  );
}

/** The tickets for which a home has no use at this keeper: no booking, no open intent, no release on its way. */
export function disowned(home: Home, keeper: KeeperName, tickets: readonly Ticket[]): Ticket[] {
  const { coordinator, releases } = home.commands;
  return tickets.filter(
    (ticket) => !isHeld(home, ticket, keeper) && !coordinator.isOpen(ticket) && !releases.isQueued(ticket, keeper),
  );
}

export async function leakedClaims(env: Env, keeper: Keeper, tickets: readonly Ticket[]): Promise<Difference[]> {
  const differences: Difference[] = [];
  for (const group of Map.groupBy(tickets, ({ reference }) => nameOfHome(homeOf(reference))).values()) {
    const suspects = await serviceDay(env, homeOf(group[0]?.reference ?? "")).disowned(keeper.name, group);
    for (const ticket of suspects.filter((each) => keeper.claims.shareOf(each) !== null)) {
      differences.push(
        differenceOf(
          "claim_leaked",
          keeper.name,
          ticket.reference,
          `claim ${ticket.claimId} belongs to no live booking`,
        ),
      );
    }
  }
  return differences;
}

/** While a visit moves, one part's new claim may lie on another's old one. Only what its home says is the present counts. */
async function passingTickets(env: Env, tickets: readonly Ticket[]): Promise<Ticket[]> {
  const passing: Ticket[] = [];
  for (const group of Map.groupBy(tickets, ({ reference }) => nameOfHome(homeOf(reference))).values()) {
    const references = group.map(({ reference }) => reference);
    const bookings = await serviceDay(env, homeOf(references[0] ?? "")).bookings(references);
    const isPassing = ({ reference, claimId }: Ticket): boolean =>
      bookings.some((each) => each.reference === reference && each.visit && each.claimId !== claimId);
    passing.push(...group.filter(isPassing));
  }
  return passing;
}

export async function oversold(env: Env, { name, claims }: Keeper): Promise<Difference[]> {
  const suspected = oversoldAt(claims.granted());
  if (suspected.length === 0) return [];
  const passing = await passingTickets(env, claims.ticketsOf(suspected.flatMap((atMs) => claims.referencesAt(atMs))));
  return oversoldAt(claims.granted(passing))
    .filter((atMs) => suspected.includes(atMs))
    .map((atMs) => {
      const involved = claims.referencesAt(atMs);
      const detail = `more than its limit at ${isoOf(atMs)}: ${involved.join(", ")}`;
      return { ...differenceOf("oversold", name, null, detail), involved };
    });
}
