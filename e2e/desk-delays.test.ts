// The desk does not wait for answers, and is not the only one at work.
import { beforeAll, expect, test } from "vitest";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const at = (day, time) => `2038-06-${day}T${time}:00.000Z`;
const button = (within, name) => within.getByRole("button", { name, exact: true });
const textOf = (locator) => expect.poll(() => locator.innerText());
const book = async (name, startsAt) =>
  (await site.app.api("POST /api/admin/bookings", { body: { service: "cut", staff: "ann", name, startsAt } })).booking;
const read = async ({ reference }) =>
  (await site.app.api("GET /api/admin/bookings/:reference", { params: { reference } })).booking;
const moveElsewhere = ({ reference }, startsAt) =>
  site.app.api("POST /api/admin/bookings/:reference/reschedule", {
    params: { reference },
    body: { startsAt, staff: "bo" },
  });

async function openDay(day) {
  const page = await site.visitAsStaff(`/admin/calendar?date=2038-06-${day}`);
  const block = (name) => page.locator(".diary-block", { hasText: name });
  async function keys(name, ...pressed) {
    await block(name).press("m");
    for (const key of pressed) await page.keyboard.press(key);
  }
  const [panel, bar] = ["Beside the diary", "Last action"].map((name) => page.getByRole("region", { name }));
  return { page, block, keys, panel, bar };
}

/** Keeps requests waiting until the function that it returns is called. */
async function holdBack(page, pattern, answer = (route) => route.continue()) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(pattern, (route) => promise.then(() => answer(route)));
  return resolve;
}

beforeAll(async () => {
  const save = (kind, slug, body) =>
    site.app.api(`PUT /api/admin/${kind}/:slug`, { params: { slug }, body: { timezone: "UTC", ...body } });
  for (const name of ["Ann", "Bo"]) await save("resources", name.toLowerCase(), { name, kind: "staff" });
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" }];
  const cut = { name: "Cut", horizonDays: null, duration: { default: 30 }, staff: ["ann", "bo"], rules };
  await save("services", "cut", cut);
});

test.each([
  ["is made", "01", (route) => route.continue(), "Undone"],
  ["fails", "02", (route) => route.abort(), "may not have been moved"],
])("an undo while a move is on its way never takes back the one before, if it %s", async (_, day, answer, said) => {
  const [first, second] = [await book("Sample First", at(day, "10:00")), await book("Sample Second", at(day, "14:00"))];
  const { page, keys, bar } = await openDay(day);
  await keys("Sample First", "ArrowDown", "Enter");
  await textOf(bar).toContain("Moved Sample First");
  const release = await holdBack(page, "**/reschedule", answer);
  await keys("Sample Second", "ArrowDown", "Enter", "Control+z");
  await textOf(bar).toBe("Saving…");
  release();
  await page.getByText(said).waitFor();
  expect([(await read(first)).startsAt, (await read(second)).startsAt]).toEqual([at(day, "10:15"), at(day, "14:00")]);
});

test("an action that fails after its panel has closed is not passed over in silence", async () => {
  await book("Sample Unlucky", at("03", "10:00"));
  const { page, block, panel, bar } = await openDay("03");
  const release = await holdBack(page, "**/cancel", (route) => route.abort());
  await block("Sample Unlucky").click();
  await button(panel, "Cancel booking").click();
  await button(panel, "Close the panel").click();
  release();
  await textOf(bar).toContain("Sample Unlucky: what you did may not be saved.");
});

test("a slow booking leaves staff where they have gone since", async () => {
  await book("Sample Next", at("04", "10:00"));
  const { page, block, panel, bar } = await openDay("04");
  const release = await holdBack(page, "**/api/admin/bookings");
  await page.getByRole("button", { name: /^Free.*Bo$/ }).click();
  await panel.getByLabel("Find a customer").fill("Slow Caller");
  await panel.getByRole("option", { name: /^New customer/ }).click();
  await button(panel.locator("form"), "Book").click();
  await block("Sample Next").click();
  await panel.getByLabel("Note for staff").fill("Half a no");
  release();
  await textOf(bar).toContain("Slow Caller: booked");
  await block("Slow Caller").waitFor();
  expect(await panel.getByLabel("Note for staff").inputValue()).toBe("Half a no");
});

test("a new length does not take back a colleague's move, in the diary or in the panel", async () => {
  const [held, open] = [await book("Sample Held", at("05", "10:00")), await book("Sample Open", at("05", "14:00"))];
  const { page, block, keys, panel } = await openDay("05");
  await keys("Sample Held", "Shift+ArrowDown");
  await moveElsewhere(held, at("06", "11:00"));
  await page.keyboard.press("Enter");
  await textOf(page.getByRole("alert")).toMatch(/Sample Held was not moved.*Jun 6.*11:00.AM with Bo/);

  // This page hears of no change.
  await page.routeWebSocket("**/api/admin/live*", () => {});
  await page.reload();
  await block("Sample Open").click();
  await panel.getByLabel("Length").selectOption({ label: "45 min" });
  await moveElsewhere(open, at("06", "15:00"));
  await button(panel, "Save change").click();
  await textOf(panel.getByRole("alert")).toMatch(/changed in the meantime.*3:00.PM with Bo/);
  expect([await read(held), await read(open)]).toMatchObject(
    ["11:00", "15:00"].map((time) => ({ startsAt: at("06", time), staff: "bo", durationMinutes: 30 })),
  );
});
