// A guest never owes for what the desk did.
import { afterEach, describe, expect, test, vi } from "vitest";
import { makeMember } from "../plans/testing/members.ts";
import { at, book, cancel, detailOf, makeService, move, TUESDAY } from "../testing/bookings.ts";
import { bodyOf } from "../testing/client.ts";
import { allCaughtUp, differences } from "../testing/ledger.ts";
import { atDesk } from "../testing/resources.ts";
import { skipSeconds, statusOf } from "../testing/waiting.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");
const withFee = (amountMinor) => ({
  price: { amountMinor, currency: "EUR" },
  cancellationFees: [{ withinHours: 48, percent: 100 }],
});

const act = async (booking, action, body) => bodyOf(await atDesk(booking, action, body)).booking;
const correct = (booking, fields) => act(booking, "reschedule", { startsAt: TEN, offGrid: true, ...fields });
const skipTo = (time, date = TUESDAY) => skipSeconds((Date.parse(at(date, time)) - Date.now()) / 1000);
const feeOf = async (booking) => bodyOf(await cancel(booking)).booking.account.owedMinor;
const noShowCostOf = async (booking) => (await act(booking, "no-show")).account.owedMinor;

describe("a correction", () => {
  test("leaves a reinstated no-show standing, and only a new start asks for a check-in again", async () => {
    const booking = await book(await makeService({ checkInGraceMinutes: 10 }), TEN);
    skipTo("10:20");
    expect(await statusOf(booking)).toBe("expired");
    await act(booking, "reinstate");
    await correct(booking, { durationMinutes: 75 });
    skipTo("10:40");
    expect(await statusOf(booking)).toBe("confirmed");
    expect((await correct(booking, { startsAt: at(TUESDAY, "14:00") })).checkInBy).toBe(at(TUESDAY, "14:10"));
  });

  test("to a service that requires check-in asks for one only if the visit has not begun", async () => {
    const checkInByAt = async (time) => {
      const booking = await book(await makeService(), TEN);
      const service = await makeService({ checkInGraceMinutes: 10 });
      skipTo(time);
      return (await correct(booking, { service })).checkInBy;
    };
    expect([await checkInByAt("09:00"), await checkInByAt("12:00")]).toEqual([at(TUESDAY, "10:10"), null]);
  });

  test("does not make a guest liable whose request was confirmed too late", async () => {
    const booking = await book(await makeService({ ...withFee(3000), requiresConfirmation: true }), TEN);
    skipTo("10:20");
    await act(booking, "confirm");
    await correct(booking, { durationMinutes: 45 });
    expect(await noShowCostOf(booking)).toBe(0);
  });

  test("that takes a booking off its plan brings on no fee", async () => {
    const member = await makeMember({}, withFee(3000));
    const booking = await book(member.service, TEN, member.onPlan);
    skipTo("08:00");
    await correct(booking, { service: await makeService(withFee(9000)) });
    expect(await feeOf(booking)).toBe(0);
  });
});

describe("reinstating", () => {
  const byStaff = (booking) => act(booking, "cancel");

  async function reinstated(end, time, date) {
    const booking = await book(await makeService(withFee(3000)), TEN);
    await end(booking);
    skipTo(time, date);
    await act(booking, "reinstate");
    return booking;
  }

  test("what staff had cancelled lifts the fee that has begun, and the mail says so", async () => {
    const booking = await reinstated(byStaff, "08:00");
    await allCaughtUp();
    expect((await detailOf(booking)).notifications.at(-1).text).toMatch(/free/);
    expect(await feeOf(booking)).toBe(0);
  });

  test("keeps the fee after the guest's own cancellation, and one that begins later", async () => {
    const early = await reinstated(byStaff, "08:00", "2038-06-01");
    const own = await reinstated(cancel, "08:00");
    expect([await feeOf(early), await feeOf(own)]).toEqual([3000, 3000]);
  });

  test("within a day excuses a guest who stays away, unless they have shown that they know", async () => {
    const read = await reinstated(byStaff, "08:00", "2038-06-14");
    const [unread, moved] = [await reinstated(byStaff, "08:00"), await reinstated(byStaff, "08:00")];
    bodyOf(await move(moved, at(TUESDAY, "09:00")));
    skipTo("10:30");
    expect([await noShowCostOf(read), await noShowCostOf(unread), await noShowCostOf(moved)]).toEqual([3000, 0, 3000]);
  });

  test("excuses nobody whom staff cancelled after the start, meaning a no-show", async () => {
    const booking = await book(await makeService(withFee(3000)), TEN);
    skipTo("10:30");
    await byStaff(booking);
    await act(booking, "reinstate");
    expect(await noShowCostOf(booking)).toBe(3000);
  });
});

test("after all of that, the read tables and the claims agree with the logs", async () => {
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});
