// Backup records into one home. Every step is safe to repeat.

import { creditLimit } from "../../../domain/booking/state/credit.ts";
import { dueAtMsOf } from "../../../domain/booking/state/due.ts";
import type { BookingEvent, EventOf } from "../../../domain/booking/state/events.ts";
import { fold } from "../../../domain/booking/state/evolve.ts";
import { claimsHeldBy } from "../../../domain/booking/state/held-claims.ts";
import type { Catalog } from "../../../domain/catalog/catalog.ts";
import type { HomeRecord } from "../../../domain/operations/backup/format.ts";
import { resourceLimit } from "../../../domain/schedule/claims.ts";
import { keeperOf, subscriptionIn } from "../../../domain/schedule/keepers.ts";
import type { Limit } from "../../../domain/schedule/occupancy.ts";
import type { FollowedJournal } from "../../followers/log-followers.ts";
import { Home } from "../../ledger/home/home.ts";
import type { ClaimRequest } from "../../ledger/host.ts";
import type { Entry } from "../../ledger/log/subject.ts";
import type { Env } from "../../platform/env.ts";
import { keeperNamed } from "../../platform/stubs.ts";

const BOOKINGS_PER_PAGE = 1000;

type RecordOf<Type> = Extract<HomeRecord, { type: Type }>;

/** Returns what is wrong with the record, or null. */
function loadEvents(journal: FollowedJournal, { after, events }: RecordOf<"events">): string | null {
  if (after > journal.log.end) return `events before position ${after} are missing`;
  const fresh = events.slice(journal.log.end - after) as Entry[];
  const revisions = new Map<string, number>();
  for (const { reference, sequence, type } of fresh) {
    const isNext = sequence === (revisions.get(reference) ?? journal.log.revisionOf(reference)) + 1;
    if (!reference.startsWith(journal.prefix) || !isNext || (sequence === 1) !== (type === "created")) {
      return `event ${sequence} of ${reference} is out of place`;
    }
    revisions.set(reference, sequence);
  }
  journal.keeper.write(() => {
    for (const event of fresh) journal.log.insert(event);
    // What these events called for was delivered long ago, or comes in a record of its own.
    for (const dispatcher of journal.followers.dispatchers) dispatcher.cursor.moveTo(journal.log.end);
  });
  return null;
}

/** Undefined for a party that grew under a limit that its event does not give. */
function serviceLimitOf(trail: BookingEvent[]): Limit | undefined {
  const checked = trail.findLastIndex(({ type }) => type === "availability_checked");
  const check = trail[checked];
  // The place that was found is in the event before the check, or in the one after it.
  const found = fold(trail.slice(0, checked + 2))?.place;
  if (check?.type !== "availability_checked" || !found) return undefined;
  const grown = trail
    .slice(checked)
    .findLast(
      (event): event is EventOf<"resized"> =>
        event.type === "resized" && event.data.place.attendees > event.data.previous.attendees,
    );
  const limit = { amount: check.data.capacity, unit: found.isClass ? "seats" : "bookings" } as const;
  return grown && (found.isClass || grown.data.limit) ? grown.data.limit : limit;
}

/** The claims of one trail, with the limits under which they were granted, so that verify can tell a conflict. */
function demandsOf(trail: BookingEvent[], catalog: Pick<Catalog, "resources">): ClaimRequest[] {
  const booking = fold(trail);
  if (!booking) return [];
  const serviceLimit = serviceLimitOf(trail);
  return claimsHeldBy(booking).map((claim) => {
    const keeper = keeperOf(claim.keeper);
    const placeLimit = keeper.kind === "day" ? serviceLimit : resourceLimit(catalog, keeper.slug);
    const limit = booking.credit && subscriptionIn(claim.keeper) ? creditLimit(booking.credit) : placeLimit;
    return {
      ticket: { reference: booking.reference, claimId: booking.claimId },
      demand: { ...claim, limit: limit && limit.amount > 0 ? limit : null, dueAtMs: dueAtMsOf(booking) ?? undefined },
    };
  });
}

/** A backup is consistent only within each journal, so claims are derived from the events and never refused. */
async function deriveClaims(env: Env, home: Home, catalog: Pick<Catalog, "resources">): Promise<void> {
  for (let after = ""; ; ) {
    const references = home.log.referencesAfter(after, BOOKINGS_PER_PAGE);
    if (references.length === 0) return;
    const trails = references.map((reference) => home.log.trail(reference));
    home.keeper.write(() => {
      for (const booking of trails.map((trail) => fold(trail)))
        if (booking?.status === "waitlisted") home.waitlist.note(booking);
    });
    const claims = trails.flatMap((trail) => demandsOf(trail, catalog));
    for (const [keeper, group] of Map.groupBy(claims, ({ demand }) => demand.keeper))
      await keeperNamed(env, keeper).adopt(group);
    after = references.at(-1) ?? "";
  }
}

/** Returns what is wrong with the record, or null. */
export async function loadRecord(
  env: Env,
  journal: FollowedJournal,
  catalog: Pick<Catalog, "resources">,
  record: HomeRecord,
): Promise<string | null> {
  await journal.keeper.open();
  switch (record.type) {
    case "events":
      return loadEvents(journal, record);
    case "cursors":
      if (record.end !== journal.log.end) return `the log has ${journal.log.end} events, not ${record.end}`;
      if (journal instanceof Home) {
        journal.restoration.note(Date.now());
        await deriveClaims(env, journal, catalog);
      }
      // The projector would get there by itself, but the instance should open with its lists complete.
      while (journal.followers.projector.cursor.isBehind) await journal.followers.projector.run();
      return null;
    case "receipts":
      journal.keeper.write(() => {
        for (const receipt of record.receipts) journal.receipts.restore(receipt);
      });
      return null;
    case "deliveries":
      // The old instance has probably sent these since, so they are parked for staff to decide.
      journal.keeper.write(() => {
        const dispatcher = journal.followers.dispatchers.find(({ name }) => name === record.channel);
        for (const job of record.jobs) dispatcher?.outbox.add(job, null);
        for (const { notBeforeMs = 0, notAfterMs = 0, ...job } of record.timed ?? [])
          dispatcher?.outbox.timed.add({
            ...job,
            notBeforeMs,
            notAfterMs,
            ...(notBeforeMs <= Date.now() && { isParked: true }),
          });
      });
      return null;
  }
}
