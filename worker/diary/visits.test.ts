import { expect, test } from "vitest";
import { absent, actionsFor, staffOf } from "../disruptions/testing/jobs.ts";
import { book, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf } from "../testing/client.ts";
import { allCaughtUp } from "../testing/ledger.ts";
import { atDesk } from "../testing/resources.ts";
import { bookVisit, makeSalon, onTuesday, partsIn, tryDeskVisit } from "../testing/visits.ts";

const NINE = onTuesday("09:00");

async function read(path) {
  await allCaughtUp();
  return bodyOf(await asStaff("GET", path));
}

/** The count must be that of the whole list. */
async function toDoFor([{ visit }]) {
  const { items } = await read("/to-do");
  expect((await read("/to-do/count")).count).toBe(items.length);
  return items
    .filter(({ bookings }) => bookings[0].visit?.id === visit.id)
    .map(({ kind, bookings }) => `${kind} ${bookings.length}`);
}

async function balancesFor(parts) {
  const { open } = await read(`/takings/day?date=${TUESDAY}&timezone=UTC`);
  return open.filter(({ reference }) => parts.some((part) => part.reference === reference));
}

test("a pause frees its person's lane and no other, and is not booked time", async () => {
  const { staff, services } = await makeSalon({ colour: { pause: { afterMinutes: 15, minutes: 30 } } });
  const [, colour] = await bookVisit(services, NINE);
  const dayOf = async (by, slug) =>
    (await read(`/calendar?date=${TUESDAY}&timezone=UTC&by=${by}`)).lanes.find((lane) => lane.slug === slug).days[0];
  const pause = { fromMs: Date.parse(onTuesday("09:45")), toMs: Date.parse(onTuesday("10:15")) };
  expect(await dayOf("person", staff[0])).toMatchObject({
    bookedMinutes: 60,
    blocks: [{ pause: null }, { pause, guest: { visit: colour.visit } }],
  });
  expect(await dayOf("service", services[1])).toMatchObject({ bookedMinutes: 60, blocks: [{ pause: null }] });
});

test("a visit is one request, and one stranded item however many of its services are hit", async () => {
  const { staff, services } = await makeSalon({ cut: { requiresConfirmation: true } });
  const parts = await bookVisit(services, NINE);
  expect(await toDoFor(parts)).toEqual(["request 2"]);
  const away = (from, to) => absent(staff[0], { startsAt: onTuesday(from), endsAt: onTuesday(to) });
  bodyOf(await away("10:00", "11:00"));
  expect(await toDoFor(parts)).toEqual(["stranded 1"]);
  bodyOf(await away("09:00", "10:00"));
  expect(await toDoFor(parts)).toEqual(["stranded 2"]);
});

test("what was paid for a cancelled service goes towards the rest before anything is owed back", async () => {
  const parts = await bookVisit((await makeSalon()).services, NINE, { email: "deposit@example.com" });
  const [cut, colour] = parts;
  bodyOf(await atDesk(cut, "payments", { amountMinor: 3000, scope: "all" }));
  expect(await balancesFor(parts)).toMatchObject([{ title: "Cut + Colour", paidMinor: 3000, balanceMinor: 7000 }]);
  bodyOf(await atDesk(cut, "cancel", {}));
  expect(await balancesFor(parts)).toMatchObject([{ title: "Colour", balanceMinor: 4000 }]);
  expect(await toDoFor(parts)).toEqual([]);
  const { customer } = await read(`/bookings/${cut.reference}`);
  expect((await read(`/customers/${customer.id}`)).totals.balances).toEqual([
    { currency: "EUR", dueMinor: 0, upcomingMinor: 4000 },
  ]);
  expect((await read(`/calendar?date=${TUESDAY}&timezone=UTC`)).undrawnParts).toContainEqual({
    reference: cut.reference,
    visit: cut.visit,
    account: { currency: "EUR", paidMinor: 3000, balanceMinor: -3000 },
  });
  bodyOf(await atDesk(colour, "cancel", {}));
  expect(await balancesFor(parts)).toMatchObject([{ standing: "called_off", balanceMinor: -3000 }]);
  expect(await toDoFor(parts)).toEqual(["refund 2"]);
});

test("a service that was put off does not hide what is owed for the one that was given", async () => {
  const startsAt = new Date(Date.now() - 60_000).toISOString();
  const [cut, colour] = partsIn(await tryDeskVisit((await makeSalon()).services, startsAt, { offGrid: true }));
  bodyOf(await atDesk(cut, "check-in", {}));
  bodyOf(await atDesk(colour, "reschedule", { startsAt: NINE }));
  const standingOn = async (date) =>
    (await read(`/takings/day?date=${date}&timezone=UTC`)).open.find((each) => each.reference === cut.reference)
      .standing;
  expect(await standingOn(startsAt.slice(0, 10))).toBe("arrived");
  bodyOf(await atDesk(cut, "payments", { amountMinor: 3000, scope: "all" }));
  expect(await standingOn(TUESDAY)).toBe("upcoming");
});

test("an absence gives a visit to the one colleague who can take all of it", async () => {
  const { staff, services } = await makeSalon({ people: 4 });
  const [sick, early, late, free] = staff;
  const other = await makeService({ staff, duration: { default: 30 } });
  const parts = await bookVisit(services, NINE, { staff: sick });
  await book(other, NINE, { staff: early });
  await book(other, onTuesday("10:00"), { staff: late });
  // The busiest, who would otherwise be asked last.
  for (const time of ["13:00", "14:00"]) await book(other, onTuesday(time), { staff: free });
  expect(actionsFor(bodyOf(await absent(sick)), parts)).toEqual(["reassigned", "reassigned"]);
  expect(await staffOf(parts)).toEqual([free, free]);
});

test("a customer's visit counts once, and is cancelled as one with the rest of their bookings", async () => {
  const parts = await bookVisit((await makeSalon()).services, NINE, {
    email: "counted@example.com",
    nameReading: "ミホン",
  });
  const { customer } = await read(`/bookings/${parts[0].reference}`);
  expect((await read(`/customers/${customer.id}`)).customer.reading).toBe("ミホン");
  const totals = async () => (await read(`/customers/${customer.id}`)).totals;
  expect(await totals()).toMatchObject({ upcoming: 1, cancellations: 0 });
  bodyOf(await atDesk(parts[1], "cancel", {}));
  expect(await totals()).toMatchObject({ upcoming: 1, cancellations: 0 });
  bodyOf(await atDesk(parts[1], "reinstate", {}));
  await allCaughtUp();
  const { cancelled } = bodyOf(await asStaff("POST", `/customers/${customer.id}/cancel-bookings`, {}));
  expect(cancelled).toHaveLength(2);
  expect(await totals()).toMatchObject({ upcoming: 0, cancellations: 1 });
});
