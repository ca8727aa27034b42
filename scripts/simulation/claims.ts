// What a booking occupies, and at which keepers.
import { DAY_MS, localDayOf, MINUTE_MS, type Offering } from "./business.ts";
import type { State, Story } from "./story.ts";
import { pauseIn } from "./timing.ts";

export interface ClaimRow {
  keeper: string;
  reference: string;
  claimId: string;
  fromMs: number;
  toMs: number;
  seats: number;
  session: string | null;
  staff: string | null;
  pauseFromMs?: number | null | undefined;
  pauseToMs?: number | null | undefined;
}

export const keyOf = (claim: Omit<ClaimRow, "session" | "staff">): string => {
  const { keeper, reference, claimId, fromMs, toMs, seats, pauseFromMs, pauseToMs } = claim;
  return [keeper, reference, claimId, fromMs, toMs, seats, ...(pauseFromMs ? [pauseFromMs, pauseToMs] : [])].join(" ");
};

export const isTakenAt = ({ fromMs, toMs, pauseFromMs, pauseToMs }: ClaimRow, atMs: number): boolean =>
  fromMs <= atMs && atMs < toMs && !((pauseFromMs ?? toMs) <= atMs && atMs < (pauseToMs ?? toMs));

export const isPersonOf = ({ place }: State, keeper: string): boolean => keeper.startsWith(`resource/${place.staff}/`);

/** A `thing` that stays with the guest from one part of a visit to the next has no buffer there. */
export function spanOf({ place }: State, thing = ""): { fromMs: number; toMs: number } {
  return {
    fromMs: place.startsAtMs - (place.keptBefore?.includes(thing) ? 0 : place.bufferBeforeMinutes * MINUTE_MS),
    toMs: place.endsAtMs + (place.keptAfter?.includes(thing) ? 0 : place.bufferAfterMinutes * MINUTE_MS),
  };
}

/** The person and the rooms. */
export const thingsOf = ({ place }: State): string[] => [...(place.staff ? [place.staff] : []), ...place.resources];

/** No span is longer than a day. */
export function keepersOf(offering: Offering, state: State): string[] {
  const endsOf = ({ fromMs, toMs }: ReturnType<typeof spanOf>): number[] => [fromMs, toMs - 1];
  const keepers = [
    ...endsOf(spanOf(state)).map((atMs) => `day/${offering.id}/${localDayOf(offering, atMs)}`),
    ...thingsOf(state).flatMap((slug) =>
      endsOf(spanOf(state, slug)).map((atMs) => `resource/${slug}/${Math.floor(atMs / DAY_MS)}`),
    ),
  ];
  return [...new Set(keepers)];
}

/** The claims that a live booking needs, in the form of `Model.claims`. */
export function claimsNeededBy({ reference, offering, state }: Story): string[] {
  const claim = { reference, claimId: state.claimId, seats: state.place.attendees };
  return keepersOf(offering, state).map((keeper) => {
    const pause = isPersonOf(state, keeper) ? pauseIn(offering, state.place) : null;
    return keyOf({
      ...claim,
      ...spanOf(state, keeper.split("/")[1]),
      keeper,
      pauseFromMs: pause?.fromMs,
      pauseToMs: pause?.toMs,
    });
  });
}
