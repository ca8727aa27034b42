// What a booking occupies, and at which keepers.
import { DAY_MS, localDayOf, MINUTE_MS, type Offering } from "./business.ts";
import type { State, Story } from "./story.ts";

export interface ClaimRow {
  keeper: string;
  reference: string;
  claimId: string;
  fromMs: number;
  toMs: number;
  seats: number;
  session: string | null;
  staff: string | null;
}

export const keyOf = ({ keeper, reference, claimId, fromMs, toMs, seats }: ClaimRow): string =>
  [keeper, reference, claimId, fromMs, toMs, seats].join(" ");

export function spanOf({ place }: State): { fromMs: number; toMs: number } {
  return {
    fromMs: place.startsAtMs - place.bufferBeforeMinutes * MINUTE_MS,
    toMs: place.endsAtMs + place.bufferAfterMinutes * MINUTE_MS,
  };
}

/** The person and the rooms. */
export const thingsOf = ({ place }: State): string[] => [...(place.staff ? [place.staff] : []), ...place.resources];

/** No span is longer than a day. */
export function keepersOf(offering: Offering, state: State): string[] {
  const { fromMs, toMs } = spanOf(state);
  const keepers = [fromMs, toMs - 1].flatMap((atMs) => [
    `day/${offering.id}/${localDayOf(offering, atMs)}`,
    ...thingsOf(state).map((slug) => `resource/${slug}/${Math.floor(atMs / DAY_MS)}`),
  ]);
  return [...new Set(keepers)];
}

/** The claims that a live booking needs, in the form of `Model.claims`. */
export function claimsNeededBy({ reference, offering, state }: Story): string[] {
  const { fromMs, toMs } = spanOf(state);
  return keepersOf(offering, state).map((keeper) =>
    [keeper, reference, state.claimId, fromMs, toMs, state.place.attendees].join(" "),
  );
}
