import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { restoreAfresh } from "../operations/backup/testing/records.ts";
import { at, detailOf, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../testing/client.ts";
import { allCaughtUp, differences, emptyReadTables, walk } from "../testing/ledger.ts";
import { claimantsAt, dayNamed } from "../testing/objects.ts";
import { makePerson } from "../testing/resources.ts";

async function enter(service, date, time, more) {
  const command = {
    type: "book",
    actor: { type: "staff" },
    source: "import",
    origin: "https://booking.example.com",
    locale: "en",
    contact: { name: "Sample Guest", email: "guest@example.com", phone: null, note: null },
    startsAtMs: Date.parse(at(date, time)),
    ...more,
  };
  return env.SERVICE_DAYS.getByName(await dayNamed(service, date)).execute({ command, catalogVersion: 0 });
}

test("past visits and times off the grid survive verify, rebuild and restore, and only the latter claim", async () => {
  const [staff, other] = [await makePerson(), await makePerson()];
  const service = await makeService({ staff: [staff, other], checkInGraceMinutes: 5 });
  const visited = await enter(service, "2021-03-02", "19:07", { history: "visited", staff });
  const missed = await enter(service, "2021-03-02", "19:07", { history: "no_show", staff });
  const late = await enter(service, TUESDAY, "19:07", { isOffGrid: true, durationMinutes: 25 });
  bodyOf(await asStaff("POST", `/bookings/${visited.reference}/reassign`, { staff: other }));
  const moved = await asStaff("POST", `/bookings/${visited.reference}/reschedule`, { startsAt: at(TUESDAY, "10:00") });
  expect(outcomeOf(moved)).toBe("invalid_transition");

  async function check() {
    await allCaughtUp();
    expect(await differences()).toEqual([]);
    expect(await claimantsAt(await dayNamed(service, "2021-03-02"))).toEqual([]);
    expect(await claimantsAt(await dayNamed(service, TUESDAY))).toEqual([late.reference]);
    expect(await detailOf(visited)).toMatchObject({
      booking: { status: "confirmed", staff: other },
      notifications: [],
    });
    const { booking, events } = await detailOf(missed);
    expect([booking.isNoShow, booking.account, events[0].data.source]).toEqual([true, null, "import"]);
  }
  await check();
  await emptyReadTables();
  await walk("rebuild");
  await check();
  await restoreAfresh();
  await check();
});
