// Verify, rebuild, and ways to give them something to find.
import { env } from "cloudflare:workers";
import { vi } from "vitest";
import { SENT } from "../followers/delivery/channel.ts";
import { providerOf } from "../notices/notifications.ts";
import { NOTIFICATION_PROVIDERS } from "../notices/providers.ts";
import { directory } from "../platform/stubs.ts";
import { asStaff, bodyOf } from "./client.ts";
import { caughtUp, eventually, readRows } from "./objects.ts";

const READ_TABLES = [
  "bookings",
  "booking_events",
  "booking_mentions",
  "notification_logs",
  "occupancy",
  "customers",
  "customer_records",
  "customer_events",
];

/** Every page of a verify or a rebuild. */
export async function walk(action) {
  const pages = [];
  do {
    pages.push(bodyOf(await asStaff("POST", `/ledger/${action}`, { cursor: pages.at(-1)?.nextCursor })));
  } while (pages.at(-1).nextCursor);
  return pages;
}

export const differences = async () => (await walk("verify")).flatMap((page) => page.differences);

const homeNames = () => directory(env).list("day/", "", 1000);

export async function allCaughtUp() {
  for (const name of await homeNames()) await caughtUp(name);
}

export async function emptyReadTables() {
  for (const table of READ_TABLES) await readRows(`DELETE FROM ${table}`);
}

/** Runs `work` while D1 refuses whatever touches the bookings table. */
export async function whileReadTablesFail(work) {
  await readRows("ALTER TABLE bookings RENAME TO bookings_away");
  try {
    return await work();
  } finally {
    await readRows("ALTER TABLE bookings_away RENAME TO bookings");
  }
}

/** Puts a mock in the place of the mail provider, and returns it. */
export function mockMail(behaviour = async () => SENT) {
  const send = vi.fn(behaviour);
  vi.spyOn(NOTIFICATION_PROVIDERS, "get").mockReturnValue(() => providerOf("test", send));
  return send;
}

export const healthWhen = (check) =>
  eventually(async () => {
    const health = bodyOf(await asStaff("GET", "/ledger/health"));
    check(health);
    return health;
  });
