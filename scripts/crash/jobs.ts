// Kills the server in the middle of a job on a whole class.
import { setTimeout as sleep } from "node:timers/promises";
import { DAY_MS, HOUR_MS, isoOf } from "../../domain/core/time/days.ts";
import type { JobAnswer } from "../../domain/disruptions/routes.ts";
import { type ApiCaller, apiCaller } from "../api-caller.ts";
import type { Seen } from "./checks.ts";
import { EFFECTS, type JobKind, jobTrailProblems, outcomeProblems } from "./job-checks.ts";
import { settled } from "./observe.ts";
import { midnightMs } from "./practice.ts";
import type { Victim } from "./victim.ts";

const SERVICE = "lesson";
/** Several of the batches that a job sends at once. */
const GUESTS = 70;
/** These were booked for another day and moved, so that their homes are elsewhere. */
const MOVERS = 5;
const MOST_TRIES = 10;
const FIRST_DELAY_MS = 150;
const SHORT_PATIENCE_MS = 8000;

/** Broken ways to do the work, which the checks must catch: a caller's own loop, and a retry under a new key. */
export type Control = "loop" | "new key";

interface Lesson {
  startsAtMs: number;
  guests: Seen[];
}

async function listed(api: ApiCaller, startsAtMs: number): Promise<Seen[]> {
  const query = { service: SERVICE, date: isoOf(startsAtMs).slice(0, 10), limit: 200 };
  return (await api("GET /api/admin/bookings", { query })).bookings;
}

async function openSchool(api: ApiCaller): Promise<void> {
  for (const slug of ["sick", "cover"])
    await api("PUT /api/admin/resources/:slug", {
      params: { slug },
      body: { name: slug, kind: "staff", timezone: "UTC" },
    });
  await api("PUT /api/admin/services/:slug", {
    params: { slug: SERVICE },
    body: {
      name: SERVICE,
      timezone: "UTC",
      duration: { default: 60 },
      capacityUnit: "seats",
      horizonDays: null,
      rules: [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "10:00", end: "11:00", capacity: GUESTS }],
      staff: ["sick", "cover"],
    },
  });
}

/** Answers once every guest has had their mail, so that whatever a trail gains afterwards is the job's doing. */
async function fillLesson(api: ApiCaller, startsAtMs: number): Promise<Lesson> {
  const bookOne = async (_: unknown, index: number): Promise<[string, number]> => {
    const isMover = index < MOVERS;
    const guest = { name: "Sample Pupil", email: `pupil-${index}@example.com`, staff: "sick" };
    const startsAt = isoOf(startsAtMs + (isMover ? DAY_MS : 0));
    const { booking } = await api("POST /api/admin/bookings", { body: { service: SERVICE, startsAt, ...guest } });
    if (!isMover) return [booking.reference, booking.revision + 1];
    const move = { params: { reference: booking.reference }, body: { startsAt: isoOf(startsAtMs) } };
    await api("POST /api/admin/bookings/:reference/reschedule", move);
    // Its check and its move, and a mail for each of the two changes.
    return [booking.reference, booking.revision + 4];
  };
  const atRest = new Map(await Promise.all(Array.from({ length: GUESTS }, bookOne)));
  let guests: Seen[] = [];
  await settled(async () => {
    guests = await listed(api, startsAtMs);
    const resting = guests.filter(({ reference, revision }) => revision === atRest.get(reference));
    return resting.length === GUESTS ? [] : [`only ${resting.length} of the lesson's guests have had their mail`];
  });
  return { startsAtMs, guests };
}

function ask({ url, adminSecret }: Victim, kind: JobKind, { startsAtMs }: Lesson, key: string): Promise<JobAnswer> {
  const api = apiCaller(url, adminSecret, { "Idempotency-Key": key });
  const session = { service: SERVICE, startsAt: isoOf(startsAtMs) };
  if (kind === "call-off") return api("POST /api/admin/sessions/cancel", { body: { ...session, reason: "A test" } });
  if (kind === "message") return api("POST /api/admin/sessions/message", { body: { ...session, text: "A test" } });
  const body = { resource: "sick", startsAt: session.startsAt, endsAt: isoOf(startsAtMs + HOUR_MS) };
  return api("POST /api/admin/absences", { body });
}

async function cancelInTurn({ api }: Victim, { guests }: Lesson): Promise<void> {
  for (const { reference } of guests)
    await api("POST /api/admin/bookings/:reference/cancel", { params: { reference } });
}

/** How many guests the list shows with at least this many new events. It reads D1 alone, and so wakes no object. */
async function countAhead(api: ApiCaller, { startsAtMs, guests }: Lesson, events: number): Promise<number> {
  const before = new Map(guests.map(({ reference, revision }) => [reference, revision]));
  const rows = await listed(api, startsAtMs);
  return rows.filter(({ reference, revision }) => revision >= (before.get(reference) ?? 0) + events).length;
}

/** Whether the list comes to show any guest changed. If not, the server died before it had stored the job. */
const hasBegun = (api: ApiCaller, lesson: Lesson): Promise<boolean> =>
  settled(async () => ((await countAhead(api, lesson, 1)) > 0 ? [] : ["not begun"]), SHORT_PATIENCE_MS).then(
    () => true,
    () => false,
  );

/** Answers with how many guests had been dealt with when the server died. */
async function crashOnce(
  victim: Victim,
  kind: JobKind,
  lesson: Lesson,
  delayMs: number,
  control?: Control,
): Promise<number> {
  const { api } = victim;
  const key = `job-${lesson.startsAtMs}`;
  const asking = (control === "loop" ? cancelInTurn(victim, lesson) : ask(victim, kind, lesson, key)).catch(
    () => undefined,
  );
  await sleep(delayMs);
  await victim.kill();
  const goneAtMs = Date.now();
  await asking;
  await victim.restarted();
  if (!(await hasBegun(api, lesson))) return 0;

  // Nobody asks again yet: only the directory's alarm can finish the job.
  const unfinished = async (): Promise<string[]> => {
    const count = await countAhead(api, lesson, 2);
    return count === GUESTS ? [] : [`the ${kind} has reached only ${count} of ${GUESTS} guests`];
  };
  await settled(unfinished, control === "loop" ? SHORT_PATIENCE_MS : undefined);

  const { outcomes } = await ask(victim, kind, lesson, control === "new key" ? `${key} again` : key);
  const trails = await Promise.all(
    lesson.guests.map(async (before) => ({
      before,
      trail: await api("GET /api/admin/bookings/:reference", { params: { reference: before.reference } }),
    })),
  );
  const { blackouts } = await api("GET /api/admin/availability-summary");
  const closures = blackouts.filter(({ startsAt }) => startsAt === isoOf(lesson.startsAtMs)).length;
  const problems = [
    ...outcomeProblems(kind, lesson.guests, outcomes),
    ...trails.flatMap(({ before, trail }) => jobTrailProblems(kind, before, trail)),
    ...(closures === Number(kind !== "message") ? [] : [`the ${kind} left ${closures} closures`]),
  ];
  if (problems.length > 0) throw new Error(problems.join("\n"));
  const changes = trails.flatMap(({ trail }) => trail.events.filter(({ type }) => type === EFFECTS[kind].event));
  return changes.filter(({ at }) => Date.parse(at) <= goneAtMs).length;
}

export interface JobCrash {
  kind: JobKind;
  guests: number;
  doneBeforeKill: number;
}

/**
 * Throws at the first broken promise. A busy server answers nobody who could watch the job, so the moment to kill is
 * searched for: later if no guest had been reached, and sooner if all had.
 */
export async function crashJobs(victim: Victim, kinds: readonly JobKind[], control?: Control): Promise<JobCrash[]> {
  await openSchool(victim.api);
  const crashes: JobCrash[] = [];
  // Before the practice's first day, so that its checks do not meet these bookings.
  let day = 0;
  let delayMs = FIRST_DELAY_MS;
  for (const kind of kinds) {
    for (let tries = 1; ; tries++) {
      day -= 3;
      const lesson = await fillLesson(victim.api, midnightMs(day) + 10 * HOUR_MS);
      const doneBeforeKill = await crashOnce(victim, kind, lesson, delayMs, control);
      if (doneBeforeKill > 0 && doneBeforeKill < GUESTS) {
        crashes.push({ kind, guests: GUESTS, doneBeforeKill });
        break;
      }
      if (tries === MOST_TRIES) throw new Error(`No kill came in the middle of the ${kind}.`);
      delayMs *= doneBeforeKill === 0 ? 1.7 : 0.5;
    }
  }
  return crashes;
}
