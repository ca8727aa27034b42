import { isoOf, isoOrNull } from "../../domain/core/time/days.ts";
import type { Subscription } from "../../domain/plans/evolve.ts";
import { endsAtMsOf, paidFromMs } from "../../domain/plans/periods.ts";
import { searchTextOf } from "../../domain/search/text.ts";
import {
  attemptsTable,
  eventsTable,
  factColumns,
  mentionsTable,
  type Projected,
  type ReadTables,
  withActors,
} from "../followers/projection/tables.ts";
import type { Table } from "../followers/projection/upsert.ts";

const SUBSCRIPTIONS: Table<Projected<Subscription>> = {
  name: "subscriptions",
  key: ["id"],
  columns: {
    id: ({ reference }) => reference,
    plan_slug: ({ plan }) => plan.slug,
    plan_name: ({ plan }) => plan.name,
    customer_name: ({ subscriber }) => subscriber?.name ?? null,
    customer_email: ({ subscriber }) => subscriber?.email ?? null,
    customer_phone: ({ subscriber }) => subscriber?.phone ?? null,
    search_text: ({ reference, subscriber }) => searchTextOf({ reference, contact: subscriber }),
    starts_at: ({ startsAtMs }) => isoOrNull(startsAtMs),
    trial_ends_at: (subscription) => isoOrNull(paidFromMs(subscription)),
    ends_at: (subscription) => isoOrNull(endsAtMsOf(subscription)),
    cancels_at: ({ cancelsAtMs }) => isoOrNull(cancelsAtMs),
    rejected_at: ({ rejectedAtMs }) => isoOrNull(rejectedAtMs),
    suspended_until: ({ suspensions }) => isoOrNull(suspensions.at(-1)?.toMs),
    charged_at: ({ invoices }) => isoOrNull(invoices.at(-1)?.issuedAtMs),
    state_json: (subscription) => JSON.stringify({ ...subscription, subscriber: undefined, facts: undefined }),
    ...factColumns,
    revision: ({ revision }) => revision,
    created_at: ({ createdAtMs }) => isoOf(createdAtMs),
    updated_at: ({ updatedAtMs }) => isoOf(updatedAtMs),
  },
};

export const SUBSCRIPTION_TABLES: ReadTables<Subscription> = {
  states: SUBSCRIPTIONS,
  events: withActors(eventsTable("subscription_events", "subscription_id")),
  mentions: mentionsTable("subscription_mentions", "subscription_id"),
  attempts: attemptsTable("subscription_notification_logs", "subscription_id"),
};
