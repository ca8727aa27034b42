import { afterEach, expect, test, vi } from "vitest";
import { ClaimBook } from "../../ledger/claims/claim-book.ts";
import { Coordinator } from "../../ledger/claims/coordinator.ts";
import { at, book, cancel, keyed, makeService, move, TUESDAY, tryBooking } from "../../testing/bookings.ts";
import { bodyOf, call, outcomeOf } from "../../testing/client.ts";
import { claimantsAt, crash, dayNamed, eventually, holdCall, storedRows } from "../../testing/objects.ts";
import { makePerson } from "../../testing/resources.ts";

afterEach(() => vi.restoreAllMocks());

const dateOf = (week) => new Date(Date.parse(TUESDAY) + week * 7 * 86_400_000).toISOString().slice(0, 10);
const tenOf = (week) => at(dateOf(week), "10:00");
const GUEST = { name: "Sample Guest", email: "guest@example.com", consent: true };

const trySeries = (service, count, { week = 0, key, skip } = {}) =>
  call("POST", "/api/series", {
    headers: keyed(key),
    body: { service, startsAt: tenOf(week), ...GUEST, repeat: { every: "week", count, skip } },
  });

const datesIn = (answer) => bodyOf(answer).bookings.map((each) => ({ ...each.booking, token: each.manageToken }));

const listed = async ({ reference, token }) =>
  datesIn(await call("GET", `/api/bookings/manage/${reference}/series?token=${token}`));

const claimCounts = (service, weeks) =>
  Promise.all(weeks.map(async (week) => (await claimantsAt(await dayNamed(service, dateOf(week)))).length));

/** Both see every date free. The one for weeks 0 to 3 has claimed two when the one for weeks 2 to 4 overtakes it. */
async function raceForSharedDates() {
  const service = await makeService();
  const shared = await dayNamed(service, dateOf(2));
  const barrier = holdCall(Coordinator.prototype, "ask", "before", (_, { keeper }) => keeper === shared);
  const slow = trySeries(service, 4);
  await barrier.reached();
  const quick = await trySeries(service, 3, { week: 2 });
  barrier.open();
  return { service, outcomes: [await slow, quick].map(outcomeOf) };
}

test("of two series that race for shared dates, one gets all and the other keeps none", async () => {
  const { service, outcomes } = await raceForSharedDates();
  expect(outcomes).toEqual(["slot_unavailable", 201]);
  await eventually(async () => expect(await claimCounts(service, [0, 1, 2, 3, 4])).toEqual([0, 0, 1, 1, 1]));
});

test("control: where keepers do not check, both series get the shared dates", async () => {
  vi.spyOn(ClaimBook.prototype, "take").mockImplementation(function (ticket, demand) {
    this.put(ticket, demand);
    return true;
  });
  const { service, outcomes } = await raceForSharedDates();
  expect([outcomes, await claimCounts(service, [2, 3])]).toEqual([
    [201, 201],
    [2, 2],
  ]);
});

test("a series of 52 holds its person on every date, until it is cancelled", async () => {
  const staff = [await makePerson()];
  const [service, other] = [await makeService({ staff }), await makeService({ staff })];
  expect(outcomeOf(await trySeries(service, 53))).toBe("invalid_input");
  const dates = datesIn(await trySeries(service, 52));
  expect(dates.map((date) => [date.startsAt, date.staff])).toEqual(
    Array.from({ length: 52 }, (_, week) => [tenOf(week), staff[0]]),
  );
  expect(outcomeOf(await tryBooking(other, tenOf(51)))).toBe("slot_unavailable");
  bodyOf(await cancel(dates[9], { scope: "all" }));
  expect(new Set((await listed(dates[0])).map(({ status }) => status))).toEqual(new Set(["cancelled"]));
  await eventually(() => book(other, tenOf(51)));
}, 300_000);

test("a home that dies halfway leaves no date and no claim, and the retry gets all", async () => {
  const service = await makeService();
  const [home, third] = [await dayNamed(service, dateOf(0)), await dayNamed(service, dateOf(2))];
  const barrier = holdCall(Coordinator.prototype, "ask", "before", (_, { keeper }) => keeper === third);
  const answer = trySeries(service, 4, { key: "series" });
  await barrier.reached();
  expect(await claimCounts(service, [1])).toEqual([1]);
  await crash(home);
  expect((await answer).status).toBe(503);
  // Nothing but its alarm wakes the home.
  await eventually(async () => expect(await claimCounts(service, [1, 2, 3])).toEqual([0, 0, 0]));
  for (const table of ["booking_events", "intents", "claims"])
    expect(await storedRows(home, `SELECT * FROM ${table}`)).toEqual([]);
  expect(datesIn(await trySeries(service, 4, { key: "series" }))).toHaveLength(4);
});

test("a repeated request gets the same answer, at once or after dates have changed", async () => {
  const service = await makeService();
  const send = () => trySeries(service, 4, { key: "series" });
  const [first, twin] = await Promise.all([send(), send()]);
  const dates = datesIn(first);
  bodyOf(await move(dates[1], at(dateOf(1), "14:00")));
  bodyOf(await cancel(dates[2], { scope: "following" }));
  expect([twin.body, (await send()).body]).toEqual([first.body, first.body]);
  expect((await listed(dates[3])).map(({ status }) => status)).toEqual([
    "confirmed",
    "confirmed",
    "cancelled",
    "cancelled",
  ]);
  expect(outcomeOf(await trySeries(service, 3, { key: "series" }))).toBe("idempotency_key_reused");
});

test("a refusal names every taken date, and skipping them succeeds", async () => {
  const service = await makeService();
  for (const week of [0, 2, 3]) await book(service, tenOf(week));
  const refused = await trySeries(service, 5);
  const skip = [0, 2, 3].map(dateOf);
  expect(refused.status).toBe(409);
  expect(refused.body.errors.map((error) => JSON.stringify(error).match(/2038-\d\d-\d\d/)[0])).toEqual(skip);
  expect(datesIn(await trySeries(service, 5, { skip })).map(({ startsAt }) => startsAt)).toEqual([1, 4].map(tenOf));
});
