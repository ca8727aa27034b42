import { afterEach, expect, test, vi } from "vitest";
import { at, book, cancel, daily, makeService, move, TUESDAY, WEDNESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../../testing/client.ts";
import { allCaughtUp, differences, walk, whileReadTablesFail } from "../../testing/ledger.ts";
import { dayNamed, eventually, inside, readRows, storedRows } from "../../testing/objects.ts";
import { changeService, makeRoom } from "../../testing/resources.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");

async function settledBooking() {
  const service = await makeService();
  const { reference } = await book(service, TEN);
  await allCaughtUp();
  return { service, reference, home: await dayNamed(service, TUESDAY) };
}

const copyOf = (table, columns, changed, where) =>
  `INSERT INTO ${table} SELECT ${columns.map((column) => changed[column] ?? column)} FROM ${table} WHERE ${where}`;

const OWN = {
  bookings: "id = ?",
  booking_events: "booking_id = ? AND sequence = 1",
  notification_logs: "booking_id = ?",
  occupancy: "keeper = ?",
};
const remove = (table) => `DELETE FROM ${table} WHERE ${OWN[table]}`;
const set = (change) => (table) => `UPDATE ${table} SET ${change} WHERE ${OWN[table]}`;
const copy = (changed) => (table, columns) => copyOf(table, columns, changed, OWN[table]);

test.each([
  ["bookings", "missing", remove, "row_missing"],
  ["bookings", "altered", set("customer_name = 'Other'"), "row_differs"],
  ["bookings", "ahead", set("revision = 99"), "row_differs"],
  ["bookings", "behind", set("revision = 1"), "row_differs"],
  ["bookings", "surplus", copy({ id: "substr(id, 1, 6) || '000000'" }), "row_surplus"],
  ["bookings", "of a stray home", copy({ id: "'ZZZZZZ000000'" }), "row_surplus"],
  ["bookings", "with a mangled id", copy({ id: "'junk'" }), "row_surplus"],
  ["booking_events", "missing", remove, "row_missing"],
  ["booking_events", "altered", set("event_type = 'cancelled'"), "row_differs"],
  ["booking_events", "surplus", copy({ sequence: 99 }), "row_surplus"],
  ["booking_events", "of a stray home", copy({ booking_id: "'ZZZZZZ000000'" }), "row_surplus"],
  ["notification_logs", "missing", remove, "row_missing"],
  ["notification_logs", "altered", set("recipient = 'other@example.com'"), "row_differs"],
  ["notification_logs", "ahead", set("revision = 99"), "row_differs"],
  ["notification_logs", "surplus", copy({ sequence: 1 }), "row_surplus"],
  ["notification_logs", "of a stray home", copy({ booking_id: "'ZZZZZZ000000'" }), "row_surplus"],
  ["occupancy", "missing", remove, "row_missing"],
  ["occupancy", "altered", set("usage_json = '[]'"), "row_differs"],
  ["occupancy", "ahead", set("revision = 99"), "row_differs"],
  ["occupancy", "of a stray keeper", copy({ keeper: "'resource/nobody/1'" }), "row_surplus"],
])("verify names a row of %s that is %s, and rebuild mends it", async (table, _, damage, kind) => {
  const { reference, home } = await settledBooking();
  const columns = (await readRows("SELECT name FROM pragma_table_info(?)", table)).map(({ name }) => name);
  await readRows(damage(table, columns), table === "occupancy" ? home : reference);
  // A customer's row is worked out from the bookings' rows, so it may then differ too.
  const found = (await differences()).filter(({ object }) => !object.startsWith("customer/"));
  expect(found).toMatchObject([{ kind, detail: expect.stringContaining(table) }]);
  await walk("rebuild");
  expect(await differences()).toEqual([]);
});

test("verify names a missing claim, a leaked one and an oversold keeper", async () => {
  const { reference, home } = await settledBooking();
  const [claim] = await storedRows(
    home,
    "SELECT claim_id AS claimId, from_ms AS fromMs, to_ms AS toMs, seats, session, staff FROM claims",
  );
  const demand = { ...claim, limit: { amount: 1, unit: "bookings" } };
  const own = { reference, claimId: claim.claimId };
  const ghost = { reference: `${reference.slice(0, 6)}000000`, claimId: "GHOST" };
  const tamper = (method, ticket) =>
    inside(home, ({ keeper }) => keeper.write(() => keeper.claims[method](ticket, demand)));

  await tamper("drop", own);
  expect(await differences()).toMatchObject([
    { kind: "claim_missing", reference, owner: { name: "Sample", date: TUESDAY } },
  ]);
  await tamper("put", own);
  await tamper("put", ghost);
  expect(await differences()).toMatchObject([
    { kind: "claim_leaked", reference: ghost.reference },
    { kind: "oversold", involved: [ghost.reference, reference] },
  ]);
  await tamper("drop", ghost);
  expect(await differences()).toEqual([]);
});

test("bookings made before the capacity was lowered are not oversold", async () => {
  const service = await makeService({ rules: daily({ capacity: 3 }) });
  const [first] = await Promise.all([1, 2, 3].map(() => book(service, TEN)));
  await changeService(service, { rules: daily({ capacity: 1 }) });
  expect(await differences()).toEqual([]);
  bodyOf(await move(first, at(TUESDAY, "11:00")));
  expect(await differences()).toEqual([]);
});

test("a party that grew after its class stopped counting seats is not oversold", async () => {
  const service = await makeService({ capacityUnit: "seats", attendees: { max: 6 }, rules: daily({ capacity: 2 }) });
  const { reference } = await book(service, TEN, { attendees: 2 });
  await changeService(service, { capacityUnit: "bookings", attendees: { max: 6 } });
  bodyOf(await asStaff("POST", `/bookings/${reference}/amend`, { attendees: 5 }));
  expect(await differences()).toEqual([]);
});

test("bookings, moves, cancellations and erasures under way raise no alarm", async () => {
  const service = await makeService({ resources: [await makeRoom()] });
  let isBusy = true;
  const lives = ["09:00", "10:00", "11:00", "12:00"].map(async (time, index) => {
    for (let round = 0; round < 4; round++) {
      const email = `guest${index}@example.com`;
      const booking = await book(service, at(TUESDAY, time), { email });
      bodyOf(await move(booking, at(WEDNESDAY, time)));
      bodyOf(await cancel(booking));
      bodyOf(await asStaff("POST", "/erasures", { email }));
    }
  });
  const traffic = Promise.all(lives).finally(() => {
    isBusy = false;
  });
  while (isBusy) {
    expect(await differences()).toEqual([]);
    // workerd runs no timer while calls inside it follow each other without a pause, and an erasure waits on one.
    await scheduler.wait(1);
  }
  await traffic;
});

test("a projection that keeps failing is named once it is overdue", async () => {
  const { service, home } = await settledBooking();
  await inside(home, ({ home }) => void vi.spyOn(home.followers.projector, "lagMs").mockReturnValue(60_000));
  expect(await differences()).toEqual([]);
  await inside(
    home,
    ({ home }) => void vi.spyOn(home.followers.projector, "run").mockRejectedValue(new Error("refused")),
  );
  await book(service, at(TUESDAY, "11:00"));
  await eventually(async () =>
    expect(await differences()).toMatchObject([{ kind: "projection_stalled", object: home }]),
  );
});

test("verify refuses a made-up cursor, and does not pass when it cannot read", async () => {
  expect(outcomeOf(await asStaff("POST", "/ledger/verify", { cursor: "made.up" }))).toBe("invalid_input");
  const answer = await whileReadTablesFail(() => asStaff("POST", "/ledger/verify", {}));
  expect(answer.status).toBeGreaterThanOrEqual(500);
});
