import { expect, test } from "vitest";
import { at, book, cancel, daily, detailOf, freeStarts, makeService, TUESDAY, WEDNESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { eventually } from "../testing/objects.ts";
import { makePerson } from "../testing/resources.ts";
import { becomes, queue } from "../testing/waiting.ts";

const PERSON = { name: "Sample", kind: "staff", timezone: "UTC" };
const MORNING = [{ date: TUESDAY, windows: [{ start: "10:00", end: "12:00" }] }];

const save = (slug, settings) => asStaff("PUT", `/resources/${slug}`, { ...PERSON, ...settings });
const saved = async (slug) =>
  bodyOf(await asStaff("GET", "/availability-summary")).services.find((each) => each.slug === slug);
const reasonsIn = (answer, { reference }) =>
  bodyOf(answer)
    .misfits.filter(({ booking }) => booking.reference === reference)
    .map(({ reason }) => reason);
const preview = (slug, settings) =>
  asStaff("POST", "/misfits/preview", { resource: { slug, settings: { ...PERSON, ...settings } } });

test("one-off shifts decide the day's times and the month's days", async () => {
  const ann = await makePerson({ overrides: [...MORNING, { date: WEDNESDAY, windows: [] }] });
  const service = await makeService({ staff: [ann] });
  expect(await freeStarts(service, TUESDAY)).toEqual([at(TUESDAY, "10:00"), at(TUESDAY, "11:00")]);
  const { days } = bodyOf(await call("GET", `/api/availability/days?service=${service}&from=${TUESDAY}&to=2038-06-17`));
  expect(days.map(({ available }) => available)).toEqual([true, false, true]);
});

test("a client that does not know them leaves them, and an empty list clears them", async () => {
  const ann = await makePerson({ hours: daily(), overrides: MORNING });
  expect(bodyOf(await save(ann, { name: "New" })).resource).toMatchObject({
    name: "New",
    hours: null,
    overrides: MORNING,
  });
  expect(bodyOf(await save(ann, { overrides: [] })).resource.overrides).toEqual([]);
  const twice = await save(ann, { overrides: [...MORNING, ...MORNING] });
  expect(twice.body.errors).toMatchObject([{ source: { pointer: "/overrides" } }]);
});

test("a booking that a shift leaves out is foreseen, then listed, and costs its guest no fee", async () => {
  const ann = await makePerson();
  const cancellationFees = [{ withinHours: 24, percent: 50 }];
  const service = await makeService({
    staff: [ann],
    price: { currency: "EUR", amountMinor: 1000 },
    cancellationFees,
    changeCutoffMinutes: 3 * 24 * 60,
  });
  const date = new Date(Date.now() + 2 * 86_400_000).toISOString().slice(0, 10);
  const booking = await book(service, at(date, "14:00"));
  const overrides = [{ ...MORNING[0], date }];
  await eventually(async () => expect(reasonsIn(await preview(ann, { overrides }), booking)).toEqual(["off_duty"]));
  expect(outcomeOf(await cancel(booking))).toBe("change_cutoff_passed");
  bodyOf(await save(ann, { overrides }));
  expect(reasonsIn(await asStaff("GET", "/misfits"), booking)).toEqual(["off_duty"]);
  expect(outcomeOf(await cancel(booking))).toBe(200);
});

test("a preview without shifts judges by the saved ones", async () => {
  const ann = await makePerson({ hours: [], overrides: MORNING });
  const booking = await book(await makeService({ staff: [ann] }), at(TUESDAY, "10:00"));
  await eventually(async () =>
    expect(reasonsIn(await preview(ann, { hours: [], overrides: [] }), booking)).toEqual(["off_duty"]),
  );
  expect(reasonsIn(await preview(ann, { hours: [] }), booking)).toEqual([]);
});

test("an extra shift is offered to the waitlist", async () => {
  const [ann, bea] = [await makePerson(), await makePerson({ hours: [] })];
  const service = await makeService({ staff: [ann, bea], waitlist: true });
  await book(service, at(TUESDAY, "10:00"));
  const waiter = await queue(service, at(TUESDAY, "10:00"));
  bodyOf(await save(bea, { hours: [], overrides: MORNING }));
  await becomes(waiter, "held");
});

test("a shift on a closed day opens the person's services, and no others, where the save asks for that", async () => {
  const ann = await makePerson({ hours: [] });
  const rules = [{ weekdays: [1], start: "09:00", end: "17:00", bufferAfterMinutes: 10 }];
  const [hers, joined, other] = [
    await makeService({ staff: [ann], rules }),
    await makeService({ rules }),
    await makeService({ rules }),
  ];
  const before = await saved(hers);
  bodyOf(await save(ann, { hours: [], overrides: MORNING }));
  expect(await freeStarts(hers, TUESDAY)).toEqual([]);
  const stray = await save(ann, { hours: [], opens: [TUESDAY, WEDNESDAY] });
  expect(stray.body.errors).toMatchObject([{ source: { pointer: "/opens/1" } }]);

  for (const _ of ["once", "again"]) bodyOf(await save(ann, { hours: [], opens: [TUESDAY], joins: [joined] }));
  const windows = [{ ...before.rules[0], weekdays: undefined, ...MORNING[0].windows[0] }];
  expect(await saved(hers)).toEqual({ ...before, version: 2, overrides: [{ date: TUESDAY, windows }] });
  expect(await freeStarts(joined, TUESDAY)).toEqual([at(TUESDAY, "10:00"), at(TUESDAY, "11:00")]);
  expect(await freeStarts(other, TUESDAY)).toEqual([]);
  await book(hers, at(TUESDAY, "11:00"));
});

test("a person joins and leaves services in one save, and takes the bookings that had nobody", async () => {
  const [ann, bea] = [await makePerson(), await makePerson()];
  const [left, joined] = [await makeService({ staff: [ann, bea] }), await makeService({ leadMinutes: 5 })];
  const before = await saved(joined);
  const hers = await book(left, at(WEDNESDAY, "10:00"), { staff: ann });
  const nobodys = await book(joined, at(TUESDAY, "10:00"));
  await eventually(async () =>
    expect(reasonsIn(await preview(ann, { leaves: [left] }), hers)).toEqual(["staff_removed"]),
  );

  const { resource } = bodyOf(await save(ann, { joins: [joined], leaves: [left], version: 1 }));
  expect(Object.keys(resource)).not.toContain("joins");
  expect((await saved(left)).staff).toEqual([bea]);
  expect(await saved(joined)).toEqual({ ...before, staff: [ann], version: 2 });
  expect((await detailOf(nobodys)).booking.staff).toBe(ann);
});

test("a refused save changes no service", async () => {
  const [ann, service] = [await makePerson(), await makeService()];
  expect((await save(ann, { joins: [service, "none"] })).body.errors).toMatchObject([
    { source: { pointer: "/joins/1" } },
  ]);
  expect(outcomeOf(await save(ann, { joins: [service], version: 0 }))).toBe("edit_conflict");
  expect(await saved(service)).toMatchObject({ staff: [], version: 1 });
});

test("people who join one service at once are all in it", async () => {
  const service = await makeService();
  const people = ["one", "two", "three"];
  for (const answer of await Promise.all(people.map((slug) => save(slug, { joins: [service] })))) bodyOf(answer);
  expect((await saved(service)).staff.toSorted()).toEqual(people.toSorted());
});
