import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { PHONE, screenshot } from "./testing/browser.ts";
import { inspect, inspectBothLooks } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const rules = [{ weekdays: [1, 2, 3, 4, 5], start: "09:00", end: "13:00", capacity: 4 }];
const save = (slug, name) =>
  site.app.api("PUT /api/admin/services/:slug", {
    params: { slug },
    body: { name, timezone: "UTC", duration: { default: 60 }, horizonDays: null, waitlist: true, rules },
  });
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

test("the charts carry their numbers, and the address keeps the period", async () => {
  await save("yoga", "Yoga");
  const guest = (hour) => ({
    service: "yoga",
    startsAt: `2038-06-15T${hour}:00:00Z`,
    name: "Sample Guest",
    email: "guest@example.com",
    consent: true,
  });
  for (const hour of ["09", "09", "09", "09", "10", "10", "10", "11", "11", "12"])
    await site.app.api("POST /api/bookings", { body: guest(hour) });
  await site.app.api("POST /api/waitlist", { body: guest("09") });
  const { booking } = await site.app.api("POST /api/bookings", { body: guest("12") });
  await site.app.api("POST /api/admin/bookings/:reference/cancel", {
    params: { reference: booking.reference },
    body: {},
  });
  const query = { service: "yoga", from: "2038-06-14", to: "2038-06-20" };
  await expect.poll(async () => (await site.app.api("GET /api/admin/insights", { query })).totals.cancelled).toBe(1);

  const page = await site.visitAsStaff("/admin/insights?service=yoga");
  await page.getByText("Nobody booked or waited").waitFor();
  await page.getByLabel("From", { exact: true }).fill(query.from);
  await page.getByLabel("To", { exact: true }).fill("2040-01-01");
  await press(page, "Show");
  await expect.poll(() => page.getByRole("alert").textContent()).toContain("at most 366 days");
  await page.getByLabel("To", { exact: true }).fill(query.to);
  await press(page, "Show");
  const region = (name) => page.getByRole("region", { name });
  await expect.poll(() => region("Occupancy").innerText()).toContain("10 of 80 hours");
  expect(await region("Occupancy").locator("td:nth-child(3)").allInnerTexts()).toEqual(["100%", "75%", "50%", "25%"]);
  expect(await region("Cancellations").innerText()).toContain("1 of 11");
  expect(await region("Waitlist demand").innerText()).toContain("1 joined, 0 got a place");
  await expectAccessible(page);
  await screenshot(page, "insights-desktop");

  const phone = await site.visitAsStaff(page.url(), { ...PHONE, colorScheme: "dark" });
  await phone.getByRole("cell", { name: "75%" }).waitFor();
  await screenshot(phone, "insights-phone");
  await phone.getByRole("checkbox", { name: "Show hours" }).check();
  await phone.getByRole("cell", { name: "3 of 4" }).waitFor();
  await expectAccessible(phone);
});

test("it opens on all services together, and a person's name narrows it to their day and takings", async () => {
  const { api } = site.app;
  const hours = [{ weekdays: [6], start: "09:00", end: "12:00" }];
  for (const [slug, name] of Object.entries({ amber: "Amber Sample", basil: "Basil Sample" }))
    await api("PUT /api/admin/resources/:slug", {
      params: { slug },
      body: { name, kind: "staff", timezone: "UTC", hours },
    });
  for (const [index, name] of ["Cut", "Colour", "Styling"].entries()) {
    const service = name.toLowerCase();
    const settings = { name, timezone: "UTC", duration: { default: 60 }, horizonDays: null, staff: ["amber", "basil"] };
    await api("PUT /api/admin/services/:slug", {
      params: { slug: service },
      body: {
        ...settings,
        price: { amountMinor: 4000, currency: "EUR" },
        rules: [{ weekdays: [6], start: "09:00", end: "18:00" }],
      },
    });
    const startsAt = new Date(Date.UTC(2038, 5, 19, 9 + index)).toISOString();
    const { booking } = await api("POST /api/admin/bookings", {
      body: { service, startsAt, staff: "amber", name: "Sample Guest" },
    });
    const body = { amountMinor: 4000, tipMinor: 200 };
    await api("POST /api/admin/bookings/:reference/payments", { params: { reference: booking.reference }, body });
  }
  const dateIn = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
  const lately = { from: dateIn(-1), to: dateIn(1) };
  await expect
    .poll(() => api("GET /api/admin/takings", { query: lately }))
    .toMatchObject({ totals: [{ paidMinor: 12_000 }] });

  const page = await site.visitAsStaff("/admin/insights?from=2038-06-19&to=2038-06-19");
  const region = (name) => page.getByRole("region", { name, exact: true });
  await expect.poll(() => region("Occupancy").innerText()).toContain("50% 3 of 6 hours");
  expect(await region("By person").getByRole("row", { name: /Amber/ }).innerText()).toContain("100% 3 of 3 hours");
  await region("By person").getByRole("link", { name: "Amber Sample" }).click();
  await expect.poll(() => region("Occupancy").innerText()).toContain("100% 3 of 3 hours");
  expect(await page.getByLabel("Person", { exact: true }).inputValue()).toBe("amber");

  await page.goto(`/admin/insights?${new URLSearchParams(lately)}`);
  await expect.poll(() => region("Takings").innerText()).toContain("€120.00 and €6.00 in tips");
  expect(
    await region("By service")
      .getByRole("row", { name: /Colour/ })
      .innerText(),
  ).toContain("€40.00");
  await inspectBothLooks(page, "insights-all");
  const japanese = await site.visitAsStaff(page.url(), { ...PHONE, locale: "ja-JP" });
  await japanese.getByRole("region", { name: "担当者別" }).waitFor();
  await inspect(japanese, "insights-ja");
});
