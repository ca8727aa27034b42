import { env } from "cloudflare:workers";
import { afterEach, describe, expect, test, vi } from "vitest";
import { directory } from "../../platform/stubs.ts";
import { at, book, cancel, daily, makeService, move, TUESDAY, tryBooking, WEDNESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../../testing/client.ts";
import { dayNamed, eventually, holdCall } from "../../testing/objects.ts";
import { atDesk, changeService, makePerson, makeRoom } from "../../testing/resources.ts";
import { becomes, hold, holdBackOffers, queue, skipSeconds, statusesOf } from "../../testing/waiting.ts";
import { Keeper } from "../claims/keeper.ts";
import { WaitlistOffers } from "./offers.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");
const seats = (capacity) => ({
  waitlist: true,
  capacityUnit: "seats",
  attendees: { max: 3 },
  rules: daily({ capacity }),
});

async function taken(settings, fields) {
  const service = await makeService({ waitlist: true, ...settings });
  return [service, await book(service, TEN, fields)];
}

async function takenElsewhere(settings) {
  const booking = await book(await makeService(settings), TEN);
  return [await makeService({ waitlist: true, ...settings }), () => cancel(booking)];
}

/** Each fills ten o'clock, and returns the service and what makes room for one. */
const CAUSES = {
  async "a cancellation"() {
    const [service, booking] = await taken();
    return [service, () => cancel(booking)];
  },
  async "a move to another day"() {
    const [service, booking] = await taken();
    return [service, () => move(booking, at(WEDNESDAY, "14:00"))];
  },
  async "a lapse"() {
    const service = await makeService({ waitlist: true });
    await hold(service, TEN);
    return [service, () => skipSeconds(301)];
  },
  async "a rejection"() {
    const [service, booking] = await taken({ requiresConfirmation: true });
    return [service, () => atDesk(booking, "reject")];
  },
  async "a smaller party"() {
    const [service, booking] = await taken(seats(2), { attendees: 2 });
    return [service, () => atDesk(booking, "details", { name: "Sample Guest", attendees: 1 })];
  },
  async "more capacity"() {
    const [service] = await taken(seats(1));
    return [service, () => changeService(service, seats(2))];
  },
  async "a lifted blackout"() {
    const staff = [await makePerson(), await makePerson()];
    const closure = { resource: staff[1], startsAt: TEN, endsAt: at(TUESDAY, "11:00") };
    const { blackout } = bodyOf(await asStaff("POST", "/blackouts", closure));
    const [service] = await taken({ staff });
    return [service, () => asStaff("DELETE", `/blackouts/${blackout.id}`)];
  },
  "a person freed by another service": async () => takenElsewhere({ staff: [await makePerson()] }),
  "a room freed by another service": async () => takenElsewhere({ resources: [await makeRoom()] }),
};

/** Each returns the rival's request. */
const RIVALS = {
  "a newcomer": async (service) => () => tryBooking(service, TEN),
  async "a mover from another day"(service) {
    const booking = await book(service, at(WEDNESDAY, "10:00"));
    return () => move(booking, TEN);
  },
};

async function race(cause, rival) {
  const [service, makeRoomForOne] = await cause();
  const ask = await rival(service);
  const waiters = [await queue(service, TEN), await queue(service, TEN)];
  // A refused rival leaves the line served, so that only the room itself can set it going again.
  expect(outcomeOf(await ask())).toBe("slot_unavailable");
  holdBackOffers();
  await makeRoomForOne();
  return [outcomeOf(await ask()), ...(await statusesOf(...waiters))];
}

describe.each(Object.entries(CAUSES))("room from %s", (_, cause) => {
  test("is offered to the first in line", async () => {
    const [service, makeRoomForOne] = await cause();
    const waiters = [await queue(service, TEN), await queue(service, TEN)];
    const day = await dayNamed(service, TUESDAY);
    await eventually(async () => expect(await directory(env).flagged("waiting")).toContain(day));
    await makeRoomForOne();
    await becomes(waiters[0], "held");
    expect(await statusesOf(...waiters)).toEqual(["held", "waitlisted"]);
  });

  test.each(Object.entries(RIVALS))("is not taken by %s who comes before the offer", async (_, rival) => {
    expect(await race(cause, rival)).toEqual(["slot_unavailable", "held", "waitlisted"]);
  });
});

test.each(Object.entries(RIVALS))("control: without the waitlist's priority, %s takes it", async (_, rival) => {
  vi.spyOn(WaitlistOffers.prototype, "isBehind", "get").mockReturnValue(false);
  expect(await race(CAUSES["a cancellation"], rival)).toEqual([expect.any(Number), "waitlisted", "waitlisted"]);
});

test("a large party is passed over, and keeps its place", async () => {
  const service = await makeService(seats(2));
  const guests = [await book(service, TEN), await book(service, TEN)];
  const [pair, single] = [await queue(service, TEN, { attendees: 2 }), await queue(service, TEN)];
  bodyOf(await cancel(guests[0]));
  await becomes(single, "held");
  bodyOf(await cancel(guests[1]));
  const last = await queue(service, TEN, { attendees: 2 });
  bodyOf(await cancel(single));
  await becomes(pair, "held");
  expect(await statusesOf(last)).toEqual(["waitlisted"]);
});

test("room that appears in the middle of a pass goes to one who was passed over", async () => {
  const staff = [await makePerson(), await makePerson()];
  const service = await makeService({ waitlist: true, staff });
  const guests = [await book(service, TEN, { staff: staff[0] }), await book(service, TEN, { staff: staff[1] })];
  holdBackOffers();
  const first = await queue(service, TEN, { staff: staff[0] });
  await book(await makeService({ staff }), at(TUESDAY, "14:00"), { staff: staff[1] });
  await queue(service, at(TUESDAY, "14:00"), { staff: staff[1] });
  const last = await queue(service, TEN);
  const barrier = holdCall(
    Keeper.prototype,
    "look",
    "after",
    (reference, watcher) => watcher && reference !== first.reference,
  );
  const newcomer = tryBooking(service, at(TUESDAY, "16:00"));
  await barrier.reached();
  bodyOf(await cancel(guests[0]));
  barrier.open();
  bodyOf(await newcomer);
  expect(await statusesOf(first, last)).toEqual(["held", "waitlisted"]);
});
