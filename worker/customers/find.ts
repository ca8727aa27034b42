// Finding the customer whom a request names.
import type { Refusal } from "../../domain/core/refusal.ts";
import { NO_CUSTOMER } from "../../domain/customers/decide.ts";
import type { Details } from "../../domain/customers/events.ts";
import { standInPhone } from "../../domain/customers/evolve.ts";
import type { Group } from "../../domain/customers/group.ts";
import { CUSTOMER_ID } from "../../domain/customers/identity.ts";
import { readGroup } from "../platform/customer-group.ts";
import type { Env } from "../platform/env.ts";

/** A booking tells its customer's id at once, and reaches the read tables a moment later. */
const WAITS_MS = [100, 200, 400, 800];

export interface Found extends Group {
  /** Of the one who remains. */
  details: Details;
}

/** Null for someone who is not known. */
export async function lookUp(env: Env, id: string): Promise<Found | null> {
  const group = await readGroup(env, id);
  const row = await env.DB.prepare("SELECT name, reading, email, phone FROM customers WHERE id = ?")
    .bind(group.id)
    .first<Details>();
  const [record] = group.records;
  if (!record?.details) return row && { ...group, details: row };
  const phone = record.details.phone ?? standInPhone(record, row?.phone ?? null);
  return { ...group, details: { ...record.details, phone } };
}

export async function findCustomer(env: Env, id: string): Promise<Found | Refusal> {
  if (!CUSTOMER_ID.test(id)) return NO_CUSTOMER;
  let found = await lookUp(env, id);
  for (const waitMs of WAITS_MS) {
    if (found) break;
    await scheduler.wait(waitMs);
    found = await lookUp(env, id);
  }
  return found ?? NO_CUSTOMER;
}
