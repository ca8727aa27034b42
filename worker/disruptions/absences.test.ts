import { afterEach, expect, test, vi } from "vitest";
import { Home } from "../ledger/home/home.ts";
import { at, book, daily, freeStarts, makeService, move, THURSDAY, TUESDAY, tryBooking } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { allCaughtUp, differences, mockMail } from "../testing/ledger.ts";
import { eventually, holdCall } from "../testing/objects.ts";
import { atDesk, makePeople, makePerson, makeRoom } from "../testing/resources.ts";
import { addMember } from "../testing/team.ts";
import { hold, skipSeconds } from "../testing/waiting.ts";
import {
  absent,
  actionsFor,
  bookMany,
  callOff,
  makeClass,
  outcomeFor,
  settleJobs,
  staffOf,
  TEN,
  undo,
} from "./testing/jobs.ts";

afterEach(() => vi.restoreAllMocks());

const [NOON, TWO] = [at(TUESDAY, "12:00"), at(TUESDAY, "14:00")];
const isReassign = ({ command }) => command.type === "reassign";

test("a day goes to whoever is free, across services and homes, as the dry run said", async () => {
  const send = mockMail();
  const [sick, colleague] = await makePeople(2);
  const [cut, colour] = [await makeService({ staff: [sick, colleague] }), await makeService({ staff: [sick] })];
  const moved = await book(cut, at(THURSDAY, "10:00"), { staff: sick });
  bodyOf(await move(moved, TEN));
  const held = await hold(cut, at(TUESDAY, "11:00"), { staff: sick });
  const [clashing, special] = [await book(cut, TWO, { staff: sick }), await book(colour, NOON)];
  const [own, later] = [await book(cut, TWO), await book(cut, at(THURSDAY, "10:00"), { staff: sick })];
  const all = [moved, held, clashing, special, own, later];
  const expected = ["reassigned", "reassigned", "unresolved", "unresolved", undefined, undefined];

  const plan = bodyOf(await absent(sick, { dryRun: true }));
  expect([plan.job, ...actionsFor(plan, all)]).toEqual([null, ...expected]);
  expect([clashing, special].map((each) => outcomeFor(plan, each).reason)).toEqual([
    "no_colleague_free",
    "no_colleague",
  ]);
  expect(outcomeFor(plan, moved)).toMatchObject({ cover: { slug: colleague }, isRequested: true });
  expect(await freeStarts(colour, TUESDAY)).not.toEqual([]);

  expect(actionsFor(bodyOf(await absent(sick)), all)).toEqual(expected);
  expect(await staffOf(all)).toEqual([colleague, colleague, sick, sick, colleague, sick]);
  expect(await freeStarts(colour, TUESDAY)).toEqual([]);
  await eventually(() =>
    expect(send.mock.calls.map(([mail]) => `${mail.notice} ${mail.reference}`)).toContain(
      `booking_changed ${moved.reference}`,
    ),
  );
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});

test("a dry run promises no colleague twice at once, and serves first the booking with fewer to choose from", async () => {
  const [sick, [both, onlyCuts]] = [await makePerson({ capacity: 3 }), await makePeople(2)];
  const cut = await makeService({ staff: [sick, both, onlyCuts], rules: daily({ capacity: 9 }) });
  const colour = await makeService({ staff: [sick, both] });
  const all = [...(await bookMany(2, cut, TEN, { staff: sick })), await book(colour, TEN, { staff: sick })];
  const plan = bodyOf(await absent(sick, { dryRun: true }));
  expect(all.map((each) => outcomeFor(plan, each).cover?.slug)).toEqual([onlyCuts, undefined, both]);
  bodyOf(await absent(sick));
  expect(await staffOf(all)).toEqual([onlyCuts, sick, both]);
});

test("a class keeps one teacher, also when the planned one is taken meanwhile", async () => {
  const [sick, ...others] = await makePeople(3);
  const service = await makeClass({ staff: [sick, ...others] }, 30);
  const guests = await bookMany(24, service, TEN, { staff: sick });
  const planned = bodyOf(await absent(sick, { dryRun: true })).outcomes.map(({ cover }) => cover.slug);
  expect(new Set(planned).size).toBe(1);

  const rival = await makeService({ staff: [planned[0]] });
  const { execute } = Home.prototype;
  let [isAsked, isTaken] = [false, false];
  vi.spyOn(Home.prototype, "execute").mockImplementation(async function (order) {
    isAsked ||= isReassign(order);
    while (isReassign(order) && !isTaken) await scheduler.wait(10);
    return execute.call(this, order);
  });
  const covering = absent(sick);
  await eventually(() => expect(isAsked).toBe(true));
  await book(rival, TEN);
  isTaken = true;
  expect(actionsFor(bodyOf(await covering), guests)).toEqual(guests.map(() => "reassigned"));
  expect(new Set(await staffOf(guests))).toEqual(new Set(others.filter((slug) => slug !== planned[0])));
});

test("a colleague who is marked away after being planned leaves the booking to another", async () => {
  const [sick, ...others] = await makePeople(3);
  const guest = await book(await makeService({ staff: [sick, ...others] }), TEN, { staff: sick });
  const planned = outcomeFor(bodyOf(await absent(sick, { dryRun: true })), guest).cover.slug;
  const barrier = holdCall(Home.prototype, "execute", "before", isReassign);
  const covering = absent(sick);
  await barrier.reached();
  bodyOf(await absent(planned));
  barrier.open();
  expect(actionsFor(bodyOf(await covering), [guest])).toEqual(["reassigned"]);
  expect(await staffOf([guest])).toEqual(others.filter((slug) => slug !== planned));
});

test("a choice is that person or nobody", async () => {
  const [sick, first, second] = await makePeople(3);
  const service = await makeService({ staff: [sick, first, second] });
  const all = [];
  for (const time of [TEN, NOON, TWO]) all.push(await book(service, time, { staff: sick }));
  const barrier = holdCall(
    Home.prototype,
    "execute",
    "before",
    (order) => isReassign(order) && order.access.reference === all[2].reference,
  );
  const choices = [second, undefined, second].map((staff, index) => ({ reference: all[index].reference, staff }));
  const covering = absent(sick, { choices });
  await barrier.reached();
  await book(service, TWO, { staff: second });
  barrier.open();
  const answer = bodyOf(await covering);
  expect(all.map((each) => outcomeFor(answer, each).reason)).toEqual([null, "left_alone", "person_taken"]);
  await settleJobs();
  expect(await staffOf(all)).toEqual([second, sick, sick]);
});

test("nobody is called in who is off duty, and what is over stays as it was", async () => {
  const [sick, late] = [await makePerson(), await makePerson({ hours: daily({ start: "12:00" }) })];
  const service = await makeService({ staff: [sick, late] });
  const all = [];
  for (const time of [at(TUESDAY, "09:00"), TEN, NOON]) all.push(await book(service, time, { staff: sick }));
  skipSeconds((Date.parse(TEN) - Date.now()) / 1000 + 1);
  expect(actionsFor(bodyOf(await absent(sick, { dryRun: true })), all)).toEqual([
    undefined,
    "unresolved",
    "reassigned",
  ]);
});

test("a room that is out of use closes, and its bookings keep their people", async () => {
  const [staff, room] = [await makePeople(2), await makeRoom({ name: "Sample Hall" })];
  const service = await makeService({ staff, resources: [room] });
  const guest = await book(service, TEN, { staff: staff[0] });
  const [outcome] = bodyOf(await absent(room)).outcomes;
  expect(outcome).toMatchObject({ action: "unresolved", detail: "The service cannot do without Sample Hall." });
  expect(await staffOf([guest])).toEqual([staff[0]]);
  expect(outcomeOf(await tryBooking(service, NOON))).toBe("slot_unavailable");
});

test("an undo gives the day back, and a class's newcomer comes with it", async () => {
  const staff = await makePeople(2);
  const [cut, yoga] = [await makeService({ staff }), await makeClass({ staff })];
  const all = [await book(cut, NOON, { staff: staff[0] }), ...(await bookMany(2, yoga, TEN, { staff: staff[0] }))];
  const answer = bodyOf(await absent(staff[0], { mailDelaySeconds: 15 }));
  all.push(await book(yoga, TEN));
  expect(new Set(await staffOf(all))).toEqual(new Set([staff[1]]));
  expect(actionsFor(await undo(answer), all)).toEqual(all.map(() => "restored"));
  expect(new Set(await staffOf(all))).toEqual(new Set([staff[0]]));
  await book(cut, TWO, { staff: staff[0] });
});

test.each([
  ["inside it", { startsAt: TEN, endsAt: NOON }, true],
  ["for the same time", {}, false],
])("undoing an absence leaves a later one %s, which its own undo lifts", async (_, times, opensAfternoon) => {
  const resource = await makePerson();
  const service = await makeService({ staff: [resource] });
  const areFree = async () => {
    const starts = await freeStarts(service, TUESDAY);
    return [TEN, TWO].map((start) => starts.includes(start));
  };
  const [earlier, later] = [bodyOf(await absent(resource)), bodyOf(await absent(resource, times))];
  await undo(earlier);
  expect(await areFree()).toEqual([false, opensAfternoon]);
  await undo(later);
  expect(await areFree()).toEqual([true, true]);

  const [first, second] = [bodyOf(await absent(resource)), bodyOf(await absent(resource, times))];
  await undo(second);
  expect(await areFree()).toEqual([false, false]);
  await undo(first);
  expect(await areFree()).toEqual([true, true]);
});

test("an undo leaves time off that stood before the job", async () => {
  const resource = await makePerson();
  const service = await makeService({ staff: [resource] });
  bodyOf(
    await asStaff("POST", "/time-off", { resource, startsAt: at(TUESDAY, "00:00"), endsAt: at(THURSDAY, "00:00") }),
  );
  await undo(bodyOf(await absent(resource)));
  expect(await freeStarts(service, TUESDAY)).toEqual([]);
});

test("plain staff block one person's time once and lift it, but no closure of a service or of everything", async () => {
  const { byKey: headers } = await addMember("staff");
  const asClerk = (method, path, body) => call(method, `/api/admin${path}`, { body, headers });
  const resource = await makePerson({ name: "Sample Stylist" });
  const service = await makeService({ staff: [resource] });
  const guest = await book(service, TEN);
  const times = { startsAt: TEN, endsAt: NOON };
  const { blackout } = bodyOf(await asClerk("POST", "/time-off", { resource, ...times, reason: "Dentist" }));
  expect(bodyOf(await asClerk("POST", "/time-off", { resource, ...times, reason: "Dentist" }))).toEqual({ blackout });
  expect(await freeStarts(service, TUESDAY)).not.toContain(at(TUESDAY, "11:00"));
  expect(bodyOf(await atDesk(guest, "notes", { text: "Still here" })).booking.status).toBe("confirmed");
  expect(bodyOf(await asClerk("GET", `/time-off/${blackout.id}`))).toMatchObject({ name: "Sample Stylist" });
  bodyOf(await asClerk("DELETE", `/time-off/${blackout.id}`));
  expect(await freeStarts(service, TUESDAY)).toContain(at(TUESDAY, "11:00"));

  const past = { startsAt: "2001-01-01T00:00:00Z", endsAt: "2001-01-02T00:00:00Z" };
  for (const target of [{ service }, {}, { service, resource }]) {
    const { id } = bodyOf(await asStaff("POST", "/blackouts", { ...target, ...past })).blackout;
    expect(outcomeOf(await asClerk("DELETE", `/time-off/${id}`))).toBe("forbidden");
  }
  bodyOf(await callOff(service, { startsAt: TWO }));
  const { blackouts } = bodyOf(await asClerk("GET", "/availability-summary"));
  bodyOf(await asClerk("DELETE", `/time-off/${blackouts.find(({ isSession }) => isSession).id}`));
  expect(await freeStarts(service, TUESDAY)).toContain(TWO);
});

test.each([
  ["/time-off", { resource: undefined }, "/resource"],
  ["/time-off", { resource: "no-such" }, "/resource"],
  ["/time-off", { endsAt: TEN }, "/endsAt"],
  ["/time-off", { endsAt: "2040-01-01T00:00:00Z" }, "/endsAt"],
  ["/absences", { resource: "no-such" }, "/resource"],
  ["/absences", { endsAt: "2038-08-01T00:00:00Z" }, "/endsAt"],
])("%s refuses %o", async (path, fields, pointer) => {
  const answer = await asStaff("POST", path, { resource: await makePerson(), startsAt: TEN, endsAt: NOON, ...fields });
  expect([answer.status, answer.body.errors[0].source.pointer]).toEqual([422, pointer]);
});
