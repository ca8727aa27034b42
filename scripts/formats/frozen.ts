// Data as earlier releases wrote it, which every later one must read. docs/maintainer/formats.md has the rules.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Booking } from "../../domain/booking/state/booking.ts";
import type { BookingEvent } from "../../domain/booking/state/events.ts";
import type { ApiCaller } from "../api-caller.ts";

export const FROZEN = join(import.meta.dirname, "frozen");
export const FROZEN_EVENTS = join(FROZEN, "events.ndjson");
export const FROZEN_SUBSCRIPTION_EVENTS = join(FROZEN, "subscription-events.ndjson");
export const FROZEN_CUSTOMER_EVENTS = join(FROZEN, "customer-events.ndjson");
export const FROZEN_MANUALS = join(FROZEN, "manuals");
export const FROZEN_LINK_SECRET = "sample-link-secret-of-the-frozen-backups";

/** A trail that ends with an event of this type and version, and its fold. */
export interface FrozenEvent {
  type: string;
  version: number;
  trail: BookingEvent[];
  booking: Booking | null;
}

export function readLines<Item>(path: string): Item[] {
  const lines = existsSync(path) ? readFileSync(path, "utf8").split("\n").filter(Boolean) : [];
  return lines.map((line) => JSON.parse(line));
}

export const frozenBackups = (): string[] =>
  readdirSync(FROZEN)
    .filter((name) => name.endsWith(".backup.ndjson"))
    .map((name) => join(FROZEN, name));

export const expectationsOf = (backupPath: string): string => backupPath.replace(/backup\.ndjson$/, "expected.ndjson");

/** What an instance must show again once its backup is restored. */
export async function factsOf(api: ApiCaller): Promise<object[]> {
  const { services } = await api("GET /api/services");
  const { bookings } = await api("GET /api/admin/bookings");
  const { customers } = await api("GET /api/admin/customers");
  return [
    ...services.map(({ slug, name, timezone }) => ({ slug, name, timezone })),
    ...bookings.map(({ reference, status, startsAt, name, revision }) => ({
      reference,
      status,
      startsAt,
      name,
      revision,
    })),
    ...customers.flatMap(({ id, name, alerts }) => (alerts.length > 0 ? { id, name, alerts } : [])),
  ];
}
