// Rows of homes and keepers that are not in the directory, which a walk through the directory cannot meet.

import { homeOf, homePrefix } from "../../../domain/core/reference.ts";
import type { Difference } from "../../../domain/operations/audit/routes.ts";
import { nameOfCustomer, nameOfHome, nameOfSubscription } from "../../../domain/schedule/keepers.ts";
import type { Env } from "../../platform/env.ts";
import { directory } from "../../platform/stubs.ts";
import { differenceOf } from "./difference.ts";
import type { AuditAction } from "./steps.ts";

/** A damaged id must not pass for the home that its characters happen to add up to. */
const homeOfPrefix = (prefix: string): string =>
  homePrefix(homeOf(prefix)) === prefix ? nameOfHome(homeOf(prefix)) : `unreadable/${prefix}`;

const OWNERS = [
  { table: "bookings", owner: "substr(id, 1, 6)", nameOf: homeOfPrefix },
  { table: "booking_events", owner: "substr(booking_id, 1, 6)", nameOf: homeOfPrefix },
  { table: "notification_logs", owner: "substr(booking_id, 1, 6)", nameOf: homeOfPrefix },
  { table: "subscriptions", owner: "id", nameOf: nameOfSubscription },
  { table: "subscription_events", owner: "subscription_id", nameOf: nameOfSubscription },
  { table: "subscription_notification_logs", owner: "subscription_id", nameOf: nameOfSubscription },
  { table: "booking_mentions", owner: "substr(booking_id, 1, 6)", nameOf: homeOfPrefix },
  { table: "subscription_mentions", owner: "subscription_id", nameOf: nameOfSubscription },
  { table: "customer_records", owner: "id", nameOf: nameOfCustomer },
  { table: "customer_events", owner: "customer_id", nameOf: nameOfCustomer },
  { table: "customer_notification_logs", owner: "customer_id", nameOf: nameOfCustomer },
  { table: "occupancy", owner: "keeper", nameOf: String },
];

/** An object enters the directory before it writes a row, so a stray is never just early. */
export async function auditStrays(env: Env, action: AuditAction): Promise<Difference[]> {
  const differences: Difference[] = [];
  for (const { table, owner, nameOf } of OWNERS) {
    const owners = (await env.DB.prepare(`SELECT DISTINCT ${owner} FROM ${table}`).raw<[string]>()).flat();
    const unknown = new Set(await directory(env).unknown(owners.map(nameOf)));
    const strays = owners.filter((each) => unknown.has(nameOf(each)));
    if (strays.length === 0) continue;
    if (action === "rebuild") {
      await env.DB.prepare(`DELETE FROM ${table} WHERE ${owner} IN (SELECT value FROM json_each(?))`)
        .bind(JSON.stringify(strays))
        .run();
    } else {
      differences.push(
        ...strays.map((each) =>
          differenceOf("row_surplus", nameOf(each), null, `${table} has rows of ${each}, which has stored nothing`),
        ),
      );
    }
  }
  return differences;
}
