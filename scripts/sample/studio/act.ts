// A visit's steps as the API calls that a guest or the desk would make.

import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import { isoOf, minuteOfTime } from "../../../domain/core/time/days.ts";
import { instantOf } from "../../../domain/core/time/zones.ts";
import type { ApiCaller } from "../../api-caller.ts";
import { priceIn } from "../prices.ts";
import { customerOf } from "./customers.ts";
import type { Deed, Moment, TimeOff, Visit } from "./visit.ts";

export interface Stage {
  /** Signed in as whoever is at the desk. */
  api: ApiCaller;
  timezone: string;
  today: number;
}

export interface Booked {
  booking: BookingView;
  manageToken: string;
}

export const instantOfMoment = ({ timezone, today }: Omit<Stage, "api">, { day, time }: Moment): number =>
  instantOf(timezone, today + day, minuteOfTime(time));

const isoAt = (stage: Stage, day: number, time: string): string => isoOf(instantOfMoment(stage, { day, time }));

export async function book(stage: Stage, visit: Visit): Promise<Booked> {
  const { day, time, service, later, person, customer, attendees, addOns, note, via } = visit;
  const asked = { startsAt: isoAt(stage, day, time), staff: person, attendees, addOns, note, ...customerOf(customer) };
  if (later) {
    const body = { ...asked, items: [service, ...later].map((each) => ({ service: each })) };
    const { bookings } = await (via === "desk"
      ? stage.api("POST /api/admin/visits", { body })
      : stage.api("POST /api/visits", { body: { ...body, consent: true } }));
    return bookings[0] as Booked;
  }
  const body = { service, ...asked };
  if (via === "desk") return stage.api("POST /api/admin/bookings", { body });
  return stage.api(via === "online" ? "POST /api/bookings" : "POST /api/waitlist", {
    body: { ...body, consent: true },
  });
}

export async function act(
  stage: Stage,
  { day, later }: Visit,
  { booking, manageToken: token }: Booked,
  deed: Deed,
): Promise<{ booking: BookingView }> {
  const { api } = stage;
  const params = { reference: booking.reference };
  const minor = (dollars = 0): number => priceIn(stage.timezone, dollars).amountMinor;
  const lower = (dollars: number, reason: string): Promise<{ booking: BookingView }> =>
    api("POST /api/admin/bookings/:reference/adjustments", { params, body: { amountMinor: -minor(dollars), reason } });
  switch (deed.does) {
    case "check-in":
    case "no-show":
      return api(`POST /api/admin/bookings/:reference/${deed.does}`, { params });
    case "reassign":
      return api("POST /api/admin/bookings/:reference/reassign", { params, body: { staff: deed.to } });
    case "move":
    case "cancel": {
      const route = deed.does === "move" ? "reschedule" : "cancel";
      const body = deed.does === "move" ? { startsAt: isoAt(stage, day, deed.to) } : { reason: deed.reason };
      return deed.by === "guest"
        ? api(`POST /api/bookings/manage/:reference/${route}`, { params, body: { ...body, token } })
        : api(`POST /api/admin/bookings/:reference/${route}`, { params, body });
    }
    case "refund": {
      // A refund alone would leave the guest owing it.
      await lower(deed.amount, deed.reason);
      const body = { amountMinor: minor(deed.amount), method: deed.method };
      return api("POST /api/admin/bookings/:reference/refunds", { params, body });
    }
    case "pay": {
      const own = deed.discount ? (await lower(deed.discount, "A sample discount for a regular")).booking : booking;
      const { account } = later ? await api("GET /api/admin/bookings/:reference/visit", { params }) : own;
      const amountMinor = deed.only ? minor(deed.only) : (account?.balanceMinor ?? 0);
      const body = { amountMinor, tipMinor: minor(deed.tip), method: deed.method, scope: later && ("all" as const) };
      return api("POST /api/admin/bookings/:reference/payments", { params, body });
    }
  }
}

export const block = (stage: Stage, { day, time, until, person, reason }: TimeOff): Promise<unknown> =>
  stage.api("POST /api/admin/blackouts", {
    body: { resource: person, startsAt: isoAt(stage, day, time), endsAt: isoAt(stage, day, until), reason },
  });
