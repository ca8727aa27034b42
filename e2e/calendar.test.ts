import { beforeAll, expect, test, vi } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const timezone = "Europe/Berlin";
const DAY = "/admin/calendar?date=2038-06-15";
const DARK_PHONE = { ...PHONE, colorScheme: "dark" };
const berlin = (time, day = 15) => `2038-06-${day}T${time}:00+02:00`;
const weekdays = (start, end, capacity) => [{ weekdays: [1, 2, 3, 4, 5], start, end, capacity, intervalMinutes: 30 }];

const save = (kind, slug, body) =>
  site.app.api(`PUT /api/admin/${kind}/:slug`, { params: { slug }, body: { timezone, ...body } });
const close = (body) => site.app.api("POST /api/admin/blackouts", { body });

async function book(service, name, startsAt, more = {}) {
  const body = { service, startsAt, name, email: "guest@example.com", consent: true, ...more };
  const { reference } = (await site.app.api("POST /api/bookings", { body })).booking;
  const listed = async () => (await site.app.api("GET /api/admin/bookings", { query: { q: reference } })).bookings;
  await vi.waitFor(async () => expect(await listed()).toHaveLength(1), { timeout: 15_000, interval: 100 });
  return reference;
}

const textOf = (locator) => expect.poll(async () => (await locator.allInnerTexts()).join(" | ").replace(/\s+/g, " "));
const link = (page, name) => page.getByRole("link", { name });
const button = (page, name) => page.getByRole("button", { name });

let lesson = "";

beforeAll(async () => {
  await save("resources", "one", { name: "Teacher One", kind: "staff" });
  await save("resources", "two", { name: "Teacher Two", kind: "staff" });
  await save("resources", "hall", { name: "Hall", kind: "room" });
  const usual = { duration: { default: 60 }, horizonDays: null };
  await save("services", "lesson", {
    ...usual,
    name: "Lesson",
    staff: ["one", "two"],
    rules: weekdays("09:00", "16:00"),
  });
  const seated = { capacityUnit: "seats", attendees: { max: 4 }, staff: ["two"], resources: ["hall"] };
  await save("services", "choir", { ...usual, ...seated, name: "Choir", rules: weekdays("11:00", "13:00", 8) });
  const asked = { duration: { default: 30 }, requiresConfirmation: true };
  await save("services", "trial", { ...usual, ...asked, name: "Trial", rules: weekdays("10:00", "15:00") });

  lesson = await book("lesson", "Sample A", berlin("09:00"), { staff: "one" });
  await book("lesson", "Sample B", berlin("09:30"), { staff: "two" });
  await book("choir", "Sample C", berlin("11:00"), { attendees: 4 });
  await book("choir", "Sample D", berlin("11:00"));
  await book("trial", "Sample Later", berlin("10:00", 17), { note: "Is there parking?" });
  await book("trial", "Sample Sooner", berlin("10:30"));
  await book("lesson", "Sample Stranded", berlin("10:00", 16));
  await close({ resource: "one", startsAt: berlin("12:00"), endsAt: berlin("14:00"), reason: "Training" });
  await close({ service: "lesson", startsAt: berlin("09:00", 16), endsAt: berlin("12:00", 16), reason: "Tuning" });
});

test("the desk reads a day and a week, and reaches bookings, guests and a free time", async () => {
  const page = await site.visitAsStaff(DAY, DESKTOP);
  await textOf(page.locator("main")).toMatch(/Times are in .* \(Berlin\)/);
  const [left, right] = [await link(page, /Sample A/).boundingBox(), await link(page, /Sample B/).boundingBox()];
  expect(left.x + left.width).toBeLessThanOrEqual(right.x);
  await screenshot(page, "calendar-day");

  await button(page, /5 of 8 seats/).press("Enter");
  await textOf(page.getByRole("dialog").getByRole("link")).toBe("Sample C | Sample D");
  await screenshot(page, "calendar-guests");
  await page.keyboard.press("Escape");

  await link(page, "Week").click();
  await page.getByRole("table").getByRole("link", { name: "Lesson" }).click();
  await page.reload();
  await textOf(page.getByRole("region", { name: "Timeline" })).toContain("Closed: Tuning");
  await expectAccessible(page);
  await screenshot(page, "calendar-week");

  await page.clock.setFixedTime(berlin("11:30"));
  await page.goto(`${DAY}&by=resource`);
  await textOf(page.getByRole("region", { name: "Timeline" })).toContain("Time off: Training");
  const [now, choir] = [page.locator(".cal-now").first(), button(page, /5 of 8 seats/).first()];
  const [line, block] = [await now.boundingBox(), await choir.boundingBox()];
  expect((line.y - block.y) / block.height).toBeCloseTo(0.5, 1);
  await screenshot(page, "calendar-people");
  const free = link(page, /^New booking: Teacher One/).first();
  expect(await free.getAttribute("href")).toBe("/admin/new?service=lesson&date=2038-06-15&staff=one");

  await book("lesson", "Sample New", berlin("15:00"), { staff: "one" });
  await link(page, /Sample New/).waitFor();

  await page.getByLabel("Time zone").selectOption("Asia/Tokyo");
  await textOf(link(page, /Sample A/)).toMatch(/16:00|4:00 PM/);
  await link(page, /Sample A/).press("Enter");
  await page.waitForURL(`**/admin/bookings/${lesson}`);
});

test("a phone gets the day as a list", async () => {
  const page = await site.visitAsStaff(`${DAY}&view=week`, DARK_PHONE);
  await button(page, /5 of 8 seats/).waitFor();
  await expectAccessible(page);
  await screenshot(page, "calendar-phone");
});

test("requests are answered from the queue, soonest first, and misfits are listed", async () => {
  const page = await site.visitAsStaff("/admin/queue", DARK_PHONE);
  const waiting = page.getByRole("region", { name: "Waiting for confirmation" });
  await textOf(waiting.getByRole("link")).toBe("Sample Sooner | Sample Later");
  await textOf(page.getByRole("region", { name: "No longer fit" }).getByRole("link")).toBe("Sample Stranded");
  await expectAccessible(page);
  await screenshot(page, "queue-phone");
  await page.setViewportSize(DESKTOP.viewport);
  await page.emulateMedia({ colorScheme: "light" });
  await expectAccessible(page);
  await screenshot(page, "queue");

  // The read tables are made to stand still, as if they lagged.
  const before = await site.app.api("GET /api/admin/bookings", { query: { status: "pending", sort: "start" } });
  await page.route("**/api/admin/bookings?*", (route) => route.fulfill({ json: before }));
  await button(page, "Confirm: Sample Sooner").click();
  await button(page, "Confirm booking").click();
  await textOf(waiting.getByRole("link")).toBe("Sample Later");
  await button(page, "Decline: Sample Later").click();
  await button(page, "Decline request").click();
  await textOf(waiting).toMatch(/Sample Later: Request declined.*Nothing is waiting/);
});
