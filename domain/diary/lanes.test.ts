import { expect, test } from "vitest";
import { catalogOf } from "../catalog/catalog.ts";
import { dayOfDate } from "../core/time/days.ts";
import { aBlackout, aResource, aService, at, hours } from "../testing/catalog.ts";
import { groupingsOf, lanesOf } from "./lanes.ts";

const [ANA, BEN, HALL] = [aResource("ana"), aResource("ben"), aResource("hall", { kind: "room" })];
const lanes = (catalog, by, sittings = []) =>
  lanesOf(catalog, { by, zone: "UTC", days: [dayOfDate("2038-06-15")] }, sittings);
const sitting = (serviceId, needs) => ({
  serviceId,
  fromMs: at("09:00"),
  toMs: at("10:00"),
  staff: null,
  resources: [],
  bookings: 1,
  members: [],
  alerts: new Map(),
  ...needs,
});
const counts = (...asked) => lanes(...asked).map(({ key, days }) => `${key} ${days[0].blocks.length}`);

test("by person, each booking is drawn once, and a room or a service has a lane only for what has nobody", () => {
  const services = [
    aService({ staff: ["ana"], resources: ["hall"] }, 1),
    aService({ resources: ["hall"] }, 2),
    aService({}, 3),
  ];
  const catalog = catalogOf(1, services, [HALL, BEN, ANA], []);
  const withPerson = sitting(1, { staff: "ana", resources: ["hall"] });
  const all = [withPerson, sitting(2, { resources: ["hall"] }), sitting(3)];
  expect(counts(catalog, "person", [withPerson])).toEqual(["staff.ana 1", "staff.ben 0"]);
  expect(counts(catalog, "person", all)).toEqual(["staff.ana 1", "staff.ben 0", "room.hall 1", "service.visit-3 1"]);
  expect(counts(catalog, "room", all)).toEqual(["room.hall 2"]);
  expect(groupingsOf(catalog)).toEqual(["person", "room", "service"]);
});

test("a business without people gets its rooms, and the active services that need none", () => {
  const services = [aService({ resources: ["hall"] }, 1), aService({}, 2), aService({ active: false }, 3)];
  expect(counts(catalogOf(1, services, [HALL], []), "person")).toEqual(["room.hall 0", "service.visit-2 0"]);
});

const emptyClasses = (rules, { blackouts = [], sittings = [] } = {}) => {
  const services = [
    aService({ capacityUnit: "seats", staff: ["ana", "ben"], rules }, 1),
    aService({ staff: ["ana"] }, 2),
  ];
  return lanes(catalogOf(1, services, [ANA, BEN], blackouts), "person", sittings).flatMap(({ slug, days }) =>
    days[0].emptyClasses.map(({ fromMs }) => `${slug} ${new Date(fromMs).toISOString().slice(11, 16)}`),
  );
};

test("a timetabled class is drawn before its first guest, and a drop-in's hours are not", () => {
  expect(emptyClasses([hours("09:00", "11:00"), hours("18:00", "19:00")])).toEqual([
    "ana 09:00",
    "ana 10:00",
    "ana 18:00",
  ]);
  expect(emptyClasses([hours("09:00", "17:00")])).toEqual([]);
  expect(emptyClasses([hours("09:00", "11:00", { intervalMinutes: 30 })])).toEqual([]);
});

test("it goes to whoever is free, and is gone once it is booked or called off", () => {
  const nine = [hours("09:00", "10:00")];
  expect(emptyClasses(nine, { sittings: [sitting(2, { staff: "ana" })] })).toEqual(["ben 09:00"]);
  expect(emptyClasses(nine, { blackouts: [aBlackout("08:00", "12:00", { resource: "ana" })] })).toEqual(["ben 09:00"]);
  expect(emptyClasses(nine, { sittings: [sitting(1, { staff: "ana", isClass: true })] })).toEqual([]);
  expect(
    emptyClasses(nine, { blackouts: [aBlackout("09:00", "10:00", { service: "visit-1", isSession: true })] }),
  ).toEqual([]);
});

test("a class that was called off stays in its person's column, and closes none of their time", () => {
  const services = [aService({ capacityUnit: "seats", staff: ["ana"] })];
  const calledOff = aBlackout("09:00", "10:00", { service: "visit-1", isSession: true });
  const [ana, ben] = lanes(catalogOf(1, services, [ANA, BEN], [calledOff]), "person").map(({ days }) => days[0]);
  expect(ana).toMatchObject({ closures: [{ id: 1, service: "visit-1", isSession: true }], offeredMinutes: 180 });
  expect(ben.closures).toEqual([]);
});

test("services stand by name until their owner has ordered them", () => {
  const services = [aService({ name: "Yoga" }, 1), aService({ name: "Choir" }, 2)];
  const namesOf = (listed) => lanes(catalogOf(1, listed, [], []), "service").map(({ name }) => name);
  expect(namesOf(services)).toEqual(["Choir", "Yoga"]);
  expect(namesOf(services.map((service) => ({ ...service, position: service.id })))).toEqual(["Yoga", "Choir"]);
});
