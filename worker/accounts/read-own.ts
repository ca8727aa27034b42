// What carries a guest's mailbox now. The index only narrows: it takes `straße` and `strasse` for one, and its merges
// are staff's opinion, which grants nothing.
import { mailboxOf } from "../../domain/accounts/rules.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { customerIdOf } from "../../domain/customers/identity.ts";
import type { Subscription } from "../../domain/plans/evolve.ts";
import { readCustomerBookings, readCustomerSubscriptions } from "../customers/read-owned.ts";
import type { Env } from "../platform/env.ts";

/** How many of the latest bookings are enough to find one that is the guest's own. */
const LATEST_BOOKINGS = 50;

const idOf = (env: Env, email: string): string => customerIdOf(env.LINK_SECRET, { email }) ?? "";

const isAt = (mailbox: string, person: { email: string | null } | null): boolean =>
  typeof person?.email === "string" && mailboxOf(person.email) === mailbox;

/** The latest made first. */
export async function readOwnBookings(env: Env, mailbox: string, limit?: number): Promise<Booking[]> {
  const bookings = await readCustomerBookings(env.DB, [idOf(env, mailbox)], limit);
  return bookings.filter(({ stage, contact }) => stage !== "draft" && isAt(mailbox, contact));
}

/** The latest made first. */
export async function readOwnSubscriptions(env: Env, mailbox: string): Promise<Subscription[]> {
  const subscriptions = await readCustomerSubscriptions(env.DB, [idOf(env, mailbox)]);
  return subscriptions.filter(({ subscriber }) => isAt(mailbox, subscriber));
}

/** As their latest booking has them or, lacking one, their latest subscription. Never from staff's record. */
export async function latestContactOf(
  env: Env,
  mailbox: string,
): Promise<{ name: string; phone: string | null } | null> {
  const [booking] = await readOwnBookings(env, mailbox, LATEST_BOOKINGS);
  return booking?.contact ?? (await readOwnSubscriptions(env, mailbox))[0]?.subscriber ?? null;
}

/** The customer's id, if a booking, a subscription or a customer's record has this mailbox. */
export async function knownCustomerAt(env: Env, mailbox: string): Promise<string | null> {
  const id = idOf(env, mailbox);
  const listed = await env.DB.prepare("SELECT email FROM customers WHERE id = ?")
    .bind(id)
    .first<{ email: string | null }>();
  return isAt(mailbox, listed) || (await latestContactOf(env, mailbox)) ? id : null;
}
