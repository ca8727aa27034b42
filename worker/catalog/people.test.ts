// A person's meeting link, and their own terms for a service.
import { expect, test } from "vitest";
import { daily, makeService, SETTINGS, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { changeService, makePeople, makePerson } from "../testing/resources.ts";
import { addMember } from "../testing/team.ts";

const LINK = "https://meet.example.com/private-room";
const PERSON = { name: "Sample", kind: "staff", timezone: "UTC" };
const PRICE = { amountMinor: 4000, currency: "EUR" };

const save = async (slug, settings) =>
  bodyOf(await asStaff("PUT", `/resources/${slug}`, { ...PERSON, ...settings })).resource;
const termsOf = async (slug) =>
  bodyOf(await asStaff("GET", "/availability-summary")).services.find((each) => each.slug === slug).staffTerms;

test("a meeting link stays through saves that do not name it, until it is replaced or cleared", async () => {
  const slug = await makePerson({ meetingUrl: LINK });
  expect(await save(slug, { name: "Renamed" })).toMatchObject({ name: "Renamed", meetingUrl: LINK, hours: null });
  expect((await save(slug, { joins: [await makeService()] })).meetingUrl).toBe(LINK);
  expect((await save(slug, { meetingUrl: `${LINK}-2` })).meetingUrl).toBe(`${LINK}-2`);
  expect(await save(slug, { meetingUrl: LINK, clearsMeetingUrl: true })).not.toHaveProperty("meetingUrl");
  expect(await save(slug, {})).not.toHaveProperty("meetingUrl");
  const { body } = await asStaff("PUT", `/resources/${slug}`, { ...PERSON, meetingUrl: "meet.example.com" });
  expect(body.errors).toMatchObject([{ source: { pointer: "/meetingUrl" } }]);
});

test("new opening hours leave a person's link alone", async () => {
  const business = { timezone: "UTC", currency: "EUR", hours: daily() };
  bodyOf(await asStaff("PUT", "/catalog/business", business));
  const slug = await makePerson({ meetingUrl: LINK, hours: daily() });
  const hours = daily({ end: "18:00" });
  bodyOf(await asStaff("PUT", "/catalog/business", { ...business, hours, appliesHours: true }));
  expect(bodyOf(await asStaff("GET", "/resources")).resources).toContainEqual(
    expect.objectContaining({ slug, hours, meetingUrl: LINK }),
  );
});

test("only those who can edit a meeting link read it in the catalog", async () => {
  const staff = [await makePerson({ meetingUrl: LINK })];
  const service = await makeService({ staff, modes: ["online"], meetingUrl: LINK });
  bodyOf(await asStaff("PUT", "/branding", { name: "Sample Studio" }));
  const tells = async (path, headers) =>
    JSON.stringify(bodyOf(await call("GET", `/api/${path}`, { headers }))).includes(LINK);
  for (const path of [
    "services",
    "services?locale=ja",
    "front-page",
    `availability?service=${service}&date=${TUESDAY}`,
  ])
    expect(await tells(path), path).toBe(false);
  const [desk, manager] = [await addMember("staff"), await addMember("manager")];
  for (const path of ["admin/resources", "admin/availability-summary"])
    expect([await tells(path, desk.byKey), await tells(path, manager.byKey)], path).toEqual([false, true]);
});

test("a person's terms leave the service with them, and whoever takes their slug starts without terms or link", async () => {
  const [leaver, stayer] = [await makePerson({ meetingUrl: LINK }), await makePerson()];
  const kept = { staff: stayer, durationMinutes: 45 };
  const service = await makeService({
    price: PRICE,
    staff: [leaver, stayer],
    staffTerms: [{ staff: leaver, amountMinor: 9000 }, kept],
  });
  await save(leaver, { leaves: [service] });
  bodyOf(await asStaff("DELETE", `/resources/${leaver}`));
  expect(await save(leaver, { name: "Successor", joins: [service] })).not.toHaveProperty("meetingUrl");
  expect(await termsOf(service)).toEqual([kept]);
});

test("a client that takes a person off a service need not know of terms; terms for a stranger are refused", async () => {
  const [one, other, stranger] = await makePeople(3);
  const staffTerms = [{ staff: one, amountMinor: 9000 }];
  const service = await makeService({ price: PRICE, staff: [one, other], staffTerms });
  await changeService(service, { price: PRICE, staff: [other], staffTerms });
  expect(await termsOf(service)).toEqual([]);
  const strange = { ...SETTINGS, staff: [other], staffTerms: [{ staff: stranger, durationMinutes: 30 }] };
  expect((await asStaff("PUT", `/services/${service}`, strange)).body.errors).toMatchObject([
    { source: { pointer: "/staffTerms/0/staff" } },
  ]);
});
