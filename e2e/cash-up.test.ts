import { beforeAll, expect, test, vi } from "vitest";
import { dateOfDay, isoOf } from "../domain/core/time/days.ts";
import { dayOf, instantOf } from "../domain/core/time/zones.ts";
import { type ApiCaller, apiCaller } from "../scripts/api-caller.ts";
import { Actions } from "./testing/actions.ts";
import { PHONE, screenshot } from "./testing/browser.ts";
import { inspect, inspectBothLooks } from "./testing/inspect.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

// A zone in which it is between ten and eleven in the morning.
const hoursBehind = new Date().getUTCHours() - 10;
const timezone = hoursBehind > 12 ? "Etc/GMT-11" : `Etc/GMT${hoursBehind < 0 ? "" : "+"}${hoursBehind}`;
const today = dayOf(timezone, Date.now());
const A4_TEXT = { width: 680, height: 1009 };

let desk: ApiCaller;
let owing: { reference: string };

async function book(service, hour, name, more) {
  const body = { service, startsAt: isoOf(instantOf(timezone, today, hour * 60)), name, ...more };
  return { reference: (await desk("POST /api/admin/bookings", { body })).booking.reference };
}
const pay = (params, amountMinor, method, tipMinor) =>
  desk("POST /api/admin/bookings/:reference/payments", { params, body: { amountMinor, method, tipMinor } });
const rowsOf = async (part) =>
  (await part.getByRole("row").allInnerTexts()).map((row) => row.replace(/\s+/g, " ").trim());
const region = (page, name) => page.getByRole("region", { name, exact: true });

beforeAll(async () => {
  const { api, url } = site.app;
  const { key } = await api("POST /api/admin/team", {
    body: { name: "Dot Sample", email: "dot@example.com", role: "staff" },
  });
  desk = apiCaller(url, key);
  for (const [slug, name] of Object.entries({ amber: "Amber Sample", basil: "Basil Sample" }))
    await api("PUT /api/admin/resources/:slug", { params: { slug }, body: { name, kind: "staff", timezone } });
  const usual = {
    timezone,
    duration: { default: 60 },
    rules: [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "18:00" }],
  };
  const services = {
    cut: { name: "Cut", staff: ["amber", "basil"], price: { amountMinor: 4000, currency: "EUR" } },
    advice: { name: "Advice by video", price: { amountMinor: 2500, currency: "GBP" } },
  };
  for (const [slug, service] of Object.entries(services))
    await api("PUT /api/admin/services/:slug", { params: { slug }, body: { ...usual, ...service } });

  await pay(await book("cut", 12, "Acorn Example", { staff: "amber" }), 4000, "cash", 500);
  const refunded = await book("cut", 12, "Birch Example", { staff: "basil" });
  await pay(refunded, 4000, "card", 300);
  await desk("POST /api/admin/bookings/:reference/adjustments", {
    params: refunded,
    body: { amountMinor: -1000, reason: "Ran late" },
  });
  await desk("POST /api/admin/bookings/:reference/refunds", {
    params: refunded,
    body: { amountMinor: 1000, method: "card" },
  });
  owing = await book("cut", 13, "Cedar Example", { staff: "amber", phone: "+1 202 555 0152" });
  await desk("POST /api/admin/bookings/:reference/check-in", { params: owing });
  await pay(owing, 1500, "cash");
  const { booking } = await pay(owing, 2500, "card");
  await desk("POST /api/admin/bookings/:reference/undo", { params: owing, body: { revision: booking.revision } });
  await book("cut", 15, "Damson Example", { staff: "basil" });
  await pay(await book("advice", 14, "Elm Example"), 2500, "transfer");
  const settled = { entries: { length: 6 }, open: [{ balanceMinor: 2500 }, { balanceMinor: 4000 }] };
  await vi.waitFor(async () => expect(await api("GET /api/admin/takings/day")).toMatchObject(settled), 20_000);
});

test("cashing up is one action from the diary: takings by method, tips, payments and who still owes", async () => {
  const page = await site.visitAsStaff("/admin", { timezoneId: timezone, viewport: { width: 1366, height: 800 } });
  const actions = new Actions(page);
  await actions.click(page.getByRole("link", { name: "Cash up" }).first());
  await region(page, "Takings in EUR").waitFor();
  expect(actions.count).toBe(1);

  expect(await rowsOf(region(page, "Takings in EUR"))).toEqual([
    "Method Paid Refunded Tips Received",
    "Cash €55.00 – €5.00 €60.00",
    "Card €40.00 -€10.00 €3.00 €33.00",
    "Total €95.00 -€10.00 €8.00 €93.00",
  ]);
  expect((await rowsOf(region(page, "Takings in GBP"))).at(-1)).toBe("Total £25.00 – – £25.00");
  expect((await rowsOf(region(page, "Tips by person"))).slice(1)).toEqual([
    "Amber Sample €5.00 €5.00",
    "Basil Sample €3.00 –",
  ]);
  const payments = await rowsOf(region(page, "Payments"));
  expect(payments[1]).toContain("Acorn Example Cut · Amber Sample Cash Dot Sample €5.00 €40.00");
  expect(payments[5]).toContain("Card · Taken back");

  const debts = region(page, "Still owing");
  expect((await rowsOf(debts)).slice(1)).toEqual([
    "1:00 PM Cedar Example Cut · Amber Sample Arrived · €15.00 of €40.00 paid +1 202 555 0152 €25.00",
  ]);
  expect(await debts.getByRole("link", { name: "+1 202 555 0152" }).getAttribute("href")).toBe("tel:+12025550152");
  await debts.getByText("Still to come").click();
  await debts.getByRole("link", { name: "Damson Example" }).waitFor();
  await inspectBothLooks(page, "cash-up");
  await debts.getByRole("link", { name: "Cedar Example" }).click();
  await page.getByRole("heading", { name: "Cedar Example" }).waitFor();
  expect(new URL(page.url()).searchParams.get("booking")).toBe(owing.reference);
});

test("the till is counted, and the sheet prints on one page of A4, in ink and without controls", async () => {
  const page = await site.visitAsStaff("/admin/cash-up", { colorScheme: "dark" });
  const till = region(page, "Count the till in EUR");
  await till.getByLabel("Opening float").fill("a lot");
  await till.getByLabel("Cash counted").fill("158.50");
  await till.getByText("Enter an amount such as 150.00").waitFor();
  await till.getByLabel("Opening float").fill("100");
  await region(page, "Payments").getByRole("link", { name: "Acorn Example" }).click();
  await till.waitFor({ state: "detached" });
  await page.goBack();
  await till.waitFor();
  expect(await till.getByRole("definition").allInnerTexts()).toEqual(["€160.00", "€1.50 short"]);

  await page.evaluate("window.print = () => { document.title = 'printing'; }; undefined");
  await page.getByRole("button", { name: "Print" }).click();
  expect(await page.title()).toBe("printing");
  await page.setViewportSize(A4_TEXT);
  await page.emulateMedia({ media: "print" });
  await screenshot(page, "cash-up-printed");
  expect(await page.getByRole("button").or(page.getByRole("navigation")).count()).toBe(0);
  const printed = await page.locator("main").innerText();
  for (const words of ["€1.50 short", "Counted by", "Taken by", "+1 202 555 0152", "As of"])
    expect(printed).toContain(words);
  expect(await page.evaluate("getComputedStyle(document.body).color")).toBe("rgb(0, 0, 0)");
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(A4_TEXT.width);
  const pdf = await page.pdf({ format: "A4" });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test("another day is in the address, and shows what is owing from before it", async () => {
  const page = await site.visitAsStaff("/admin/cash-up");
  await region(page, "Payments").waitFor();
  await page.getByRole("link", { name: "Next day" }).click();
  await page.getByText("No money was taken or refunded on this day.").waitFor();
  expect(new URL(page.url()).searchParams.get("date")).toBe(dateOfDay(today + 1));
  expect(await page.getByRole("group", { name: "Owing from the 30 days before" }).innerText()).toContain(
    "Cedar Example",
  );
  await inspect(page, "cash-up-empty");
  await page.getByLabel("Date").fill(dateOfDay(today));
  await region(page, "Payments").waitFor();

  await page.goto("/admin/cash-up?date=yesterday");
  await page.getByRole("alert").waitFor();
  await page.getByRole("link", { name: "Today" }).click();
  await region(page, "Payments").waitFor();
});

test("a payment at another desk shows by itself, here on a phone in Japanese", async () => {
  const page = await site.visitAsStaff("/admin/cash-up", { ...PHONE, locale: "ja-JP" });
  await region(page, "未払い").getByRole("link", { name: "Cedar Example" }).waitFor();
  await inspect(page, "cash-up-ja");
  await pay(owing, 2500, "cash");
  await page.getByText("この日の未払いはありません。").waitFor();
});
