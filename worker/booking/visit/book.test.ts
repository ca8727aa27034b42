import { afterEach, expect, test, vi } from "vitest";
import { ClaimBook } from "../../ledger/claims/claim-book.ts";
import { book, cancel, daily, freeStarts, makeService, TUESDAY, tryBooking } from "../../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../../testing/client.ts";
import { allCaughtUp, differences } from "../../testing/ledger.ts";
import { eventually } from "../../testing/objects.ts";
import { atDesk, makePeople, makePerson, makeRoom } from "../../testing/resources.ts";
import {
  bookVisit,
  makeSalon,
  onTuesday,
  partsIn,
  tryDeskVisit,
  tryVisit,
  tryVisitHold,
  visitOf,
  visitSlots,
} from "../../testing/visits.ts";

afterEach(() => vi.restoreAllMocks());

const clockOf = (instant) => instant.slice(11, 16);
const startsOf = (parts) => parts.map(({ startsAt }) => clockOf(startsAt));
const statusesOf = async (part) => (await visitOf(part)).bookings.map(({ status }) => status);
const problemIn = ({ body }) => [body.errors[0].meta.reason, body.errors[0].source?.pointer];

test("each service follows at once, off its own grid, in the first one's home", async () => {
  const { services } = await makeSalon();
  const parts = await bookVisit(services, onTuesday("09:00"));
  expect(startsOf(parts)).toEqual(["09:00", "09:30"]);
  expect(parts.map(({ service }) => service)).toEqual(services);
  expect(parts.map(({ visit }) => visit)).toEqual([0, 1].map((index) => ({ id: parts[0].reference, index, count: 2 })));
  expect(startsOf(await visitSlots(services)).at(-1)).toBe("15:30");
  const late = await tryVisit(services, onTuesday("16:00"), { expectedTotalMinor: 10_000 });
  expect(outcomeOf(late)).toBe("slot_unavailable");
  await allCaughtUp();
  expect(bodyOf(await asStaff("GET", `/bookings?service=${services[1]}`)).bookings).toHaveLength(1);
  expect(await differences()).toEqual([]);
});

test("a class follows only at one of its own starts", async () => {
  const [cut, yoga] = [await makeService({ duration: { default: 30 } }), await makeService({ capacityUnit: "seats" })];
  expect(startsOf(await visitSlots([cut, yoga])).slice(0, 2)).toEqual(["09:30", "10:30"]);
});

test("one person takes it all if anyone can, though another is free sooner in the list", async () => {
  const { services, staff } = await makeSalon({ people: 2 });
  await book(services[0], onTuesday("10:00"), { staff: staff[0] });
  await book(services[1], onTuesday("14:00"), { staff: staff[1] });
  await book(services[1], onTuesday("15:00"), { staff: staff[1] });
  const parts = await bookVisit(services, onTuesday("09:00"));
  expect(parts.map((part) => part.staff)).toEqual([staff[1], staff[1]]);
});

test("two people share it where nobody is free throughout, and a named person is kept to", async () => {
  const { services, staff } = await makeSalon({ people: 2 });
  await book(services[0], onTuesday("09:30"), { staff: staff[0] });
  await book(services[0], onTuesday("09:00"), { staff: staff[1] });
  expect(outcomeOf(await tryVisit(services, onTuesday("09:00"), { staff: staff[0] }))).toBe("slot_unavailable");
  expect((await visitSlots(services))[0].parts.map((part) => part.staff)).toEqual(staff);
  expect((await bookVisit(services, onTuesday("09:00"))).map((part) => part.staff)).toEqual(staff);
});

test("the person needs no buffer between the parts, but the room that the guest leaves does", async () => {
  const rules = daily({ intervalMinutes: 15, bufferBeforeMinutes: 15, bufferAfterMinutes: 15 });
  const basin = await makeRoom();
  const { services, staff } = await makeSalon({ cut: { rules, resources: [basin] }, colour: { rules } });
  await bookVisit(services, onTuesday("10:00"));
  const short = { duration: { default: 15 } };
  const [byRoom, byPerson] = [
    await makeService({ ...short, resources: [basin] }),
    await makeService({ ...short, staff }),
  ];
  const freeFrom = async (service) =>
    clockOf((await freeStarts(service, TUESDAY)).find((each) => each >= onTuesday("09:45")));
  expect([await freeFrom(byRoom), await freeFrom(byPerson)]).toEqual(["10:45", "11:45"]);
  expect(startsOf(await bookVisit([services[0], services[0]], onTuesday("14:00")))).toEqual(["14:00", "14:30"]);
});

test("pauses, timed add-ons and a person's own length and price shape it", async () => {
  const staff = await makePeople(1);
  const price = { amountMinor: 3000, currency: "EUR" };
  const cut = await makeService({
    staff,
    price,
    staffTerms: [{ staff: staff[0], durationMinutes: 45, amountMinor: 4000 }],
    addOns: [{ key: "wash", name: "Wash", amountMinor: 500, extraMinutes: 10 }],
  });
  const colour = await makeService({
    staff,
    price,
    duration: { default: 120 },
    pause: { afterMinutes: 5, minutes: 60 },
  });
  const [slot] = await visitSlots([cut, colour], "&addOns=wash");
  expect(slot).toMatchObject({
    endsAt: onTuesday("11:55"),
    parts: [{ amountMinor: 4000 }, { startsAt: onTuesday("09:55") }],
  });
  const request = { addOns: [{ key: "wash" }], expectedTotalMinor: 6500 };
  expect(outcomeOf(await tryVisit([cut, colour], slot.startsAt, request))).toBe("price_changed");
  const [first] = await bookVisit([cut, colour], slot.startsAt, { ...request, expectedTotalMinor: 7500 });
  expect((await visitOf(first)).account.owedMinor).toBe(7500);
  expect((await tryBooking(cut, onTuesday("10:00"))).status).toBe(201);
});

test("answers go to the service that asks, and a fault is named where it was given", async () => {
  const questions = [{ key: "allergy", label: "Allergies", type: "text", required: true }];
  const { services } = await makeSalon({ colour: { questions } });
  const nine = onTuesday("09:00");
  expect(problemIn(await tryVisit(services, nine))).toEqual(["required", "/answers/allergy"]);
  expect(
    problemIn(await tryVisit([services[0], { service: services[1], answers: { other: "x", allergy: "no" } }], nine)),
  ).toEqual(["unknown_question", "/items/1/answers/other"]);
  const stranger = await makePerson();
  expect(problemIn(await tryVisit([services[0], { service: services[1], staff: stranger }], nine))).toEqual([
    "staff_not_offered",
    "/items/1/staff",
  ]);
  const yen = await makeService({ price: { amountMinor: 1, currency: "JPY" } });
  expect(problemIn(await tryVisit([services[0], yen], nine))).toEqual(["visit_currencies", "/items"]);
  const parts = await bookVisit(services, nine, { answers: { allergy: "None" } });
  expect(parts.map(({ answers }) => answers.length)).toEqual([0, 1]);
});

test("a repeated request gets the first answer, whatever has happened since", async () => {
  const { services } = await makeSalon();
  const send = () => tryVisit(services, onTuesday("09:00"), { key: "visit-1" });
  const first = partsIn(await send());
  await scheduler.wait(5);
  bodyOf(await cancel(first[1]));
  const withoutRevision = (parts) => parts.map(({ revision, ...part }) => part);
  expect(withoutRevision(partsIn(await send()))).toEqual(withoutRevision(first));
});

test("if one service needs confirming, the whole visit is a request, and is answered as one", async () => {
  const { services } = await makeSalon({ colour: { requiresConfirmation: true } });
  const [kept, refused] = [
    await bookVisit(services, onTuesday("09:00")),
    await bookVisit(services, onTuesday("13:00")),
  ];
  expect(await statusesOf(kept[0])).toEqual(["pending", "pending"]);
  bodyOf(await atDesk(kept[1], "confirm"));
  bodyOf(await atDesk(refused[0], "reject"));
  expect([await statusesOf(kept[0]), await statusesOf(refused[0])]).toEqual([
    ["confirmed", "confirmed"],
    ["rejected", "rejected"],
  ]);
});

test("an invitation to a visit is taken as one", async () => {
  const { services } = await makeSalon();
  const [first] = partsIn(await tryDeskVisit(services, onTuesday("09:05"), { invite: true, offGrid: true }));
  bodyOf(await call("POST", `/api/bookings/manage/${first.reference}/accept`, { body: { token: first.token } }));
  expect(await statusesOf(first)).toEqual(["confirmed", "confirmed"]);
});

test("a hold keeps every part, shows as free to its guest, and becomes the visit", async () => {
  const { services } = await makeSalon();
  const held = partsIn(await tryVisitHold(services, onTuesday("09:00")));
  const hold = { reference: held[0].reference, token: held[0].token };
  expect(outcomeOf(await tryBooking(services[0], onTuesday("10:00")))).toBe("slot_unavailable");
  expect(startsOf(await visitSlots(services, `&reference=${hold.reference}&token=${hold.token}`))[0]).toBe("09:00");
  expect(problemIn(await tryBooking(services[0], onTuesday("09:00"), { hold }))[0]).toBe("hold_of_other_service");
  expect(problemIn(await tryVisit(services.toReversed(), onTuesday("09:00"), { hold }))[0]).toBe(
    "hold_of_other_service",
  );
  const parts = await bookVisit(services, onTuesday("09:30"), { hold });
  expect(parts).toMatchObject(held.map(({ reference }) => ({ reference, status: "confirmed" })));
  expect(startsOf(parts)).toEqual(["09:30", "10:00"]);
  expect(await freeStarts(services[0], TUESDAY)).toContain(onTuesday("09:00"));
});

test("a hold is released whole, and lapses whole at the sooner of its services' times", async () => {
  const { services } = await makeSalon({ colour: { holdSeconds: 2 } });
  const [released, lapsed] = [
    partsIn(await tryVisitHold(services, onTuesday("09:00"))),
    partsIn(await tryVisitHold(services, onTuesday("13:00"))),
  ];
  bodyOf(await cancel(released[1]));
  expect(await statusesOf(released[0])).toEqual(["cancelled", "cancelled"]);
  await scheduler.wait(2000);
  await eventually(async () => expect(await statusesOf(lapsed[0])).toEqual(["expired", "expired"]));
});

test("a customer's limit counts each part", async () => {
  const { services } = await makeSalon({ colour: { customerLimit: { bookings: 1, per: "week" } } });
  const fields = { email: "limited@example.com" };
  expect(outcomeOf(await tryVisit([services[1], services[1]], onTuesday("09:00"), fields))).toBe("limit_reached");
  await bookVisit(services, onTuesday("09:00"), fields);
  expect(outcomeOf(await tryVisit(services, onTuesday("13:00"), fields))).toBe("limit_reached");
});

/** Visits that start with different services, so in different homes, all of which need the one colourist at ten. */
async function raceForOneColourist() {
  const colour = await makeService({ staff: await makePeople(1) });
  const cuts = [];
  while (cuts.length < 6) cuts.push(await makeService({ staff: await makePeople(1) }));
  const answers = await Promise.all(cuts.map((cut) => tryVisit([cut, colour], onTuesday("09:00"))));
  const stillFree = await Promise.all(
    cuts.map(async (cut) => (await freeStarts(cut, TUESDAY))[0] === onTuesday("09:00")),
  );
  return { won: answers.map(({ status }) => status === 201), stillFree };
}

test("of visits that race for one person one wins, and the others keep nothing", async () => {
  const { won, stillFree } = await raceForOneColourist();
  expect(won.filter(Boolean)).toHaveLength(1);
  expect(stillFree).toEqual(won.map((each) => !each));
});

test("control: with keepers that check nothing, the race has several winners", async () => {
  vi.spyOn(ClaimBook.prototype, "usage").mockReturnValue([]);
  expect((await raceForOneColourist()).won.filter(Boolean).length).toBeGreaterThan(1);
});
