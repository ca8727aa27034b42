import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { manageTokenOf, participantTokenOf } from "../domain/core/token.ts";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { unfold } from "./testing/manage.ts";
import { dateInDays } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const LINK_SECRET = "a sample secret for the links of these tests";
const site = useSite({ sampleData: false, variables: { LINK_SECRET } });

const guest = {
  startsAt: `${dateInDays(5)}T10:00:00.000Z`,
  name: "Sample Guest",
  email: "guest@example.com",
  consent: true,
};

/** 40 euros a head, of which half is due on cancelling within ten days. */
async function givenService(slug, settings = {}) {
  const body = {
    name: "Pottery class",
    timezone: "UTC",
    duration: { default: 60 },
    rules: [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "14:00", intervalMinutes: 60 }],
    attendees: { min: 1, max: 4 },
    price: { amountMinor: 4000, currency: "EUR", per: "attendee" },
    cancellationFees: [{ withinHours: 240, percent: 50 }],
    ...settings,
  };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug }, body });
  return slug;
}

const stored = async (reference) =>
  (await site.app.api("GET /api/admin/bookings/:reference", { params: { reference } })).booking;
const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const follow = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).click();
const see = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor();
const panel = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

async function inspect(page: Page, name: string) {
  await expectAccessible(page);
  await screenshot(page, name);
}

const meetingUrl = "https://meet.example.com/sample";

test("a guest invites someone, who answers by their own link until they are removed", async () => {
  const service = await givenService("invite", { checkInGraceMinutes: 10, modes: ["in_person", "online"], meetingUrl });
  const {
    booking: { reference },
    manageUrl,
  } = await site.app.api("POST /api/bookings", { body: { ...guest, service } });
  const host = await site.visit(manageUrl, DESKTOP);
  await unfold(host, "Participants");
  await press(host, "Invite someone");
  await host.getByLabel("Name").fill("Sample Friend");
  await host.getByLabel("E-mail").fill("friend@example.com");
  await see(host, "That adds €40.00, for a new total of €80.00.");
  await inspect(host, "invite-dialog");
  await press(host, "Send invitation");
  await see(host, "Sample Friend is invited.");

  const [{ id }] = (await stored(reference)).participants;
  const path = `/invitation/${reference}/${id}`;
  const friend = await site.visit(`${path}#token=${participantTokenOf(LINK_SECRET, reference, id)}`, {
    ...PHONE,
    colorScheme: "dark",
  });
  await see(friend, "Sample Guest has invited you.");
  expect(friend.url()).toBe(site.app.url + path);
  expect(await friend.getByRole("textbox").count()).toBe(0);
  await inspect(friend, "invitation");
  await press(friend, "Accept invitation");
  await see(friend, "You are coming.");

  await press(host, "Change Sample Friend");
  await host.getByLabel("May edit their own details").check();
  await press(host, "Save changes");
  await (await unfold(host, "History")).getByText("Sample Friend · Coming").waitFor();
  await inspect(host, "manage-with-party");

  await friend.reload();
  await friend.getByLabel("I attend online").check();
  await press(friend, "Save changes");
  await see(friend, "Your changes are saved.");
  expect(await friend.getByRole("link", { name: "Join the meeting" }).getAttribute("href")).toBe(meetingUrl);
  await inspect(friend, "invitation-online");
  expect(await stored(reference)).toMatchObject({
    attendees: 2,
    participants: [{ status: "accepted", isOnline: true }],
  });

  await press(host, "Remove Sample Friend");
  await press(host, "Yes, remove");
  await see(host, "Sample Friend is removed.");
  await friend.reload();
  await see(friend, "This link does not open an invitation");
});

test("a service that is not offered online asks nobody whether they attend so", async () => {
  const body = { ...guest, service: await givenService("on-site") };
  const { booking, manageUrl } = await site.app.api("POST /api/bookings", { body });
  const { reference } = booking;
  const host = await site.visit(manageUrl, PHONE);
  await unfold(host, "Participants");
  await press(host, "Invite someone");
  await host.getByLabel("Name").fill("Sample Friend");
  await host.getByLabel("E-mail").fill("friend@example.com");
  await host.getByLabel("May edit their own details").check();
  expect(await host.getByLabel("Attends online").count()).toBe(0);
  await see(host, "That adds");
  await press(host, "Send invitation");
  await see(host, "Sample Friend is invited.");

  const friend = await site.visit(
    `/invitation/${reference}/1#token=${participantTokenOf(LINK_SECRET, reference, "1")}`,
  );
  await friend.getByRole("textbox", { name: "Name" }).waitFor();
  expect(await friend.getByLabel("I attend online").count()).toBe(0);
  await inspect(friend, "invitation-desktop");
});

test("an edit shows its price first, and cancelling asks again when the fee has risen", async () => {
  const service = await givenService("fee", {
    addOns: [{ key: "glaze", name: "Glazing", amountMinor: 1000 }],
    questions: [{ key: "goal", label: "What will you make?", type: "text" }],
  });
  const {
    booking: { reference },
    manageUrl,
    manageToken: token,
  } = await site.app.api("POST /api/bookings", { body: { ...guest, service } });
  const params = { reference };
  await site.app.api("POST /api/admin/bookings/:reference/payments", {
    params,
    body: { amountMinor: 6000, method: "cash" },
  });
  const page = await site.visit(manageUrl, { ...PHONE, colorScheme: "dark" });
  await follow(page, "Edit booking");
  await page.getByLabel("Glazing").check();
  await page.getByLabel("What will you make?").fill("A teapot");
  await panel(page, "New price").getByText("€50.00").waitFor();
  expect((await stored(reference)).price.totalMinor).toBe(4000);
  await inspect(page, "manage-edit");
  await press(page, "Save changes");
  await (await unfold(page, "Your answers")).getByText("A teapot").waitFor();

  await press(page, "Cancel booking");
  const terms = () => page.getByRole("dialog").innerText();
  await expect.poll(terms).toMatch(/Cancellation fee\s+€25\.00\s+Refund\s+€35\.00/);
  await site.app.api("POST /api/bookings/manage/:reference/amend", { params, body: { token, attendees: 2 } });
  await press(page, "Yes, cancel it");
  await expect.poll(terms).toMatch(/The fee has changed.*Cancellation fee\s+€45\.00\s+Refund\s+€15\.00/s);
  expect((await stored(reference)).status).toBe("confirmed");
  await inspect(page, "manage-cancel-fee");
  await press(page, "Yes, cancel it");
  await see(page, "Your booking is cancelled.");
  expect(await (await unfold(page, "Price")).innerText()).toMatch(
    /fee\s+€45\.00\s+Paid\s+€60\.00\s+To be refunded\s+€15\.00/,
  );
});

test("a guest opens a later date of a series, and cancels from there on", async () => {
  const body = { ...guest, service: await givenService("series"), repeat: { every: "week", count: 3 } };
  const { bookings } = await site.app.api("POST /api/series", { body });
  const page = await site.visit(bookings[0].manageUrl, DESKTOP);
  await (await unfold(page, "Your series")).getByRole("link").first().click();
  await page.waitForURL(`**/manage/${bookings[1].booking.reference}`);
  await press(page, "Cancel booking");
  await page.getByLabel("This and later dates").check();
  await expect.poll(() => page.getByRole("dialog").innerText()).toMatch(/Dates to cancel\s+2/);
  await inspect(page, "manage-cancel-series");
  await press(page, "Yes, cancel it");
  await see(page, "2 dates are cancelled.");
  const dates = await Promise.all(bookings.map(({ booking }) => stored(booking.reference)));
  expect(dates.map(({ status }) => status)).toEqual(["confirmed", "cancelled", "cancelled"]);
});

test("a guest accepts a booking that staff invited them to, and then has a code to check in with", async () => {
  const { consent: _, ...caller } = guest;
  const body = { ...caller, service: await givenService("staff"), invite: true };
  const { reference } = (await site.app.api("POST /api/admin/bookings", { body })).booking;
  const page = await site.visit(`/manage/${reference}#token=${manageTokenOf(LINK_SECRET, { reference })}`, PHONE);
  await see(page, "Awaiting your answer");
  expect(await panel(page, "Check-in").count()).toBe(0);
  await inspect(page, "manage-invitation");
  await press(page, "Accept invitation");
  await unfold(page, "Check-in");
  await page.getByRole("img", { name: "QR code of your reference" }).waitFor();
  expect((await stored(reference)).status).toBe("confirmed");
  await screenshot(page, "manage-invited");
});
