import { formatReference, homeOf } from "../../../domain/core/reference.ts";
import { isRefusal, type Refusal } from "../../../domain/core/refusal.ts";
import { dateOfDay, isoOf } from "../../../domain/core/time/days.ts";
import type { HomeHealth, ledgerEndpoints } from "../../../domain/operations/audit/routes.ts";
import { type KeeperName, keeperOf, nameOfHome, subscriptionIn } from "../../../domain/schedule/keepers.ts";
import { readTrail } from "../../booking/target.ts";
import type { AnswerOf, Call, CallTo, Handlers } from "../../platform/http/handler.ts";
import { directory, journalNamed, keeperNamed, serviceDay } from "../../platform/stubs.ts";
import { ownerOf } from "./owner.ts";
import type { AuditAction } from "./steps.ts";
import { auditStrays } from "./strays.ts";
import { walkPage } from "./walk.ts";

const HOMES_ASKED = 100;
const LATEST_BOOKINGS = 20;

type Verify = "POST /api/admin/ledger/verify";

async function audit({ env, catalog, body }: CallTo<Verify>, action: AuditAction): Promise<AnswerOf<Verify> | Refusal> {
  const visit = (name: KeeperName, from: string) => keeperNamed(env, name).audit(action, from);
  const page = await walkPage(
    env,
    { purpose: action, prefix: "", visit, finish: () => auditStrays(env, action) },
    body.cursor,
  );
  if (isRefusal(page)) return page;
  const { findings, ...rest } = page;
  const differences = findings.map((each) => ({ ...each, owner: ownerOf(catalog, each.object) }));
  return { ok: findings.length === 0, differences, ...rest };
}

/** Null if D1 is down. The page must open even then, since that is when it is needed. */
async function latestHomes(db: D1Database): Promise<KeeperName[] | null> {
  const query = db.prepare(`SELECT id FROM bookings ORDER BY created_at DESC LIMIT ${LATEST_BOOKINGS}`);
  const rows = await query.raw<[string]>().catch(() => null);
  return rows?.map(([reference]) => nameOfHome(homeOf(reference))) ?? null;
}

async function healthOf({ env, catalog }: Call, name: KeeperName): Promise<HomeHealth> {
  const subscription = subscriptionIn(name);
  if (subscription) {
    const date = isoOf(Date.now()).slice(0, 10);
    return {
      service: name,
      serviceName: formatReference(subscription),
      date,
      ...(await journalNamed(env, name).status()),
    };
  }
  const home = keeperOf(name);
  const service = home.kind === "day" ? catalog.servicesById.get(home.serviceId) : undefined;
  return {
    service: service?.slug ?? name,
    serviceName: service?.name ?? name,
    date: dateOfDay(home.day),
    ...(await journalNamed(env, name).status()),
  };
}

export const ledgerHandlers: Handlers<typeof ledgerEndpoints> = {
  "POST /api/admin/ledger/verify": (call) => audit(call, "verify"),
  "POST /api/admin/ledger/rebuild": (call) => audit(call, "rebuild"),

  "GET /api/admin/ledger/health": async (call) => {
    const [troubled, latest] = await Promise.all([directory(call.env).flagged("troubled"), latestHomes(call.env.DB)]);
    const names = [...new Set([...troubled, ...(latest ?? [])])];
    const answers = await Promise.allSettled(names.slice(0, HOMES_ASKED).map((name) => healthOf(call, name)));
    const homes = answers.flatMap((answer) => (answer.status === "fulfilled" ? [answer.value] : []));
    return { at: isoOf(Date.now()), isDatabaseUp: latest !== null, homes, unchecked: names.length - homes.length };
  },

  "POST /api/admin/bookings/:reference/retry-deliveries": async (call) => {
    const trail = await readTrail(call);
    if (isRefusal(trail)) return trail;
    const { reference } = trail.booking;
    return { retried: await serviceDay(call.env, homeOf(reference)).retryParked(reference) };
  },
};
