import { expect, onTestFinished, test, vi } from "vitest";
import { at, book, daily, makeService, TUESDAY, WEDNESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { eventually } from "../testing/objects.ts";
import { makePeople } from "../testing/resources.ts";
import { save, shown, trySaving } from "./testing/front-page.ts";

const askNextFree = (services, query = "") => call("GET", `/api/front-page/next-free?services=${services}${query}`);

async function nextFree(services, query) {
  const { times } = bodyOf(await askNextFree(services, query));
  return Object.fromEntries(times.map(({ service, startsAt }) => [service, startsAt]));
}

function setClock(instant) {
  const [now, shiftMs] = [Date.now, Date.parse(instant) - Date.now()];
  const spy = vi.spyOn(Date, "now").mockImplementation(() => now() + shiftMs);
  onTestFinished(() => spy.mockRestore());
}

test("there is a front page once the business has a name", async () => {
  expect(outcomeOf(await call("GET", "/api/front-page"))).toBe("not_found");
  bodyOf(await asStaff("PUT", "/branding", { name: "Sample Salon" }));
  expect(await shown()).toMatchObject({ title: "Sample Salon", services: [], picture: null, hours: null });
});

test("it shows what guests can book and whom with, and nothing private", async () => {
  const [first, second, hidden, idle] = await makePeople(4);
  const meetingUrl = "https://meet.example.com/private";
  const staff = [first, second, hidden];
  const offered = await makeService({ staff, modes: ["online"], meetingUrl, description: "word ".repeat(500) });
  await makeService({ active: false, staff: [idle] });
  await save({
    people: [{ staff: second, line: "Leads" }, { staff: hidden, line: "Shy", isHidden: true }, { staff: idle }],
  });
  const page = await shown();
  expect(page.services.map(({ slug }) => slug)).toEqual([offered]);
  expect(page.services[0].description).toMatch(/^(word ){30,39}word…$/);
  expect(page.people.map(({ slug }) => slug)).toEqual([second, first]);
  expect(JSON.stringify(page)).not.toMatch(/private|Shy/);
});

test("the address is one setting on both routes, and an edit through either is a conflict for the other", async () => {
  const { version } = await save({ location: { address: "1 Example Lane" } });
  const { contact } = bodyOf(await asStaff("GET", "/contact"));
  expect(contact.location).toEqual({ address: "1 Example Lane" });
  bodyOf(await asStaff("PUT", "/contact", { ...contact, phone: "+1 202 555 0100" }));
  expect(outcomeOf(await trySaving({ version }))).toBe("edit_conflict");
  expect(await shown()).toMatchObject({
    phone: "+1 202 555 0100",
    location: { mapUrl: expect.stringContaining("1%20Example%20Lane") },
  });
  await save({});
  expect(outcomeOf(await asStaff("PUT", "/contact", { version: contact.version + 1 }))).toBe("edit_conflict");
});

test("a link that is no web address is refused by its field", async () => {
  const { body } = await trySaving({ privacyUrl: "javascript:void(0)", location: { mapUrl: "maps" } });
  expect(body.errors.map(({ source }) => source.pointer).sort()).toEqual([
    "/location/address",
    "/location/mapUrl",
    "/privacyUrl",
  ]);
});

test("a client that knows of no translations keeps the consent text's", async () => {
  const translations = { ja: { consentText: "同意します" } };
  const saved = async (body) => bodyOf(await asStaff("PUT", "/branding", body)).branding.translations;
  await saved({ consentText: "I agree", translations });
  expect(await saved({ consentText: "I do agree" })).toEqual(translations);
  expect(await saved({ consentText: "I do agree", translations: {} })).toEqual({});
});

test("the next free time is the first that a guest could book, with anyone or with one person", async () => {
  setClock(at(TUESDAY, "14:10"));
  const [busy, free] = await makePeople(2);
  const [shared, noticed, far, never, own, inactive] = [
    await makeService({ staff: [busy, free] }),
    await makeService({ leadMinutes: 180 }),
    await makeService({ rules: [], overrides: [{ date: "2038-08-10", windows: [{ start: "10:00", end: "11:00" }] }] }),
    await makeService({ rules: daily({ capacity: 0 }) }),
    await makeService({ staff: [busy] }),
    await makeService({ active: false }),
  ];
  await book(shared, at(TUESDAY, "15:00"), { staff: busy });
  await eventually(async () =>
    expect(await nextFree([shared, noticed, far, never, own, inactive, "unknown"])).toEqual({
      [shared]: at(TUESDAY, "15:00"),
      [noticed]: at(WEDNESDAY, "09:00"),
      [far]: at("2038-08-10", "10:00"),
      [never]: null,
      [own]: at(TUESDAY, "16:00"),
    }),
  );
  expect(await nextFree([shared, noticed], `&staff=${busy}`)).toEqual({ [shared]: at(TUESDAY, "16:00") });
});

test("one request looks at ten services at most", async () => {
  const { body } = await askNextFree([..."abcdefghijk"]);
  expect(body.errors).toMatchObject([{ source: { parameter: "services" }, meta: { reason: "too_many" } }]);
});
