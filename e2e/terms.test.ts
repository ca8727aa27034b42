import { beforeAll, expect, test } from "vitest";
import { HOUR_MS, isoOf } from "../domain/core/time/days.ts";
import { inspectBothLooks } from "./testing/inspect.ts";
import { unfold } from "./testing/manage.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const GUEST = { name: "Sample Guest", email: "guest@example.com", consent: true };
const inHours = (count) => isoOf((Math.ceil(Date.now() / HOUR_MS) + count) * HOUR_MS);
const button = (page, name) => page.getByRole("button", { name, exact: true });
const card = (page, name) => page.getByRole("region", { name, exact: true });
const textOf = (locator) => expect.poll(async () => (await locator.innerText()).replace(/\s+/g, " "));
const pathOf = (link) => link.replace(site.app.url, "");
const book = (body) => site.app.api("POST /api/bookings", { body: { service: "kiln", ...GUEST, ...body } });

const saveService = (slug, settings) =>
  site.app.api("PUT /api/admin/services/:slug", {
    params: { slug },
    body: {
      name: "Kiln session",
      timezone: "Europe/Berlin",
      duration: { default: 60 },
      attendees: { max: 4 },
      modes: ["in_person"],
      rules: [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "00:00", end: "24:00", capacity: 9 }],
      price: { amountMinor: 2000, currency: "EUR", per: "attendee" },
      cancellationFees: [
        { withinHours: 72, percent: 50 },
        { withinHours: 24, percent: 100 },
      ],
      ...settings,
    },
  });

beforeAll(() => saveService("kiln"));

test("a guest abroad books by the venue's clock, with their own beside it and the terms of that time", async () => {
  const page = await site.visit("/book/kiln", { timezoneId: "Asia/Tokyo" });
  await textOf(page.locator(".picker")).toContain("Berlin");
  await page.locator("button:has(time)").last().click();
  await page.getByLabel("Name").fill(GUEST.name);
  await page.getByLabel("E-mail").fill(GUEST.email);
  await page.getByLabel(/I agree/).check();
  await page.locator("form button[type=submit]").click();
  const main = page.locator("main");
  await textOf(main).toMatch(/Berlin\) Your time \(Tokyo\).*Cancelling now costs €/);
  await textOf(main).not.toContain("is free");
  await inspectBothLooks(page, "terms-review");
  await button(page, "Confirm booking").click();
  await page.getByRole("link", { name: "Manage booking" }).click();
  await textOf(page.locator(".facts")).toMatch(/Berlin\) Your time \(Tokyo\)/);
});

test("a party that shrinks late is shown what it still costs, and staff give a discount and take a tip", async () => {
  const { booking, manageUrl } = await book({ startsAt: inHours(48), attendees: 4 });
  const guest = await site.visit(pathOf(manageUrl));
  await textOf(card(guest, "Price")).toMatch(/Cancelling now costs €40.00\. From .*, cancelling costs €80.00/);
  await guest.goto(`/manage/${booking.reference}?step=edit`);
  await guest.locator("[name=attendees]").fill("1");
  await textOf(guest.locator(".money-rows")).toBe("Booking €20.00 Late change €20.00 Total €40.00");
  await guest.locator("form button[type=submit]").click();
  await textOf(card(guest, "Price")).toContain("costs no less than that fee");
  await textOf(await unfold(guest, "History")).toContain("New price: €20.00");

  const page = await site.visitAsStaff(`/admin/bookings/${booking.reference}`);
  const [dialog, money] = [page.getByRole("dialog"), card(page, "Payment")];
  await button(page, "Adjust total").click();
  await dialog.getByLabel("Amount").fill("12 50");
  await button(page, "Save adjustment").click();
  await textOf(dialog.getByRole("alert")).toMatch(/such as.*Give a reason/i);
  await dialog.getByLabel("Amount").fill("12,50");
  await dialog.getByLabel("Reason").fill("Regular guest");
  await textOf(dialog).toMatch(/Read as €12.50.*from €40.00 to €27.50/);
  await inspectBothLooks(page, "terms-adjust");
  await button(page, "Save adjustment").click();
  await button(page, "Record payment").click();
  await dialog.getByLabel("There is a tip on top").check();
  await dialog.getByLabel(/^Tip/).fill("3");
  await inspectBothLooks(page, "terms-tip");
  await button(page, "Save payment").click();
  await textOf(money).toMatch(
    /Late change €20.00 Discount -€12.50 Owed €27.50 Paid .*€27.50 Balance .*Settled Tip .*€3.00/,
  );
  await textOf(card(page, "Notifications").locator(".badge").first()).toBe("Not mailed");
  await inspectBothLooks(page, "terms-record");

  await guest.reload();
  await textOf(await unfold(guest, "History")).toContain("Reason: Regular guest");
  await inspectBothLooks(guest, "terms-manage");
});

test("with a new name and address, staff must say whether the booking changes hands", async () => {
  const { booking } = await book({ startsAt: inHours(220) });
  const page = await site.visitAsStaff(`/admin/bookings/${booking.reference}`);
  const dialog = page.getByRole("dialog");
  await button(page, "Edit").click();
  await dialog.getByLabel("Name").fill("Sample Friend");
  await dialog.getByLabel("E-mail").fill("friend@example.com");
  await button(page, "Save details").click();
  await textOf(dialog.getByRole("alert")).toContain("Choose why the address changes");
  await inspectBothLooks(page, "terms-handover");
  await dialog.getByLabel("Someone else takes the booking").check();
  await button(page, "Save details").click();
  await textOf(card(page, "Trail")).toContain("Link replaced");
});

test("past the change cutoff, a page promises no cancelling", async () => {
  await saveService("glaze", { name: "Glaze session", changeCutoffMinutes: 96 * 60 });
  const priceAt = async (hours) => {
    const { manageUrl } = await book({ service: "glaze", startsAt: inHours(hours) });
    return card(await site.visit(pathOf(manageUrl)), "Price");
  };
  await textOf(await priceAt(120)).toMatch(/Cancelling now is free\. From [^€]*, it cannot be cancelled online\.$/);
  await textOf(await priceAt(84)).toMatch(/this page\. It is too close to the start to cancel online\.$/);
});

test("a series whose first date is past the cutoff is not told that cancelling earlier is free", async () => {
  await saveService("weekly-glaze", { offersSeries: true, changeCutoffMinutes: 48 * 60 });
  const page = await site.visit("/book/weekly-glaze");
  await page.locator("button:has(time)").last().click();
  await page.getByLabel("Name").fill(GUEST.name);
  await page.getByLabel("E-mail").fill(GUEST.email);
  await page.getByLabel(/I agree/).check();
  await page.locator("form button[type=submit]").click();
  await button(page, "Repeat weekly").click();
  const terms = page.locator(".terms");
  await textOf(terms).toMatch(/costs 50% of the price.*a date cannot be cancelled online/);
  expect(await terms.innerText()).not.toContain("is free");
});

test("staff correct an address, and pass on a link that only then opens the booking", async () => {
  const body = { service: "kiln", startsAt: inHours(200), ...GUEST, repeat: { every: "week", count: 2 } };
  const [first, second] = (await site.app.api("POST /api/series", { body })).bookings;
  const page = await site.visitAsStaff(`/admin/bookings/${first.booking.reference}`);
  const dialog = page.getByRole("dialog");
  await button(page, "Edit").click();
  await dialog.getByLabel("E-mail").fill("right@example.com");
  expect(await dialog.getByLabel("It was wrong").isChecked()).toBe(true);
  await inspectBothLooks(page, "terms-readdress");
  await button(page, "Save details").click();
  await textOf(card(page, "Trail")).toContain("Link replaced");
  await textOf((await site.visit(pathOf(second.manageUrl))).locator("main")).toContain("does not open a booking");

  await button(page, "Private link").click();
  await dialog.getByLabel("Replace it with a new one").check();
  await inspectBothLooks(page, "terms-link");
  await button(page, "Get link").click();
  await textOf(dialog).toMatch(/old link has stopped working.*Nothing was mailed/);
  await inspectBothLooks(page, "terms-link-given");
  const guest = await site.visit(pathOf(await dialog.locator(".code-box").innerText()));
  await textOf(guest.locator("main")).toMatch(/2 dates.*right@example\.com/);
  await page.keyboard.press("Enter");
  await dialog.waitFor({ state: "detached" });
});

test("a request is withdrawn inside the cutoff", async () => {
  await saveService("asked", { requiresConfirmation: true, changeCutoffMinutes: 24 * 60 });
  const page = await site.visit(pathOf((await book({ service: "asked", startsAt: inHours(5) })).manageUrl));
  await textOf(card(page, "Price")).toContain(
    "Cancelling now is free. Once it is confirmed, it cannot be cancelled online.",
  );
  await inspectBothLooks(page, "terms-request");
  await button(page, "Cancel booking").click();
  await textOf(page.getByRole("dialog")).toContain("Cancellation fee None");
  await button(page, "Yes, cancel it").click();
  await textOf(page.locator("main")).toContain("Your booking is cancelled");
});

test("a guest whose plan ends sees the ordinary price and a free way out, and gets a corrected link", async () => {
  const plan = { name: "Sample card", timezone: "UTC", services: ["kiln"], quota: { bookings: 5, per: "total" } };
  await site.app.api("PUT /api/admin/plans/:slug", { params: { slug: "card" }, body: plan });
  const claimed = await site.app.api("POST /api/plans/:slug/claim", { params: { slug: "card" }, body: GUEST });
  const { reference } = claimed.subscription;
  const booked = await book({ startsAt: inHours(5), subscription: { reference, token: claimed.manageToken } });

  const page = await site.visitAsStaff(`/admin/subscriptions/${reference}`);
  await button(page, "Private link").click();
  await page.getByLabel("Send it to").fill("member@example.com");
  await button(page, "Get link").click();
  await textOf(page.getByRole("dialog")).toContain("old link has stopped working");
  await button(page, "Done").click();
  await button(page, "Cancel").click();
  await page.getByLabel("At once").check();
  await button(page, "Cancel subscription").click();
  await textOf(page.locator("main")).toMatch(/member@example\.com.*Not covered/);

  await textOf((await site.visit(pathOf(booked.manageUrl))).locator("main")).toContain("does not open a booking");
  const params = { reference: booked.booking.reference };
  const { manageUrl } = await site.app.api("POST /api/admin/bookings/:reference/link", { params, body: {} });
  const guest = await site.visit(pathOf(manageUrl));
  await textOf(guest.locator("main")).toMatch(/no longer covers this time.*Total €20.00.*Cancelling now is free/);
  await inspectBothLooks(guest, "terms-uncovered");
});

test("staff give back the credit of a late cancellation, and the guest reads why", async () => {
  const quota = { bookings: 5, per: "total" };
  const plan = { name: "Sample card", timezone: "UTC", services: ["kiln"], quota, creditReturnHours: 24 };
  await site.app.api("PUT /api/admin/plans/:slug", { params: { slug: "strict" }, body: plan });
  const claimed = await site.app.api("POST /api/plans/:slug/claim", { params: { slug: "strict" }, body: GUEST });
  const subscription = { reference: claimed.subscription.reference, token: claimed.manageToken };
  const { booking, manageUrl } = await book({ startsAt: inHours(5), subscription });
  const guest = await site.visit(pathOf(manageUrl));
  await button(guest, "Cancel booking").click();
  await button(guest, "Yes, cancel it").click();
  await textOf(guest.locator("main")).toContain("Your booking is cancelled");

  const page = await site.visitAsStaff(`/admin/bookings/${booking.reference}`);
  const [dialog, main] = [page.getByRole("dialog"), page.locator("main")];
  await textOf(main).toContain("The credit for this booking was lost.");
  await button(page, "Give credit back").click();
  await button(dialog, "Give credit back").click();
  await textOf(dialog.getByRole("alert")).toContain("Give a reason");
  await dialog.getByLabel("Reason").fill("Ill that day");
  await inspectBothLooks(page, "terms-return-credit");
  await button(dialog, "Give credit back").click();
  await textOf(card(page, "Trail")).toMatch(/Credit given back.*Ill that day/);
  await textOf(main).not.toMatch(/was lost|Give credit back/);
  await inspectBothLooks(page, "terms-credit-returned");

  await guest.reload();
  await textOf(await unfold(guest, "History")).toMatch(/Credit given back.*Ill that day/);
  await inspectBothLooks(guest, "terms-credit-history");
});

test.each([
  ["Europe/Kyiv", /Kyiv/],
  ["Asia/Ho_Chi_Minh", /Ho Chi Minh/],
  ["America/Nuuk", /Nuuk|Godthab/],
])("the zone %s is offered once", async (timezone, names) => {
  const slug = timezone.toLowerCase().replace(/[/_]/g, "-");
  await saveService(slug, { timezone });
  const page = await site.visit(`/book/${slug}`);
  await page.locator(".picker-day > button").click();
  await page.getByRole("searchbox").fill(timezone.split("/")[0]);
  await expect.poll(() => page.locator(".zone-chooser li").filter({ hasText: names }).count()).toBe(1);
});
