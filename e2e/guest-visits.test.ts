// Where a guest's visit meets lengths, add-ons, parties, holds and the choice of a person.
import { beforeAll, expect, test, vi } from "vitest";
import { PHONE } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { openSalon, SALON_GUEST, salonTime, saveSalonService } from "./testing/manage.ts";
import { dateInDays, pickTime } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const euros = (amountMinor) => ({ price: { amountMinor, currency: "EUR" } });

beforeAll(async () => {
  await openSalon(site);
  await saveSalonService(site, "massage", {
    name: "Massage",
    duration: { default: 60, min: 30, max: 120, step: 30 },
    attendees: { min: 1, max: 4 },
    ...euros(5000),
  });
  await saveSalonService(site, "facial", {
    name: "Facial",
    attendees: { min: 1, max: 2 },
    waitlist: true,
    questions: [{ key: "skin", label: "Your skin", type: "text" }],
    addOns: [{ key: "peel", name: "Peel", amountMinor: 500 }],
    ...euros(3000),
  });
});

const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
const submit = (page) => page.locator("[type=submit]").click();
const textOf = (locator) =>
  expect.poll(async () => (await locator.innerText()).replace(/\s+/g, " "), { timeout: 15_000 });
const open = (path) => site.visit(path, { ...PHONE, locale: "en-GB" });
const atDesk = (body) => site.app.api("POST /api/admin/bookings", { body: { name: "Sample Rival", ...body } });

async function reachReview(page) {
  await page.locator("[name=name]").fill(SALON_GUEST.name);
  await page.locator("[name=email]").fill(SALON_GUEST.email);
  await page.locator("[name=consent]").check();
  await submit(page);
  await page.waitForURL(/step=review/);
}

async function confirm(page) {
  const [answer] = await Promise.all([page.waitForResponse("**/api/visits"), submit(page)]);
  await page.waitForURL(/step=done/);
  return (await answer.json()).bookings.map(({ booking }) => booking);
}

test("the length that is chosen for the first service is the one that is held and booked", async () => {
  const page = await open("/book/massage?then=facial");
  await page.locator("[name=durationMinutes]").selectOption("90");
  await pickTime(page, salonTime(2, "10:00"));
  await page.getByRole("timer").waitFor();
  await reachReview(page);
  await textOf(page.locator("main")).toContain("10:00 – 12:30");
  expect((await confirm(page)).map(({ durationMinutes }) => durationMinutes)).toEqual([90, 60]);
});

test("after a lost race, the nearest times leave room for a later service's add-on", async () => {
  const page = await open("/book/massage?then=colour");
  await button(page, "Add-ons").click();
  await page.getByLabel("Gloss").check();
  await page.route("**/api/visits/holds", async (route) => {
    await atDesk({ service: "massage", startsAt: salonTime(3, "10:00") });
    await page.unroute("**/api/visits/holds");
    await route.continue().catch(() => {});
  });
  await pickTime(page, salonTime(3, "10:00"));
  await button(page, /11:00/).click();
  await reachReview(page);
  await textOf(page.locator("main")).toContain("11:00 – 13:15");
  expect((await confirm(page)).map(({ durationMinutes }) => durationMinutes)).toEqual([60, 75]);
});

test("what was entered for a service stays with it as it joins a visit, leaves it and comes to lead it", async () => {
  const page = await open("/book/facial");
  const skin = page.getByLabel("Your skin");
  async function expectKept() {
    await pickTime(page, salonTime(4, "10:00"));
    expect([await skin.inputValue(), await page.getByLabel("Peel").isChecked()]).toEqual(["Dry", true]);
    await page.getByRole("link", { name: "Change time" }).click();
  }
  await pickTime(page, salonTime(4, "10:00"));
  await skin.fill("Dry");
  await page.getByLabel("Peel").check();

  await page.goto("/book/massage?then=facial");
  await expectKept();
  await button(page, "Your services").click();
  await button(page, "Remove Facial").click();
  await button(page, /^Facial/).click();
  await expectKept();
  await button(page, "Your services").click();
  await button(page, "Remove Massage").click();
  await page.waitForURL("**/book/facial");
  await expectKept();
});

test("a linked person stays chosen through an edit, for a guest who had looked before", async () => {
  const page = await open("/book/colour");
  await page.locator(`[data-date="${dateInDays(2)}"]`).click();
  await page.goto("/book/colour?staff=bo");
  await button(page, "Add-ons").click();
  await page.getByLabel("Gloss").check();
  await page.reload();
  expect(await page.locator("[name=staff]").inputValue()).toBe("bo");
});

test("only a party that every service takes is offered", async () => {
  const page = await open("/book/massage?then=facial");
  await page.locator(".time").first().waitFor();
  expect(await page.locator("[name=attendees] option").allTextContents()).toEqual(["1 person", "2 people"]);
});

test("a visit that is held in one tab takes none of its times from another", async () => {
  const page = await open("/book/massage?then=facial");
  await pickTime(page, salonTime(5, "10:00"));
  await page.getByRole("timer").waitFor();
  const path = `/book/facial?date=${dateInDays(5)}`;
  await button(await open(path), "11:00 Full · waitlist").waitFor();

  const other = await page.context().newPage();
  await other.goto(path);
  await button(other, "11:00").click();
  await other.getByRole("timer").waitFor();
});

test("a moving visit can go to a person who gives only its later service", async () => {
  const items = [{ service: "massage" }, { service: "cut", staff: "aki" }];
  const body = { ...SALON_GUEST, items, startsAt: salonTime(10, "10:00") };
  const page = await open((await site.app.api("POST /api/visits", { body })).bookings[0].manageUrl);
  await page.getByRole("link", { name: "Move booking" }).click();
  await page.locator("[name=staff]").selectOption({ label: "Bo Example" });
  await inspect(page, "visit-move-later-person");
  await pickTime(page, salonTime(10, "10:00"));
  await textOf(page.getByRole("dialog")).toMatch(/Bo Example \(was Aki Sample\).*€105\.00 \(was €90\.00\)/);
  await button(page, "Move to this time").click();
  await textOf(page.locator("main")).toMatch(/has moved.*10:00 – 12:30.*with Bo Example/);
});

test("a time whose hold has lapsed is asked about again if the person who is left takes longer", async () => {
  for (const [slug, name] of Object.entries({ cy: "Cy Sample", di: "Di Example" })) {
    const body = { name, kind: "staff", timezone: "UTC" };
    await site.app.api("PUT /api/admin/resources/:slug", { params: { slug }, body });
  }
  const staffTerms = [{ staff: "di", durationMinutes: 90 }];
  await saveSalonService(site, "brief", { staff: ["cy", "di"], staffTerms, holdSeconds: 2 });
  // The less busy one gets the hold.
  await atDesk({ service: "brief", staff: "di", startsAt: salonTime(7, "15:00") });
  const page = await open("/book/brief");
  const startsAt = salonTime(7, "10:00");
  await pickTime(page, startsAt);
  await reachReview(page);
  await textOf(page.locator("main")).toMatch(/no longer held.*10:00 – 11:00.*Cy Sample/);
  await vi.waitFor(() => atDesk({ service: "brief", staff: "cy", startsAt }), { timeout: 15_000, interval: 250 });
  await submit(page);
  await textOf(page.locator("main")).toMatch(/with whom it ends at 11:30.*10:00 – 11:30.*Di Example/);
  await submit(page);
  await textOf(page.locator("main")).toMatch(/You are booked.*10:00 – 11:30/);
});

test("a later service that is withdrawn during the review is said to be, and the rest can still be booked", async () => {
  await saveSalonService(site, "wrap", { name: "Wrap", ...euros(2000) });
  const page = await open("/book/massage?then=wrap");
  await pickTime(page, salonTime(27, "10:00"));
  await reachReview(page);
  await saveSalonService(site, "wrap", { name: "Wrap", active: false });
  await submit(page);
  await textOf(page.getByRole("alert")).toContain("One of these services is no longer offered");
  await page.reload();
  await page.getByRole("heading", { level: 1, name: /^Massage\s*: choose a time/ }).waitFor();
  await pickTime(page, salonTime(27, "10:00"));
  expect(await page.locator("[name=email]").inputValue()).toBe(SALON_GUEST.email);
});
