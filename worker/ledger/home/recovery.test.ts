import { afterEach, describe, expect, test, vi } from "vitest";
import {
  at,
  book,
  daily,
  detailOf,
  makeService,
  move,
  THURSDAY,
  TUESDAY,
  tryBooking,
  WEDNESDAY,
} from "../../testing/bookings.ts";
import { bodyOf, outcomeOf } from "../../testing/client.ts";
import { caughtUp, claimantsAt, crash, dayNamed, eventually, holdCall, storedRows } from "../../testing/objects.ts";
import { Coordinator } from "../claims/coordinator.ts";
import { Keeper } from "../claims/keeper.ts";
import { Home } from "./home.ts";

afterEach(() => vi.restoreAllMocks());

const STEPS = {
  "after the intent": () => holdCall(Coordinator.prototype, "ask", "before"),
  "after the grant": (other) => holdCall(Coordinator.prototype, "ask", "after", (_, { keeper }) => keeper === other),
  "after the commit": () => holdCall(Coordinator.prototype, "secure", "after"),
  "before the answer": () => holdCall(Home.prototype, "execute", "after"),
  "before it grants": () => holdCall(Keeper.prototype, "claim", "before"),
  "after it grants": () => holdCall(Keeper.prototype, "claim", "after"),
  "before it releases": () => holdCall(Keeper.prototype, "release", "before"),
  "after it releases": () => holdCall(Keeper.prototype, "release", "after"),
};

async function crashDuring(send, barrier, victim) {
  const answer = send();
  await barrier.reached();
  await crash(victim);
  return answer;
}

async function threeDays(settings) {
  const service = await makeService(settings);
  const [home, wednesday, thursday] = await Promise.all(
    [TUESDAY, WEDNESDAY, THURSDAY].map((date) => dayNamed(service, date)),
  );
  return { service, home, wednesday, thursday };
}

/** Watches the other keeper only, so nothing but its alarm can have woken the home. */
const releasedAt = (keeper) =>
  eventually(async () => expect(await storedRows(keeper, "SELECT 1 FROM tombstones")).toHaveLength(1));

describe("a move from Wednesday to Thursday of a booking made for Tuesday", () => {
  const [FROM, TO] = [at(WEDNESDAY, "10:00"), at(THURSDAY, "10:00")];

  async function prepare() {
    const days = await threeDays();
    const booking = await book(days.service, at(TUESDAY, "10:00"));
    bodyOf(await move(booking, FROM));
    await caughtUp(days.home);
    return { ...days, booking, send: () => move(booking, TO, { key: "move" }) };
  }

  async function expectAt(startsAt, { booking, home, wednesday, thursday }) {
    const detail = await detailOf(booking);
    expect(detail.booking).toMatchObject({ status: "confirmed", startsAt });
    expect(detail.events.filter(({ type }) => type === "rescheduled")).toHaveLength(startsAt === TO ? 2 : 1);
    const claimants = () => Promise.all([home, wednesday, thursday].map(claimantsAt));
    const own = [booking.reference];
    await eventually(async () => expect(await claimants()).toEqual(startsAt === TO ? [[], [], own] : [[], own, []]));
    expect(await storedRows(home, "SELECT * FROM intents")).toEqual([]);
  }

  test.each([
    ["after the intent", FROM],
    ["after the grant", FROM],
    ["after the commit", TO],
    ["before the answer", TO],
  ])("is whole or undone when its home dies %s, and a retry moves it once", async (step, restsAt) => {
    const scene = await prepare();
    expect(outcomeOf(await crashDuring(scene.send, STEPS[step](scene.thursday), scene.home))).toBe("unavailable");
    await releasedAt(restsAt === TO ? scene.wednesday : scene.thursday);
    await expectAt(restsAt, scene);
    expect(outcomeOf(await scene.send())).toBe(200);
    await expectAt(TO, scene);
  });

  test.each([
    ["thursday", "before it grants"],
    ["thursday", "after it grants"],
    ["wednesday", "before it releases"],
    ["wednesday", "after it releases"],
  ])("goes through when the keeper of %s dies %s", async (day, step) => {
    const scene = await prepare();
    expect(outcomeOf(await crashDuring(scene.send, STEPS[step](), scene[day]))).toBe(200);
    await expectAt(TO, scene);
  });

  test("is undone when the keeper grants but its every answer is lost", async () => {
    const scene = await prepare();
    const { claim } = Keeper.prototype;
    vi.spyOn(Keeper.prototype, "claim").mockImplementation(async function (...args) {
      await claim.apply(this, args);
      throw new Error("answer lost");
    });
    const answer = await scene.send();
    expect([outcomeOf(answer), answer.headers.get("retry-after")]).toEqual(["unavailable", "1"]);
    await expectAt(FROM, scene);
  });

  test("takes nothing with a claim that arrives after its own release", async () => {
    const scene = await prepare();
    const barrier = STEPS["before it grants"]();
    await crashDuring(scene.send, barrier, scene.home);
    await releasedAt(scene.thursday);
    barrier.open();
    await eventually(() => expect(Keeper.prototype.claim).toHaveResolvedWith(false));
    await expectAt(FROM, scene);
  });
});

describe("a booking across midnight", () => {
  async function prepare() {
    const days = await threeDays({ rules: daily({ start: "23:30", end: "02:00" }) });
    return { ...days, send: () => tryBooking(days.service, at(TUESDAY, "23:30"), { key: "night" }) };
  }

  async function expectOnly({ booking }, { home, wednesday }) {
    for (const keeper of [home, wednesday]) expect(await claimantsAt(keeper)).toEqual([booking.reference]);
    expect(await storedRows(home, "SELECT DISTINCT reference FROM booking_events")).toHaveLength(1);
  }

  test.each(["after the intent", "after the grant"])("leaves nothing when its home dies %s", async (step) => {
    const scene = await prepare();
    expect(outcomeOf(await crashDuring(scene.send, STEPS[step](scene.wednesday), scene.home))).toBe("unavailable");
    await releasedAt(scene.wednesday);
    for (const keeper of [scene.home, scene.wednesday]) expect(await claimantsAt(keeper)).toEqual([]);
    await expectOnly(bodyOf(await scene.send()), scene);
  });

  test.each(["after the grant", "after the commit"])(
    "is made once by an instant retry when its home dies %s",
    async (step) => {
      const scene = await prepare();
      expect(outcomeOf(await crashDuring(scene.send, STEPS[step](scene.wednesday), scene.home))).toBe("unavailable");
      await expectOnly(bodyOf(await scene.send()), scene);
    },
  );

  test.each(["before it grants", "after it grants"])("is made when the next day's keeper dies %s", async (step) => {
    const scene = await prepare();
    await expectOnly(bodyOf(await crashDuring(scene.send, STEPS[step](), scene.wednesday)), scene);
  });
});
