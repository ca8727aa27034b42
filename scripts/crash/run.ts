import { setTimeout as sleep } from "node:timers/promises";
import type { BookingView } from "../../domain/booking/schemas/answers.ts";
import type { Log } from "../server/runtime.ts";
import { Random } from "../testing/random.ts";
import { lagging, listProblems, oversold } from "./checks.ts";
import { Guests, type Order } from "./guests.ts";
import { JOB_KINDS, type JobKind } from "./job-checks.ts";
import { crashJobs, type JobCrash } from "./jobs.ts";
import { compareTrails, ledgerDifferences, listFrom, settled } from "./observe.ts";
import { openPractice } from "./practice.ts";
import { startVictim, type Victim } from "./victim.ts";

const GUESTS_AT_ONCE = 12;
/** The kill follows a number of answers, not of seconds, so that a slow machine tests as much as a fast one. */
const ANSWERS_BEFORE_KILL = { least: 10, most: 60 };
const LONGEST_KILL_DELAY_MS = 30;
const REPEATS_PER_KILL = 5;

interface Tally {
  kills: number;
  unanswered: number;
  /** Of the unanswered, those that had been committed when the kill came. */
  committedUnanswered: number;
  repeated: number;
}

interface Run {
  victim: Victim;
  guests: Guests;
  random: Random;
  tally: Tally;
}

interface Wreck {
  acknowledged: { order: Order; booking: BookingView }[];
  unanswered: Order[];
  goneAtMs: number;
}

async function loadAndKill({ victim, guests, random }: Run, day: number): Promise<Wreck> {
  const { least, most } = ANSWERS_BEFORE_KILL;
  const wreck: Wreck = { acknowledged: [], unanswered: [], goneAtMs: 0 };
  const due = Promise.withResolvers<void>();
  let answersLeft = random.between(least, most);
  let isKilled = false;
  const guest = async (): Promise<void> => {
    while (!isKilled) {
      const order = guests.nextOrder(day);
      const outcome = await guests.place(order);
      if (outcome === "unanswered") wreck.unanswered.push(order);
      else if (outcome !== "refused") wreck.acknowledged.push({ order, booking: outcome.booking });
      if (--answersLeft <= 0) due.resolve();
    }
  };
  const crowd = Promise.all(Array.from({ length: GUESTS_AT_ONCE }, guest));
  await Promise.race([crowd, due.promise.then(() => sleep(random.between(0, LONGEST_KILL_DELAY_MS)))]).finally(() => {
    isKilled = true;
  });
  await victim.kill();
  wreck.goneAtMs = Date.now();
  await crowd;
  return wreck;
}

async function retry({ guests, tally }: Run, { acknowledged, unanswered, goneAtMs }: Wreck): Promise<void> {
  const retryOne = async (order: Order): Promise<string[]> => {
    const outcome = await guests.place(order);
    if (outcome === "unanswered") return [`${order.key} gets no answer`];
    if (outcome !== "refused" && Date.parse(outcome.booking.updatedAt) <= goneAtMs) tally.committedUnanswered += 1;
    return [];
  };
  await Promise.all(unanswered.map((order) => settled(() => retryOne(order))));
  tally.unanswered += unanswered.length;
  for (const { order, booking } of acknowledged.slice(-REPEATS_PER_KILL)) {
    if (!(await guests.repeats(order, booking))) throw new Error(`${order.key} got another answer the second time`);
    tally.repeated += 1;
  }
}

async function checkFrom({ victim: { api }, guests }: Run, day: number): Promise<void> {
  const problems = oversold(guests.from(day - 1).map(({ booking }) => booking));
  if (problems.length > 0) throw new Error(problems.join("\n"));
  await settled(async () => listProblems(guests.from(day), await listFrom(api, day)));
  await settled(() => compareTrails(api, guests.from(day)));
}

async function crashOnce(run: Run, day: number): Promise<void> {
  const { victim, guests } = run;
  const wreck = await loadAndKill(run, day);
  await victim.restarted();
  // Before any object is visited: only its own alarm can have woken it.
  await settled(async () => lagging(guests.from(day), await listFrom(victim.api, day)));
  await retry(run, wreck);
  await checkFrom(run, day);
}

/** Throws at the first broken promise. The seed fixes the dice, but not the order in which answers arrive. */
export async function crashTest(
  kills: number,
  seed: number,
  say: Log,
  jobKinds: readonly JobKind[] = JOB_KINDS,
): Promise<Tally & Guests["counts"] & { jobs: JobCrash[] }> {
  const victim = await startVictim((line) => /"event":"(notification|staff_request)"/.test(line) || say(line));
  try {
    const random = new Random(seed);
    const tally = { kills: 0, unanswered: 0, committedUnanswered: 0, repeated: 0 };
    const run = { victim, guests: new Guests(victim.url, random), random, tally };
    await openPractice(victim.api);
    while (tally.kills < kills) {
      // The open days move on by one, so each round has both full days and a fresh one.
      await crashOnce(run, tally.kills);
      say(`Kill ${++tally.kills} of ${kills}: ${run.guests.entries.length} bookings, all in order.`);
    }
    const jobs = await crashJobs(victim, jobKinds);
    await checkFrom(run, 0);
    await settled(() => ledgerDifferences(victim.api));
    return { ...tally, ...run.guests.counts, jobs };
  } finally {
    await victim.stop();
  }
}
