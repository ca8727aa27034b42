// What a subscription promises, worked out from the logs.
import { type Business, DAY_MS, MINUTE_MS, SUBSCRIPTION_KEEPER } from "../business.ts";
import { type ClaimRow, keyOf } from "../claims.ts";
import type { Model } from "../model.ts";
import { OCCUPYING, type Story } from "../story.ts";

type Plan = NonNullable<Business["plan"]>;

/** The weeks that begin within June. */
const BILLING_PERIODS = 5;

function periodOf({ quota, offsetMinutes }: Plan, atMs: number): { fromMs: number; toMs: number } {
  if (quota?.per === "total") return { fromMs: 0, toMs: Date.UTC(9999, 0) };
  const offsetMs = offsetMinutes * MINUTE_MS;
  const local = new Date(atMs + offsetMs);
  const [year, month] = [local.getUTCFullYear(), local.getUTCMonth()];
  if (quota?.per === "month")
    return { fromMs: Date.UTC(year, month) - offsetMs, toMs: Date.UTC(year, month + 1) - offsetMs };
  const fromMs = Date.UTC(year, month, local.getUTCDate() - ((local.getUTCDay() + 6) % 7)) - offsetMs;
  return { fromMs, toMs: fromMs + 7 * DAY_MS };
}

const wasCancelledLate = (plan: Plan, { entries }: Story): boolean =>
  plan.creditReturnHours > 0 &&
  entries.some(
    ({ type, actor }, index) =>
      type === "cancelled" && actor.type === "guest" && entries[index - 1]?.state.status === "confirmed",
  );

/** The claims that the subscription should hold. */
export function creditsSpent({ stories, business: { plan } }: Model): ClaimRow[] {
  if (!plan) return [];
  return [...stories.values()]
    .filter(
      (story) => story.state.isOnPlan && (OCCUPYING.includes(story.state.status) || wasCancelledLate(plan, story)),
    )
    .map(({ reference, state: { claimId, place } }) => ({
      keeper: SUBSCRIPTION_KEEPER,
      reference,
      claimId,
      ...periodOf(plan, place.startsAtMs),
      seats: plan.quota?.minutes ? (place.endsAtMs - place.startsAtMs) / MINUTE_MS : 1,
      session: null,
      staff: null,
    }));
}

export function* overspent(model: Model): Iterable<string> {
  const quota = model.business.plan?.quota;
  const limit = quota?.bookings ?? quota?.minutes ?? 0;
  for (const [fromMs, credits] of Map.groupBy(creditsSpent(model), (credit) => credit.fromMs)) {
    const spent = credits.reduce((sum, { seats }) => sum + seats, 0);
    if (spent > limit) yield `the subscription pays for ${spent} of ${limit} from ${new Date(fromMs).toISOString()}`;
  }
}

export function* unpaidFor(model: Model): Iterable<string> {
  const held = new Set(model.held.get(SUBSCRIPTION_KEEPER)?.map(keyOf));
  for (const credit of creditsSpent(model).map(keyOf)) if (!held.has(credit)) yield `a booking lacks ${credit}`;
}

const invoicesOf = ({ subscription }: Model): { number: number; period: number }[] =>
  subscription.filter(({ type }) => type === "invoiced").map(({ data_json }) => JSON.parse(data_json));

export function* invoicedOnce(model: Model): Iterable<string> {
  const invoices = invoicesOf(model);
  for (const [index, { number, period }] of invoices.entries()) {
    if (number !== index + 1 || period <= (invoices[index - 1]?.period ?? -1))
      yield `invoice ${number}, for period ${period}, is out of turn`;
  }
}

export function* unbilled(model: Model): Iterable<string> {
  const { subscription } = model;
  if (subscription.length === 0 || subscription.some(({ type }) => type === "suspended" || type === "cancelled"))
    return;
  const { length } = invoicesOf(model);
  if (length !== BILLING_PERIODS) yield `${length} of ${BILLING_PERIODS} periods were invoiced`;
}
