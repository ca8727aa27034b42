import { expect, test } from "vitest";
import {
  at,
  book,
  cancel,
  daily,
  freeStarts,
  makeService,
  move,
  THURSDAY,
  TUESDAY,
  tryBooking,
  WEDNESDAY,
} from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { eventually } from "../testing/objects.ts";
import { atDesk, makePeople, makePerson, makeRoom } from "../testing/resources.ts";

const [TEN, ELEVEN, NOON] = ["10:00", "11:00", "12:00"].map((time) => at(TUESDAY, time));
const CLASS = { capacityUnit: "seats", attendees: { max: 6 }, rules: daily({ capacity: 6, intervalMinutes: 30 }) };
const staffAfter = async (request) => bodyOf(await request).booking.staff;

test("a day's bookings are spread over the staff", async () => {
  const staff = await makePeople(3);
  const service = await makeService({ staff });
  const assigned = [];
  for (const hour of [10, 11, 12, 13, 14, 15]) assigned.push((await book(service, at(TUESDAY, `${hour}:00`))).staff);
  expect(assigned.sort()).toEqual([...staff, ...staff].sort());
});

test("a move keeps the person if free, else takes another unless the guest chose them", async () => {
  const staff = await makePeople(2);
  const [service, other] = [await makeService({ staff }), await makeService({ staff })];
  const assigned = await book(service, TEN);
  const chosen = await book(service, at(THURSDAY, "10:00"), { staff: assigned.staff });
  await book(other, NOON, { staff: assigned.staff });
  expect(await staffAfter(move(assigned, ELEVEN))).toBe(assigned.staff);
  expect(outcomeOf(await move(chosen, NOON))).toBe("slot_unavailable");
  expect(await staffAfter(move(assigned, NOON))).toBe(staff.find((slug) => slug !== assigned.staff));
  expect(await staffAfter(move(chosen, ELEVEN))).toBe(assigned.staff);
});

test("a guest may move to an overlapping session only if alone in the class", async () => {
  const service = await makeService({ ...CLASS, staff: await makePeople(1), resources: [await makeRoom()] });
  const guest = await book(service, TEN);
  expect(outcomeOf(await move(guest, at(TUESDAY, "10:30")))).toBe(200);
  await book(service, at(TUESDAY, "10:30"));
  expect(outcomeOf(await move(guest, TEN))).toBe("slot_unavailable");
});

test("a person's hours count in their own zone, less their time off", async () => {
  const person = await makePerson({ timezone: "Asia/Tokyo", hours: daily({ start: "19:00", end: "22:00" }) });
  const service = await makeService({ staff: [person] });
  bodyOf(await asStaff("POST", "/blackouts", { resource: person, startsAt: ELEVEN, endsAt: NOON }));
  expect(await freeStarts(service, TUESDAY)).toEqual([TEN, NOON]);
  expect(outcomeOf(await tryBooking(service, ELEVEN))).toBe("slot_unavailable");
});

test("a booking across UTC midnight holds its room on both sides, until cancelled", async () => {
  const settings = {
    timezone: "Asia/Tokyo",
    rules: daily({ start: "07:00", intervalMinutes: 30 }),
    resources: [await makeRoom()],
  };
  const [service, other] = [await makeService(settings), await makeService(settings)];
  const guest = await book(service, at(TUESDAY, "23:30"));
  const tryBoth = async () =>
    [await tryBooking(other, at(TUESDAY, "23:00")), await tryBooking(other, at(WEDNESDAY, "00:00"))].map(outcomeOf);
  expect(await tryBoth()).toEqual(["slot_unavailable", "slot_unavailable"]);
  bodyOf(await cancel(guest));
  expect(await tryBoth()).toEqual([201, 201]);
});

test("the day and the month show what another service has taken", async () => {
  const settings = { rules: daily({ start: "10:00", end: "11:00" }), staff: await makePeople(1) };
  const [service, other] = [await makeService(settings), await makeService(settings)];
  await book(other, TEN);
  expect(await freeStarts(service, TUESDAY)).toEqual([]);
  await eventually(async () => {
    const { days } = bodyOf(
      await call("GET", `/api/availability/days?service=${service}&from=${TUESDAY}&to=${WEDNESDAY}`),
    );
    expect(days.map(({ available }) => available)).toEqual([false, true]);
  });
});

test("reassigning needs a free person, and frees the one before", async () => {
  const staff = await makePeople(3);
  const service = await makeService({ staff });
  const guest = await book(service, TEN, { staff: staff[0] });
  await book(service, TEN, { staff: staff[1] });
  expect(outcomeOf(await atDesk(guest, "reassign", { staff: staff[1] }))).toBe("slot_unavailable");
  expect(outcomeOf(await atDesk(guest, "reassign", { staff: await makePerson() }))).toBe("invalid_input");
  expect(await staffAfter(atDesk(guest, "reassign", { staff: staff[2] }))).toBe(staff[2]);
  expect((await book(service, TEN)).staff).toBe(staff[0]);
});

test("a party grows only to the capacity of the rule that offers its time", async () => {
  const rules = [...daily({ capacity: 6 }), ...daily({ start: "09:30", capacity: 2 })];
  const guest = await book(await makeService({ ...CLASS, rules }), at(TUESDAY, "10:30"));
  const resize = async (attendees) => outcomeOf(await atDesk(guest, "details", { name: "Sample Guest", attendees }));
  expect([await resize(3), await resize(2), await resize(1)]).toEqual(["slot_unavailable", 200, 200]);
});

test("staff pass the lead time and the change cutoff, never capacity", async () => {
  const service = await makeService({ leadMinutes: 30 * 24 * 60, changeCutoffMinutes: 30 * 24 * 60 });
  const date = new Date(Date.now() + 2 * 86_400_000).toISOString().slice(0, 10);
  const forCaller = (time) =>
    asStaff("POST", "/bookings", { service, startsAt: at(date, time), name: "Sample Caller" });
  expect(outcomeOf(await tryBooking(service, at(date, "10:00")))).toBe("slot_unavailable");
  const { booking, manageToken: token } = bodyOf(await forCaller("10:00"));
  expect(outcomeOf(await forCaller("10:00"))).toBe("slot_unavailable");
  bodyOf(await forCaller("11:00"));
  expect(outcomeOf(await cancel({ ...booking, token }))).toBe("change_cutoff_passed");
  const moveTo = async (time) => outcomeOf(await atDesk(booking, "reschedule", { startsAt: at(date, time) }));
  expect([await moveTo("11:00"), await moveTo("12:00")]).toEqual(["slot_unavailable", 200]);
});
