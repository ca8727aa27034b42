import { beforeAll, expect, test } from "vitest";
import { DESKTOP, PHONE } from "./testing/browser.ts";
import { inspect } from "./testing/inspect.ts";
import { openSalon, SALON_GUEST, salonTime, saveSalonService } from "./testing/manage.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

beforeAll(() => openSalon(site));

const book = (route, body) => site.app.api(route, { body: { ...SALON_GUEST, ...body } });
const bookCut = (days, more) =>
  book("POST /api/bookings", { service: "cut", startsAt: salonTime(days, "10:00"), ...more });
const atDesk = ({ booking: { reference } }, action, body = {}) =>
  site.app.api(`POST /api/admin/bookings/:reference/${action}`, { params: { reference }, body });
const rowsIn = (page, name) =>
  expect.poll(() => page.getByRole("region", { name }).locator("li a").allTextContents(), { timeout: 15_000 });
const stored = (page) => page.evaluate("JSON.stringify([{ ...localStorage }, { ...sessionStorage }])");

/** As a link in a message is opened. */
async function open(page, { manageUrl }) {
  await page.goto(manageUrl);
  await page.locator(".facts").waitFor();
}

test("a device that knows nothing says what works where no mail is sent, with the token form folded away", async () => {
  const page = await site.visit("/manage", PHONE);
  await page.getByText("We send no e-mail.").waitFor();
  expect(await page.getByRole("textbox").count()).toBe(0);
  await inspect(page, "mine-stranger-unmailed");
});

test("opened links are listed as they stand now, the nearest first, and dead ones drop out", async () => {
  await saveSalonService(site, "weekly", { name: "Weekly styling", offersSeries: true });
  const items = [{ service: "cut" }, { service: "colour" }];
  const visit = (await book("POST /api/visits", { items, startsAt: salonTime(4, "10:00") })).bookings;
  const repeat = { every: "week", count: 3 };
  const series = (await book("POST /api/series", { service: "weekly", startsAt: salonTime(3, "10:00"), repeat }))
    .bookings;
  const [moved, cancelled, replaced] = [await bookCut(9), await bookCut(6), await bookCut(7)];
  const erased = await bookCut(8, { email: "erased@example.com" });

  const page = await site.visit("/manage", PHONE);
  for (const each of [moved, ...visit, series[1], cancelled, replaced, erased]) await open(page, each);
  expect(await page.evaluate("JSON.stringify({ ...localStorage })")).not.toMatch(/Sample Guest|example\.com/);
  await atDesk(moved, "reschedule", { startsAt: salonTime(2, "15:00") });
  await atDesk(cancelled, "cancel");
  await atDesk(replaced, "link", { replace: true });
  await site.app.api("POST /api/admin/erasures", { body: { email: "erased@example.com" } });

  const later = await page.context().newPage();
  await later.goto("/manage");
  const rows = [/Haircut.*3:00\sPM/s, /Weekly styling.*2 more dates/s, /Haircut \+ Colour.*10:00\sAM – 12:00\sPM/s];
  await rowsIn(later, "Upcoming").toEqual(rows.map((row) => expect.stringMatching(row)));
  await rowsIn(later, "Past and cancelled").toEqual([expect.stringContaining("Cancelled")]);
  expect(await stored(later)).toContain(moved.manageToken);
  for (const { manageToken } of [replaced, erased]) expect(await stored(later)).not.toContain(manageToken);
  await later.getByText("Past and cancelled").click();
  await inspect(later, "mine-phone");
  await later.setViewportSize(DESKTOP.viewport);
  await inspect(later, "mine-desktop");

  await later.getByRole("link", { name: /Haircut \+ Colour/ }).click();
  await later.getByRole("link", { name: "Move booking" }).waitFor();
});

test("a list that cannot be loaded loses nothing, and forgetting leaves no link behind", async () => {
  const booked = await bookCut(12);
  const page = await site.visit("/manage", { ...PHONE, locale: "ja-JP", colorScheme: "dark" });
  await open(page, booked);
  await page.route("**/api/bookings/manage/*", (route) => route.abort());
  await page.goto("/manage");
  await page.getByText("サーバーに接続できません").waitFor();
  await page.unrouteAll();
  await page.getByRole("button", { name: "再試行" }).click();
  await rowsIn(page, "今後の予約").toEqual([expect.stringContaining("カット")]);
  await inspect(page, "mine-ja");

  await page.getByRole("button", { name: "この端末から消す" }).click();
  await page.getByRole("button", { name: "消す", exact: true }).click();
  await page.getByText("この端末からご予約を消しました。").waitFor();
  expect(await stored(page)).not.toContain(booked.manageToken);
  await page.goto(`/manage/${booked.booking.reference}`);
  await page.getByText("専用リンクを開いてください").waitFor();
  await inspect(page, "manage-no-token-ja");
});
