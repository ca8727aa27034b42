// What the desk does leaves nobody believing something false.
import { runDurableObjectAlarm } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { afterEach, describe, expect, test, vi } from "vitest";
import { homeOf } from "../../domain/core/reference.ts";
import { nameOfHome } from "../../domain/schedule/keepers.ts";
import { at, book, cancel, detailOf, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../testing/client.ts";
import { allCaughtUp, differences } from "../testing/ledger.ts";
import { caughtUp, dayNamed } from "../testing/objects.ts";
import { atDesk } from "../testing/resources.ts";
import { skipSeconds } from "../testing/waiting.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");
const CALLER = { name: "Sample Caller", email: "caller@example.com" };
const euros = (amountMinor) => ({ price: { amountMinor, currency: "EUR" } });

const act = async (booking, action, body) => bodyOf(await atDesk(booking, action, body)).booking;
const undo = (answer) => act(answer, "undo", { revision: answer.revision });
const skipTo = (time) => skipSeconds((Date.parse(at(TUESDAY, time)) - Date.now()) / 1000);

async function mailAbout(booking) {
  await caughtUp(nameOfHome(homeOf(booking.reference)));
  return (await detailOf(booking)).notifications;
}

const subjectsOf = async (booking) => (await mailAbout(booking)).map(({ subject }) => subject.split(":")[0]);
const lastMailOf = async (booking) => (await mailAbout(booking)).at(-1).text;

async function bookSeries(service, fields) {
  const body = { service, startsAt: TEN, ...CALLER, repeat: { every: "week", count: 3 }, ...fields };
  const { bookings } = bodyOf(await asStaff("POST", "/bookings/series", body));
  return bookings.map(({ booking, manageToken }) => ({ ...booking, token: manageToken }));
}

test("a guest whom a reminder told of a slip is told of its undo", async () => {
  const service = await makeService({ reminderMinutes: [60] });
  const booking = await book(service, at(TUESDAY, "14:00"));
  const home = await dayNamed(service, TUESDAY);
  skipTo("08:59");
  const slip = await act(booking, "reschedule", { startsAt: TEN, mailDelaySeconds: 300 });
  await caughtUp(home);
  skipSeconds(70);
  await runDurableObjectAlarm(env.SERVICE_DAYS.getByName(home));
  await caughtUp(home);
  await undo(slip);
  expect(await subjectsOf(booking)).toEqual(["Confirmed", "Reminder", "New time"]);
  expect(await lastMailOf(booking)).toMatch(/When: .*2:00/);
});

describe("a series", () => {
  async function withTwoServices(settings) {
    const dates = await bookSeries(await makeService({ name: "Cut", ...euros(3000), ...settings }));
    const service = await makeService({ name: "Colour", ...euros(9000), ...settings });
    await act(dates[1], "reschedule", { startsAt: dates[1].startsAt, service });
    return dates;
  }

  test("with two services names each with its own dates", async () => {
    const [cut, colour] = await withTwoServices();
    await act(cut, "link");
    expect(await lastMailOf(cut)).not.toContain("June 22");
    await act(colour, "cancel", { scope: "all", reason: "We are moving" });
    expect(await lastMailOf(colour)).toMatch(/Service: Colour\nWhen: Tuesday, June 22.*We are moving/s);
    expect(await lastMailOf(cut)).toMatch(/Service: Cut\nWhen: 2 dates.*June 15.*June 29.*We are moving/s);
  });

  test("with two services is cancelled at the fee that its guest was shown for all", async () => {
    skipSeconds((Date.parse(TEN) - Date.now()) / 1000 - 86_400);
    const [first] = await withTwoServices({ cancellationFees: [{ withinHours: 720, percent: 100 }] });
    const outcomeAt = async (expectedFeeMinor) => outcomeOf(await cancel(first, { scope: "all", expectedFeeMinor }));
    expect([await outcomeAt(14_999), await outcomeAt(15_000)]).toEqual(["price_changed", 200]);
  });

  test("that comes back does not give one date's total for all", async () => {
    const [first] = await bookSeries(await makeService(euros(3000)));
    await act(first, "adjustments", { amountMinor: -2500, reason: "First visit" });
    await undo(await act(first, "cancel", { scope: "all" }));
    expect(await lastMailOf(first)).toContain("It differs by date");
  });

  test("that was made quietly and is undone withdraws the date that its guest has heard of", async () => {
    const [first, second] = await bookSeries(await makeService(), { notify: false });
    await undo(await act(second, "reschedule", { startsAt: at("2038-06-22", "14:00") }));
    await undo(first);
    expect([await subjectsOf(first), await subjectsOf(second)]).toEqual([[], ["New time", "New time", "Cancelled"]]);
  });
});

describe("of a visit that is over", () => {
  test("a correction is told only if it changes the price", async () => {
    const booking = await book(await makeService(euros(3000)), TEN);
    skipTo("15:00");
    await act(booking, "reschedule", { startsAt: TEN, durationMinutes: 75, offGrid: true });
    expect(await subjectsOf(booking)).toEqual(["Confirmed"]);
    await act(booking, "reschedule", { startsAt: TEN, service: await makeService(euros(9000)) });
    expect(await subjectsOf(booking)).toEqual(["Confirmed", "Changed"]);
  });

  test("a reinstatement is told if it leaves something to pay", async () => {
    const booking = await book(await makeService(euros(3000)), TEN);
    await act(booking, "cancel");
    skipTo("15:00");
    await act(booking, "reinstate");
    expect(await subjectsOf(booking)).toEqual(["Confirmed", "Cancelled", "Your booking stands"]);
  });
});

test("a booking that is kept from its guest is still announced to staff", async () => {
  bodyOf(await asStaff("PUT", "/mail", { staff: [{ email: "desk@example.com", notices: ["booking_confirmed"] }] }));
  const body = { service: await makeService(), startsAt: TEN, ...CALLER, notify: false };
  const { booking } = bodyOf(await asStaff("POST", "/bookings", body));
  expect((await mailAbout(booking)).map(({ recipient }) => recipient)).toEqual(["desk@example.com"]);
});

test("after all of that, the read tables and the claims agree with the logs", async () => {
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});
