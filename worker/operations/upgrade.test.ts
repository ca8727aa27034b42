import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { SERVICE_DAY_SCHEMA } from "../ledger/schema.ts";
import { makeMember, spentBy } from "../plans/testing/members.ts";
import { at, book, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf } from "../testing/client.ts";
import { allCaughtUp, differences } from "../testing/ledger.ts";
import { crash, dayNamed, eventually, inside, readRows, storedRows } from "../testing/objects.ts";

const RELEASED_STATEMENTS = SERVICE_DAY_SCHEMA.home.findIndex((statement) => statement.includes("TABLE restoration"));

test("what version 1 left of an unanswered request and of an erasure is mended when its day wakes", async () => {
  const member = await makeMember(
    { discount: { percent: 50 } },
    { requiresConfirmation: true, price: { amountMinor: 8000, currency: "EUR" } },
  );
  const request = await book(member.service, at(TUESDAY, "10:00"), member.onPlan);
  const erased = await book(member.service, at(TUESDAY, "11:00"), { utm: { content: "dodo@example.com" } });
  await allCaughtUp();
  const home = await dayNamed(member.service, TUESDAY);
  // The events go in behind the rules' back, and the tables go back to those of version 1.
  await inside(home, ({ home: { log, followers }, keeper: { store } }) => {
    for (const [{ reference }, type] of [
      [request, "expired"],
      [erased, "erased"],
    ]) {
      const row = [log.end + 1 + Number(type === "erased"), reference, log.revisionOf(reference) + 1, type];
      store.run(`INSERT INTO booking_events VALUES (?, ?, ?, ?, 1, 0, '{"type":"system"}', '{}')`, ...row);
    }
    store.run("DELETE FROM claims WHERE reference = ?", request.reference);
    for (const { cursor } of followers.dispatchers) cursor.moveTo(log.end + 2);
    for (const table of ["restoration", "refolds", "counts"]) store.run(`DROP TABLE ${table}`);
    store.run("UPDATE schema_versions SET version = ? WHERE part = 'home'", RELEASED_STATEMENTS);
  });
  expect(await spentBy(member)).toEqual({ "2038-06": 1 });
  await crash(home);

  await env.SERVICE_DAYS.getByName(home).upgrade();
  await eventually(async () => expect(await spentBy(member)).toEqual({}));
  const { bookings } = bodyOf(await asStaff("GET", `/bookings?service=${member.service}&status=expired`));
  expect(bookings).toMatchObject([{ isNoShow: false, account: { owedMinor: 0 } }]);
  const stored = [
    await storedRows(home, "SELECT * FROM booking_events"),
    await readRows("SELECT * FROM bookings"),
    await readRows("SELECT * FROM booking_events"),
  ];
  expect(JSON.stringify(stored)).not.toContain("dodo");
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});
