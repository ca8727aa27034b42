import { isoOf } from "../../domain/core/time/days.ts";
import { alertsOf, type CustomerRecord } from "../../domain/customers/evolve.ts";
import { searchTextOf } from "../../domain/search/text.ts";
import {
  attemptsTable,
  eventsTable,
  factColumns,
  type Projected,
  type ReadTables,
} from "../followers/projection/tables.ts";
import type { Table } from "../followers/projection/upsert.ts";

const RECORDS: Table<Projected<CustomerRecord>> = {
  name: "customer_records",
  key: ["id"],
  columns: {
    id: ({ reference }) => reference,
    name: ({ details }) => details?.name ?? null,
    reading: ({ details }) => details?.reading ?? null,
    email: ({ details }) => details?.email ?? null,
    phone: ({ details, hasNoPhone }) => (hasNoPhone ? "" : (details?.phone ?? null)),
    alerts_json: (record) => JSON.stringify(alertsOf([record])),
    is_blocked: ({ block }) => Number(block !== null),
    merged_into: ({ mergedInto }) => mergedInto,
    search_text: ({ details }) => searchTextOf({ reference: "", contact: details }),
    retained_from: factColumns.retained_from,
    revision: ({ revision }) => revision,
    created_at: ({ createdAtMs }) => isoOf(createdAtMs),
    updated_at: ({ updatedAtMs }) => isoOf(updatedAtMs),
  },
};

export const CUSTOMER_TABLES: ReadTables<CustomerRecord> = {
  states: RECORDS,
  events: eventsTable("customer_events", "customer_id"),
  attempts: attemptsTable("customer_notification_logs", "customer_id"),
};
