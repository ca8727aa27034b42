import { runInDurableObject } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { nameOfSubscription } from "../../../domain/schedule/keepers.ts";
import { keyed, makeService } from "../../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../../testing/client.ts";

export const WEEKLY = { price: { amountMinor: 5000, currency: "EUR" }, billingPeriod: { unit: "week" } };

export const tryClaim = (plan, { key, ...fields } = {}) =>
  call("POST", `/api/plans/${plan}/claim`, {
    headers: keyed(key),
    body: { name: "Sample Member", email: `${plan}@example.com`, consent: true, ...fields },
  });

/** A new service, a plan of the same slug with one booking a month, and a subscription to it. */
export async function makeMember(plan, settings, claim) {
  const service = await makeService(settings);
  const usual = { name: "Sample plan", timezone: "UTC", services: [service], quota: { bookings: 1, per: "month" } };
  bodyOf(await asStaff("PUT", `/plans/${service}`, { ...usual, ...plan }));
  const { subscription, manageToken: token } = bodyOf(await tryClaim(service, claim));
  const { reference } = subscription;
  return { service, reference, token, onPlan: { subscription: { reference, token } } };
}

export const statementOf = async ({ reference, token }) =>
  bodyOf(await call("GET", `/api/subscriptions/manage/${reference}?token=${token}`));

/** What is spent, by the month in which its period starts. */
export const spentBy = async (member) =>
  Object.fromEntries(
    (await statementOf(member)).usage.filter(({ used }) => used > 0).map(({ from, used }) => [from?.slice(0, 7), used]),
  );

export const administer = async ({ reference }, action, body = {}) =>
  bodyOf(await asStaff("POST", `/subscriptions/${reference}/${action}`, body)).subscription;

export const insideSubscription = ({ reference }, work) =>
  runInDurableObject(env.SUBSCRIPTIONS.getByName(nameOfSubscription(reference)), work);
