import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { sumOf } from "../../domain/core/sum.ts";
import { dateOfDay, dayOfDate } from "../../domain/core/time/days.ts";
import { at, book, daily, makeService } from "../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../testing/client.ts";
import { eventually } from "../testing/objects.ts";
import { atDesk, makePerson, makeRoom } from "../testing/resources.ts";
import { skipSeconds } from "../testing/waiting.ts";

// Each test's services are open on a date of its own, so that "everything" is only what it made.
let date = "2038-06-01";
beforeEach(() => {
  date = dateOfDay(dayOfDate(date) + 3);
});
afterEach(() => vi.restoreAllMocks());

const offer = (settings, window) =>
  makeService({
    rules: [],
    overrides: [{ date, windows: [{ start: "09:00", end: "17:00", ...window }] }],
    ...settings,
  });
const ask = (query) => asStaff("GET", `/insights?${new URLSearchParams({ from: date, to: date, ...query })}`);
const insightsOf = async (query) => bodyOf(await ask(query));
const hoursIn = (cells) =>
  ["bookedMinutes", "offeredMinutes"].map((key) => sumOf(cells.map((cell) => cell[key])) / 60).join(" of ");
const hoursOf = async (query) => hoursIn((await insightsOf(query)).occupancy.cells);
const expectHours = (query, hours) => eventually(async () => expect(await hoursOf(query)).toBe(hours));
const close = async (what, start, end) =>
  bodyOf(await asStaff("POST", "/blackouts", { ...what, startsAt: at(date, start), endsAt: at(date, end) }));

test("a stylist whom five services share, and whose day is full, reads as full in every view", async () => {
  const staff = await makePerson({ hours: daily() });
  const services = [];
  while (services.length < 5) services.push(await offer({ staff: [staff] }));
  for (const hour of [9, 10, 11, 12, 13, 14, 15, 16])
    await book(services[hour % 5], at(date, `${String(hour).padStart(2, "0")}:00`));

  await expectHours({}, "8 of 8");
  expect(await hoursOf({ staff })).toBe("8 of 8");
  expect(await hoursOf({ service: services[0] })).toBe("2 of 2");
  const whole = await insightsOf({});
  expect(whole.people).toMatchObject([{ slug: staff, bookings: 8, bookedMinutes: 480, offeredMinutes: 480 }]);
  expect(whole.services.map((each) => hoursIn([each]))).toEqual(["2 of 2", "2 of 2", "1 of 1", "1 of 1", "2 of 2"]);
});

test("a pause is booked time only once another guest has it, and is not on offer for its own service", async () => {
  const staff = await makePerson({ hours: daily() });
  const colour = await offer({ staff: [staff], duration: { default: 180 }, pause: { afterMinutes: 60, minutes: 60 } });
  const trim = await offer({ staff: [staff] });
  await book(colour, at(date, "09:00"));
  await expectHours({ staff }, "2 of 8");
  expect([await hoursOf({ service: colour }), await hoursOf({ service: trim })]).toEqual(["2 of 7", "0 of 6"]);
  await book(trim, at(date, "10:00"));
  await expectHours({ staff }, "3 of 8");
  expect(await hoursOf({})).toBe("3 of 8");
});

test("shifts, one-off shifts, time off and closures decide what is offered", async () => {
  const mornings = await makePerson({ hours: daily({ start: "07:00", end: "12:00" }) });
  const standIn = await makePerson({
    hours: daily(),
    overrides: [{ date, windows: [{ start: "14:00", end: "17:00" }] }],
  });
  const anyTime = await makePerson();
  const service = await offer({ staff: [mornings, standIn, anyTime] });
  await book(service, at(date, "09:00"), { staff: mornings });
  await book(service, at(date, "10:00"), { staff: anyTime });
  await close({ resource: anyTime }, "10:00", "12:00");
  await close({ service }, "16:00", "17:00");

  await eventually(async () => expect((await insightsOf({})).totals.bookings).toBe(2));
  for (const query of [{}, { service }]) {
    const { occupancy, people } = await insightsOf(query);
    expect(hoursIn(occupancy.cells)).toBe("1 of 10");
    expect(occupancy.outsideMinutes).toBe(60);
    expect(Object.fromEntries(people.map((each) => [each.slug, hoursIn([each])]))).toEqual({
      [mornings]: "1 of 3",
      [standIn]: "0 of 2",
      [anyTime]: "0 of 5",
    });
  }
});

test("one room counts once, however many people and services could use it", async () => {
  const resources = [await makeRoom({ hours: daily({ end: "13:00" }) })];
  const [massage, facial] = [
    await offer({ resources, staff: [await makePerson(), await makePerson()] }),
    await offer({ resources, staff: [await makePerson()] }),
  ];
  await book(massage, at(date, "09:00"));

  await expectHours({}, "1 of 4");
  expect(await hoursOf({ service: massage })).toBe("1 of 4");
  expect(await hoursOf({ service: facial })).toBe("0 of 3");
});

test("a class takes its teacher's hour once, and counts seats on its own", async () => {
  const staff = await makePerson();
  const lesson = await offer({ staff: [staff] });
  const yoga = await offer(
    { staff: [staff], capacityUnit: "seats", attendees: { max: 3 } },
    { end: "11:00", capacity: 8 },
  );
  for (const attendees of [1, 1, 3]) await book(yoga, at(date, "09:00"), { attendees });
  await book(lesson, at(date, "10:00"));

  await expectHours({ service: yoga }, "5 of 8");
  await expectHours({ staff }, "2 of 8");
  expect(await hoursOf({})).toBe("2 of 8");
  expect(await hoursOf({ service: lesson, staff })).toBe("1 of 7");
});

test("a buffer is not for sale, and a service that nobody can book offers nothing", async () => {
  await offer({ active: false });
  const service = await offer(
    { duration: { default: 45 }, staff: [await makePerson()] },
    { end: "11:00", intervalMinutes: 60, bufferAfterMinutes: 15 },
  );
  for (const time of ["09:00", "10:00"]) await book(service, at(date, time));

  await expectHours({}, "1.5 of 1.5");
  expect((await insightsOf({})).services.map(({ slug }) => slug)).toEqual([service]);
});

test("a service without people or rooms offers its whole capacity, buffers included", async () => {
  const service = await offer(
    { duration: { default: 45 } },
    { end: "11:00", intervalMinutes: 60, bufferAfterMinutes: 15 },
  );
  for (const time of ["09:00", "10:00"]) await book(service, at(date, time));

  await expectHours({ service }, "1.5 of 2");
  expect(await hoursOf({})).toBe("1.5 of 2");
});

test("a buffer after closing time takes nothing from a colleague who works on", async () => {
  const early = await offer({ staff: [await makePerson()] }, { end: "12:00", bufferAfterMinutes: 30 });
  const hired = await offer({ resources: [await makeRoom()] }, { end: "13:00", bufferAfterMinutes: 30 });
  const late = await offer({ staff: [await makePerson()] }, { start: "12:00", end: "14:00" });
  await book(early, at(date, "11:00"));
  await book(hired, at(date, "12:00"));
  await book(late, at(date, "13:00"));

  await expectHours({}, "3 of 9");
  expect((await insightsOf({})).occupancy.outsideMinutes).toBe(0);
});

test("takings are by the day on which they came, the person and the service", async () => {
  const staff = [await makePerson(), await makePerson()];
  const cut = await offer({ staff, price: { amountMinor: 3000, currency: "EUR" } });
  const colour = await offer({ staff, price: { amountMinor: 9000, currency: "GBP" } });
  const [first, second] = [
    await book(cut, at(date, "09:00"), { staff: staff[0] }),
    await book(colour, at(date, "09:00")),
  ];
  const to = dateOfDay(dayOfDate(date) + 1);
  skipSeconds((Date.parse(at(date, "10:00")) - Date.now()) / 1000);
  bodyOf(await atDesk(first, "payments", { amountMinor: 3000, tipMinor: 200 }));
  skipSeconds(24 * 3600);
  bodyOf(await atDesk(second, "payments", { amountMinor: 9000 }));

  const euros = { currency: "EUR", paidMinor: 3000, refundedMinor: 0, tipsMinor: 200 };
  const pounds = { currency: "GBP", paidMinor: 9000, refundedMinor: 0, tipsMinor: 0 };
  await eventually(async () => expect((await insightsOf({ to })).totals.takings).toEqual([euros, pounds]));
  const { intervals, people, services } = await insightsOf({ to });
  expect(intervals.map(({ takings }) => takings)).toEqual([[euros], [pounds]]);
  expect(services.map(({ takings }) => takings)).toEqual([[euros], [pounds]]);
  expect(people.find(({ slug }) => slug === staff[0]).takings).toEqual([euros]);
  expect((await insightsOf({ to, staff: staff[1] })).totals.takings).toEqual([pounds]);
});

test("a booking that staff took back is neither a booking nor a cancellation", async () => {
  const service = await offer();
  const { booking } = bodyOf(
    await asStaff("POST", "/bookings", { service, startsAt: at(date, "09:00"), name: "Sample Slip" }),
  );
  await eventually(async () => expect((await insightsOf({})).totals.bookings).toBe(1));
  bodyOf(await atDesk(booking, "undo", { revision: booking.revision }));
  await eventually(async () => expect((await insightsOf({})).totals).toMatchObject({ bookings: 0, cancelled: 0 }));
});

test("only a person can be asked for", async () => {
  expect(outcomeOf(await ask({ staff: "nobody" }))).toBe("not_found");
  expect(outcomeOf(await ask({ staff: await makeRoom() }))).toBe("not_found");
});
