import { expect, test } from "vitest";
import { at, book, daily, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../testing/client.ts";
import { atDesk, makePerson } from "../testing/resources.ts";

const fitsFor = async (query) =>
  bodyOf(await asStaff("GET", `/fits?${new URLSearchParams({ date: TUESDAY, ...query })}`));
const timesOf = ({ startsAtMs }) => startsAtMs.map((each) => new Date(each).toISOString().slice(11, 16));
const shift = (start, end) => ({ hours: [{ weekdays: [2], start, end }] });

test("a start is listed exactly where a move to it succeeds within the hours", async () => {
  const staff = [await makePerson(shift("09:00", "11:00")), await makePerson(shift("09:30", "11:30"))];
  const service = await makeService({ staff, duration: { default: 30 }, rules: daily({ bufferAfterMinutes: 5 }) });
  const mine = await book(service, at(TUESDAY, "09:00"), { staff: staff[0] });
  await book(service, at(TUESDAY, "10:00"), { staff: staff[1] });
  await book(service, at(TUESDAY, "10:30"), { staff: staff[0] });
  const { fits } = await fitsFor({ service, booking: mine.reference });
  expect(fits.map((fit) => [fit.staff, timesOf(fit).at(0), timesOf(fit).at(-1)])).toEqual([
    [staff[0], "09:00", "09:55"],
    [staff[1], "10:35", "11:00"],
  ]);
  const tryAt = async (time, person) =>
    outcomeOf(await atDesk(mine, "reschedule", { startsAt: at(TUESDAY, time), staff: person, offGrid: true }));
  for (const fit of fits) for (const time of timesOf(fit)) expect(await tryAt(time, fit.staff)).toBe(200);
  expect([await tryAt("10:00", staff[0]), await tryAt("10:30", staff[1])]).toEqual([
    "slot_unavailable",
    "slot_unavailable",
  ]);
});

test("at one instant, someone off duty is listed only by name, or where nobody is on duty", async () => {
  const staff = [await makePerson(shift("09:00", "12:00")), await makePerson(shift("12:00", "17:00"))];
  const service = await makeService({ staff });
  const peopleAt = async (time, query) =>
    (await fitsFor({ service, startsAt: at(TUESDAY, time), ...query })).fits.map((fit) => [
      fit.staff,
      fit.isOutsideHours,
    ]);
  expect(await peopleAt("10:07")).toEqual([[staff[0], false]]);
  expect(await peopleAt("10:07", { staff: staff[1] })).toEqual([[staff[1], true]]);
  expect(await peopleAt("18:00")).toEqual(staff.map((slug) => [slug, true]));
});

test("a class keeps to its starts, and a full one is left out", async () => {
  const service = await makeService({ capacityUnit: "seats", rules: daily({ end: "12:00", capacity: 1 }) });
  await book(service, at(TUESDAY, "10:00"));
  expect((await fitsFor({ service })).fits.map((fit) => [fit.staff, timesOf(fit)])).toEqual([
    [null, ["09:00", "11:00"]],
  ]);
});

test("for another service it gives that one's length and price", async () => {
  const price = { amountMinor: 6000, currency: "EUR", per: "booking" };
  const [old, service] = [await makeService(), await makeService({ duration: { default: 90 }, price })];
  const { reference: booking } = await book(old, at(TUESDAY, "10:00"));
  expect(await fitsFor({ service, booking })).toMatchObject({
    durationMinutes: 90,
    newTerms: { price: { totalMinor: 6000, currency: "EUR" }, leavesPlan: false },
  });
  expect((await fitsFor({ service: old, booking })).newTerms).toBeNull();
});

test("a class's stand-ins are the others who are on duty and free", async () => {
  const staff = [await makePerson(), await makePerson(), await makePerson(), await makePerson(shift("12:00", "17:00"))];
  const service = await makeService({ staff, capacityUnit: "seats", rules: daily({ capacity: 8 }) });
  const { reference } = await book(service, at(TUESDAY, "10:00"), { staff: staff[0] });
  await book(service, at(TUESDAY, "10:00"));
  await book(await makeService({ staff: [staff[1]] }), at(TUESDAY, "10:00"));
  const { people } = bodyOf(await asStaff("GET", `/bookings/${reference}/stand-ins`));
  expect(people).toEqual([{ slug: staff[2], name: "Sample" }]);
});
