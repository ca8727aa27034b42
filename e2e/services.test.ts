import { expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const DAILY = { weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00" };
const USUAL = { timezone: "UTC", duration: { default: 60 }, horizonDays: null, rules: [DAILY] };

const save = (slug, settings) =>
  site.app.api("PUT /api/admin/services/:slug", { params: { slug }, body: { ...USUAL, ...settings } });

const saved = async (slug) =>
  (await site.app.api("GET /api/admin/availability-summary")).services.find((service) => service.slug === slug);

const book = (service, name, startsAt) =>
  site.app.api("POST /api/bookings", { body: { service, startsAt, name, email: "guest@example.com", consent: true } });

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const box = (page, name) => page.getByRole("textbox", { name, exact: true });
const unfold = (page, name) => page.locator("summary").getByRole("heading", { name }).click();
const textOf = (locator) => expect.poll(() => locator.innerText());

test("a new service is previewed as it is typed, corrected beside its fields, and saved", async () => {
  const page = await site.visitAsStaff("/admin/new-service", { ...PHONE, colorScheme: "dark" });
  const preview = page.getByRole("region", { name: "Preview" }).getByRole("status");
  await press(page, "Next week");
  await textOf(preview).toBe("40 times in these 7 days");
  await box(page, "Length in minutes").fill("30");
  await box(page, "Until").fill("2pm");
  await textOf(preview).toBe("50 times in these 7 days");
  await page.getByRole("checkbox", { name: "Sat" }).check();
  await textOf(preview).toBe("60 times in these 7 days");

  await box(page, "Bookings at a time").fill("two");
  await press(page, "Save service");
  await textOf(page.getByRole("alert")).toContain("Bookings at a time: Enter a whole number.");
  await box(page, "Bookings at a time").fill("2");

  await press(page, "Add a special date");
  await page.getByLabel("Date", { exact: true }).fill("2038-06-15");
  await press(page, "Add hours on this date");
  const special = page.getByRole("group", { name: "Special date 1" });
  await box(special, "From").fill("25:00");
  await press(page, "Save service");
  await textOf(special).toContain("Give a time of day such as 09:30.");
  await textOf(page.getByRole("alert")).toContain("Name: This field is required.");
  await expectAccessible(page);
  await screenshot(page, "service-errors-phone");

  await box(special, "From").fill("22");
  await textOf(special).toContain("These hours end on the next day.");
  await box(page, "Name").fill("ピアノ");
  await unfold(page, "Confirmation and notice");
  await box(page, "Least notice for a booking").fill("2");
  await page.getByLabel("Least notice for a booking, counted in").selectOption("days");
  await press(page, "Save service");
  await page.getByText("ピアノ is saved.").waitFor();
  expect(await saved("piano")).toMatchObject({
    duration: { default: 30, min: 30, max: 30 },
    leadMinutes: 2880,
    rules: [{ weekdays: [1, 2, 3, 4, 5, 6], start: "09:00", end: "14:00", capacity: 2 }],
    overrides: [{ date: "2038-06-15", windows: [{ start: "22:00", end: "17:00" }] }],
  });
});

test("saving asks about bookings that would not fit, then about a colleague's edit, and lists conflicts", async () => {
  const room = { name: "Sample Room", kind: "room", timezone: "UTC" };
  await site.app.api("PUT /api/admin/resources/:slug", { params: { slug: "room" }, body: room });
  await save("drums", { name: "Drums", resources: ["room"] });
  await save("voice", { name: "Voice" });
  await book("drums", "Sample Drummer", "2038-06-15T10:00:00Z");
  await book("voice", "Sample Singer", "2038-06-15T10:00:00Z");
  await book("voice", "Sample Latecomer", "2038-06-15T16:00:00Z");

  const page = await site.visitAsStaff("/admin/services/voice");
  const dialog = page.getByRole("dialog");
  await unfold(page, "Weekly hours");
  await box(page, "Until").fill("15:00");
  await page.getByRole("checkbox", { name: "Sample Room" }).check();
  await expectAccessible(page);
  await screenshot(page, "service-editor");
  await save("voice", { name: "Voice", leadMinutes: 120 });

  await press(page, "Save service");
  await textOf(dialog).toMatch(/2 bookings would no longer fit.*Singer.*is taken.*Latecomer.*Outside the service/s);
  await screenshot(page, "service-misfits");
  await press(page, "Save anyway");
  await textOf(dialog).toMatch(/Was: Up to the start\s+Now: At least 2 hr ahead/);
  await expectAccessible(page);
  await screenshot(page, "service-conflict");
  expect(await saved("voice")).toMatchObject({ leadMinutes: 120, resources: [] });

  await press(page, "Save mine over theirs");
  await textOf(page.locator(".notice")).toMatch(/Voice is saved\..*Sample Singer/s);
  expect(await saved("voice")).toMatchObject({ leadMinutes: 0, resources: ["room"], rules: [{ end: "15:00" }] });
  await page.getByRole("link", { name: "Edit Voice" }).waitFor();
  await expectAccessible(page);
  await screenshot(page, "services");
});

test("an edit outlasts a link, the back button and a lapsed sign-in, until a colleague's is taken", async () => {
  await save("flute", { name: "Flute" });
  const page = await site.visitAsStaff("/admin/services");
  const warnings = [];
  page.on("dialog", async (warning) => {
    await warning.dismiss();
    warnings.push(warning.message());
  });
  await page.getByRole("link", { name: "Edit Flute" }).click();
  await box(page, "Name").fill("Flute, mine");
  await page.getByText("Not saved yet").waitFor();
  await page.getByRole("link", { name: "All services" }).click();
  await page.evaluate("history.back()");
  await expect.poll(() => warnings.length).toBe(2);
  await page.waitForURL("/admin/services/flute");

  await page.context().clearCookies();
  await press(page, "Save service");
  await page.getByLabel("Staff key").fill(site.app.adminSecret);
  await save("flute", { name: "Flute, theirs" });
  await press(page, "Sign in");
  expect(await box(page, "Name").inputValue()).toBe("Flute, mine");

  await press(page, "Save service");
  await press(page, "Discard mine and use theirs");
  await expect.poll(() => box(page, "Name").inputValue()).toBe("Flute, theirs");
  await unfold(page, "Category, visibility and time zone");
  await page.getByRole("checkbox", { name: "Guests can book this service" }).uncheck();
  await press(page, "Save service");
  await page.getByText("Flute, theirs is saved.").waitFor();
  expect(await saved("flute")).toMatchObject({ name: "Flute, theirs", active: false });
});

test("questions, a price, add-ons, fees and check-in are saved, and a question keeps its key", async () => {
  await save("clay", { name: "Clay", questions: [{ key: "age", label: "Age", type: "number" }] });
  const page = await site.visitAsStaff("/admin/services/clay", PHONE);
  for (const title of ["Guest’s form and questions", "Currency, add-ons and fees", "Reminders, series and check-in"])
    await unfold(page, title);
  await box(page, "What to ask").fill("Your age");
  await press(page, "Add a question");
  const second = page.getByRole("group", { name: "Question 2" });
  await box(second, "What to ask").fill("Level");
  await second.getByLabel("Kind of answer").selectOption("choice");
  await box(second, "Options").fill("New\n\nPractised\n");
  await press(second, "Move up");

  const reading = page.locator(".field", { has: box(page, "Price (USD)") }).locator("[aria-live=polite]");
  await box(page, "Price (USD)").fill("49,90");
  await textOf(reading).toBe("Read as $49.90");
  await box(page, "Price (USD)").fill("49 90");
  await textOf(reading).toBe("");
  await box(page, "Price (USD)").fill("49,90");
  await press(page, "Add an add-on");
  await box(page, "Name of the add-on").fill("Apron");
  await box(page, "Price of one (USD)").fill("5");
  await page.getByLabel("Currency").selectOption("JPY");
  await press(page, "Add a fee");
  await page.getByRole("checkbox", { name: "Guests must check in" }).check();
  await press(page, "Save service");
  await textOf(page.getByRole("alert")).toContain(
    "Price (JPY): Enter an amount such as 1200, with no spaces or symbols and no decimals.",
  );
  await page.getByLabel("Currency").selectOption("EUR");
  await expectAccessible(page);
  await screenshot(page, "service-extras");
  await press(page, "Save service");
  await page.getByRole("link", { name: "Edit Clay" }).waitFor();

  expect(await saved("clay")).toMatchObject({
    questions: [
      { label: "Level", options: ["New", "Practised"] },
      { key: "age", label: "Your age" },
    ],
    price: { currency: "EUR", amountMinor: 4990, per: "booking" },
    addOns: [{ name: "Apron", amountMinor: 500 }],
    cancellationFees: [{ withinHours: 24, percent: 50 }],
    checkInGraceMinutes: 15,
  });
});
