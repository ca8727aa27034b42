import { type Actor, SYSTEM } from "../../core/events.ts";
import { isRefusal, type Refusal } from "../../core/refusal.ts";
import type { Span } from "../../core/time/days.ts";
import { demandsOf } from "../../schedule/claims.ts";
import { withGenerations } from "../../schedule/generations.ts";
import { type Offer, offerWith, placement, termsWith, unavailable, type Wish } from "../../schedule/placement.ts";
import { Timetable } from "../../schedule/timetable.ts";
import { placeTaken, vacancyOf } from "../../schedule/vacancy.ts";
import type { Facts, Seat } from "../state/decision.ts";
import type { Draft } from "../state/events.ts";

export interface Seeking {
  actor: Actor;
  startsAtMs: number;
  /** What the outside calendar reported just before the command. */
  busy?: Span[];
  /** For staff: any minute, outside the hours too, at the nearest window's capacity. A new booking may have any length. */
  isOffGrid?: boolean | undefined;
}

export type { Seat };

export const checkedUnder = (capacity: number, { version }: Facts["catalog"]): Draft => ({
  type: "availability_checked",
  actor: SYSTEM,
  data: { capacity, catalogVersion: version },
});

/** Whether the rules allow the time sought, free or not. */
export function findOffer(
  seeking: Seeking,
  wish: Wish,
  facts: Facts,
): { offer: Offer; timetable: Timetable } | Refusal {
  const { startsAtMs, actor, isOffGrid } = seeking;
  const timetable = new Timetable(
    facts.catalog,
    facts.service,
    { fromMs: startsAtMs, toMs: startsAtMs + 1 },
    seeking.busy,
  );
  const offer = placement(timetable, startsAtMs, wish, {
    nowMs: facts.nowMs,
    isStaff: actor.type === "staff",
    isOffGrid,
  });
  return isRefusal(offer) ? offer : { offer, timetable };
}

/** A free place at the time sought, with the person whom `placeTaken` gives it. */
export function findSeat(
  seeking: Seeking,
  wish: Wish,
  facts: Facts,
  currentStaff: string | null = null,
): Seat | Refusal {
  if (facts.seat) return facts.seat;
  const { catalog, service, usageOf } = facts;
  const found = findOffer(seeking, wish, facts);
  if (isRefusal(found)) return found;
  const { offer, timetable } = found;

  const { isBookable, freeStaff } = vacancyOf(timetable, offer, usageOf);
  if (!isBookable) return unavailable("taken");
  const place = withGenerations(catalog, placeTaken(offer, freeStaff, usageOf, currentStaff));
  const theirs = offerWith(offer, place.staff);
  return {
    place,
    demands: demandsOf(catalog, service, theirs, place),
    checked: checkedUnder(theirs.capacity, catalog),
    amountMinor: termsWith(offer, place.staff)?.amountMinor,
  };
}
