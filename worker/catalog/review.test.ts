import { runDurableObjectAlarm, runInDurableObject } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { Home } from "../ledger/home/home.ts";
import {
  at,
  book,
  daily,
  detailOf,
  freeStarts,
  makeService,
  move,
  SETTINGS,
  THURSDAY,
  TUESDAY,
  tryBooking,
} from "../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../testing/client.ts";
import { eventually } from "../testing/objects.ts";
import { atDesk, changeService, makePeople, makeRoom } from "../testing/resources.ts";

afterEach(() => vi.restoreAllMocks());

const [TEN, NOON] = [at(TUESDAY, "10:00"), at(TUESDAY, "12:00")];
const referencesOf = (bookings) => bookings.map(({ reference }) => reference);
const roomsOf = async (booking) => (await detailOf(booking)).booking.resources;
const reasonsFor = ({ reference }, answer) =>
  bodyOf(answer).misfits.flatMap(({ booking, reason }) => (booking.reference === reference ? [reason] : []));

/** Spares the wait for the directory's queued reviews. */
async function ringReviews() {
  const directory = env.DIRECTORY.getByName("directory");
  await runInDurableObject(directory, (_, { storage }) => void storage.sql.exec("UPDATE reviews SET due_at_ms = 0"));
  await runDurableObjectAlarm(directory);
}

test("a service that gains a room claims it for its bookings, moved ones too, and lists the conflicts", async () => {
  const resources = [await makeRoom()];
  const [service, other] = [await makeService(), await makeService({ resources })];
  const [moved, clashing] = [await book(service, TEN), await book(service, NOON)];
  bodyOf(await move(moved, at(THURSDAY, "10:00")));
  await book(other, NOON);
  const { conflicts, isReviewComplete } = await changeService(service, { resources });
  expect([referencesOf(conflicts), isReviewComplete]).toEqual([[clashing.reference], true]);
  expect(outcomeOf(await tryBooking(other, at(THURSDAY, "10:00")))).toBe("slot_unavailable");
});

test("a class that gains staff gets one teacher for all, over several pages of guests", async () => {
  const settings = { capacityUnit: "seats", rules: daily({ capacity: 60 }) };
  const service = await makeService(settings);
  const guests = await Promise.all(Array.from({ length: 52 }, () => book(service, TEN)));
  const staff = await makePeople(2);
  expect((await changeService(service, { ...settings, staff })).conflicts).toEqual([]);
  const teachers = new Set((await Promise.all(guests.map(detailOf))).map(({ booking }) => booking.staff));
  expect([[staff[0]], [staff[1]]]).toContainEqual([...teachers]);
});

test("a replaced room is given up", async () => {
  const [before, after] = [await makeRoom(), await makeRoom()];
  const service = await makeService({ resources: [before] });
  const guest = await book(service, TEN);
  await changeService(service, { resources: [after] });
  expect(await roomsOf(guest)).toEqual([after]);
  expect(await freeStarts(await makeService({ resources: [before] }), TUESDAY)).toContain(TEN);
});

test("a review that fails leaves the service saved, and the alarm catches up", async () => {
  const [service, resources] = [await makeService(), [await makeRoom()]];
  const guest = await book(service, TEN);
  vi.spyOn(Home.prototype, "execute").mockImplementation(() => Promise.reject(new Error("failed by a test")));
  expect((await changeService(service, { resources })).isReviewComplete).toBe(false);
  vi.restoreAllMocks();
  await ringReviews();
  await eventually(async () => expect(await roomsOf(guest)).toEqual(resources));
});

test("a booking whose room comes free stays listed until a later review gets it", async () => {
  const resources = [await makeRoom()];
  const service = await makeService();
  const [guest, rival] = [await book(service, TEN), await book(await makeService({ resources }), TEN)];
  await changeService(service, { resources });
  await ringReviews();
  const due = "SELECT 1 FROM reviews WHERE due_at_ms = 0";
  await eventually(() =>
    runInDurableObject(env.DIRECTORY.getByName("directory"), (_, { storage }) =>
      expect(storage.sql.exec(due).toArray()).toEqual([]),
    ),
  );
  bodyOf(await atDesk(rival, "cancel"));
  await eventually(async () => expect(reasonsFor(guest, await asStaff("GET", "/misfits"))).toEqual(["uncovered"]));
  await ringReviews();
  await eventually(async () => expect(reasonsFor(guest, await asStaff("GET", "/misfits"))).toEqual([]));
  expect(await roomsOf(guest)).toEqual(resources);
});

test("a preview names what a change would do to a booking, and saves nothing", async () => {
  const [[person, other], taken, free] = [await makePeople(2), await makeRoom(), await makeRoom()];
  const slug = await makeService({ staff: [person] });
  await book(await makeService({ resources: [taken] }), TEN);
  const guest = await book(slug, TEN);
  const service = (settings) => ({ service: { slug, settings: { ...SETTINGS, staff: [person], ...settings } } });
  const away = { name: "Sample", kind: "staff", timezone: "UTC", hours: daily({ start: "12:00" }) };
  const changes = [
    [service({ rules: daily({ start: "12:00" }) }), ["closed"]],
    [service({ rules: daily({ capacity: 0 }) }), ["over_capacity"]],
    [service({ staff: [other] }), ["staff_removed"]],
    [service({ resources: [taken] }), ["uncovered"]],
    [service({ resources: [free] }), []],
    [{ resource: { slug: person, settings: away } }, ["off_duty"]],
    [{ blackout: { service: slug, startsAt: at(TUESDAY, "10:30"), endsAt: NOON } }, ["blacked_out"]],
  ];
  for (const [change, reasons] of changes) {
    await eventually(async () =>
      expect(reasonsFor(guest, await asStaff("POST", "/misfits/preview", change))).toEqual(reasons),
    );
  }
  expect(reasonsFor(guest, await asStaff("GET", "/misfits"))).toEqual([]);
});

test("of two edits from one version, one is saved", async () => {
  const slug = await makeService();
  const { version } = (await changeService(slug)).service;
  const save = (name) => asStaff("PUT", `/services/${slug}`, { ...SETTINGS, name, version });
  const answers = await Promise.all([save("First"), save("Second")]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
});
