import { expect, test } from "vitest";
import { DAY_MS, dateOfDay } from "../../domain/core/time/days.ts";
import { at, book, detailOf, makeService } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { allCaughtUp } from "../testing/ledger.ts";
import { atDesk, changeService, makePerson, makeRoom } from "../testing/resources.ts";

const SOON = dateOfDay(Math.floor(Date.now() / DAY_MS) + 3);

async function feedOf(resource) {
  const { pathname, search } = new URL(bodyOf(await asStaff("POST", "/feeds", { name: "Sample", resource })).url);
  return () => call("GET", pathname + search);
}

test("a removed person keeps their name on their bookings and loses their feed, whoever takes the slug", async () => {
  const [person, room] = [await makePerson({ name: "First Bearer" }), await makeRoom({ name: "Old room" })];
  const service = await makeService({ staff: [person] });
  const old = await book(service, at(SOON, "10:00"));
  const oldFeed = await feedOf(person);
  await changeService(service, {});
  for (const slug of [person, room]) bodyOf(await asStaff("DELETE", `/resources/${slug}`));
  bodyOf(await asStaff("PUT", `/resources/${person}`, { name: "Second Bearer", kind: "staff", timezone: "UTC" }));
  const fresh = await book(await makeService({ staff: [person] }), at(SOON, "12:00"));
  await allCaughtUp();

  expect([(await detailOf(old)).booking.staffName, fresh.staffName]).toEqual(["First Bearer", "Second Bearer"]);
  expect((await oldFeed()).status).toBe(404);
  const { body } = await (await feedOf(person))();
  expect([body.includes(old.reference), body.includes(fresh.reference)]).toEqual([false, true]);

  await changeService(service, { staff: [person] });
  expect(bodyOf(await atDesk(old, "reassign", { staff: person })).booking.staffName).toBe("Second Bearer");
});
