import { expect, test } from "vitest";
import { coverPicture, PORTRAITS } from "../scripts/sample/studio/pictures.ts";
import { PHONE } from "./testing/browser.ts";
import { inspect, inspectBothLooks } from "./testing/inspect.ts";
import { dateInDays } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const LONG_LINK = `https://www.example.com/${"a-long-path-".repeat(12)}`;
const COLOUR_DAY = dateInDays(40);
const WINDOW = { start: "10:00", end: "18:00" };
const SERVICE = { timezone: "UTC", duration: { default: 60 }, rules: [{ weekdays: [2, 3, 4, 5, 6], ...WINDOW }] };
const price = (amountMinor) => ({ amountMinor, currency: "USD", per: "booking" });

const put = (kind, slug, body) => site.app.api(`PUT /api/admin/${kind}/:slug`, { params: { slug }, body });
const upload = async (bytes) => (await site.app.api("POST /api/admin/pictures", { bytes })).picture.hash;
const rowOf = (page, slug) => page.locator(`[data-service="${slug}"]`);
const textOf = (part) => part.innerText();

async function expectOnFirstScreen(part) {
  const { y, height } = await part.boundingBox();
  expect(y + height).toBeLessThanOrEqual(PHONE.viewport.height);
}

test("a name and one service make a whole page, with no word of the product", async () => {
  await site.app.api("PUT /api/admin/branding", { body: { name: "Sample Salon", accent: "#1f7a5c" } });
  await put("services", "cut", { ...SERVICE, name: "Cut" });
  const page = await site.visit("/");
  await rowOf(page, "cut").getByText("Next free").waitFor();
  expect(await page.getByRole("heading").allInnerTexts()).toEqual(["Sample Salon", "Services", "Cut", "Opening hours"]);
  expect(await textOf(page.locator("body"))).not.toMatch(/handbook|manual|spell|staff|魔法/i);
  await inspectBothLooks(page, "front-page-bare");
  await page.getByRole("link", { name: "Book a time" }).click();
  await page.waitForURL("**/book/cut");
});

async function fillPage() {
  for (const name of ["Ada", "Ben"])
    await put("resources", name.toLowerCase(), { name, kind: "staff", timezone: "UTC" });
  await put("services", "cut", {
    ...SERVICE,
    name: "Cut",
    category: "Hair",
    price: price(4000),
    staff: ["ada", "ben"],
    staffTerms: [{ staff: "ada", amountMinor: 5500, durationMinutes: 45 }],
    translations: { ja: { name: "カット", category: "ヘア" } },
  });
  await put("services", "advice", { ...SERVICE, name: "Advice", rules: [], staff: ["ben"] });
  await put("services", "colour", {
    ...SERVICE,
    name: "Colour",
    category: "Hair",
    price: price(9000),
    staff: ["ada"],
    rules: [],
    overrides: [{ date: COLOUR_DAY, windows: [WINDOW] }],
  });
  await put("plans", "regular", {
    name: "Regular",
    timezone: "UTC",
    services: ["cut"],
    price: { amountMinor: 7000, currency: "USD" },
    billingPeriod: { unit: "month", count: 1 },
  });
  await site.app.api("PUT /api/admin/front-page", {
    body: {
      tagline: "Calm cuts by the river.",
      about: `Since <b>2001</b>. ${LONG_LINK}`,
      translations: { ja: { tagline: "川のそばの静かなサロン。" } },
      picture: await upload(coverPicture()),
      people: [
        {
          staff: "ada",
          photo: await upload(PORTRAITS.amber()),
          line: "Senior",
          translations: { ja: { line: "店長" } },
        },
      ],
      location: { address: "1 Example Lane", translations: { ja: { address: "見本町1-1" } } },
      phone: "+1 202 555 0100",
      privacyUrl: "https://www.example.com/privacy",
    },
  });
}

test.each([
  [
    "en-US",
    "Book a time",
    /Calm cuts.*Advice.*HAIR.*Cut.*From \$40.*45 min – 1 hr.*Colour.*Regular.*Example Lane.*Senior/s,
  ],
  ["ja-JP", "予約する", /川のそば.*Advice.*ヘア.*カット.*\$40\.00～.*45分～1時間.*Colour.*Regular.*見本町.*店長/s],
])("in %s, a full page fits a phone, comes with its data and holds still", async (locale, book, content) => {
  await fillPage();
  const page = await site.visit("/admin", { ...PHONE, locale });
  const release = Promise.withResolvers();
  await page.route(/\/api\/(front-page|pictures)/, (route) => release.promise.then(() => route.continue()));
  await page.goto("/", { waitUntil: "commit" });

  // Nothing that the page asks for has been answered yet.
  await expectOnFirstScreen(rowOf(page, "cut").getByRole("heading"));
  await expectOnFirstScreen(page.getByRole("link", { name: book, exact: true }));
  expect(await textOf(page.getByRole("main"))).toMatch(content);
  const before = await page.locator(".front-people").boundingBox();
  release.resolve();
  await rowOf(page, "colour").locator(".front-next:not(:empty)").waitFor();
  await page.locator(".front-picture").evaluate((picture) => picture.decode());
  expect(await page.locator(".front-people").boundingBox()).toEqual(before);

  expect(await page.locator(".front-category").count()).toBe(1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  await page.getByText("Since <b>2001</b>.").waitFor();
  const links = await page.getByRole("link").evaluateAll((all) => all.map((link) => link.href));
  const expected = [LONG_LINK, "tel:+12025550100", "https://www.example.com/privacy", `${site.app.url}/plans`];
  expect(links).toEqual(expect.arrayContaining([...expected, expect.stringContaining("query=1%20Example%20Lane")]));
  await inspect(page, `front-page-full-${locale}`);
});

test("a service leads to its next free day, and a person to their own services and prices", async () => {
  await fillPage();
  const page = await site.visit("/");
  await rowOf(page, "advice").getByText("No free time in the next 60 days").waitFor();
  await page.getByRole("link", { name: "Book with Ada" }).click();
  await page.locator("h2:focus", { hasText: "Services with Ada" }).waitFor();
  expect(await textOf(rowOf(page, "cut"))).toMatch(/^Cut\s+\$55\.00\s+45 min/);
  expect(await rowOf(page, "advice").count()).toBe(0);
  await rowOf(page, "colour").getByText("Next free").waitFor();
  await inspect(page, "front-page-person");

  await rowOf(page, "colour").getByRole("link").click();
  await page.locator(`button time[datetime="${COLOUR_DAY}T10:00:00.000Z"]`).waitFor();
  await page.goBack();
  const asked = page.waitForRequest(/\/api\/availability\?.*staff=ada/);
  await rowOf(page, "cut").getByRole("link").click();
  await asked;
});

test("coming from another page it loads, and without free times its services can still be booked", async () => {
  const page = await site.visit("/book");
  await page.route("**/next-free?*", (route) => route.abort());
  await page.locator(".brand").click();
  await rowOf(page, "cut").getByText("See times").waitFor();
  expect(await rowOf(page, "cut").getByRole("link").getAttribute("href")).toBe("/book/cut");
});

test("of a hundred services, only those near the screen are asked about", async () => {
  for (let number = 1; number <= 97; number++)
    await put("services", `many-${number}`, {
      ...SERVICE,
      name: `Sample ${number}`,
      category: `Group ${Math.ceil(number / 25)}`,
    });
  const page = await site.visit("/admin", PHONE);
  const asked = [];
  page.on("request", (request) => request.url().includes("next-free") && asked.push(request.url()));
  await page.goto("/");
  await rowOf(page, "cut").getByText("Next free").waitFor();
  expect(asked).toHaveLength(1);
  await page.getByRole("button", { name: "Group 4" }).click();
  await rowOf(page, "many-76").getByText("Next free").waitFor();
  await expectOnFirstScreen(rowOf(page, "many-76"));
  expect(asked.length).toBeLessThanOrEqual(3);
});
