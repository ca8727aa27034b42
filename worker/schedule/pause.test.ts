import { applyD1Migrations, reset } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { backUp, restore } from "../operations/backup/testing/records.ts";
import { at, book, freeStarts, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf } from "../testing/client.ts";
import { allCaughtUp, differences } from "../testing/ledger.ts";
import { makePeople } from "../testing/resources.ts";

test("verify finds nothing wrong with a guest in a pause, and a restore leaves the rest of it free", async () => {
  const staff = await makePeople(1);
  const colour = await makeService({ staff, duration: { default: 120 }, pause: { afterMinutes: 30, minutes: 60 } });
  const trim = await makeService({ staff, duration: { default: 30 } });
  await book(colour, at(TUESDAY, "09:00"));
  await book(trim, at(TUESDAY, "09:30"));
  await allCaughtUp();
  expect(await differences()).toEqual([]);

  const [header, ...records] = await backUp();
  await reset();
  await applyD1Migrations(env.DB, env.TEST_MIGRATIONS);
  bodyOf(await asStaff("POST", "/restore/begin", header));
  await restore(header.id, records);
  bodyOf(await asStaff("POST", "/restore/finish", { id: header.id }));
  expect((await freeStarts(trim, TUESDAY)).slice(0, 2)).toEqual([at(TUESDAY, "10:00"), at(TUESDAY, "11:00")]);
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});
