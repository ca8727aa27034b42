import { applyD1Migrations, reset } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { makeMember } from "../../plans/testing/members.ts";
import { latestCatalog } from "../../platform/catalog/cache.ts";
import {
  at,
  book,
  cancel,
  change,
  daily,
  makeService,
  move,
  TUESDAY,
  tryBooking,
  WEDNESDAY,
} from "../../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../../testing/client.ts";
import { allCaughtUp, differences, emptyReadTables, walk } from "../../testing/ledger.ts";
import { dayNamed, inside, readRows } from "../../testing/objects.ts";
import { changeService, makePerson } from "../../testing/resources.ts";
import { accept, becomes, hold, pageOf, queue, skipSeconds, statusesOf } from "../../testing/waiting.ts";
import { backUp, restore } from "./testing/records.ts";

afterEach(() => vi.restoreAllMocks());

const [TEN, NOON] = [at(TUESDAY, "10:00"), at(TUESDAY, "12:00")];

/** A hold, an open offer with two behind it, and one who waits for a booking whose home is another day. */
async function busyDay() {
  const service = await makeService({ waitlist: true, staff: [await makePerson()] });
  const held = await hold(service, at(TUESDAY, "09:00"));
  const booking = await book(service, TEN);
  const line = [];
  for (const name of ["a", "b", "c"]) line.push(await queue(service, TEN, { email: `${name}.${service}@example.com` }));
  bodyOf(await cancel(booking));
  await becomes(line[0], "held");
  bodyOf(await move(await book(service, at(WEDNESDAY, "12:00")), NOON));
  const behindMover = await queue(service, NOON);
  await allCaughtUp();
  return { service, held, line, behindMover };
}

test("a restore brings back holds, offers and the line, and offers nothing until every home is back", async () => {
  const { service, held, line, behindMover } = await busyDay();
  const tuesday = await dayNamed(service, TUESDAY);
  const [header, ...records] = await backUp();
  await reset();
  await applyD1Migrations(env.DB, env.TEST_MIGRATIONS);
  bodyOf(await asStaff("POST", "/restore/begin", header));
  const isEarly = (record) => record.type === "table" || record.home === tuesday;
  await restore(header.id, records.filter(isEarly));
  // An isolate that starts now reads the restored services, and to it noon looks free.
  await readRows("UPDATE catalog_version SET version = version + 1");
  await latestCatalog(env.DB);
  await readRows("UPDATE catalog_version SET version = version - 1");
  await latestCatalog(env.DB);
  await inside(tuesday, ({ keeper }) => keeper.priority.serve().catch(() => undefined));
  await restore(
    header.id,
    records.filter((record) => !isEarly(record)),
  );
  bodyOf(await asStaff("POST", "/restore/finish", { id: header.id }));

  expect(await statusesOf(held, ...line, behindMover)).toEqual([
    "held",
    "held",
    "waitlisted",
    "waitlisted",
    "waitlisted",
  ]);
  expect((await pageOf(line[2])).waitlistPosition).toBe(2);
  skipSeconds(3601);
  expect(outcomeOf(await tryBooking(service, TEN))).toBe("slot_unavailable");
  expect(await statusesOf(held, ...line)).toEqual(["expired", "expired", "held", "waitlisted"]);
  bodyOf(await accept(line[1]));
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});

test("erasure passes an offer down the line, and verify and rebuild leave holds and offers as they are", async () => {
  const { service, held, line } = await busyDay();
  for (const name of ["a", "b"]) {
    expect(bodyOf(await asStaff("POST", "/erasures", { email: `${name}.${service}@example.com` })).erased).toBe(1);
  }
  await becomes(line[2], "held");
  await allCaughtUp();
  expect(await differences()).toEqual([]);
  const rows = () => readRows("SELECT * FROM bookings ORDER BY id");
  const before = await rows();
  await emptyReadTables();
  await walk("rebuild");
  expect(await rows()).toEqual(before);
  const stored = JSON.stringify([before, await backUp()]);
  expect(["a", "b", "c"].map((name) => stored.includes(`${name}.${service}@`))).toEqual([false, false, true]);
  expect(await statusesOf(held, ...line)).toEqual(["held", "cancelled", "cancelled", "held"]);
});

async function restoreAfresh(backup) {
  const [header, ...records] = backup;
  await reset();
  await applyD1Migrations(env.DB, env.TEST_MIGRATIONS);
  bodyOf(await asStaff("POST", "/restore/begin", header));
  await restore(
    header.id,
    records.toSorted((a, b) => Number(b.type === "table") - Number(a.type === "table")),
  );
  bodyOf(await asStaff("POST", "/restore/finish", { id: header.id }));
}

test("a restore makes no no-show of a guest who may have come since the backup, and later ones still become one", async () => {
  const service = await makeService({ checkInGraceMinutes: 10 });
  const bookings = [
    await book(service, TEN),
    await book(service, NOON),
    await book(service, at("2038-06-18", "10:00")),
  ];
  await allCaughtUp();
  const backup = await backUp();
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.parse(at(TUESDAY, "11:55")));
  await restoreAfresh(backup);
  clock.mockReturnValue(Date.parse(at("2038-06-19", "00:00")));
  expect(await statusesOf(...bookings)).toEqual(["confirmed", "confirmed", "expired"]);
});

test.each([
  ["today's", (data) => data],
  ["version 1's", (data) => ({ ...data, limit: undefined })],
])("a party that grew after capacity was raised verifies after a restore of %s backup", async (_, shape) => {
  const seats = (capacity) => ({ capacityUnit: "seats", attendees: { max: 10 }, rules: daily({ capacity }) });
  const service = await makeService(seats(4));
  const booking = await book(service, TEN, { attendees: 2 });
  await changeService(service, seats(10));
  bodyOf(await change(booking, "amend", { attendees: 8 }));
  await allCaughtUp();
  const backup = await backUp();
  for (const event of backup.flatMap(({ events = [] }) => events)) event.data = shape(event.data);
  await restoreAfresh(backup);
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});

test("a fixed discount from a backup of version 1 keeps the currency that its service had then", async () => {
  const yen = { price: { amountMinor: 9000, currency: "JPY" } };
  const member = await makeMember({ discount: { amountMinor: 2000 } }, yen);
  await allCaughtUp();
  const text = JSON.stringify(await backUp()).replaceAll(/,\\?"discountCurrency\\?":\\?"JPY\\?"/g, "");
  expect(text).not.toContain("discountCurrency");
  const [header, ...records] = JSON.parse(text);
  await reset();
  await applyD1Migrations(env.DB, env.TEST_MIGRATIONS);
  bodyOf(await asStaff("POST", "/restore/begin", header));
  await restore(header.id, records);
  bodyOf(await asStaff("POST", "/restore/finish", { id: header.id }));
  await changeService(member.service, { price: { amountMinor: 6000, currency: "EUR" } });
  expect(outcomeOf(await tryBooking(member.service, TEN, member.onPlan))).toBe("invalid_input");
});
