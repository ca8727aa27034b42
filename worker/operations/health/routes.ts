import { formatReference, homeOf, readReference } from "../../../domain/core/reference.ts";
import { dateOfDay, isoOf } from "../../../domain/core/time/days.ts";
import { CUSTOMER_ID } from "../../../domain/customers/identity.ts";
import type { HomeHealth, healthEndpoints } from "../../../domain/operations/health/routes.ts";
import {
  customerIn,
  type KeeperName,
  keeperOf,
  nameOfCustomer,
  nameOfHome,
  nameOfSubscription,
  subscriptionIn,
} from "../../../domain/schedule/keepers.ts";
import type { Call, Handlers } from "../../platform/http/handler.ts";
import { directory, journalNamed } from "../../platform/stubs.ts";

export const HOMES_ASKED = 100;

const LATEST_BOOKINGS = 20;

/** Null if D1 is down. The page must open even then, since that is when it is needed. */
export async function latestHomes(db: D1Database): Promise<KeeperName[] | null> {
  const query = db.prepare(`SELECT id FROM bookings ORDER BY created_at DESC LIMIT ${LATEST_BOOKINGS}`);
  const rows = await query.raw<[string]>().catch(() => null);
  return rows?.map(([reference]) => nameOfHome(homeOf(reference))) ?? null;
}

export async function healthOf({ env, catalog }: Call, name: KeeperName): Promise<HomeHealth> {
  const subscription = subscriptionIn(name);
  if (subscription || customerIn(name)) {
    const date = isoOf(Date.now()).slice(0, 10);
    return {
      subject: subscription ? "subscription" : "customer",
      service: name,
      serviceName: subscription ? formatReference(subscription) : name,
      date,
      ...(await journalNamed(env, name).status()),
    };
  }
  const home = keeperOf(name);
  const service = home.kind === "day" ? catalog.servicesById.get(home.serviceId) : undefined;
  return {
    subject: "booking",
    service: service?.slug ?? name,
    serviceName: service?.name ?? name,
    date: dateOfDay(home.day),
    ...(await journalNamed(env, name).status()),
  };
}

/** Null for what is no reference of its kind. */
function journalOf(subject: HomeHealth["subject"], typed: string): [KeeperName, reference: string] | null {
  if (subject === "customer") return CUSTOMER_ID.test(typed) ? [nameOfCustomer(typed), typed] : null;
  const reference = readReference(typed);
  if (!reference) return null;
  return [subject === "booking" ? nameOfHome(homeOf(reference)) : nameOfSubscription(reference), reference];
}

export const healthHandlers: Handlers<typeof healthEndpoints> = {
  // Getting this far shows that the settings are usable and the catalog was read.
  "GET /api/health": () => ({ ok: true }),

  "GET /api/admin/ledger/health": async (call) => {
    const [troubled, latest] = await Promise.all([directory(call.env).flagged("troubled"), latestHomes(call.env.DB)]);
    const names = [...new Set([...troubled, ...(latest ?? [])])];
    const answers = await Promise.allSettled(names.slice(0, HOMES_ASKED).map((name) => healthOf(call, name)));
    const homes = answers.flatMap((answer) => (answer.status === "fulfilled" ? [answer.value] : []));
    return { at: isoOf(Date.now()), isDatabaseUp: latest !== null, homes, unchecked: names.length - homes.length };
  },

  "POST /api/admin/ledger/retry-deliveries": async ({ env, body }) => {
    const [name, reference = ""] = journalOf(body.subject, body.reference) ?? [];
    return { retried: name ? await journalNamed(env, name).retryParked(reference) : 0 };
  },
};
