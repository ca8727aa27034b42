import type { Booking } from "../booking/state/booking.ts";
import { viewBooking } from "../booking/views/booking.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { isoOf } from "../core/time/days.ts";
import type { Change } from "./changes.ts";
import { type ChangeView, type StandingView, type StayView, standingView } from "./routes.ts";
import type { Stay } from "./stays.ts";

const viewStanding = (catalog: Catalog, booking: Booking): StandingView =>
  standingView.parse(viewBooking(catalog, booking));

function moneyIn({ events }: Change): ChangeView["money"] {
  const sums = events.flatMap(({ data }) => ("amountMinor" in data ? data : []));
  const last = sums.at(-1);
  return last ? { amountMinor: last.amountMinor, currency: last.currency } : null;
}

export function viewChange(catalog: Catalog, change: Change): ChangeView {
  const { atMs, events, before, after } = change;
  const [{ actor }] = events;
  return {
    reference: after.reference,
    at: isoOf(atMs),
    actor: { type: actor.type, name: actor.name ?? null },
    types: events.map(({ type }) => type),
    isUndo: events.some(({ data }) => data.undo !== undefined),
    before: before ? viewStanding(catalog, before) : null,
    after: viewStanding(catalog, after),
    money: moneyIn(change),
  };
}

export const viewStay = (catalog: Catalog, { came, left, present }: Stay): StayView => ({
  came: viewChange(catalog, came),
  left: left && viewChange(catalog, left),
  present: viewStanding(catalog, present),
});
