// What one object does for one step of verify or rebuild: its bookings if it is a home, then its claims.

import type { Difference } from "../../../domain/operations/audit/routes.ts";
import type { FollowedJournal } from "../../followers/log-followers.ts";
import type { OccupancyPublisher } from "../../followers/projection/occupancy.ts";
import type { Keeper } from "../../ledger/claims/keeper.ts";
import { Home } from "../../ledger/home/home.ts";
import type { Env } from "../../platform/env.ts";
import { writeAndIndex } from "../../search/upkeep.ts";
import { leakedClaims, missingClaims, oversold } from "./claims.ts";
import { differenceOf } from "./difference.ts";
import { type Range, rebuildRows, verifyRows } from "./rows.ts";
import { reindexing, verifyIndex } from "./search-index.ts";
import type { Step } from "./walk.ts";

const PAGE = 250;
/** Longer than the projector's longest back-off. */
const STALLED_MS = 30_000;
/** Sorts after every character of a reference. */
const END = "~";
/** Marks a step's `from` as a place among the claims. */
const CLAIMS = "claims ";

export type AuditAction = "verify" | "rebuild";

function pageOf(journal: FollowedJournal, from: string): { references: string[]; range: Range; isLast: boolean } {
  const after = from || journal.prefix;
  const references = journal.log.referencesAfter(after, PAGE);
  const isLast = references.length < PAGE;
  return { references, isLast, range: { after, last: isLast ? journal.prefix + END : (references.at(-1) ?? "") } };
}

/** A keeper, and the follower that publishes its claims. */
interface Published {
  keeper: Keeper;
  occupancy: OccupancyPublisher;
}

async function verifyOccupancy(db: D1Database, { keeper, occupancy }: Published): Promise<Difference[]> {
  const published = occupancy.published();
  const stored = await db
    .prepare("SELECT usage_json AS json, revision FROM occupancy WHERE keeper = ?")
    .bind(keeper.name)
    .first<{ json: string; revision: number }>();
  const isSettled = published !== null && published.revision === occupancy.published()?.revision;
  if (!isSettled) return [];
  // A row whose revision is too high may look right, but would take no further change.
  if ((stored?.json ?? "[]") === published.json && (stored?.revision ?? 0) <= published.revision) return [];
  return [
    differenceOf(
      stored ? "row_differs" : "row_missing",
      keeper.name,
      null,
      "its row in occupancy is not what it holds",
    ),
  ];
}

export async function auditKeeper(
  env: Env,
  { keeper, occupancy }: Published,
  action: AuditAction,
  from: string,
): Promise<Step<Difference>> {
  if (action === "rebuild") {
    await occupancy.replace();
    return { findings: [], bookings: 0, rest: null };
  }
  const references = keeper.claims.claimants({ after: from.slice(CLAIMS.length), limit: PAGE });
  const findings = await leakedClaims(env, keeper, keeper.claims.ticketsOf(references));
  if (references.length === PAGE) return { findings, bookings: 0, rest: CLAIMS + references.at(-1) };
  return {
    findings: [
      ...findings,
      ...(await oversold(env, keeper)),
      ...(await verifyOccupancy(env.DB, { keeper, occupancy })),
    ],
    bookings: 0,
    rest: null,
  };
}

/** Age alone proves nothing: restored events are old when they arrive. */
function stalled(journal: FollowedJournal): Difference[] {
  const lagMs = journal.followers.projector.lagMs();
  return lagMs > STALLED_MS && journal.keeper.tasks.isFailing(journal.followers.projector)
    ? [differenceOf("projection_stalled", journal.name, null, `events have waited ${lagMs} ms for the read tables`)]
    : [];
}

export async function auditJournal(
  env: Env,
  journal: FollowedJournal,
  action: AuditAction,
  from: string,
): Promise<Step<Difference>> {
  const published = { keeper: journal.keeper, occupancy: journal.followers.occupancy };
  if (from.startsWith(CLAIMS)) return auditKeeper(env, published, action, from);
  const { references, range, isLast } = pageOf(journal, from);
  const findings: Difference[] = [];
  const table = journal.followers.projector.projection.states.name;
  if (action === "rebuild")
    await writeAndIndex(env.DB, [...(await rebuildRows(env.DB, journal, range)), ...reindexing(table, range)]);
  else findings.push(...(await verifyRows(env.DB, journal, range)), ...(await verifyIndex(env.DB, table, range)));
  if (action === "verify" && journal instanceof Home) findings.push(...(await missingClaims(env, journal, references)));
  if (!isLast) return { findings, bookings: references.length, rest: range.last };
  const last = await auditKeeper(env, published, action, CLAIMS);
  if (action === "verify") findings.push(...stalled(journal));
  return { findings: [...findings, ...last.findings], bookings: references.length, rest: last.rest };
}
