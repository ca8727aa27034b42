// The words of the admin list. They are apart from its schemas so that the page needs no zod.
import { SUBSCRIPTION_STATUSES, type SubscriptionStatus } from "./vocabulary.ts";

/** `inactive` stands for every status that is not running. */
export const LISTED_STATUSES = [...SUBSCRIPTION_STATUSES, "inactive"] as const;

/** A cancelled subscription still runs until its end. */
export const RUNNING_STATUSES: SubscriptionStatus[] = ["trial", "active", "canceled"];

const SORT_KEYS = ["createdAt", "updatedAt", "name", "planName", "startsAt", "endsAt", "chargedAt"] as const;
export type SortKey = (typeof SORT_KEYS)[number];

/** With a minus sign, descending. */
export type Sort = SortKey | `-${SortKey}`;
export const SORTS: Sort[] = SORT_KEYS.flatMap((key) => [`-${key}`, key] as const);

export const RELATIONS = ["plan", "usage", "invoices"] as const;
