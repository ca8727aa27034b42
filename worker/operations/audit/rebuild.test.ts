import { expect, test } from "vitest";
import { at, book, daily, makeService, TUESDAY, WEDNESDAY } from "../../testing/bookings.ts";
import { allCaughtUp, differences, emptyReadTables, mockMail, walk } from "../../testing/ledger.ts";
import { readRows } from "../../testing/objects.ts";

/** More than one step takes from a day, and more days than one page visits. */
const [CROWD, DAYS] = [260, 45];

test("rebuild refills emptied tables over several pages while bookings go on, and sends nothing again", async () => {
  const send = mockMail();
  const service = await makeService({ rules: daily({ capacity: CROWD }) });
  await Promise.all(Array.from({ length: CROWD }, () => book(service, at(TUESDAY, "10:00"))));
  for (let day = 1; day <= DAYS; day++) await book(service, new Date(Date.UTC(2038, 6, day, 10)).toISOString());
  await allCaughtUp();
  const before = await readRows("SELECT * FROM bookings ORDER BY id");

  await emptyReadTables();
  expect((await differences()).filter(({ detail }) => detail.startsWith("bookings "))).toHaveLength(CROWD + DAYS);
  async function keepBooking() {
    for (let round = 0; round < 10; round++) await book(service, at(round % 2 ? TUESDAY : WEDNESDAY, "11:00"));
  }
  const [pages] = await Promise.all([walk("rebuild"), keepBooking()]);
  await allCaughtUp();

  expect(pages.length).toBeGreaterThan(1);
  expect(await differences()).toEqual([]);
  expect(await readRows("SELECT * FROM bookings WHERE starts_at LIKE '%T10:%' ORDER BY id")).toEqual(before);
  expect(await readRows("SELECT id FROM bookings")).toHaveLength(CROWD + DAYS + 10);
  expect(send).toHaveBeenCalledTimes(CROWD + DAYS + 10);
});
