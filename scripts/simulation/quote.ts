// What the product would tell a guest who looked at their booking. This is the side that is tested, not the model.
import { forfeitOf } from "../../domain/booking/pricing/fees.ts";
import { type Statement, statementOf } from "../../domain/booking/pricing/statement.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import type { BookingEvent } from "../../domain/booking/state/events.ts";
import { fold } from "../../domain/booking/state/evolve.ts";
import { claimsHeldBy } from "../../domain/booking/state/held-claims.ts";
import { SUBSCRIPTION_KEEPER } from "./business.ts";
import type { Story } from "./story.ts";

export interface Quote extends Statement {
  totalMinor: number;
  /** What cancelling would cost. */
  feeMinor: number;
  lostCredit: { fromMs: number; seats: number } | undefined;
}

/** The booking after its event `sequence`, without its people. */
export function foldedAt({ reference, entries }: Story, sequence: number): Booking {
  const events = entries.slice(0, sequence).map((entry) => ({ ...entry, reference, version: 1, personal: null }));
  const booking = fold(events as unknown as BookingEvent[]);
  if (!booking) throw new Error(`${reference} has no event ${sequence}`);
  return booking;
}

export function quoteOf(story: Story, sequence: number, atMs: number): Quote {
  const booking = foldedAt(story, sequence);
  const { feeMinor = 0, isCreditLost } = forfeitOf(booking, atMs);
  const credit = claimsHeldBy(booking).find(({ keeper, seats }) => keeper === SUBSCRIPTION_KEEPER && seats > 0);
  const totalMinor = booking.price?.totalMinor ?? 0;
  return { ...statementOf(booking), totalMinor, feeMinor, lostCredit: isCreditLost ? credit : undefined };
}
