// An owner sets a service's place, timing, form and translations, and a guest gets them.
import { beforeAll, expect, test } from "vitest";
import { PHONE } from "./testing/browser.ts";
import { inspect, inspectBothLooks } from "./testing/inspect.ts";
import { dateInDays } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const HOURS = [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "18:00" }];
const PRICE = { amountMinor: 4000, currency: "EUR" };
let days = 3;

const box = (page, name) => page.getByRole("textbox", { name, exact: true });
const optional = (page, name) => box(page, `${name} (optional)`);
const tick = (page, name) => page.getByRole("checkbox", { name, exact: true });
const group = (page, name) => page.getByRole("group", { name, exact: true });
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const see = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();
const line = (page, name) => page.locator("summary", { has: page.getByRole("heading", { name, exact: true }) });
const textOf = (locator) => expect.poll(() => locator.innerText());

const put = (slug, settings) =>
  site.app.api("PUT /api/admin/services/:slug", {
    params: { slug },
    body: { timezone: "UTC", duration: { default: 60 }, rules: [{ ...HOURS[0], intervalMinutes: 30 }], ...settings },
  });
const offered = async (slug, locale) =>
  (await site.app.api("GET /api/services", { query: locale && { locale } })).services.find(
    (each) => each.slug === slug,
  );

async function book(service, fields, startsAt = `${dateInDays(++days)}T10:00:00Z`) {
  const body = { service, startsAt, name: "Sample Guest", email: "guest@example.com", consent: true, ...fields };
  return (await site.app.api("POST /api/bookings", { body })).booking;
}

async function edit(slug, section, options) {
  const page = await site.visitAsStaff(`/admin/services/${slug}`, options);
  await line(page, section).click();
  return page;
}

async function save(page, label = "Save service") {
  await press(page, label);
  await see(page, /is saved\./);
}

beforeAll(() =>
  site.app.api("POST /api/admin/first-run", {
    body: {
      ...{ kind: "salon", name: "Sample Salon", timezone: "UTC", currency: "EUR", hours: HOURS },
      ...{ address: "1 Sample Street, Exampleton", phone: "+44 20 7946 0000" },
      resources: [{ name: "Ann" }, { name: "Bea" }],
      services: [{ name: "Trim", durationMinutes: 30, amountMinor: 2000 }],
    },
  }),
);

test("each mode on offer has its fields, and its guests are told where to go or how to join", async () => {
  await put("advice", { name: "Advice", staff: ["ann", "bea"] });
  const page = await edit("advice", "Where and how");
  await textOf(line(page, "Where and how")).toContain("1 Sample Street, Exampleton");
  expect(await optional(page, "Meeting link").count()).toBe(0);
  await tick(page, "This service has an address of its own").check();
  await box(page, "Address").fill("2 Example Mews");
  await optional(page, "Arrival notes").fill("Ring twice.");
  await optional(page, "Map link").fill("the mews");
  await tick(page, "Online").check();
  expect(await box(page, "Address").count()).toBe(0);
  await see(page, "Guests who book online get no link to join.");
  await textOf(line(page, "Where and how")).toContain("No meeting link yet");
  await optional(page, "Meeting link").fill("https://meet.example.com/?lang=en");
  await tick(page, "A fresh room for each booking").check();
  await see(page, /^https:\/\/meet\.example\.com\/[0-9a-f]{20}\?lang=en$/);
  await tick(page, "By phone").check();
  await page.getByRole("radio", { name: "The guest calls us" }).check();
  await tick(page, "In person").check();
  await press(page, "Save service");
  await textOf(page.getByRole("alert")).toContain("Map link");
  await optional(page, "Map link").fill("https://maps.example.com/mews");
  await inspectBothLooks(page, "service-where");
  await save(page);

  expect((await book("advice", { mode: "in_person" })).where).toEqual({
    kind: "address",
    address: "2 Example Mews",
    mapUrl: "https://maps.example.com/mews",
    arrivalNotes: "Ring twice.",
  });
  const phoned = await book("advice", { mode: "phone", phone: "+44 20 7946 0001" });
  expect(phoned.where).toEqual({ kind: "phone", calledBy: "guest", phone: "+44 20 7946 0000" });
  for (const path of ["/", "/book", "/book/advice"])
    expect(await (await page.request.get(path)).text(), path).not.toContain("meet.example.com");
  const linkWith = async (staff) => (await book("advice", { mode: "online", staff })).meetingUrl;
  const rooms = [await linkWith("ann"), await linkWith("ann")];
  expect(rooms[0]).toMatch(/^https:\/\/meet\.example\.com\/\w{20}\?lang=en$/);
  expect(rooms[1]).not.toBe(rooms[0]);

  for (const link of ["https://video.example.com/ann", ""]) {
    await page.goto("/admin/resources/ann");
    await line(page, "Online bookings").click();
    await optional(page, "Meeting link").fill(link);
    await inspect(page, "person-link");
    await save(page, "Save");
    expect(await linkWith("ann")).toContain(link || "https://meet.example.com/");
  }
});

test("a pause frees the person, who has their own length and price, and an add-on takes time", async () => {
  await put("colour", { name: "Colour", duration: { default: 90 }, price: PRICE, staff: ["ann", "bea"] });
  const page = await edit("colour", "Pause and prices by person");
  await page.getByRole("checkbox", { name: "There is a pause" }).check();
  await see(page, "After 30 min, their person is free for 30 min");
  await box(page, "Lasts (minutes)").fill("60");
  await see(page, "The pause must be over before the service ends");
  await box(group(page, "Ann"), "Price (EUR)").fill("99");
  await box(group(page, "Bea"), "Minutes").fill("120");
  await box(group(page, "Bea"), "Price (EUR)").fill("55");
  await box(group(page, "Ann"), "Price (EUR)").fill("");
  await press(page, "Save service");
  await textOf(page.getByRole("alert")).toContain("Lasts (minutes)");
  await box(page, "Lasts (minutes)").fill("30");
  await tick(page, "Bea").uncheck();
  await tick(page, "Bea").check();
  await line(page, "Currency, add-ons and fees").click();
  await press(page, "Add an add-on");
  await box(page, "Name of the add-on").fill("Gloss");
  await box(page, "Price of one (EUR)").fill("10");
  await optional(page, "Extra minutes for each").fill("15");
  await page.getByLabel("Currency").selectOption("JPY");
  await save(page);

  await page.getByRole("link", { name: "Edit Colour" }).click();
  await textOf(line(page, "Pause and prices by person")).toContain("Pause of 30 min after 30 min · Bea: 2 hr, ¥55");
  for (const section of ["Pause and prices by person", "Currency, add-ons and fees"]) await line(page, section).click();
  await inspectBothLooks(page, "service-timing");

  const { staff, addOns } = await offered("colour");
  expect(staff).toEqual([
    { slug: "ann", name: "Ann" },
    { slug: "bea", name: "Bea", amountMinor: 55, durationMinutes: 120 },
  ]);
  const date = dateInDays(++days);
  const colour = await book("colour", { staff: "bea", addOns: [{ key: addOns[0].key }] }, `${date}T10:00:00Z`);
  expect(colour).toMatchObject({ endsAt: `${date}T12:15:00.000Z`, price: { totalMinor: 65, currency: "JPY" } });
  expect((await book("trim", { staff: "bea" }, `${date}T10:30:00Z`)).status).toBe("confirmed");
});

test("a new service asks what its owner ticks, and offers no weekly repeat", async () => {
  const page = await site.visitAsStaff("/admin/new-service", PHONE);
  await box(page, "Name").fill("Fringe");
  await line(page, "Guest’s form and questions").click();
  await tick(page, "A phone number is required").check();
  await page.getByRole("radio", { name: "Required", exact: true }).check();
  await tick(page, "Guests confirm without a separate review page").check();
  await inspect(page, "service-guest-form");
  await save(page);
  expect(await offered("fringe")).toMatchObject({
    requiresPhone: true,
    nameReading: "required",
    foldsReview: true,
    offersSeries: false,
  });
  await expect(book("fringe", { nameReading: "サンプル" })).rejects.toThrow(/phone/);
});

test("every text is translated beside its original, follows its edits, and reaches a guest's page", async () => {
  await put("perm", {
    name: "Perm",
    description: "Soft waves that last.",
    price: PRICE,
    location: { address: "2 Example Mews" },
    questions: [{ key: "length", label: "Hair length", type: "choice", options: ["Short", "Long"] }],
    addOns: [{ key: "wash", name: "Wash", amountMinor: 500 }],
  });
  const page = await edit("perm", "Translations");
  await press(page, "Translate into Japanese");
  await page.keyboard.insertText("パーマ");
  const TEXTS = {
    Description: "長持ちするウェーブ。",
    Address: "見本小路2",
    "Question 1": "髪の長さ",
    "Question 1, option 1": "短い",
    "Question 1, option 2": "短い",
    "Add-on 1": "シャンプー",
  };
  for (const [label, words] of Object.entries(TEXTS)) await box(page, `${label} in Japanese`).fill(words);
  await press(page, "Save service");
  await textOf(page.getByRole("alert")).toContain("Question 1, option 2 in Japanese");
  await box(page, "Question 1, option 2 in Japanese").fill("長い");
  await line(page, "Guest’s form and questions").click();
  await box(page, "Options").fill("Long");
  await box(page, "Options").fill("Long\nMedium\nShort");
  await save(page);
  expect(await offered("perm", "ja")).toMatchObject({
    questions: [{ label: "髪の長さ", options: ["Long", "Medium", "Short"], optionLabels: ["長い", "Medium", "短い"] }],
    addOns: [{ name: "シャンプー" }],
  });

  await page.getByRole("link", { name: "Edit Perm" }).click();
  await textOf(line(page, "Translations")).toContain("Japanese: 7 of 8");
  await optional(page, "Description").fill("Tight curls.");
  await textOf(line(page, "Translations")).toContain("1 to check");
  await line(page, "Translations").click();
  await inspectBothLooks(page, "service-translations");
  await optional(page, "Description").fill("Soft waves that last.");
  await page.getByRole("link", { name: "All services" }).click();
  await page.getByRole("link", { name: "Duplicate Perm" }).click();
  await box(page, "Name").fill("Spiral");
  await save(page);
  expect(await offered("spiral", "ja")).toMatchObject({ name: "Spiral", description: TEXTS.Description });
  await see(await site.visit("/book/perm", { ...PHONE, locale: "ja-JP" }), "パーマ");
});

test("a business that writes in Japanese translates into English", async () => {
  await put("spa", {
    name: "ヘッドスパ",
    description: "頭皮をほぐします。",
    staff: ["ann"],
    price: PRICE,
    modes: ["in_person", "online"],
  });
  const page = await edit("spa", "翻訳", { ...PHONE, locale: "ja-JP" });
  await press(page, "英語の翻訳を追加");
  await box(page, "サービス名（英語）").fill("Head spa");
  for (const section of ["場所と方法", "待ち時間と担当者別料金"]) await line(page, section).click();
  await page.getByRole("checkbox", { name: "待ち時間がある" }).check();
  await inspect(page, "service-settings-ja");
  await press(page, "サービスを保存");
  await see(page, "ヘッドスパを保存しました。");
  await see(await site.visit("/book/spa"), "Head spa");
});

test("a category is chosen from those in use, brings its translation, and groups the list", async () => {
  await put("gel", { name: "Gel", category: "Nails", translations: { ja: { category: "ネイル" } } });
  await put("brows", { name: "Brows", category: "Face", translations: { ja: { category: "フェイス" } } });
  await put("polish", { name: "Polish", category: "Face" });
  const page = await edit("polish", "Category, visibility and time zone");
  await press(page, "Put it in Nails");
  await inspect(page, "service-category");
  await save(page);
  expect((await offered("polish", "ja")).category).toBe("ネイル");
  await textOf(page.getByRole("list", { name: "Nails" })).toMatch(/Gel.*Polish/s);

  await press(page, "Move Polish up");
  await press(page, "Move the category Face up");
  const order = async () => (await site.app.api("GET /api/services")).services.map(({ name }) => name).slice(-3);
  await expect.poll(order).toEqual(["Brows", "Polish", "Gel"]);
  await inspectBothLooks(page, "services-by-category");
  const guest = await site.visit("/book", { locale: "ja-JP" });
  await expect.poll(() => guest.locator("main h2").allInnerTexts()).toEqual(["フェイス", "ネイル"]);
});
