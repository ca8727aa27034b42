import { expect, test } from "vitest";
import { restoreAfresh } from "../operations/backup/testing/records.ts";
import {
  at,
  book,
  cancel,
  daily,
  detailOf,
  freeStarts,
  makeService,
  TUESDAY,
  tryBooking,
} from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { eventually } from "../testing/objects.ts";
import { changeService, makePerson } from "../testing/resources.ts";

const read = async (path) => bodyOf(await asStaff("GET", path));
const saved = async (slug) => (await read("/availability-summary")).services.find((each) => each.slug === slug);
const order = (services) => asStaff("PUT", "/catalog/order", { services });
const turn = async (slug, action) => bodyOf(await asStaff("POST", `/catalog/services/${slug}/${action}`)).service;

async function listed(slugs) {
  const lists = [bodyOf(await call("GET", "/api/services")), await read("/availability-summary")];
  const [forGuests, forStaff] = lists.map(({ services }) =>
    services.map(({ slug }) => slug).filter((slug) => slugs.includes(slug)),
  );
  return { forGuests, forStaff };
}

test("lists keep the order of creation until one is given, which a later save leaves alone", async () => {
  const [a, b, c] = [await makeService({ name: "Z" }), await makeService({ name: "Y" }), await makeService()];
  expect(await listed([a, b, c])).toEqual({ forGuests: [a, b, c], forStaff: [a, b, c] });
  bodyOf(await order([c]));
  bodyOf(await order([b]));
  expect(await saved(b)).toMatchObject({ position: 1, version: 1 });
  await changeService(b, {});
  const d = await makeService();
  expect(await listed([a, b, c, d])).toEqual({ forGuests: [b, c, a, d], forStaff: [b, c, a, d] });
  expect((await order([a, "none"])).body.errors).toMatchObject([{ source: { pointer: "/services/1" } }]);
});

test("an archived service takes no guest, keeps its bookings, and comes back as it was", async () => {
  const [open, forStaff] = [await makeService(), await makeService({ active: false })];
  const [kept, dropped] = [await book(open, at(TUESDAY, "10:00")), await book(open, at(TUESDAY, "11:00"))];
  for (const slug of [open, open, forStaff])
    expect(await turn(slug, "archive")).toMatchObject({ archived: true, active: false, version: 2 });
  expect(await listed([open])).toEqual({ forGuests: [], forStaff: [open] });
  expect(outcomeOf(await tryBooking(open, at(TUESDAY, "12:00")))).toBe("not_found");
  expect((await detailOf(kept)).booking.status).toBe("confirmed");
  expect(outcomeOf(await cancel(dropped))).toBe(200);

  for (const slug of [open, open])
    expect(await turn(slug, "unarchive")).toMatchObject({ archived: false, active: true });
  expect(await turn(forStaff, "unarchive")).toMatchObject({ archived: false, active: false });
  expect(outcomeOf(await asStaff("POST", "/catalog/services/none/archive"))).toBe("not_found");
});

test("saving an archived service keeps it there, unless it is saved as active", async () => {
  const slug = await makeService();
  const service = await turn(slug, "archive");
  expect((await changeService(slug, { ...service, archived: undefined, name: "Renamed" })).service.archived).toBe(true);
  expect((await changeService(slug, { active: true })).service).toMatchObject({ archived: false, active: true });
});

test("new hours reach what had the business's hours, only when asked, and keep each service's grid", async () => {
  const usual = { timezone: "UTC", currency: "EUR" };
  const save = (hours, more) => asStaff("PUT", "/catalog/business", { ...usual, hours, ...more });
  const [early, late] = [daily({ start: "07:00", end: "09:00" }), daily({ start: "18:00", end: "20:00" })];
  const ann = await makePerson({ hours: early, overrides: [{ date: "2038-01-01" }] });
  const split = [
    [1, 2],
    [3, 4, 5, 6, 7],
  ].map((weekdays) => ({ ...early[0], weekdays, intervalMinutes: 30 }));
  const follower = await makeService({ rules: split, staff: [ann] });
  const others = [await makeService(), await makeService({ rules: split.with(0, { ...split[0], capacity: 3 }) })];
  const booking = await book(follower, at(TUESDAY, "07:00"));

  for (const hours of [early, late, early]) bodyOf(await save(hours));
  expect((await saved(follower)).version).toBe(1);
  await eventually(async () =>
    expect(bodyOf(await asStaff("POST", "/misfits/preview", { hours: late })).misfits).toMatchObject([
      { booking: { reference: booking.reference }, reason: "closed" },
    ]),
  );
  expect(outcomeOf(await save(late, { appliesHours: true, version: 2 }))).toBe("edit_conflict");
  bodyOf(await save(late, { appliesHours: true, version: 3 }));
  expect(await freeStarts(follower, TUESDAY)).toEqual(["18:00", "18:30", "19:00"].map((time) => at(TUESDAY, time)));
  expect((await Promise.all([follower, ...others].map(saved))).map(({ version }) => version)).toEqual([2, 1, 1]);
  expect((await read("/resources")).resources.find(({ slug }) => slug === ann).overrides).toHaveLength(1);
});

test("order, archive, the business and one-off shifts survive a backup", async () => {
  await makePerson({ overrides: [{ date: TUESDAY, windows: [{ start: "22:00", end: "02:00" }] }] });
  const slug = await makeService();
  bodyOf(await order([slug]));
  await turn(slug, "archive");
  bodyOf(await asStaff("PUT", "/catalog/business", { timezone: "UTC", currency: "KWD", hours: daily() }));
  const everything = () => Promise.all(["/availability-summary", "/resources", "/catalog/business"].map(read));
  const before = await everything();
  await restoreAfresh();
  expect(await everything()).toEqual(before);
  expect(await turn(slug, "unarchive")).toMatchObject({ active: true, position: 1 });
});
