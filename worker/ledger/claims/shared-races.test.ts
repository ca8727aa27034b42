import { afterEach, expect, test, vi } from "vitest";
import { at, book, daily, detailOf, freeStarts, makeService, TUESDAY, tryBooking } from "../../testing/bookings.ts";
import { bodyOf, outcomeOf } from "../../testing/client.ts";
import { holdCall } from "../../testing/objects.ts";
import { atDesk, makePeople, makePerson, makeRoom } from "../../testing/resources.ts";
import { ClaimBook } from "./claim-book.ts";
import { Coordinator } from "./coordinator.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");
const CLASS = { capacityUnit: "seats", rules: daily({ capacity: 30 }) };

/** Everyone asks at once. Returns the bookings made; the others must have been told that the slot is gone. */
async function race(count, request) {
  // On a starved machine a call between objects can time out, and the answer then says to try again.
  const ask = (n) => request(n).then((answer) => (answer.status === 503 ? request(n) : answer));
  const answers = await Promise.all(Array.from({ length: count }, (_, n) => ask(n)));
  expect(answers.map(outcomeOf).filter((outcome) => outcome !== 201 && outcome !== "slot_unavailable")).toEqual([]);
  return answers.flatMap(({ body }) => body.booking ?? []);
}

const staffOf = (bookings) => bookings.map(({ staff }) => staff).sort();

async function raceForOnePerson() {
  const staff = [await makePerson()];
  const services = [await makeService({ staff }), await makeService({ staff }), await makeService({ staff })];
  return race(18, (n) => tryBooking(services[n % 3], TEN));
}

test("one person is booked once across services", async () => {
  expect(await raceForOnePerson()).toHaveLength(1);
});

test("control: where keepers of people neither tell nor check, the person is double-booked", async () => {
  const { take } = ClaimBook.prototype;
  vi.spyOn(ClaimBook.prototype, "take").mockImplementation(function (ticket, demand) {
    return demand.keeper.startsWith("resource/") || take.call(this, ticket, demand);
  });
  expect(await raceForOnePerson()).toHaveLength(3);
});

test("100 racers on two services get each of 10 people once, though a third name the same one", async () => {
  const staff = await makePeople(10);
  const services = [await makeService({ staff }), await makeService({ staff })];
  const won = await race(100, (n) => tryBooking(services[n % 2], TEN, n % 3 === 0 ? { staff: staff[0] } : {}));
  expect(staffOf(won)).toEqual(staff.toSorted());
});

test("as many racers as people all get one", async () => {
  const staff = await makePeople(10);
  const resources = [await makeRoom({ capacity: 10 })];
  const services = [await makeService({ staff, resources }), await makeService({ staff, resources })];
  expect(staffOf(await race(10, (n) => tryBooking(services[n % 2], TEN)))).toEqual(staff.toSorted());
});

test("a room for two admits two, with two different people", async () => {
  const settings = { staff: await makePeople(4), resources: [await makeRoom({ capacity: 2 })] };
  const services = [await makeService(settings), await makeService(settings)];
  const won = await race(20, (n) => tryBooking(services[n % 2], TEN));
  expect([won.length, new Set(staffOf(won)).size]).toEqual([2, 2]);
});

test("an attempt that loses its second room gives back its first", async () => {
  const [first, last] = [await makeRoom(), await makeRoom()].sort();
  const both = await makeService({ resources: [first, last] });
  const [needsFirst, needsLast] = [await makeService({ resources: [first] }), await makeService({ resources: [last] })];
  const barrier = holdCall(Coordinator.prototype, "ask", "before", (_, { keeper }) => keeper.includes(`/${last}/`));
  const doomed = tryBooking(both, TEN);
  await barrier.reached();
  await book(needsLast, TEN);
  expect(await freeStarts(needsFirst, TUESDAY)).not.toContain(TEN);
  barrier.open();
  expect([await doomed, await tryBooking(needsFirst, TEN)].map(outcomeOf)).toEqual(["slot_unavailable", 201]);
});

test("racers for a class all get one teacher, and take its room once", async () => {
  const [staff, resources] = [await makePeople(3), [await makeRoom()]];
  const service = await makeService({ ...CLASS, staff, resources });
  const won = await race(36, () => tryBooking(service, TEN));
  expect([won.length, new Set(staffOf(won)).size]).toEqual([30, 1]);
  expect(await freeStarts(await makeService({ resources }), TUESDAY)).not.toContain(TEN);
  const lessons = await makeService({ staff });
  expect(staffOf([won[0], ...(await race(3, () => tryBooking(lessons, TEN)))])).toEqual(staff.toSorted());
});

test("a class that is handed over while guests join ends with one teacher", async () => {
  const staff = await makePeople(2);
  const service = await makeService({ ...CLASS, rules: daily({ capacity: 99 }), staff });
  const guests = await race(25, () => tryBooking(service, TEN, { staff: staff[0] }));
  const joinOneByOne = async () => {
    for (let n = 0; n < 8; n++) guests.push(...(await race(1, () => tryBooking(service, TEN, { staff: staff[0] }))));
  };
  const [answer] = await Promise.all([
    atDesk(guests[0], "reassign", { staff: staff[1] }),
    joinOneByOne(),
    joinOneByOne(),
  ]);
  bodyOf(answer);
  const details = await Promise.all(guests.map(detailOf));
  expect(new Set(details.map(({ booking }) => booking.staff))).toEqual(new Set([staff[1]]));
  await book(await makeService({ staff }), TEN, { staff: staff[0] });
});

test("parties that grow at once never pass the capacity", async () => {
  const service = await makeService({
    ...CLASS,
    attendees: { max: 5 },
    rules: daily({ capacity: 8 }),
    staff: await makePeople(1),
  });
  const guests = await race(4, () => tryBooking(service, TEN));
  const grow = (guest) => atDesk(guest, "details", { name: "Sample Guest", attendees: 3 });
  const outcomes = (await Promise.all(guests.map(grow))).map(outcomeOf);
  expect(outcomes.sort()).toEqual([200, 200, "slot_unavailable", "slot_unavailable"]);
});
