import { overlaps, type Span } from "../core/time/days.ts";
import { commonPause, type Paused, stretchesOf } from "./pause.ts";

/** What one booking takes from one keeper, buffers included. Only a person's has a pause. */
export interface Share extends Paused {
  seats: number;
  /** Names the class that it is part of; null where the booking is a session of its own. */
  session: string | null;
  /** On a service's keeper, who takes the booking. This is what pins a class to its teacher. */
  staff: string | null;
}

/** Equal shares, added up: a keeper's usage grows with the number of slots, not of bookings. */
export interface Usage extends Share {
  bookings: number;
}

export interface Limit {
  amount: number;
  unit: "bookings" | "seats" | "sessions";
}

interface Weighted extends Paused {
  weight: number;
}

export const shareKey = ({ fromMs, toMs, session, staff, pause }: Share): string =>
  `${fromMs} ${toMs} ${session} ${staff}${pause ? ` ${pause.fromMs} ${pause.toMs}` : ""}`;

/** Adds shares up. Entries are replaced, never changed, so a usage that was handed out stays as it was. */
export class Tally {
  readonly #entries = new Map<string, Usage>();

  constructor(usage: readonly Usage[] = []) {
    // Merged customers can each have the same share.
    for (const each of usage) this.#add(each, each.bookings, each.seats);
  }

  get usage(): Usage[] {
    return [...this.#entries.values()];
  }

  count(share: Share, sign: 1 | -1): void {
    this.#add(share, sign, sign * share.seats);
  }

  #add(share: Share, moreBookings: number, moreSeats: number): void {
    const key = shareKey(share);
    const { fromMs, toMs, session, staff, pause } = share;
    const known = this.#entries.get(key);
    const bookings = (known?.bookings ?? 0) + moreBookings;
    const seats = (known?.seats ?? 0) + moreSeats;
    const usage: Usage = { fromMs, toMs, seats, session, staff, bookings };
    if (pause) usage.pause = pause;
    if (bookings > 0) this.#entries.set(key, usage);
    else this.#entries.delete(key);
  }
}

function counting(usage: readonly Usage[], shares: readonly Share[], sign: 1 | -1): readonly Usage[] {
  if (shares.length === 0) return usage;
  const tally = new Tally(usage);
  for (const share of shares) tally.count(share, sign);
  return tally.usage;
}

/** The usage as it would be without these shares. It is how a booking never blocks its own move. */
export const without = (usage: readonly Usage[], shares: readonly Share[]): readonly Usage[] =>
  counting(usage, shares, -1);

export const withShares = (usage: readonly Usage[], shares: readonly Share[]): readonly Usage[] =>
  counting(usage, shares, 1);

/** The greatest weight at any one instant of a span. The load only rises where something starts. */
function peak(loads: readonly Weighted[], span: Span): number {
  let highest = 0;
  for (const { fromMs } of loads) {
    const atMs = Math.max(fromMs, span.fromMs);
    let total = 0;
    for (const load of loads) if (load.fromMs <= atMs && atMs < load.toMs) total += load.weight;
    highest = Math.max(highest, total);
  }
  return highest;
}

/** `peak`, with the pauses of the loads and of the share left out. */
function peakAtWork(loads: readonly Weighted[], share: Paused): number {
  if (!share.pause && !loads.some(({ pause }) => pause)) return peak(loads, share);
  const stretches = loads.flatMap((load) => stretchesOf(load).map((each) => ({ ...each, weight: load.weight })));
  const peakIn = (span: Span): number =>
    peak(
      stretches.filter((each) => overlaps(each, span)),
      span,
    );
  return Math.max(...stretchesOf(share).map(peakIn));
}

/** A class counts once, over all that any of its guests takes, and not at all against someone who joins it. */
function weighSessions(usage: readonly Usage[], joining: string | null): Weighted[] {
  const loads: Weighted[] = [];
  let classes: Map<string, Weighted> | undefined;
  for (const { fromMs, toMs, pause, session, bookings } of usage) {
    if (session === null) loads.push({ fromMs, toMs, pause, weight: bookings });
    else if (session !== joining) {
      classes ??= new Map();
      const known = classes.get(session) ?? { fromMs, toMs, pause };
      classes.set(session, {
        fromMs: Math.min(fromMs, known.fromMs),
        toMs: Math.max(toMs, known.toMs),
        pause: commonPause(pause, known.pause),
        weight: 1,
      });
    }
  }
  return classes ? [...loads, ...classes.values()] : loads;
}

/** What is left of a limit during a share, before the share is taken. */
export function roomFor(usage: readonly Usage[], share: Share, { amount, unit }: Limit): number {
  const during = usage.filter((each) => overlaps(each, share));
  const loads =
    unit === "sessions"
      ? weighSessions(during, share.session)
      : during.map((each) => ({ fromMs: each.fromMs, toMs: each.toMs, pause: each.pause, weight: each[unit] }));
  return Math.max(0, amount - peakAtWork(loads, share));
}

/** Who already teaches a class. More than one only while staff are handing it over. */
export function teachersOf(usage: readonly Usage[], session: string | null): string[] {
  if (session === null) return [];
  return usage.flatMap((each) => (each.session === session && each.staff !== null ? [each.staff] : []));
}

/** A keeper's whole rule. */
export function fits(usage: readonly Usage[], share: Share, limit: Limit): boolean {
  const teachers = teachersOf(usage, share.session);
  if (share.staff !== null && teachers.length > 0 && !teachers.includes(share.staff)) return false;
  return roomFor(usage, share, limit) >= (limit.unit === "seats" ? share.seats : 1);
}
