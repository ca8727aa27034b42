// Pauses, add-ons that take time and people's own terms, through the API and the real objects.
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { noCalendar } from "../outside-calendars/channel.ts";
import { CALENDAR_PROVIDERS } from "../outside-calendars/providers.ts";
import {
  at,
  book,
  cancel,
  change,
  daily,
  detailOf,
  freeStarts,
  makeService,
  move,
  SETTINGS,
  TUESDAY,
  tryBooking,
} from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { atDesk, changeService, makePeople } from "../testing/resources.ts";
import { bookVisit, makeSalon } from "../testing/visits.ts";

const tue = (time) => at(TUESDAY, time);
const GUEST = { name: "Sample Guest", email: "guest@example.com", consent: true };
const PRICED = {
  price: { amountMinor: 5000, currency: "EUR" },
  addOns: [{ key: "mask", name: "Mask", amountMinor: 700, maxQuantity: 2, extraMinutes: 15 }],
  rules: daily({ intervalMinutes: 30 }),
};
const masks = (quantity) => ({ addOns: [{ key: "mask", quantity }] });
const ask = (path, query) => call("GET", `/api/${path}?${new URLSearchParams(query)}`);
const slotsFor = async (query) => bodyOf(await ask("availability", { date: TUESDAY, ...query })).slots;
const slotAt = async (time, query) => (await slotsFor(query)).find(({ startsAt }) => startsAt === tue(time));
const problemOf = ({ status, body }) => [status, body.errors?.[0].source?.pointer];
const gist = ({ staff, durationMinutes, price }) => [staff, durationMinutes, price.totalMinor];
const gistAfter = async (answer) => gist(bodyOf(await answer).booking);
const eventually = (check) => vi.waitFor(check, { timeout: 10_000 });

async function hold(service, time, more) {
  const { booking, manageToken } = bodyOf(
    await call("POST", "/api/holds", { body: { service, startsAt: tue(time), ...more } }),
  );
  return { booking, hold: { reference: booking.reference, token: manageToken } };
}

const queue = async (service, time, more) =>
  bodyOf(await call("POST", "/api/waitlist", { body: { ...GUEST, service, startsAt: tue(time), ...more } })).booking;

describe("a pause", () => {
  async function salon(trimSettings) {
    const staff = await makePeople(1);
    const colour = await makeService({ staff, duration: { default: 120 }, pause: { afterMinutes: 30, minutes: 60 } });
    return { colour, trim: await makeService({ staff, duration: { default: 30 }, ...trimSettings }) };
  }

  test("is shown on the booking, and the month view offers a day whose only free time lies in it", async () => {
    const { colour, trim } = await salon({ rules: daily({ end: "11:00" }) });
    const mine = await book(colour, tue("09:00"));
    expect(mine.pause).toEqual({ startsAt: tue("09:30"), endsAt: tue("10:30") });
    const isOffered = async () =>
      bodyOf(await ask("availability/days", { service: trim, from: TUESDAY, to: TUESDAY })).days[0].available;
    await book(trim, tue("09:30"));
    const last = await book(trim, tue("10:00"));
    await eventually(async () => expect(await isOffered()).toBe(false));
    await cancel(last);
    await eventually(async () => expect(await isOffered()).toBe(true));
  });

  test("takes one of those who race for it", async () => {
    const { colour, trim } = await salon();
    await book(colour, tue("09:00"));
    const answers = await Promise.all(Array.from({ length: 6 }, () => tryBooking(trim, tue("09:30"))));
    expect(answers.map(outcomeOf).filter((outcome) => outcome === 201)).toHaveLength(1);
    expect((await freeStarts(trim, TUESDAY)).slice(0, 2)).toEqual([tue("10:00"), tue("11:00")]);
  });

  test("that comes to lie on a waiter's time is offered to them", async () => {
    const { colour, trim } = await salon({ waitlist: true });
    const mine = await book(colour, tue("09:00"));
    const waiter = await queue(trim, "10:30");
    bodyOf(await atDesk(mine, "reschedule", { startsAt: tue("09:30"), offGrid: true }));
    await eventually(async () => expect((await detailOf(waiter)).booking.status).toBe("held"));
  });
});

describe("an add-on that takes time", () => {
  const makeTimed = async (more) => makeService({ ...PRICED, staff: await makePeople(1), ...more });

  test("lengthens the slots and the booking, and goes along on a move", async () => {
    const service = await makeTimed();
    expect((await slotsFor({ service, addOns: "mask:2" })).at(-1)).toMatchObject({
      startsAt: tue("15:30"),
      endsAt: tue("17:00"),
    });
    const mine = await book(service, tue("09:00"), { ...masks(2), durationMinutes: 60 });
    expect(mine).toMatchObject({ endsAt: tue("10:30"), durationMinutes: 90, extraMinutes: 30 });
    expect(outcomeOf(await move(mine, tue("16:00")))).toBe("slot_unavailable");
    expect(bodyOf(await move(mine, tue("12:00"), { durationMinutes: 60 })).booking.endsAt).toBe(tue("13:30"));
  });

  test.each(["comb", "mask:3", "mask,mask", "mask:x", "mask,"])("is refused in a listing as %s", async (addOns) => {
    const answer = await ask("availability", { service: await makeTimed(), date: TUESDAY, addOns });
    expect(answer.status).toBe(422);
    expect(JSON.stringify(answer.body)).toContain("addOns");
  });

  test("is held, and the booking may have other ones than its hold if the time is free", async () => {
    const service = await makeTimed();
    const [first, second] = [await hold(service, "09:00", masks(2)), await hold(service, "10:30")];
    expect(first.booking.endsAt).toBe(tue("10:30"));
    await book(service, tue("11:30"));
    expect(outcomeOf(await tryBooking(service, tue("10:30"), { hold: second.hold, ...masks(1) }))).toBe(
      "slot_unavailable",
    );
    expect((await book(service, tue("09:00"), { hold: first.hold })).endsAt).toBe(tue("10:00"));
    bodyOf(await cancel(second.hold));
    expect(await slotAt("10:00", { service })).toBeDefined();
  });

  test("is added later only where the time is free, and frees it when removed", async () => {
    const service = await makeTimed({ waitlist: true });
    const [mine, next] = [await book(service, tue("09:00")), await book(service, tue("10:00"))];
    expect(problemOf(await change(mine, "amend", masks(1)))).toEqual([409, expect.stringContaining("addOns")]);
    expect((await detailOf(mine)).booking.price.totalMinor).toBe(5000);
    await cancel(next);
    expect(bodyOf(await change(mine, "amend", masks(1))).booking.endsAt).toBe(tue("10:15"));
    const waiter = await queue(service, "10:00");
    expect(bodyOf(await change(mine, "amend", { addOns: [] })).booking.endsAt).toBe(tue("10:00"));
    await eventually(async () => expect((await detailOf(waiter)).booking.status).toBe("held"));
  });

  test("runs past closing time only for staff", async () => {
    const mine = await book(await makeTimed(), tue("16:00"));
    expect(outcomeOf(await change(mine, "amend", masks(1)))).toBe("slot_unavailable");
    expect(bodyOf(await atDesk(mine, "amend", masks(1))).booking.endsAt).toBe(tue("17:15"));
  });

  test("does not run into an outside calendar's busy time, also once the service gives it no minutes", async () => {
    const staff = await makePeople(1);
    const service = await makeService({ ...PRICED, staff });
    const mine = await book(service, tue("09:00"), masks(1));
    const checkConflicts = async () => [{ fromMs: Date.parse(tue("10:15")), toMs: Date.parse(tue("11:00")) }];
    const provider = vi.spyOn(CALENDAR_PROVIDERS, "get").mockReturnValue(() => ({ ...noCalendar, checkConflicts }));
    onTestFinished(() => provider.mockRestore());
    expect(outcomeOf(await change(mine, "amend", masks(2)))).toBe("slot_unavailable");
    await changeService(service, { ...PRICED, staff, addOns: [{ ...PRICED.addOns[0], extraMinutes: undefined }] });
    expect(outcomeOf(await change(mine, "amend", masks(2)))).toBe("slot_unavailable");
  });

  test("keeps the minutes that were agreed, until the service changes", async () => {
    const staff = await makePeople(1);
    const longer = { ...PRICED, staff, addOns: [{ ...PRICED.addOns[0], extraMinutes: 40 }] };
    const [service, other] = [await makeService({ ...PRICED, staff }), await makeService(longer)];
    const mine = await book(service, tue("09:00"), masks(1));
    await changeService(service, longer);
    expect(bodyOf(await change(mine, "amend", masks(2))).booking.durationMinutes).toBe(90);
    const moved = bodyOf(await atDesk(mine, "reschedule", { startsAt: tue("09:00"), service: other })).booking;
    expect(moved.durationMinutes).toBe(140);
  });
});

describe("a person's own price and length", () => {
  async function salon(more) {
    const staff = await makePeople(2);
    const [junior, senior] = staff;
    const staffTerms = [{ staff: senior, amountMinor: 8000, durationMinutes: 30 }];
    return { junior, senior, service: await makeService({ ...PRICED, staff, staffTerms, ...more }) };
  }

  test("with anyone, a time goes to the cheapest who is free, as its slot says", async () => {
    const { service, junior, senior } = await salon();
    expect(await slotAt("09:00", { service })).toEqual({
      startsAt: tue("09:00"),
      endsAt: tue("10:00"),
      remaining: 2,
      amountMinor: 5000,
    });
    expect(await slotAt("16:30", { service })).toMatchObject({ endsAt: tue("17:00"), amountMinor: 8000 });
    expect(gist(await book(service, tue("09:00"), { expectedTotalMinor: 5000 }))).toEqual([junior, 60, 5000]);
    expect(await slotAt("09:00", { service })).toMatchObject({ endsAt: tue("09:30"), amountMinor: 8000 });
    expect(outcomeOf(await tryBooking(service, tue("09:00"), { expectedTotalMinor: 5000 }))).toBe("price_changed");
    expect(gist(await book(service, tue("09:00"), { expectedTotalMinor: 8000 }))).toEqual([senior, 30, 8000]);
  });

  test("a hold keeps its person and their price, and its guest's listing shows it as free", async () => {
    const { service, junior, senior } = await salon();
    const rival = await book(service, tue("09:00"), { staff: junior });
    const held = await hold(service, "09:00");
    expect(await slotAt("09:00", { service })).toBeUndefined();
    expect(await slotAt("09:00", { service, ...held.hold })).toMatchObject({ amountMinor: 8000 });
    await cancel(rival);
    expect(gist(await book(service, tue("09:00"), { hold: held.hold, expectedTotalMinor: 8000 }))).toEqual([
      senior,
      30,
      8000,
    ]);
  });

  test("every date of a series costs what the guest was shown", async () => {
    const { service, junior } = await salon();
    await book(service, at("2038-06-22", "09:00"), { staff: junior });
    const trySeries = (expectedTotalMinor) =>
      call("POST", "/api/series", {
        body: { ...GUEST, service, startsAt: tue("09:00"), repeat: { every: "week", count: 2 }, expectedTotalMinor },
      });
    expect(JSON.stringify((await trySeries(5000)).body)).toContain("2038-06-22");
    expect(outcomeOf(await trySeries(6000))).toBe("price_changed");
    expect(bodyOf(await trySeries(8000)).bookings.map(({ booking }) => booking.price.totalMinor)).toEqual([8000, 8000]);
  });

  test("a waiter for anyone is offered the time on the terms of who is free", async () => {
    const { service, senior } = await salon({ waitlist: true });
    await book(service, tue("09:00"));
    const dearer = await book(service, tue("09:00"));
    const waiter = await queue(service, "09:00", masks(1));
    expect(gist(waiter)).toEqual([null, 75, 5700]);
    await cancel(dearer);
    await eventually(async () => expect(gist((await detailOf(waiter)).booking)).toEqual([senior, 45, 8700]));
  });

  test("a guest's move gets a dearer person only by choice, and a cheaper one lowers the price", async () => {
    const { service, junior, senior } = await salon();
    const mine = await book(service, tue("09:00"), masks(1));
    await book(service, tue("12:00"), { staff: junior });
    const own = { service, reference: mine.reference, token: mine.token };
    expect(await slotAt("12:00", own)).toBeUndefined();
    expect(outcomeOf(await move(mine, tue("12:00")))).toBe("slot_unavailable");
    expect(await slotAt("12:00", { ...own, staff: senior })).toMatchObject({ endsAt: tue("12:45"), amountMinor: 8000 });
    expect(outcomeOf(await move(mine, tue("12:00"), { staff: senior, expectedTotalMinor: 5700 }))).toBe(
      "price_changed",
    );
    expect(await gistAfter(move(mine, tue("12:00"), { staff: senior, expectedTotalMinor: 8700 }))).toEqual([
      senior,
      45,
      8700,
    ]);

    const unchosen = await book(service, tue("16:30"));
    expect(gist(unchosen)).toEqual([senior, 30, 8000]);
    await book(service, tue("14:00"), { staff: senior });
    expect(await gistAfter(move(unchosen, tue("14:00")))).toEqual([junior, 60, 5000]);
  });

  test("choosing a cheaper person escapes no fee that is due", async () => {
    const { service, junior, senior } = await salon({ cancellationFees: [{ withinHours: 8000, percent: 100 }] });
    const day = new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10);
    const mine = await book(service, at(day, "09:00"), { staff: senior });
    const { price, account } = bodyOf(await move(mine, at(day, "09:00"), { staff: junior })).booking;
    expect([price.totalMinor, account.owedMinor]).toEqual([5000, 8000]);
  });

  test("what staff do keeps the price and the length, also on the guest's next move", async () => {
    const { service, junior, senior } = await salon();
    const mine = await book(service, tue("09:00"), { staff: junior });
    expect(await gistAfter(atDesk(mine, "reassign", { staff: senior }))).toEqual([senior, 60, 5000]);
    expect(await gistAfter(move(mine, tue("11:00")))).toEqual([senior, 60, 5000]);
    expect(await gistAfter(atDesk(mine, "reschedule", { startsAt: tue("13:00"), staff: junior }))).toEqual([
      junior,
      60,
      5000,
    ]);
  });

  test("a guest whose person has left moves in the length of the colleague who takes them", async () => {
    const { service, junior, senior } = await salon();
    const mine = await book(service, tue("09:00"), { staff: senior });
    const [newcomer] = await makePeople(1);
    const staffTerms = [{ staff: newcomer, amountMinor: 9000, durationMinutes: 45 }];
    await changeService(service, { ...PRICED, staff: [junior, newcomer], staffTerms });
    expect(await gistAfter(move(mine, tue("11:00")))).toEqual([junior, 60, 5000]);
  });

  test("the desk's fits are in each person's length", async () => {
    const { service, junior, senior } = await salon();
    const { fits } = bodyOf(await asStaff("GET", `/fits?service=${service}&date=${TUESDAY}&addOns=mask`));
    expect(fits.map((fit) => [fit.staff, fit.durationMinutes, fit.amountMinor, fit.startsAtMs.at(-1)])).toEqual([
      [junior, 75, 5000, Date.parse(tue("15:45"))],
      [senior, 45, 8000, Date.parse(tue("16:15"))],
    ]);
  });
});

test("a colleague can take over a visit part by part, although its services have buffers", async () => {
  const rules = daily({ bufferBeforeMinutes: 5, bufferAfterMinutes: 10 });
  const { staff, services } = await makeSalon({ people: 2, cut: { rules }, colour: { rules } });
  for (const part of await bookVisit(services, tue("09:00"), { staff: staff[0] }))
    expect(bodyOf(await atDesk(part, "reassign", { staff: staff[1] })).booking.staff).toBe(staff[1]);
});

test("a guest's add-on may not run into another part of their visit, whichever was booked first", async () => {
  const staff = await makePeople(2);
  const services = [
    await makeService({ ...PRICED, staff: [staff[0]] }),
    await makeService({ ...PRICED, staff: [staff[1]] }),
  ];
  const [first, second] = await bookVisit(services, tue("11:00"));
  const reasonFor = async (part) => (await change(part, "amend", masks(1))).body.errors?.[0].meta.reason;
  expect(await reasonFor(first)).toBe("add_ons_in_mid_visit");
  bodyOf(await move(second, tue("10:00"), { scope: "one" }));
  expect(await reasonFor(second)).toBe("add_ons_in_mid_visit");
  expect(bodyOf(await change(first, "amend", masks(1))).booking.endsAt).toBe(tue("12:15"));
});

test("settings that cannot work are refused at their field", async () => {
  const [one, outsider] = await makePeople(2);
  const own = (terms) => ({ staffTerms: [{ staff: one, ...terms }] });
  const cases = [
    [{ pause: { afterMinutes: 30, minutes: 30 } }, "pause/minutes"],
    [{ pause: { afterMinutes: 60, minutes: 5 } }, "pause/afterMinutes"],
    [{ pause: { afterMinutes: 20, minutes: 20 }, ...own({ durationMinutes: 40 }) }, "pause/minutes"],
    [own({ staff: outsider }), "staffTerms/0/staff"],
    [{ staffTerms: [{ staff: one }, { staff: one }] }, "staffTerms/1/staff"],
    [own({ amountMinor: 1 }), "staffTerms/0/amountMinor"],
    [{ duration: { default: 60, min: 30 }, ...own({ durationMinutes: 45 }) }, "staffTerms/0/durationMinutes"],
    [{ ...PRICED, capacityUnit: "seats" }, "addOns/0/extraMinutes"],
  ];
  for (const [settings, field] of cases) {
    const answer = await asStaff("PUT", "/services/faulty", { ...SETTINGS, staff: [one], ...settings });
    expect(problemOf(answer), field).toEqual([422, expect.stringContaining(field)]);
  }
});
