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
  const moved = events.findLast((each) => each.type === "paid" || each.type === "refunded" || each.type === "adjusted");
  return moved ? { amountMinor: moved.data.amountMinor, currency: moved.data.currency } : null;
}

export function viewChange(catalog: Catalog, change: Change): ChangeView {
  const { atMs, events, before, after } = change;
  const [{ actor }] = events;
  return {
    reference: after.reference,
    at: isoOf(atMs),
    actor: { type: actor.type, name: actor.name ?? null },
    types: events.map(({ type }) => type),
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
