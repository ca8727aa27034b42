import type { PlanView, SubscriptionView, UsageView } from "../../../domain/plans/routes.ts";

const isBefore = (instant: string, other: string): boolean => Date.parse(instant) < Date.parse(other);

type Dates = Pick<SubscriptionView, "startsAt" | "endsAt" | "suspendedUntil">;

/** Whether a subscription covers a future time. The server has the last word. */
export function runsAt({ startsAt, endsAt, suspendedUntil }: Dates, instant: string): boolean {
  if (startsAt === null || [startsAt, suspendedUntil].some((from) => from && isBefore(instant, from))) return false;
  return endsAt === null || isBefore(instant, endsAt);
}

/** In the quota period of that time; null without a limit. A period that is not listed is untouched. */
export function creditsLeftAt(usage: readonly UsageView[], instant: string): number | null {
  const limit = usage[0]?.limit ?? null;
  const period = usage.find(({ from, to }) => !from || !to || (!isBefore(instant, from) && isBefore(instant, to)));
  return limit === null ? null : Math.max(0, limit - (period?.used ?? 0));
}

/** What one booking takes: one credit, or its minutes. */
export const creditsNeeded = ({ quota }: Pick<PlanView, "quota">, durationMinutes: number): number =>
  quota?.minutes === undefined ? 1 : durationMinutes;

export const isOver = ({ status }: Pick<SubscriptionView, "status">): boolean =>
  status === "expired" || status === "rejected";

/** The period that is running, alone. */
export const presentUsage = (usage: readonly UsageView[]): UsageView[] =>
  usage.filter(({ to }) => to === null || Date.parse(to) > Date.now()).slice(0, 1);
