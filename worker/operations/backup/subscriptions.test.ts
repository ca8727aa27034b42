import { expect, test } from "vitest";
import {
  administer,
  insideSubscription,
  makeMember,
  spentBy,
  statementOf,
  tryClaim,
  WEEKLY,
} from "../../plans/testing/members.ts";
import { at, book, cancel, TUESDAY, tryBooking, WEDNESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../../testing/client.ts";
import { allCaughtUp, differences, emptyReadTables, walk } from "../../testing/ledger.ts";
import { eventually, readRows } from "../../testing/objects.ts";
import { backUp, restoreAfresh } from "./testing/records.ts";

const TABLES = ["subscriptions", "subscription_events", "subscription_notification_logs"];

const settled = (member) =>
  eventually(async () => {
    await allCaughtUp();
    const isBusy = await insideSubscription(member, ({ journal }) =>
      [journal.followers.occupancy, ...journal.followers.tasks].some(
        (task) => (task.dueAtMs() ?? Number.POSITIVE_INFINITY) <= Date.now(),
      ),
    );
    expect(isBusy).toBe(false);
  });

/** A paid invoice, a past suspension with its reason, and the month's one credit spent. */
async function busyMember() {
  const member = await makeMember(WEEKLY, {}, { key: "claim" });
  await administer(member, "invoices/1/paid");
  await administer(member, "suspend", { until: TUESDAY, reason: `Reason of ${member.service}.` });
  await administer(member, "resume");
  const booking = await book(member.service, at(TUESDAY, "10:00"), member.onPlan);
  await settled(member);
  return { ...member, booking };
}

const bookAnother = async ({ service, onPlan }) => outcomeOf(await tryBooking(service, at(WEDNESDAY, "10:00"), onPlan));

test("verify finds a subscription's rows missing, and rebuild brings them back", async () => {
  const { reference } = await busyMember();
  expect(await differences()).toEqual([]);
  // An attempt has the revision at which it was written, so verify, below, is the judge of those.
  const rows = () => Promise.all(TABLES.slice(0, 2).map((table) => readRows(`SELECT * FROM ${table} ORDER BY 1, 2`)));
  const before = await rows();
  await emptyReadTables();
  for (const table of TABLES) await readRows(`DELETE FROM ${table}`);
  expect(await differences()).toContainEqual(expect.objectContaining({ kind: "row_missing", reference }));
  await walk("rebuild");
  expect(await rows()).toEqual(before);
  expect(await differences()).toEqual([]);
});

test("a subscriber's data is exported and erased, and the credits stay spent", async () => {
  const member = await busyMember();
  const email = `${member.service}@example.com`;
  const exported = async () => bodyOf(await asStaff("POST", "/personal-data", { email })).subscriptions;
  expect(await exported()).toMatchObject([{ subscription: { email }, invoices: [{ number: 1 }] }]);
  const traces = async () => {
    const stored = JSON.stringify([
      await backUp(),
      await Promise.all(TABLES.map((table) => readRows(`SELECT * FROM ${table}`))),
    ]);
    return [email, `Reason of ${member.service}.`].map((text) => stored.includes(text));
  };
  expect(await traces()).toEqual([true, true]);
  expect(bodyOf(await asStaff("POST", "/erasures", { email })).references).toEqual([member.reference]);
  expect(await traces()).toEqual([false, false]);
  expect(await exported()).toEqual([]);
  expect(await bookAnother(member)).toBe("quota_exhausted");
  await settled(member);
  expect(await differences()).toEqual([]);
});

test("a restore brings back a subscription with its invoices, its credits and its key", async () => {
  const member = await busyMember();
  const before = await statementOf(member);
  await restoreAfresh();

  expect(await statementOf(member)).toEqual(before);
  expect(bodyOf(await tryClaim(member.service, { key: "claim" })).subscription.reference).toBe(member.reference);
  expect(await bookAnother(member)).toBe("quota_exhausted");
  bodyOf(await cancel(member.booking));
  expect(await spentBy(member)).toEqual({});
  await settled(member);
  expect(await differences()).toEqual([]);
});
