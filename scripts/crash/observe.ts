// What the server shows, read through its API.
import { setTimeout as sleep } from "node:timers/promises";
import { type ApiCaller, ApiError } from "../api-caller.ts";
import { verify } from "../operations/audit.ts";
import { type Promised, type Seen, type Trail, trailProblems } from "./checks.ts";
import { midnightMs } from "./practice.ts";

const PATIENCE_MS = 60_000;
const POLL_MS = 200;
const TRAILS_AT_ONCE = 16;

/** Looks until there is no problem, and throws those that outlast its patience. */
export async function settled(look: () => Promise<string[]>, patienceMs = PATIENCE_MS): Promise<void> {
  const deadlineMs = Date.now() + patienceMs;
  for (let problems = await look(); problems.length > 0; problems = await look()) {
    if (Date.now() > deadlineMs) throw new Error(problems.join("\n"));
    await sleep(POLL_MS);
  }
}

/** Reads D1 alone, and so wakes no object. */
export async function listFrom(api: ApiCaller, day: number): Promise<Seen[]> {
  const from = new Date(midnightMs(day)).toISOString().slice(0, 10);
  const listed: Seen[] = [];
  let cursor: string | undefined;
  do {
    const page = await api("GET /api/admin/bookings", { query: { from, limit: 200, cursor } });
    listed.push(...page.bookings);
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
  return listed;
}

const trailOf = (api: ApiCaller, reference: string): Promise<Trail | null> =>
  api("GET /api/admin/bookings/:reference", { params: { reference } }).catch((error: unknown) => {
    if (error instanceof ApiError && error.status === 404) return null;
    throw error;
  });

export async function compareTrails(api: ApiCaller, promises: Promised[]): Promise<string[]> {
  const problems: string[] = [];
  for (let first = 0; first < promises.length; first += TRAILS_AT_ONCE) {
    const batch = promises.slice(first, first + TRAILS_AT_ONCE);
    const compared = batch.map(async (each) => trailProblems(each, await trailOf(api, each.booking.reference)));
    problems.push(...(await Promise.all(compared)).flat());
  }
  return problems;
}

/** What `npm run verify` would print, if it finds a difference. */
export async function ledgerDifferences(api: ApiCaller): Promise<string[]> {
  const lines: string[] = [];
  const isSound = await verify(api, { say: (line) => lines.push(line), progress() {}, warn() {} });
  return isSound ? [] : lines;
}
