// Calling off a class whose guests a check-in deadline has already made no-shows.
import { afterEach, expect, test, vi } from "vitest";
import { makeMember, spentBy } from "../plans/testing/members.ts";
import { at, book, daily, detailOf, move, THURSDAY, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf } from "../testing/client.ts";
import { allCaughtUp, differences, mockMail } from "../testing/ledger.ts";
import { eventually } from "../testing/objects.ts";
import { atDesk } from "../testing/resources.ts";
import { becomes, skipSeconds } from "../testing/waiting.ts";
import { actionsFor, callOff, makeClass, settleJobs, TEN, undo } from "./testing/jobs.ts";

afterEach(() => vi.restoreAllMocks());

const STRICT = { checkInGraceMinutes: 10, price: { amountMinor: 2000, currency: "EUR" } };

async function missAll(...guests) {
  skipSeconds((Date.parse(at(TUESDAY, "10:20")) - Date.now()) / 1000);
  for (const guest of guests) await becomes(guest, "expired");
  await allCaughtUp();
}

async function standingOf(guest) {
  const { status, isNoShow, account } = (await detailOf(guest)).booking;
  return [status, isNoShow, account.balanceMinor];
}

async function expectSound() {
  await settleJobs();
  await allCaughtUp();
  expect(await differences()).toEqual([]);
}

test("no-shows owe nothing once their class is called off, wherever their homes are, and owe again after an undo", async () => {
  const send = mockMail();
  const service = await makeClass(STRICT);
  const guests = [await book(service, TEN), await book(service, at(THURSDAY, "10:00"))];
  const earlier = await book(service, at(TUESDAY, "09:30"));
  bodyOf(await move(guests[1], TEN));
  await missAll(...guests, earlier);
  bodyOf(await atDesk(guests[1], "adjustments", { amountMinor: -500, reason: "Regular" }));
  const { lanes } = bodyOf(await asStaff("GET", `/calendar?date=${TUESDAY}&timezone=UTC`));
  const { emptyClasses } = lanes.find(({ slug }) => slug === service).days[0];
  expect(emptyClasses.map(({ fromMs }) => fromMs)).toContain(Date.parse(TEN));

  const answer = bodyOf(await callOff(service));
  expect(actionsFor(answer, [...guests, earlier])).toEqual(["cancelled", "cancelled", undefined]);
  for (const guest of guests) expect(await standingOf(guest)).toEqual(["cancelled", false, 0]);
  await eventually(() =>
    expect(send.mock.calls.filter(([mail]) => mail.text.includes("You owe nothing"))).toHaveLength(2),
  );
  expect(actionsFor(await undo(answer), guests)).toEqual(["restored", "restored"]);
  expect(await Promise.all(guests.map(standingOf))).toEqual([
    ["expired", true, 2000],
    ["expired", true, 1500],
  ]);
  await expectSound();
});

test.each([
  ["spends it again", false, ["restored", "expired"]],
  ["is refused once it is spent", true, ["not_restored", "cancelled"]],
])("a lost credit goes back, and an undo %s", async (_, isSpent, expected) => {
  const member = await makeMember({}, { ...STRICT, capacityUnit: "seats", rules: daily({ capacity: 8 }) });
  const guest = await book(member.service, TEN, member.onPlan);
  await missAll(guest);
  expect(await spentBy(member)).toEqual({ "2038-06": 1 });
  const answer = bodyOf(await callOff(member.service));
  await eventually(async () => expect(await spentBy(member)).toEqual({}));
  if (isSpent) await book(member.service, at(THURSDAY, "14:00"), member.onPlan);
  expect([...actionsFor(await undo(answer), [guest]), (await standingOf(guest))[0]]).toEqual(expected);
  expect(await spentBy(member)).toEqual({ "2038-06": 1 });
  await expectSound();
});
