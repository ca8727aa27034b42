import { applyD1Migrations, reset } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { beforeEach, expect, test } from "vitest";
import { at, book, freeStarts, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";

const SALON = {
  kind: "salon",
  name: "Sample Salon",
  timezone: "UTC",
  currency: "jpy",
  hours: [{ weekdays: [2, 3], start: "09:00", end: "11:00" }],
  resources: [{ name: "Ann Sample" }, { name: "見本" }, { name: "例" }],
  services: [
    { name: "カット", durationMinutes: 60, amountMinor: 4500 },
    { name: "Talk", durationMinutes: 15 },
  ],
};

const run = (answers) => asStaff("POST", "/first-run", { ...SALON, ...answers });
const read = async (path) => bodyOf(await asStaff("GET", path));
const everything = () =>
  Promise.all(["/availability-summary", "/resources", "/catalog/business", "/branding"].map(read));

/** Lets the far date of these tests be booked. */
async function liftHorizon(slug) {
  const service = (await read("/availability-summary")).services.find((each) => each.slug === slug);
  bodyOf(await asStaff("PUT", `/services/${slug}`, { ...service, horizonDays: null }));
}

let resets = 0;
beforeEach(async () => {
  await reset();
  await applyD1Migrations(env.DB, env.TEST_MIGRATIONS);
  // The isolate's cache outlives the database, and knows a catalog by its version.
  await env.DB.prepare("UPDATE catalog_version SET version = ?")
    .bind(++resets * 1000)
    .run();
});

test("a salon's answers become services that a guest can book with any of its people", async () => {
  bodyOf(await asStaff("PUT", "/branding", { accent: "#336699" }));
  expect(await read("/first-run")).toEqual({ isOpen: true, isSample: false });
  expect(await run()).toMatchObject({ status: 201, body: { services: [{ slug: "katto" }, { slug: "talk" }] } });
  const [{ services }, { resources }, { business }, { branding }] = await everything();
  expect(services).toMatchObject([
    { staff: ["ann-sample", "staff-1", "staff-2"], price: { currency: "JPY", amountMinor: 4500, per: "booking" } },
    { price: null },
  ]);
  expect(resources.map(({ hours }) => hours)).toEqual([SALON.hours, SALON.hours, SALON.hours]);
  expect(business).toEqual({ kind: "salon", timezone: "UTC", currency: "JPY", hours: SALON.hours, version: 1 });
  expect(branding).toMatchObject({ name: "Sample Salon", accent: "#336699" });
  expect((await read("/first-run")).isOpen).toBe(false);

  await liftHorizon("katto");
  expect(await freeStarts("katto", TUESDAY)).toHaveLength(5);
  for (const _ of resources) await book("katto", at(TUESDAY, "09:30"));
  expect(await freeStarts("katto", TUESDAY)).toEqual([]);
});

test("a class keeps its own time, also outside the hours and over midnight", async () => {
  const sessions = { weekdays: [2], start: "23:30", seats: 2 };
  const services = [{ name: "Night", durationMinutes: 180, amountMinor: 2000, resource: 1, sessions }];
  bodyOf(await run({ kind: "studio", services }));
  expect((await read("/availability-summary")).services).toMatchObject([
    { capacityUnit: "seats", staff: ["staff-1"], price: { per: "attendee" }, attendees: { max: 2 }, waitlist: true },
  ]);
  await liftHorizon("night");
  expect(await freeStarts("night", TUESDAY)).toEqual([at(TUESDAY, "23:30")]);
});

test("a room's services take that room alone, and one that exists is not overwritten", async () => {
  const hall = { name: "Hall", kind: "room", timezone: "Asia/Tokyo", capacity: 2 };
  bodyOf(await asStaff("PUT", "/resources/loft", hall));
  const services = [0, 1].map((resource) => ({ name: `Hire ${resource}`, durationMinutes: 60, resource }));
  bodyOf(await run({ kind: "rooms", resources: [{ name: "Loft" }, { name: "Hall" }], services }));
  const [summary, { resources }] = await everything();
  expect(summary.services.map((service) => [service.staff, service.resources])).toEqual([
    [[], ["loft-2"]],
    [[], ["loft"]],
  ]);
  expect(resources[0]).toMatchObject({ ...hall, version: 1 });
});

test("repeats get the first answer, at once or after edits, and change nothing", async () => {
  const [first, ...others] = await Promise.all([run(), run(), run()]);
  await liftHorizon("talk");
  const before = await everything();
  for (const repeat of [...others, await run()]) expect([repeat.status, repeat.body]).toEqual([201, first.body]);
  expect(await everything()).toEqual(before);
  expect(before[0].services[0].version).toBe(1);
});

/** Two owners who both find the catalog empty before either writes. */
function race({ isGuarded }) {
  const bothPlanned = Promise.withResolvers();
  let planned = 0;
  const headers = { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` };
  const attempt = (name) => {
    let isWriting = false;
    const DB = {
      prepare(sql) {
        isWriting ||= sql.includes("SET version = NULL");
        return env.DB.prepare(isGuarded ? sql : sql.replace("SET version = NULL", "SET version = version"));
      },
      async batch(statements) {
        if (isWriting && ++planned === 2) bothPlanned.resolve();
        if (isWriting) await bothPlanned.promise;
        return env.DB.batch(statements);
      },
    };
    const body = { ...SALON, name, resources: [{ name }], services: [{ name, durationMinutes: 30 }] };
    return call("POST", "/api/admin/first-run", { body, headers, settings: { DB } });
  };
  return Promise.all([attempt("One"), attempt("Two")]);
}

test("of two owners who race, one gets their whole catalog and the other nothing", async () => {
  expect((await race({ isGuarded: true })).map(outcomeOf).sort()).toEqual([201, "invalid_transition"]);
  const [{ services }, { resources }, , { branding }] = await everything();
  expect([...services, ...resources].map(({ name }) => name)).toEqual([branding.name, branding.name]);
});

test("control: without the guard their catalogs are mixed", async () => {
  await race({ isGuarded: false });
  expect((await read("/availability-summary")).services).toHaveLength(2);
});

test("a catalog is never overwritten", async () => {
  await makeService();
  const before = await everything();
  expect(outcomeOf(await run())).toBe("invalid_transition");
  expect(await everything()).toEqual(before);
});

test("bad answers are named, and nothing is stored", async () => {
  const before = await everything();
  const { body } = await run({
    resources: [{ name: "Ann" }, { name: "Ann" }],
    services: [SALON.services[0], { name: "Long", durationMinutes: 121, resource: 2 }],
  });
  expect(body.errors.map(({ source }) => source.pointer)).toEqual([
    "/resources/1/name",
    "/services/1/resource",
    "/services/1/durationMinutes",
  ]);
  expect(await everything()).toEqual(before);
});

test("a fault at the last service leaves nothing, and the retry works", async () => {
  const before = await everything();
  await env.DB.exec(
    "CREATE TRIGGER fault BEFORE INSERT ON services WHEN new.slug = 'talk' BEGIN SELECT raise(ABORT, 'fault'); END",
  );
  expect((await run()).status).toBeGreaterThanOrEqual(500);
  expect(await everything()).toEqual(before);
  await env.DB.exec("DROP TRIGGER fault");
  expect(outcomeOf(await run())).toBe(201);
});

test("its services offer a series unless it says otherwise", async () => {
  bodyOf(await run());
  expect((await read("/availability-summary")).services.map(({ offersSeries }) => offersSeries)).toEqual([true, true]);
});

test("it takes an address, a number, a name's reading and whether to offer series", async () => {
  const asked = { offersSeries: false, nameReading: "optional" };
  bodyOf(await run({ address: "1 Sample Street", phone: "03-5550-0100", ...asked }));
  expect((await read("/availability-summary")).services).toMatchObject([asked, asked]);
  expect((await read("/contact")).contact).toMatchObject({
    location: { address: "1 Sample Street" },
    phone: "03-5550-0100",
  });
  const plain = await makeService();
  expect((await read("/availability-summary")).services.at(-1)).toMatchObject({ slug: plain, offersSeries: true });
});

test("an address that was saved before keeps its notes", async () => {
  const location = { address: "1 Sample Street", arrivalNotes: "Ring twice." };
  bodyOf(await asStaff("PUT", "/contact", { location, phone: "03-5550-0100" }));
  bodyOf(await run({ address: location.address }));
  expect((await read("/contact")).contact).toMatchObject({ location, phone: "03-5550-0100" });
});
