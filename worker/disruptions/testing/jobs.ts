import { runDurableObjectAlarm, runInDurableObject } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { expect } from "vitest";
import { at, book, daily, detailOf, keyed, makeService, TUESDAY, WEDNESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../../testing/client.ts";
import { eventually } from "../../testing/objects.ts";

export const TEN = at(TUESDAY, "10:00");

/** Hour-long sessions that start every half hour. */
export const makeClass = (settings, capacity = 8) =>
  makeService({ capacityUnit: "seats", waitlist: true, rules: daily({ capacity, intervalMinutes: 30 }), ...settings });

export async function bookMany(count, service, startsAt, fields) {
  const guests = [];
  while (guests.length < count) guests.push(await book(service, startsAt, fields));
  return guests;
}

export const post = (path, { key, ...body }) =>
  call("POST", `/api/admin${path}`, {
    body,
    headers: { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}`, ...keyed(key) },
  });

export const callOff = (service, fields) => post("/sessions/cancel", { service, startsAt: TEN, ...fields });

/** For all of Tuesday. */
export const absent = (resource, fields) =>
  post("/absences", { resource, startsAt: at(TUESDAY, "00:00"), endsAt: at(WEDNESDAY, "00:00"), ...fields });

export const undo = async ({ job }) => bodyOf(await asStaff("POST", `/jobs/${job.id}/undo`));

export const outcomeFor = ({ outcomes }, { reference }) => outcomes.find((each) => each.reference === reference);

export const actionsFor = (answer, bookings) => bookings.map((booking) => outcomeFor(answer, booking)?.action);

export const eventsOf = async (booking, type) => (await detailOf(booking)).events.filter((each) => each.type === type);

export const staffOf = (bookings) => Promise.all(bookings.map(async (each) => (await detailOf(each)).booking.staff));

export const inDirectory = (work) => runInDurableObject(env.DIRECTORY.getByName("directory"), work);

/** Spares the wait for the last look of every job. */
export async function settleJobs() {
  const unfinished = "FROM jobs WHERE job_json ->> 'phase' <> 'done'";
  await inDirectory((_, { storage }) => {
    storage.sql.exec(`UPDATE jobs SET due_at_ms = 0, job_json = json_set(job_json, '$.dueAtMs', 0, '$.settlesAtMs', 0)
      WHERE id IN (SELECT id ${unfinished})`);
  });
  await runDurableObjectAlarm(env.DIRECTORY.getByName("directory"));
  await eventually(() =>
    inDirectory((_, { storage }) => expect(storage.sql.exec(`SELECT id ${unfinished}`).toArray()).toEqual([])),
  );
}
