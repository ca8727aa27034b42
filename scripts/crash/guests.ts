// Guests who book, move and cancel, and remember every answer.
import type { BookingView } from "../../domain/booking/schemas/answers.ts";
import type { Random } from "../testing/random.ts";
import { factsOf, type Promised } from "./checks.ts";
import { midnightMs, OFFERS, type OfferName, startsOf } from "./practice.ts";

/** Guests compete for this many days at a time. */
const OPEN_DAYS = 3;
const ANSWER_TIMEOUT_MS = 60_000;

export interface Entry extends Promised {
  token: string;
  /** One command at a time for a booking, so that its answers have one order. */
  isBusy: boolean;
}

export interface Order {
  change: Promised["changes"][number];
  path: string;
  key: string;
  body: object;
  entry?: Entry;
}

export type Outcome = "unanswered" | "refused" | { booking: BookingView; manageToken?: string };

export class Guests {
  readonly entries: Entry[] = [];
  readonly counts = { created: 0, rescheduled: 0, cancelled: 0, refused: 0 };
  readonly #url: string;
  readonly #random: Random;
  #orders = 0;

  constructor(url: string, random: Random) {
    this.#url = url;
    this.#random = random;
  }

  /** The bookings that start on this day or later. */
  from(day: number): Entry[] {
    return this.entries.filter(({ booking }) => Date.parse(booking.startsAt) >= midnightMs(day));
  }

  nextOrder(firstDay: number): Order {
    const random = this.#random;
    const key = `order-${++this.#orders}`;
    const idle = this.from(firstDay).filter(({ booking, isBusy }) => !isBusy && booking.status === "confirmed");
    const entry = idle.length > 0 && random.chance(0.5) ? random.pick(idle) : undefined;
    const service = (entry?.booking.service ?? random.pick(Object.keys(OFFERS))) as OfferName;
    const startsAt = random.pick(startsOf(OFFERS[service], firstDay + random.between(0, OPEN_DAYS - 1)));
    if (!entry) {
      const attendees = OFFERS[service].isClass ? random.between(1, 3) : 1;
      const body = { service, startsAt, attendees, name: "Sample Guest", email: `${key}@example.com`, consent: true };
      return { change: "created", path: "/api/bookings", key, body };
    }
    entry.isBusy = true;
    const { token, booking } = entry;
    const path = `/api/bookings/manage/${booking.reference}`;
    return random.chance(0.3) || startsAt === booking.startsAt
      ? { change: "cancelled", path: `${path}/cancel`, key, body: { token }, entry }
      : { change: "rescheduled", path: `${path}/reschedule`, key, body: { token, startsAt }, entry };
  }

  /** Sends an order, and notes its answer if there is one. */
  async place(order: Order): Promise<Outcome> {
    const outcome = await this.#send(order);
    if (outcome === "unanswered") return outcome;
    if (order.entry) order.entry.isBusy = false;
    this.counts[outcome === "refused" ? outcome : order.change] += 1;
    if (outcome === "refused") return outcome;
    const { booking, manageToken: token = "" } = outcome;
    if (order.entry) Object.assign(order.entry, { booking, changes: [...order.entry.changes, order.change] });
    else this.entries.push({ booking, token, changes: [order.change], isBusy: false });
    return outcome;
  }

  /** Whether an order that was acknowledged gets that answer again. */
  async repeats(order: Order, first: BookingView): Promise<boolean> {
    const outcome = await this.#send(order);
    return typeof outcome === "object" && factsOf(outcome.booking) === factsOf(first);
  }

  async #send({ path, key, body }: Order): Promise<Outcome> {
    const answer = await fetch(this.#url + path, {
      method: "POST",
      headers: { "content-type": "application/json", "idempotency-key": key },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(ANSWER_TIMEOUT_MS),
    })
      .then(async (response) => ({ status: response.status, text: await response.text() }))
      .catch(() => null);
    if (!answer || answer.status === 503) return "unanswered";
    if (answer.status < 300) return JSON.parse(answer.text);
    if (answer.status === 409 && JSON.parse(answer.text).errors[0].meta.reason === "taken") return "refused";
    throw new Error(`${path} answered ${answer.status}: ${answer.text}`);
  }
}
