import { beforeAll, expect, test } from "vitest";
import { DESKTOP, PHONE } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { openSalon, SALON_GUEST, salonTime, saveSalonService, unfold } from "./testing/manage.ts";
import { pickTime } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

beforeAll(() => openSalon(site));

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const follow = (page, name) => page.getByRole("link", { name, exact: true }).click();
const textOf = (locator) =>
  expect.poll(async () => (await locator.innerText()).replace(/\s+/g, " "), { timeout: 15_000 });
const book = (route, body) => site.app.api(route, { body: { ...SALON_GUEST, ...body } });
const stored = async ({ booking: { reference } }) =>
  (await site.app.api("GET /api/admin/bookings/:reference", { params: { reference } })).booking;

async function bookVisit(days) {
  const items = ["cut", "colour"].map((service) => ({ service, staff: "aki" }));
  return (await book("POST /api/visits", { items, startsAt: salonTime(days, "10:00") })).bookings;
}

test("a guest corrects their name, its reading and their number on every date, and a slip loses nothing", async () => {
  await saveSalonService(site, "weekly", { offersSeries: true, requiresPhone: true, nameReading: "optional" });
  const series = { service: "weekly", startsAt: salonTime(2, "10:00"), repeat: { every: "week", count: 2 } };
  const { bookings } = await book("POST /api/series", series);
  const page = await site.visit(bookings[0].manageUrl, PHONE);
  await follow(page, "Correct name or phone");
  await page.getByLabel("Name", { exact: true }).fill("Sample Newname");
  await page.locator("[name=nameReading]").fill("サンプル");
  await page.reload();
  await page.getByLabel("Phone").fill("");
  await press(page, "Save changes");
  await textOf(page.getByRole("alert")).toContain("Enter a phone number");
  await inspect(page, "manage-correct");
  await page.getByLabel("Phone").fill("５５５ ０１９９");
  await press(page, "Save changes");
  await textOf(page.locator(":focus")).toBe("Your details are corrected.");
  await textOf(await unfold(page, "Your details")).toMatch(/Sample Newname.*サンプル.*555 0199/);
  const corrected = { name: "Sample Newname", nameReading: "サンプル", phone: "555 0199", email: SALON_GUEST.email };
  expect(await Promise.all(bookings.map(stored))).toMatchObject([corrected, corrected]);
});

test("a guest moves to another person at the same time, and first sees the new price and length", async () => {
  const startsAt = salonTime(10, "10:00");
  const booked = await book("POST /api/bookings", { service: "cut", staff: "aki", startsAt });
  const page = await site.visit(booked.manageUrl, PHONE);
  await follow(page, "Move booking");
  await page.locator("[name=staff]").selectOption("bo");
  await page.locator(`time[datetime="${startsAt}"]`).waitFor();
  await inspect(page, "manage-move-person");
  await pickTime(page, startsAt);
  await textOf(page.getByRole("dialog")).toMatch(
    /Bo Example \(was Aki Sample\).*1 hr 30 min \(was 1 hr\).*€55\.00 \(was €40\.00\)/,
  );
  await inspect(page, "manage-move-person-dialog");
  expect((await stored(booked)).staff).toBe("aki");
  await press(page, "Move to this time");
  await textOf(page.locator("main")).toMatch(/has moved.*1 hr 30 min · with Bo Example.*€55\.00/);
  expect(await stored(booked)).toMatchObject({ staff: "bo", durationMinutes: 90, price: { totalMinor: 5500 } });
});

test("a guest who asked for nobody moves to whoever is free, and one who asked for a person is not told so", async () => {
  const booked = await book("POST /api/bookings", { service: "colour", startsAt: salonTime(15, "10:00") });
  const { staff, staffName } = booked.booking;
  const asked = await book("POST /api/bookings", { service: "colour", staff, startsAt: salonTime(15, "14:00") });
  const page = await site.visit(booked.manageUrl, PHONE);
  await follow(page, "Move booking");
  await pickTime(page, salonTime(15, "14:00"));
  await textOf(page.getByRole("dialog")).toContain(`${staffName} if free, or else a colleague`);
  await press(page, "Move to this time");
  await textOf(page.locator("main")).toContain("has moved");
  expect((await stored(booked)).staff).not.toBe(staff);

  await page.goto(asked.manageUrl);
  await follow(page, "Move booking");
  expect(await page.locator("[name=staff]").inputValue()).toBe(staff);
  expect(await page.locator("[name=staff] option").allTextContents()).toEqual(["Aki Sample", "Bo Example"]);
});

test("another person's price is shown under the guest's plan", async () => {
  const plan = { name: "Sample card", timezone: "UTC", services: ["cut"], discount: { percent: 20 } };
  const params = { slug: "card" };
  await site.app.api("PUT /api/admin/plans/:slug", { params, body: plan });
  const claimed = await site.app.api("POST /api/plans/:slug/claim", { params, body: SALON_GUEST });
  const subscription = { reference: claimed.subscription.reference, token: claimed.manageToken };
  const booked = await book("POST /api/bookings", {
    service: "cut",
    staff: "aki",
    startsAt: salonTime(11, "10:00"),
    subscription,
  });
  const page = await site.visit(booked.manageUrl, DESKTOP);
  await follow(page, "Move booking");
  await page.locator("[name=staff]").selectOption("bo");
  await pickTime(page, salonTime(11, "14:00"));
  await textOf(page.getByRole("dialog")).toContain("€44.00 (was €32.00)");
  await inspect(page, "manage-move-desktop");
  await press(page, "Move to this time");
  await textOf(page.locator("main")).toContain("has moved");
  expect((await stored(booked)).price.totalMinor).toBe(4400);
});

test("a visit is one page from any part's link, and is moved and cancelled whole, at the whole's fee", async () => {
  const parts = await bookVisit(12);
  const page = await site.visit(parts[1].manageUrl, PHONE);
  const main = page.locator("main");
  await textOf(main).toMatch(/10:00 AM – 12:00 PM.*Haircut 10:00 AM.*Colour 11:00 AM/);
  await textOf(await unfold(page, "Price")).toMatch(/Haircut €40\.00 Colour €60\.00 Total €100\.00/);

  await follow(page, "Move booking");
  await pickTime(page, salonTime(3, "14:00"));
  await textOf(page.getByRole("dialog")).toMatch(/2:00 PM – 4:00 PM.*€100\.00 \(unchanged\).*will cost €50\.00/);
  await inspect(page, "manage-visit-move");
  await press(page, "Move to this time");
  await textOf(main).toMatch(/has moved.*Haircut 2:00 PM.*Colour 3:00 PM/);
  const starts = (await Promise.all(parts.map(stored))).map(({ startsAt }) => startsAt);
  expect(starts).toEqual([salonTime(3, "14:00"), salonTime(3, "15:00")]);

  await press(page, "Cancel booking");
  await textOf(page.getByRole("dialog")).toMatch(/Haircut \+ Colour.*2:00 PM – 4:00 PM.*Cancellation fee €50\.00/);
  await inspect(page, "manage-visit-cancel");
  await press(page, "Yes, cancel it");
  await textOf(main).toMatch(/Your booking is cancelled.*€50\.00 still to pay/);
  expect((await Promise.all(parts.map(stored))).map(({ status }) => status)).toEqual(["cancelled", "cancelled"]);
  expect(await page.getByRole("link", { name: "Book again" }).getAttribute("href")).toBe("/book/cut?then=colour");
  const stops = (await unfold(page, "History")).locator(".timeline strong");
  expect(await stops.allInnerTexts()).toEqual(["Booking made", "Confirmed", "Moved", "Cancelled"]);
  await inspect(page, "manage-visit-cancelled");
});

test("a visit goes to another person whole, and a corrected name reaches every part", async () => {
  const parts = await bookVisit(13);
  const page = await site.visit(parts[0].manageUrl, PHONE);
  await follow(page, "Move booking");
  await page.locator("[name=staff]").selectOption("bo");
  await pickTime(page, salonTime(13, "13:00"));
  await textOf(page.getByRole("dialog")).toMatch(
    /Bo Example \(was Aki Sample\).*2 hr 30 min.*€115\.00 \(was €100\.00\)/,
  );
  await press(page, "Move to this time");
  await follow(page, "Correct name or phone");
  await page.getByLabel("Name").fill("Sample Newname");
  await press(page, "Save changes");
  await textOf(page.locator("main")).toContain("Your details are corrected.");
  const after = { staff: "bo", name: "Sample Newname" };
  expect(await Promise.all(parts.map(stored))).toMatchObject([after, after]);
});

test("one service of a visit gets an add-on, and another is dropped while the rest stands and moves", async () => {
  const parts = await bookVisit(14);
  const page = await site.visit(parts[0].manageUrl, DESKTOP);
  const main = page.locator("main");
  await unfold(page, "Change one service");
  await inspect(page, "manage-visit-desktop");
  await follow(page, "Edit Colour");
  await page.getByLabel("Gloss").check();
  await textOf(main).toMatch(/it ends at 12:15 PM.*€70\.00/);
  await inspect(page, "manage-visit-edit");
  await press(page, "Save changes");
  await textOf(main).toMatch(/10:00 AM – 12:15 PM.*Total €110\.00/);

  await unfold(page, "Change one service");
  await press(page, "Remove Haircut");
  await press(page, "Yes, remove it");
  await textOf(main).toMatch(/Confirmed.*The rest of your visit stands.*11:00 AM – 12:15 PM.*Haircut.*Cancelled/);
  await inspect(page, "manage-visit-dropped");

  await follow(page, "Move booking");
  await pickTime(page, salonTime(14, "15:00"));
  await press(page, "Move to this time");
  await textOf(main).toMatch(/has moved.*3:00 PM – 4:15 PM/);
  expect(await Promise.all(parts.map(stored))).toMatchObject([
    { status: "cancelled" },
    { status: "confirmed", startsAt: salonTime(14, "15:00") },
  ]);
});
