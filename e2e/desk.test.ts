import { beforeAll, expect, test } from "vitest";
import { expectAccessible } from "./testing/accessibility.ts";
import { PHONE, screenshot } from "./testing/browser.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const at = (day, hour) => `2038-06-${day}T${hour}:00:00.000Z`;
const button = (page, name) => page.getByRole("button", { name, exact: true });
const time = (page, startsAt) => page.locator(`button:has(time[datetime="${startsAt}"])`);
const textOf = (locator) => expect.poll(async () => (await locator.innerText()).replace(/\s+/g, " "));
const book = async (body) =>
  (await site.app.api("POST /api/admin/bookings", { body: { service: "choir", name: "Sample Guest", ...body } }))
    .booking;

beforeAll(async () => {
  const shared = { alto: ["Sample Alto", "staff"], tenor: ["Sample Tenor", "staff"], hall: ["Sample Hall", "room"] };
  for (const [slug, [name, kind]] of Object.entries(shared)) {
    await site.app.api("PUT /api/admin/resources/:slug", { params: { slug }, body: { name, kind, timezone: "UTC" } });
  }
  const body = {
    name: "Choir",
    timezone: "UTC",
    duration: { default: 60 },
    attendees: { max: 4 },
    capacityUnit: "seats",
    modes: ["in_person", "online"],
    rules: [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00", capacity: 4 }],
    staff: ["alto", "tenor"],
    resources: ["hall"],
  };
  await site.app.api("PUT /api/admin/services/:slug", { params: { slug: "choir" }, body });
});

test("a caller without e-mail is booked from a link, and a lost race keeps what was typed", async () => {
  const page = await site.visitAsStaff("/admin/new?service=choir&date=2038-06-15&staff=tenor");
  await button(page, "Book").click();
  await textOf(page.getByRole("alert")).toMatch(/Choose a time.*Enter the guest’s name/);
  await time(page, at(15, "10")).click();
  await page.getByLabel("Name").fill("Sample Caller");
  await book({ startsAt: at(15, "10"), attendees: 4 });
  await button(page, "Book").click();
  await textOf(page.getByRole("alert")).toContain("What you typed is kept");
  await time(page, at(15, "10")).waitFor({ state: "detached" });
  await time(page, at(15, "11")).click();
  await expectAccessible(page);
  await screenshot(page, "desk-new");
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize(PHONE.viewport);
  await expectAccessible(page);
  await screenshot(page, "desk-new-phone");

  await button(page, "Book").click();
  await textOf(page.locator(".caller-booked")).toMatch(
    /no e-mail address.*Sample Caller.*11:00.*Sample Tenor.*Sample Hall/,
  );
  await expectAccessible(page);
  await screenshot(page, "desk-booked");
  await page.goto(await page.locator(".code-box").innerText());
  await page.getByText("Sample Caller").first().waitFor();
});

test("staff edit a booking, note something and hand its class over, and the trail names them", async () => {
  const guest = await book({ startsAt: at(16, "10"), staff: "alto" });
  const classmate = await book({ startsAt: at(16, "10") });
  const page = await site.visitAsStaff(`/admin/bookings/${guest.reference}`);

  await button(page, "Edit").click();
  await page.getByLabel("Name").fill("Sample Singer");
  await page.getByLabel("Party size").fill("three");
  await button(page, "Save details").click();
  await textOf(page.getByRole("alert")).toContain("Enter the party size as a number");
  await page.getByLabel("Party size").fill("4");
  await button(page, "Save details").click();
  await textOf(page.getByRole("alert")).toContain("3");
  await screenshot(page, "desk-edit");
  await page.getByLabel("Party size").fill("3");
  await button(page, "Save details").click();
  await textOf(page.locator("h1")).toBe("Sample Singer");

  await page.getByLabel("New note").fill("Bring <b>scores</b>");
  await button(page, "Add note").click();
  await textOf(page.getByRole("log")).toMatch(/Bring <b>scores<\/b> by .+ \(staff\)/);

  await button(page, "Reassign").click();
  await textOf(page.getByRole("dialog")).toContain("handed over whole");
  await expectAccessible(page);
  await screenshot(page, "desk-reassign");
  await button(page, "Reassign booking").click();
  const stop = (title) => textOf(page.getByRole("button", { name: new RegExp(`^${title}`) }));
  await stop("Person or room changed").toMatch(/\(staff\).*Sample Alto.*Sample Tenor/);
  await stop("Details edited").toMatch(/\(staff\).*Sample Guest.*Sample Singer/);
  await stop("Party size changed").toMatch(/\(staff\).*1 person.*3 people/);
  await stop("Internal note").toMatch(/\(staff\).*Bring/);
  await textOf(page.getByRole("region", { name: "The booking now" })).toContain("Sample Hall");
  const params = { reference: classmate.reference };
  expect((await site.app.api("GET /api/admin/bookings/:reference", { params })).booking.staff).toBe("tenor");

  await screenshot(page, "desk-booking");
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize(PHONE.viewport);
  await expectAccessible(page);
  await screenshot(page, "desk-booking-phone");
});
