import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { daily, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { makePeople } from "../testing/resources.ts";

/** Half an hour with the first person, and an hour and a half with the second. */
async function makeCut() {
  const [quick, slow] = await makePeople(2);
  const service = await makeService({
    staff: [quick, slow],
    duration: { default: 30 },
    staffTerms: [{ staff: slow, durationMinutes: 90 }],
    rules: daily({ capacity: 3 }),
  });
  return { service, quick, slow };
}

async function importRows(rows) {
  const raw = ["service,date,time,staff,name,email", ...rows.map((row) => `${row},a@example.com`)].join("\n");
  const headers = { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` };
  return bodyOf(await call("POST", "/api/admin/bookings/import", { raw, headers }));
}

test("a row without a length takes its person's, whether it is over or still to come", async () => {
  const { service, slow } = await makeCut();
  await importRows([`${service},2001-06-15,9:00,${slow},A`, `${service},${TUESDAY},9:00,${slow},B`]);
  const lengths = async () =>
    bodyOf(await asStaff("GET", `/bookings?service=${service}`)).bookings.map((each) => each.durationMinutes);
  await expect.poll(lengths, { timeout: 20_000 }).toHaveLength(2);
  expect(await lengths()).toEqual([90, 90]);
});

test("of two rows that clash only in a slower person's length, the earlier row wins", async () => {
  const { service, quick, slow } = await makeCut();
  const { problems } = await importRows([
    `${service},${TUESDAY},10:00,${slow},A`,
    `${service},${TUESDAY},9:00,${quick},B`,
    `${service},${TUESDAY},9:00,,C`,
  ]);
  expect(problems.map(({ row, reason }) => [row, reason])).toEqual([[4, "taken"]]);
});
