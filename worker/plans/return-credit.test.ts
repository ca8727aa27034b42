import { afterEach, expect, test, vi } from "vitest";
import { at, book, cancel, detailOf, TUESDAY, tryBooking } from "../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../testing/client.ts";
import { allCaughtUp, differences, mockMail } from "../testing/ledger.ts";
import { eventually } from "../testing/objects.ts";
import { pageOf } from "../testing/waiting.ts";
import { administer, makeMember, spentBy } from "./testing/members.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");
const REASON = "You were ill";

const setClock = (date) => vi.spyOn(Date, "now").mockReturnValue(Date.parse(at(date, "12:00")));
const giveBack = ({ reference }, body = { reason: REASON }) =>
  asStaff("POST", `/bookings/${reference}/return-credit`, body);

async function cancelLate(plan) {
  setClock("2038-06-14");
  const member = await makeMember({ creditReturnHours: 48, ...plan });
  const booking = await book(member.service, TEN, member.onPlan);
  return { member, booking, cancelled: bodyOf(await cancel(booking)).booking };
}

test("a credit that was lost can be given back once, and spent again", async () => {
  const send = mockMail();
  const { member, booking, cancelled } = await cancelLate();
  expect(cancelled.lostCredit).toEqual({ periodEndsAt: "2038-07-01T00:00:00.000Z" });
  expect(outcomeOf(await tryBooking(member.service, TEN, member.onPlan))).toBe("quota_exhausted");
  expect(outcomeOf(await giveBack(booking, {}))).toBe("invalid_input");

  const answers = await Promise.all([giveBack(booking), giveBack(booking)]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  await eventually(async () => expect(await spentBy(member)).toEqual({}));
  await book(member.service, TEN, member.onPlan);
  const page = await pageOf(booking);
  expect(page.booking).toMatchObject({ status: "cancelled", lostCredit: null });
  expect(page.events.at(-1)).toMatchObject({ type: "credit_returned", data: { reason: REASON } });
  await allCaughtUp();
  const told = send.mock.calls.flat().filter(({ subject }) => subject === "Your credit is back: Sample");
  expect(told).toMatchObject([{ text: expect.stringContaining(REASON) }]);
  expect(await differences()).toEqual([]);
});

test("a credit that is in use, went back by itself or is of no quota is not given back", async () => {
  const member = await makeMember();
  const booking = await book(member.service, TEN, member.onPlan);
  expect(outcomeOf(await giveBack(booking))).toBe("invalid_transition");
  expect(await spentBy(member)).toEqual({ "2038-06": 1 });
  bodyOf(await cancel(booking));
  expect(outcomeOf(await giveBack(booking))).toBe("invalid_transition");
  const unlimited = await cancelLate({ quota: null });
  expect(unlimited.cancelled.lostCredit).toBeNull();
  expect(outcomeOf(await giveBack(unlimited.booking))).toBe("invalid_transition");
});

test.each([
  ["month", 409, true],
  ["total", 200, false],
])("in the next month, giving back a credit of a quota per %s answers %i", async (per, status, isLost) => {
  const { booking } = await cancelLate({ quota: { bookings: 1, per } });
  setClock("2038-07-01");
  expect((await giveBack(booking)).status).toBe(status);
  expect((await detailOf(booking)).booking.lostCredit !== null).toBe(isLost);
});

test.each([
  ["suspend", { until: "2038-06-20" }, 200],
  ["cancel", { immediately: true }, 409],
])(
  "after staff %s the subscription, giving back a credit is answered by whether it can be spent",
  async (action, body, status) => {
    const { member, booking } = await cancelLate({ quota: { bookings: 1, per: "total" } });
    await administer(member, action, body);
    expect((await giveBack(booking)).status).toBe(status);
  },
);
