import { readFile } from "node:fs/promises";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { googleError, startGoogle } from "./testing/google.ts";
import { useSite } from "./testing/site.ts";

const google = await startGoogle();
const site = useSite({ sampleData: false, variables: google.variables });
const service = "check-up";

beforeAll(async () => {
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "12:00", capacity: 2 }];
  const body = { name: "Check-up", timezone: "UTC", duration: { default: 60 }, horizonDays: null, rules };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug: service }, body });
});
afterEach(() => {
  google.instead = undefined;
});
afterAll(() => google.stop());

const at = (day, time) => `2038-06-${day}T${time}:00.000Z`;
const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();

const book = (startsAt) =>
  site.app.api("POST /api/bookings", {
    body: { service, startsAt, name: "Sample Guest", email: "guest@example.com", consent: true },
  });

const change = ({ booking: { reference }, manageToken: token }, action, body) =>
  site.app.api(`POST /api/bookings/manage/:reference/${action}`, { params: { reference }, body: { token, ...body } });

async function freeTimes(day) {
  const { slots } = await site.app.api("GET /api/availability", { query: { service, date: `2038-06-${day}` } });
  return slots.map(({ startsAt }) => startsAt.slice(11, 16));
}

const eventOf = ({ booking }) =>
  [...google.events.values()].find(({ summary }) => summary?.replaceAll("-", "").includes(booking.reference));

test("Google follows a booking, whose own event blocks nobody", async () => {
  const mine = await book(at(10, "09:00"));
  await expect.poll(() => eventOf(mine)?.start.dateTime).toBe(at(10, "09:00"));
  expect(await freeTimes(10)).toContain("09:00");
  await book(at(10, "09:00"));
  await change(mine, "reschedule", { startsAt: at(10, "11:00") });
  await expect.poll(() => eventOf(mine).start.dateTime).toBe(at(10, "11:00"));
  await change(mine, "cancel");
  await expect.poll(() => eventOf(mine).status).toBe("cancelled");
});

test("an outside event hides its time, and one that browsing has not seen yet still stops the commit", async () => {
  google.add(at(14, "09:30"), at(14, "10:00"));
  expect(await freeTimes(14)).toEqual(["10:00", "11:00"]);
  google.add(at(14, "11:00"), at(14, "11:15"));
  expect(await freeTimes(14)).toEqual(["10:00", "11:00"]);
  await expect(book(at(14, "11:00"))).rejects.toMatchObject({ status: 409 });
  expect(await freeTimes(14)).toEqual(["10:00"]);
  const mine = await book(at(14, "10:00"));
  await expect(change(mine, "reschedule", { startsAt: at(14, "09:00") })).rejects.toMatchObject({ status: 409 });
});

test("while Google is down nothing is offered, booked or moved, and a cancellation reaches it later", async () => {
  const mine = await book(at(18, "09:00"));
  await expect.poll(() => eventOf(mine)).toBeDefined();
  google.instead = () => googleError(500, "backendError");
  await expect(freeTimes(18)).rejects.toMatchObject({
    status: 503,
    errors: [{ meta: { reason: "calendar_unreachable" } }],
  });
  await expect(book(at(18, "10:00"))).rejects.toMatchObject({ status: 503 });
  await expect(change(mine, "reschedule", { startsAt: at(18, "10:00") })).rejects.toMatchObject({ status: 503 });
  google.requests.length = 0;
  expect((await change(mine, "cancel")).booking.status).toBe("cancelled");
  await expect.poll(() => google.requests).toContain("DELETE");
  google.instead = undefined;
  await expect.poll(() => eventOf(mine).status, { timeout: 60_000 }).toBe("cancelled");
  expect(await freeTimes(18)).toHaveLength(3);
});

test("a guest downloads the booking, and no address carries the token", async () => {
  const { booking, manageToken } = await book(at(22, "09:00"));
  const page = await site.visit(`/manage/${booking.reference}#token=${manageToken}`, { ...PHONE, colorScheme: "dark" });
  const card = page.getByRole("region", { name: "Add to your calendar" });
  const [request, download] = await Promise.all([
    page.waitForRequest(/calendar\.ics/),
    page.waitForEvent("download"),
    press(card, "Apple (.ics)"),
  ]);
  expect(await readFile(await download.path(), "utf8")).toContain("DTSTART:20380622T090000Z");
  expect(request.url() + (await card.innerHTML())).not.toContain(manageToken);
  expect(await card.getByRole("link").count()).toBe(2);
  await expectAccessible(page);
  await screenshot(page, "add-to-calendar");
});

test("staff make a feed and revoke it", async () => {
  const body = { name: "Sample Doctor", kind: "staff", timezone: "UTC" };
  await site.app.api("PUT /api/admin/resources/:slug", { params: { slug: "doctor" }, body });
  const page = await site.visitAsStaff("/admin/feeds", DESKTOP);
  await page.getByText("There are no feeds yet").waitFor();
  await press(page, "Make a feed");
  await page.getByLabel("Bookings to show").selectOption({ label: "Sample Doctor" });
  await press(page, "Make feed");
  const url = await page.locator("code").innerText();
  expect(await (await fetch(url)).text()).toContain("X-WR-CALNAME:Sample Doctor");
  await page.getByRole("listitem").getByText("Made on").waitFor();
  await expectAccessible(page);
  await screenshot(page, "feeds");
  await page.setViewportSize(PHONE.viewport);
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await expectAccessible(page);
  await screenshot(page, "feeds-phone");

  await press(page, "Revoke: Sample Doctor");
  await press(page.getByRole("dialog"), "Revoke");
  await page.getByText("is revoked").waitFor();
  expect((await fetch(url)).status).toBe(404);
});
