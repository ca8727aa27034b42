import { type Command, decide } from "../booking/decide.ts";
import { type Choices, wishOf, wishOfMover } from "../booking/intake/intake.ts";
import type { Book } from "../booking/lifecycle/book.ts";
import type { Booking } from "../booking/state/booking.ts";
import type { Facts } from "../booking/state/decision.ts";
import type { BookingEvent } from "../booking/state/events.ts";
import { fold } from "../booking/state/evolve.ts";
import { claimsHeldBy } from "../booking/state/held-claims.ts";
import { type Blackout, type Catalog, catalogOf } from "../catalog/catalog.ts";
import type { Resource } from "../catalog/resource.ts";
import type { Service } from "../catalog/service.ts";
import { type Actor, EVENT_VERSION } from "../core/events.ts";
import { homePrefix, RANDOM_LENGTH } from "../core/reference.ts";
import { isRefusal } from "../core/refusal.ts";
import { dayOfDate } from "../core/time/days.ts";
import { dayOf, spanOfDay } from "../core/time/zones.ts";
import { hashOf } from "../core/token.ts";
import type { KeeperName } from "../schedule/keepers.ts";
import { fits, shareKey, type Usage, without } from "../schedule/occupancy.ts";
import { offersIn } from "../schedule/placement.ts";
import { keepersOfOffers, slotsOf } from "../schedule/slots.ts";
import { Timetable } from "../schedule/timetable.ts";
import { at } from "./catalog.ts";

export const GUEST: Actor = { type: "guest" };
export const STAFF: Actor = { type: "staff", id: "1", name: "Sample Clerk" };

const CONTACT = { name: "Sample Guest", email: "guest@example.com", phone: null, note: null };

/**
 * The domain with its bookings in memory. A command answers with the booking's status, or with the reason for
 * its refusal. Bookings are numbered from 0 in the order they were accepted.
 */
export class Diary {
  nowMs = at("2038-06-01T00:00");
  service: Service;
  resources: Resource[];
  blackouts: Blackout[];
  readonly trails: BookingEvent[][] = [];
  readonly bookings: Booking[] = [];

  constructor(service: Service, { resources = [] as Resource[], blackouts = [] as Blackout[] } = {}) {
    this.service = service;
    this.resources = resources;
    this.blackouts = blackouts;
  }

  get catalog(): Catalog {
    return catalogOf(1, [this.service], this.resources, this.blackouts);
  }

  usageOf(keeper: KeeperName, mover?: Booking): readonly Usage[] {
    const claimsOn = (booking: Booking) => claimsHeldBy(booking).filter((claim) => claim.keeper === keeper);
    const usage = [...Map.groupBy(this.bookings.flatMap(claimsOn), shareKey).values()].map((same) => ({
      ...same[0],
      bookings: same.length,
      seats: same.reduce((sum, claim) => sum + claim.seats, 0),
    }));
    return without(usage, mover ? claimsOn(mover) : []);
  }

  /** As the Worker does, it reads only the keepers that the offers name. `moving` is the number of a guest's booking. */
  slots(
    date = "2038-06-15",
    { zone = this.service.timezone, includeFull = false, choices = {} as Choices, moving = -1 } = {},
  ) {
    const mover = this.bookings[moving];
    const wish = mover ? wishOfMover(this.service, mover, { ...choices, actor: GUEST }) : wishOf(this.service, choices);
    if (isRefusal(wish)) throw new Error(`the service does not offer ${JSON.stringify(choices)}`);
    const timetable = new Timetable(this.catalog, this.service, spanOfDay(zone, dayOfDate(date)));
    const offers = [...offersIn(timetable, timetable.range, wish, { nowMs: this.nowMs, isStaff: false })];
    const keepers = keepersOfOffers(this.service, wish, offers);
    const read = new Map(keepers.map((name) => [name, this.usageOf(name, mover)]));
    return slotsOf(timetable, offers, (keeper) => read.get(keeper) ?? [], includeFull, mover?.place.staff);
  }

  /** The free starts as UTC times of day. */
  times(date?: string, zone?: string): string[] {
    return this.slots(date, { zone }).map(({ startsAt }) => startsAt.slice(11, 16));
  }

  book(start: string | number, more: Partial<Book> = {}): string {
    const startsAtMs = typeof start === "string" ? at(start) : start;
    const usual = { actor: GUEST, contact: CONTACT, source: "guest", origin: "https://example.com", locale: "en" };
    return this.run(this.bookings.length, { type: "book", startsAtMs, ...usual, ...more } as Book);
  }

  move(index: number, start: string, more: { actor?: Actor; durationMinutes?: number } = {}): string {
    return this.run(index, { type: "move", actor: GUEST, startsAtMs: at(start), ...more });
  }

  run(index: number, command: Command): string {
    const before = this.bookings[index];
    const facts: Facts = {
      nowMs: this.nowMs,
      catalog: this.catalog,
      service: this.service,
      usageOf: (keeper) => this.usageOf(keeper, before),
      claimId: `claim-${index}-${before?.revision ?? 0}`,
      tokenHash: () => hashOf("sample-token"),
    };
    const looksBack = command.type === "undo" || command.type === "reinstate";
    const decision = decide(looksBack ? { ...command, trail: this.trails[index] } : command, before ?? null, facts);
    if (isRefusal(decision)) return decision.problems.map(({ reason }) => reason).join();
    for (const { keeper, limit, ...share } of decision.demands) {
      if (limit && !fits(facts.usageOf(keeper), share, limit)) throw new Error(`${keeper} refuses what was decided`);
    }
    const trail = this.trails[index] ?? [];
    const reference = before?.reference ?? this.#referenceOf(command as Book, index);
    for (const draft of decision.events) {
      trail.push({ ...draft, reference, sequence: trail.length + 1, version: EVENT_VERSION, atMs: this.nowMs });
    }
    this.trails[index] = trail;
    this.bookings[index] = fold(trail) as Booking;
    return this.bookings[index].status;
  }

  #referenceOf({ startsAtMs }: Book, index: number): string {
    const home = { serviceId: this.service.id, day: dayOf(this.service.timezone, startsAtMs) };
    return homePrefix(home) + String(index).padStart(RANDOM_LENGTH, "0");
  }
}
