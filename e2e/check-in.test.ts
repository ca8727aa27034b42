import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { DESKTOP, PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const HOUR_MS = 3_600_000;

const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();

/** A zone where it is about noon, so that the next hour is today whenever the test runs. */
function middayZone() {
  const hoursBehind = new Date().getUTCHours() - 12;
  return `Etc/GMT${hoursBehind < 0 ? "" : "+"}${hoursBehind}`;
}

async function bookNextHour(timezone, names) {
  const rules = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00", capacity: 5 }];
  await site.app.api("PUT /api/admin/services/:slug", {
    params: { slug: "yoga" },
    body: { name: "Sample Yoga", timezone, duration: { default: 60 }, checkInGraceMinutes: 15, rules },
  });
  const startsAt = new Date(Math.ceil(Date.now() / HOUR_MS + 0.25) * HOUR_MS).toISOString();
  const book = (name) => site.app.api("POST /api/admin/bookings", { body: { service: "yoga", startsAt, name } });
  return (await Promise.all(names.map(book))).map(({ booking }) => booking.reference);
}

async function scan(page, code) {
  await page.keyboard.type(code);
  await page.keyboard.press("Enter");
}

test("guests check in at a kiosk and at the desk, until the kiosk is revoked", async () => {
  const timezoneId = middayZone();
  const [first, second] = await bookNextHour(timezoneId, ["Sample Guest A", "Sample Guest B", "Sample Guest C"]);
  const desk = await site.visitAsStaff("/admin/kiosks", { ...DESKTOP, timezoneId });
  await press(desk, "Add a kiosk");
  await desk.getByRole("dialog").getByLabel("Name").fill("Entrance");
  await desk.keyboard.press("Enter");
  const link = await desk.locator("code").innerText();
  await desk.getByRole("button", { name: "Revoke Entrance" }).waitFor();
  await expectAccessible(desk);
  await screenshot(desk, "kiosks");
  await desk.goto("/admin/check-in");
  await desk.getByText("0 of 3 checked in").waitFor();

  const kiosk = await site.visitAsStaff(link, { ...PHONE, colorScheme: "dark" });
  await kiosk.getByLabel("Booking reference").fill("0000-0000-0000");
  expect((await kiosk.request.get("/api/admin/me")).status()).toBe(401);
  await kiosk.keyboard.press("Enter");
  await kiosk.getByText("ask at the desk").waitFor();
  await scan(kiosk, first);
  await kiosk.getByRole("heading", { name: "You are checked in" }).waitFor();
  await screenshot(kiosk, "kiosk");
  await expectAccessible(kiosk);
  expect(kiosk.url()).not.toContain("key");
  expect(await kiosk.locator("body").innerText()).not.toContain("Sample Guest");
  expect(await kiosk.getByRole("link").count()).toBe(0);

  await desk.getByText("1 of 3 checked in").waitFor();
  await scan(desk, `${site.app.url}/manage/${second}#token=any`);
  await desk.getByText("Sample Guest B is checked in.").waitFor();
  await expectAccessible(desk);
  await screenshot(desk, "check-in");
  await press(desk, "Check in Sample Guest C");
  await desk.getByText("3 of 3 checked in").waitFor();

  await kiosk.reload();
  await kiosk.getByLabel("Booking reference").fill(first);
  await desk.goto("/admin/kiosks");
  await press(desk, "Revoke Entrance");
  await press(desk.getByRole("dialog"), "Revoke");
  await desk.getByText("No kiosks yet.").waitFor();
  await kiosk.getByLabel("Booking reference").fill(second);
  await kiosk.keyboard.press("Enter");
  await kiosk.getByText("has been revoked").waitFor();
});

test.each([
  ["/kiosk", "camera=(self)"],
  ["/admin/check-in", "camera=(self)"],
  ["/admin/kiosks", "camera=()"],
  ["/book", "camera=()"],
])("%s is served with %s", async (path, policy) => {
  const { headers } = await fetch(site.app.url + path, { method: "HEAD" });
  expect(headers.get("permissions-policy")).toContain(policy);
});
