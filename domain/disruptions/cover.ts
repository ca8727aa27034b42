// Who takes over the bookings of someone who is away. The keepers decide in the end; this plans what to ask them for.

import { type Booking, isUnderWay } from "../booking/state/booking.ts";
import type { Catalog } from "../catalog/catalog.ts";
import type { Service } from "../catalog/service.ts";
import { resourceName } from "../catalog/views.ts";
import type { Problem } from "../core/refusal.ts";
import { visitKeyOf } from "../customers/visit-key.ts";
import { personShareOf, shareOf } from "../schedule/claims.ts";
import { type KeeperName, resourceKeepers, serviceKeepers } from "../schedule/keepers.ts";
import { Tally, teachersOf } from "../schedule/occupancy.ts";
import { timeNeeded } from "../schedule/pause.ts";
import { appointmentOf } from "../schedule/placement.ts";
import { Timetable } from "../schedule/timetable.ts";
import { leastBusy, resourceRoom, type UsageOf } from "../schedule/vacancy.ts";
import { byStart, classOf } from "./affected.ts";
import type { Choice } from "./routes.ts";

export interface Cover {
  booking: Booking;
  /** Null where nobody takes it, and `problem` says why. */
  staff: string | null;
  problem: Problem | null;
  /** Everyone who could. */
  colleagues: string[];
}

export interface Gap {
  catalog: Catalog;
  absent: string;
  bookings: readonly Booking[];
  choices: readonly Choice[];
  nowMs: number;
}

/** An appointment, or a class, which keeps one teacher. */
interface Sitting {
  service: Service;
  first: Booking;
  guests: Booking[];
}

function sittingsOf({ catalog, bookings }: Gap): Sitting[] {
  const groups = Map.groupBy(bookings.toSorted(byStart), (booking) => classOf(booking) ?? booking.reference);
  return [...groups.values()].flatMap((guests) => {
    const [first] = guests;
    const service = first && catalog.services.get(first.service);
    return service ? [{ service, first, guests }] : [];
  });
}

/** The keepers whose usage a plan reads. */
export function keepersOfCover(gap: Gap): KeeperName[] {
  const keepers = sittingsOf(gap).flatMap(({ service, guests }) =>
    guests.flatMap(({ place }) => {
      if (place.staff !== gap.absent) return [];
      const share = shareOf(service.id, place);
      const colleagues = service.staff.filter((slug) => slug !== gap.absent);
      return [
        ...(place.isClass ? serviceKeepers(service, share) : []),
        ...colleagues.flatMap((slug) => resourceKeepers(slug, share)),
      ];
    }),
  );
  return [...new Set(keepers)];
}

function freeColleagues({ catalog, absent }: Gap, { service, first, guests }: Sitting, usageOf: UsageOf): string[] {
  const share = shareOf(service.id, first.place);
  const appointment = appointmentOf(first.place);
  const timetable = new Timetable(catalog, service, appointment);
  // A class that is half handed over goes on to the same person.
  const teachers = serviceKeepers(service, share)
    .flatMap((keeper) => teachersOf(usageOf(keeper), share.session))
    .filter((slug) => slug !== absent);
  return service.staff.filter(
    (slug) =>
      slug !== absent &&
      (teachers.length === 0 || teachers.includes(slug)) &&
      !first.place.resources.includes(slug) &&
      guests.every(({ place }) => timetable.isOnDuty(slug, timeNeeded(place, slug))) &&
      guests.every(({ place }) => resourceRoom({ catalog }, slug, personShareOf(service.id, place), usageOf) > 0),
  );
}

/** Why no colleague can help, however free they are. */
function obstacleTo({ catalog, absent }: Gap, { service, first: { place } }: Sitting): Problem | null {
  if (place.staff !== absent) return { reason: "irreplaceable", values: { name: resourceName(catalog, absent) } };
  if (service.staff.every((slug) => slug === absent)) return { reason: "no_colleague" };
  const appointment = appointmentOf(place);
  return new Timetable(catalog, service, appointment).isClosed(appointment) ? { reason: "blacked_out" } : null;
}

function coverFor(
  gap: Gap,
  sitting: Sitting,
  choice: Choice | undefined,
  forRest: readonly string[],
  usageOf: UsageOf,
): Omit<Cover, "booking"> {
  const obstacle = obstacleTo(gap, sitting);
  const colleagues = obstacle ? [] : freeColleagues(gap, sitting, usageOf);
  const nobody = (problem: Problem): Omit<Cover, "booking"> => ({ staff: null, problem, colleagues });
  if (colleagues.length === 0) return nobody(obstacle ?? { reason: "no_colleague_free" });
  const throughout = colleagues.filter((slug) => forRest.includes(slug));
  if (!choice)
    return {
      staff: leastBusy(throughout.length > 0 ? throughout : colleagues, sitting.first.place, usageOf),
      problem: null,
      colleagues,
    };
  if (choice.staff === undefined) return nobody({ reason: "left_alone" });
  if (!colleagues.includes(choice.staff)) return nobody({ reason: "person_taken" });
  return { staff: choice.staff, problem: null, colleagues };
}

/** By start. Each promise counts against its colleague, so that nobody is promised twice at once. */
export function planCover(gap: Gap, granted: UsageOf): Cover[] {
  const tallies = new Map<KeeperName, Tally>();
  function tallyOf(keeper: KeeperName): Tally {
    const tally = tallies.get(keeper) ?? new Tally(granted(keeper));
    tallies.set(keeper, tally);
    return tally;
  }
  const usageOf: UsageOf = (keeper) => tallyOf(keeper).usage;
  const choices = new Map(gap.choices.map((choice) => [choice.reference, choice]));

  // What staff chose goes first, and then whatever has the fewest to choose from.
  const inTurn = sittingsOf(gap)
    .map((sitting) => {
      const choice = sitting.guests.map(({ reference }) => choices.get(reference)).find(Boolean);
      return { sitting, choice, options: choice ? 0 : freeColleagues(gap, sitting, usageOf).length };
    })
    .sort((a, b) => a.options - b.options);

  // A guest with several services keeps one person for them, where someone can take them all.
  const visits = Map.groupBy(inTurn, ({ sitting }) => visitKeyOf(sitting.first));
  const promised = new Map<string, string>();
  function forRestOf(sitting: Sitting): string[] {
    const key = visitKeyOf(sitting.first);
    const taker = promised.get(key);
    if (taker) return [taker];
    const others = (visits.get(key) ?? []).filter((each) => each.sitting !== sitting);
    const [first = [], ...rest] = others.map((each) => freeColleagues(gap, each.sitting, usageOf));
    return first.filter((slug) => rest.every((free) => free.includes(slug)));
  }

  const covers = inTurn.flatMap(({ sitting, choice }) => {
    const cover = coverFor(gap, sitting, choice, forRestOf(sitting), usageOf);
    if (cover.staff !== null) promised.set(visitKeyOf(sitting.first), cover.staff);
    for (const { place } of sitting.guests) {
      const share = personShareOf(sitting.service.id, place);
      for (const keeper of cover.staff === null ? [] : resourceKeepers(cover.staff, share))
        tallyOf(keeper).count(share, 1);
    }
    return sitting.guests.map((booking): Cover => {
      const stays = cover.staff === null && isUnderWay(booking, gap.nowMs);
      return { ...cover, booking, ...(stays && { problem: { reason: "under_way" } }) };
    });
  });
  return covers.sort((a, b) => byStart(a.booking, b.booking));
}
