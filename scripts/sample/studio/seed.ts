import { LIMITS } from "../../../domain/core/limits.ts";
import { DAY_MS } from "../../../domain/core/time/days.ts";
import { dayOf, wallTimeOf } from "../../../domain/core/time/zones.ts";
import { type ApiCaller, apiCaller } from "../../api-caller.ts";
import { setClock } from "../clock.ts";
import { settle } from "../settle.ts";
import { act, type Booked, block, book, type Stage } from "./act.ts";
import { saveCatalog } from "./catalog.ts";
import { NOTES } from "./customers.ts";
import { saveFrontPage } from "./front-page.ts";
import { type Happening, timelineOf } from "./timeline.ts";
import type { Visit } from "./visit.ts";

/** The first has the desk until the handover. */
const DESK = [
  { name: "Dot Sample", email: "dot.sample@example.com", role: "manager" },
  { name: "Echo Sample", email: "echo.sample@example.com", role: "manager" },
] as const;
const HANDOVER_MINUTE = 11 * 60;

async function play(stage: Stage, booked: Map<Visit, Booked>, happening: Happening): Promise<unknown> {
  if ("timeOff" in happening) return block(stage, happening.timeOff);
  const { visit, deed } = happening;
  const before = booked.get(visit);
  if (!deed) return booked.set(visit, await book(stage, visit));
  if (!before) throw new Error(`The sample ${visit.service} at ${visit.time} has a step before it is booked`);
  return booked.set(visit, { ...before, ...(await act(stage, visit, before, deed)) });
}

/** A message that goes out raises its booking's revision, so all have gone once the list is complete and stands still. */
function settleBookings(api: ApiCaller, booked: Booked[]): Promise<void> {
  let last = "";
  return settle(async () => {
    const { bookings } = await api("GET /api/admin/bookings", { query: { limit: LIMITS.pageSize } });
    const revisions = new Map(bookings.map(({ reference, revision }) => [reference, revision]));
    const before = last;
    last = [...revisions].join();
    return (
      last === before && booked.every(({ booking }) => (revisions.get(booking.reference) ?? 0) >= booking.revision)
    );
  });
}

async function writeNotes(api: ApiCaller, booked: Map<Visit, Booked>): Promise<void> {
  for (const { customer: number, ...body } of NOTES) {
    const reference = [...booked].find(([visit]) => visit.customer === number)?.[1].booking.reference ?? "";
    const { customer } = await api("GET /api/admin/bookings/:reference", { params: { reference } });
    await api("POST /api/admin/customers/:id/notes", { params: { id: customer?.id ?? "" }, body });
  }
}

/** Lives through the studio's week up to `nowMs`, on an empty server that has `SETTABLE_CLOCK`. */
export async function seedStudio(url: string, adminKey: string, timezone: string, nowMs: number): Promise<void> {
  const admin = apiCaller(url, adminKey);
  const today = dayOf(timezone, nowMs);
  const timeline = timelineOf({ timezone, today }, nowMs);
  await setClock(url, (timeline[0]?.[0] ?? nowMs) - DAY_MS);
  await saveCatalog(admin, timezone, today);
  await saveFrontPage(admin);
  // Their keys are forgotten, so nobody can sign in as them.
  const desk: ApiCaller[] = [];
  for (const body of DESK) desk.push(apiCaller(url, (await admin("POST /api/admin/team", { body })).key));

  const booked = new Map<Visit, Booked>();
  for (const [atMs, happenings] of timeline) {
    await setClock(url, atMs);
    const shift = wallTimeOf(timezone, atMs).minute < HANDOVER_MINUTE ? 0 : 1;
    const stage = { api: desk[shift] ?? admin, timezone, today };
    await Promise.all(happenings.map((happening) => play(stage, booked, happening)));
  }
  await settleBookings(admin, [...booked.values()]);
  await writeNotes(desk[0] ?? admin, booked);
  await setClock(url, nowMs);
}
