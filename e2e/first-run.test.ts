import { describe, expect, test } from "vitest";
import { Actions } from "./testing/actions.ts";
import { PHONE } from "./testing/browser.ts";
import { inspect, inspectBothLooks } from "./testing/inspect.ts";
import { dateInDays, pickTime } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const LAPTOP = { viewport: { width: 1366, height: 800 } };

const button = (page, name) => page.getByRole("button", { name, exact: true });
const link = (page, name) => page.getByRole("link", { name, exact: true });
const box = (page, name) => page.getByRole("textbox", { name, exact: true });
const row = (page, name) => page.getByRole("group", { name, exact: true });
const servicesOf = async (site) => (await site.app.api("GET /api/admin/availability-summary")).services;

/** The first date from three days on that falls on this weekday, with Sunday as 0. */
const nextWeekday = (weekday) =>
  [3, 4, 5, 6, 7, 8, 9].map((days) => dateInDays(days)).find((date) => new Date(date).getUTCDay() === weekday);

describe("a salon", () => {
  const site = useSite({ sampleData: false });
  const STYLISTS = ["Ann Sample", "Bea Example", "Cem Placeholder"];
  const MENU = [
    ["Restyle", 75, "62"],
    ["Fringe trim", 15, "12.50"],
    ["Balayage", 150, "140"],
    ["Wash and set", 45, "28"],
    ["Perm", 120, "95"],
  ];

  test("goes from an empty site to three stylists and five services of its own in at most 30 actions", async () => {
    const page = await site.visitAsStaff("/admin", { ...LAPTOP, locale: "en-GB", timezoneId: "Europe/London" });
    const actions = new Actions(page);
    await actions.click(page.locator("main a[href='/admin/start']"));
    await page.getByRole("radio", { name: "Salon" }).waitFor();
    await inspect(page, "first-run-kinds");
    await actions.click(page.getByRole("radio", { name: "Salon" }));
    await actions.fill(box(page, "Business name"), "Sample Salon");
    await actions.click(page.getByRole("checkbox", { name: "Mon" }));
    await actions.fill(box(page, "Until"), "7pm");
    for (const [index, name] of STYLISTS.entries()) await actions.fill(box(page, `Person ${index + 1}`), name);
    for (const [index, [name, minutes, price]] of MENU.entries()) {
      const service = row(page, `Service ${index + 1}`);
      await actions.fill(box(service, "Name"), name);
      await actions.fill(box(service, "Minutes"), String(minutes));
      await actions.fill(box(service, "Price (GBP)"), price);
    }
    await inspectBothLooks(page, "first-run-salon");
    await actions.click(button(page, "Create my booking site"));
    await page.getByRole("heading", { name: "Sample Salon is ready" }).waitFor();
    await inspect(page, "first-run-ready");
    await actions.click(link(page, "Open the diary"));
    for (const name of STYLISTS) await page.locator("main").getByText(name).first().waitFor({ state: "attached" });
    expect(actions.count).toBeLessThanOrEqual(30);

    expect(await servicesOf(site)).toMatchObject(
      MENU.map(([name, minutes, price]) => ({
        name,
        timezone: "Europe/London",
        duration: { default: minutes },
        price: { currency: "GBP", amountMinor: price * 100 },
        rules: [{ weekdays: [1, 2, 3, 4, 5, 6], start: "09:00", end: "19:00" }],
      })),
    );
    const guest = await site.visit("/book");
    await guest.getByRole("link", { name: "Balayage" }).click();
    await guest.getByLabel("With", { exact: true }).selectOption({ label: "Bea Example" });
    await pickTime(guest, `${nextWeekday(1)}T11:15:00.000Z`);
    await box(guest, "Name").fill("Sample Guest");
    await box(guest, "E-mail").fill("guest@example.com");
    await guest.getByRole("checkbox").last().check();
    await button(guest, "Continue").click();
    await guest.getByText("£140.00").first().waitFor();
    await guest.locator("[type=submit]").click();
    await guest.locator("main a[href*='/manage/']").first().waitFor();
    await expect
      .poll(async () => (await site.app.api("GET /api/admin/bookings")).bookings)
      .toMatchObject([{ service: "balayage", staff: "bea-example", status: "confirmed" }]);

    await page.goto("/admin/start");
    await page.getByRole("heading", { name: "Your business is set up" }).waitFor();
  });
});

describe("a class studio", () => {
  const site = useSite({ sampleData: false });

  test("is set up in Japanese on a phone, is told of mistakes in place, and survives a lost answer", async () => {
    const page = await site.visitAsStaff("/admin/start", { ...PHONE, locale: "ja-JP", timezoneId: "Asia/Tokyo" });
    await page.getByRole("radio", { name: "教室" }).check();
    await box(page, "担当者2").fill("見".repeat(201));
    const first = row(page, "サービス1");
    await first.getByLabel("講師").selectOption({ index: 1 });
    expect(await box(first, "料金（JPY）").inputValue()).toBe("2000");
    await box(first, "サービス名").fill("ヨガ");
    await page.getByRole("radio", { name: "クリニック" }).check();
    expect(await box(first, "サービス名").inputValue()).toBe("初診");
    await page.getByRole("radio", { name: "教室" }).check();

    await button(page, "予約サイトを作成").click();
    await page.getByRole("alert").waitFor();
    const atFault = () => page.locator("[aria-invalid]").evaluateAll((all) => all.map(({ name }) => name));
    expect(await atFault()).toEqual(["name", "resources/1/name"]);
    await box(page, "店舗名").fill("見本スタジオ");
    await box(page, "担当者2").fill("見本 花子");
    await page.getByLabel("お店の住所").fill("見本市見本町1-2-3");
    await page.getByLabel("お店の電話番号").fill("03-5550-0100");
    await inspect(page, "first-run-studio-ja");

    const loseAnswer = async (route) => {
      await route.fetch();
      await route.abort();
    };
    await page.route("**/api/admin/first-run", loseAnswer);
    await button(page, "予約サイトを作成").click();
    await expect.poll(atFault, { timeout: 20_000 }).toEqual([]);
    await page.getByRole("alert").waitFor();
    await page.unroute("**/api/admin/first-run");
    await button(page, "予約サイトを作成").click();
    await page.getByRole("heading", { name: "見本スタジオの準備ができました" }).waitFor();
    expect(await servicesOf(site)).toMatchObject([
      { slug: "yoga", staff: ["staff-1"], price: { currency: "JPY", amountMinor: 2000, per: "attendee" } },
      { name: "オープンクラス", capacityUnit: "seats", rules: [{ start: "19:00", end: "20:15", capacity: 12 }] },
      { name: "週末ワークショップ", nameReading: "optional", offersSeries: false },
    ]);
    expect((await site.app.api("GET /api/admin/contact")).contact).toMatchObject({
      location: { address: "見本市見本町1-2-3" },
      phone: "03-5550-0100",
    });

    // A class that gets longer still meets, and a new service starts as a class.
    const desk = await site.visitAsStaff("/admin/services/yoga");
    await box(desk, "Length in minutes").clear();
    await desk.keyboard.type("90");
    await button(desk, "Save service").click();
    await link(desk, "Add a service").click();
    await box(desk, "Price per person (JPY)").waitFor();
    await box(desk, "Seats").waitFor();
    expect((await servicesOf(site))[0].rules).toMatchObject([{ start: "18:30", end: "20:00" }]);
  });
});

describe("room hire", () => {
  const site = useSite({ sampleData: false });

  test("has suggested prices that follow the currency, and typed ones that keep their figure", async () => {
    const page = await site.visitAsStaff("/admin/start", LAPTOP);
    await page.getByRole("radio", { name: "Room hire" }).check();
    await box(page, "Business name").fill("Sample Rooms");
    await box(row(page, "Service 1"), "Price (USD)").fill("12.5");
    await page.getByLabel("Currency").selectOption("KWD");
    await box(page, "Room 2").fill("Loft");
    // Enter moves on, and does not send a form that is half done.
    await page.keyboard.press("Enter");
    expect(await page.evaluate("document.activeElement.name")).toBe("services/0/name");
    await button(page, "Remove Service 2").click();
    await button(page, "Add a service").click();
    await page.keyboard.type("Loft viewing");
    await row(page, "Service 3").getByLabel("Room").selectOption({ label: "Loft" });
    await box(row(page, "Service 3"), "Minutes").fill("900");
    await button(page, "Create my booking site").click();
    await row(page, "Service 3").getByText("longer than the opening hours").waitFor();
    await inspectBothLooks(page, "first-run-rooms");
    await box(row(page, "Service 3"), "Minutes").fill("30");
    await button(page, "Create my booking site").click();
    await page.getByRole("heading", { name: "Sample Rooms is ready" }).waitFor();
    expect(await servicesOf(site)).toMatchObject([
      { resources: ["meeting-room"], price: { currency: "KWD", amountMinor: 12_500 } },
      { resources: ["loft"], price: { currency: "KWD", amountMinor: 25_000 } },
      { name: "Loft viewing", resources: ["loft"], price: null },
    ]);

    await page.goto("/admin/new-service");
    const warning = page.getByText("its bookings keep no room free");
    await warning.waitFor();
    await page.getByRole("checkbox", { name: "Loft" }).check();
    await warning.waitFor({ state: "detached" });
  });
});

describe("the sample", () => {
  const site = useSite();

  test("shows the way to a business of one's own", async () => {
    const page = await site.visitAsStaff("/admin/services", LAPTOP);
    await link(page, "Set up your own business").click();
    await page.getByText("npm start -- --own-business").waitFor();
    await inspectBothLooks(page, "first-run-sample");
  });
});
