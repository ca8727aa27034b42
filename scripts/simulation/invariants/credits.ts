// What a subscription promises, worked out from the logs.
import { type Business, DAY_MS, MINUTE_MS, SUBSCRIPTION_KEEPER } from "../business.ts";
import { type ClaimRow, keyOf } from "../claims.ts";
import type { Model } from "../model.ts";
import { OCCUPYING, type State } from "../story.ts";
import { minutesOf } from "../terms.ts";

type Plan = NonNullable<Business["plan"]>;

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

const seatsFor = ({ quota }: Plan, state: State): number =>
  quota?.minutes ? Math.max(minutesOf(state), state.terms.dueMinutes) : 1;

/** A no-show's credit is spent like that of one who came. One without cover weighs nothing, and goes at the end. */
export const holdsCredit = ({ status, isOnPlan, isBooked, terms }: State): boolean =>
  isOnPlan &&
  !terms.isCreditReturned &&
  (OCCUPYING.includes(status) || (!terms.isWithdrawn && (terms.forfeit?.isCreditLost ?? isBooked)));

/** The claims that the subscription should hold. */
export function creditsSpent({ stories, business: { plan } }: Model): ClaimRow[] {
  if (!plan) return [];
  return [...stories.values()]
    .filter(({ state }) => holdsCredit(state))
    .map(({ reference, state }) => ({
      keeper: SUBSCRIPTION_KEEPER,
      reference,
      claimId: state.claimId,
      ...periodOf(plan, state.place.startsAtMs),
      seats: state.terms.isWithdrawn ? 0 : seatsFor(plan, state),
      session: null,
      staff: null,
    }));
}

const limitOf = (plan: Business["plan"]): number => plan?.quota?.bookings ?? plan?.quota?.minutes ?? 0;

/** Whether the quota has room for a booking that has no credit, beside these claims. */
export function hasCreditFor({ business: { plan } }: Model, state: State, claims: ClaimRow[]): boolean {
  if (!plan) return false;
  const { fromMs } = periodOf(plan, state.place.startsAtMs);
  const spent = claims.filter((claim) => claim.keeper === SUBSCRIPTION_KEEPER && claim.fromMs === fromMs);
  return spent.reduce((sum, { seats }) => sum + seats, seatsFor(plan, state)) <= limitOf(plan);
}

export function* overspent(model: Model): Iterable<string> {
  const limit = limitOf(model.business.plan);
  for (const [fromMs, credits] of Map.groupBy(creditsSpent(model), (credit) => credit.fromMs)) {
    const spent = credits.reduce((sum, { seats }) => sum + seats, 0);
    if (spent > limit) yield `the subscription pays for ${spent} of ${limit} from ${new Date(fromMs).toISOString()}`;
  }
}

export function* unpaidFor(model: Model): Iterable<string> {
  const held = new Set(model.held.get(SUBSCRIPTION_KEEPER)?.map(keyOf));
  for (const credit of creditsSpent(model).map(keyOf)) if (!held.has(credit)) yield `a booking lacks ${credit}`;
}
