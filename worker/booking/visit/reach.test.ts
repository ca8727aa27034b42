import { expect, test } from "vitest";
import { livePartsOf } from "../../../domain/booking/visit/scope.ts";
import { DAY_MS, HOUR_MS } from "../../../domain/core/time/days.ts";
import { bodyOf } from "../../testing/client.ts";
import { atDesk } from "../../testing/resources.ts";
import { makeSalon, partsIn, tryDeskVisit, visitOf } from "../../testing/visits.ts";

test.each(["no-show", "cancel"])("taking back a visit's %s leaves a service that was dropped before", async (end) => {
  const startsAt = new Date(Date.now() - 60_000).toISOString();
  const [cut, colour] = partsIn(await tryDeskVisit((await makeSalon()).services, startsAt, { offGrid: true }));
  bodyOf(await atDesk(colour, "cancel", {}));
  bodyOf(await atDesk(cut, end, { scope: "all" }));
  bodyOf(await atDesk(cut, "reinstate", { scope: "all" }));
  expect((await visitOf(cut)).bookings.map(({ status }) => status)).toEqual(["confirmed", "cancelled"]);
});

test("staff's move of a service that was put off leaves what was given on an earlier day", () => {
  const parts = [0, 7 * DAY_MS, 7 * DAY_MS + HOUR_MS].map((startsAtMs, index) => ({
    ...{ reference: String(index), status: "confirmed", stage: "booked" },
    place: { startsAtMs, endsAtMs: startsAtMs + HOUR_MS },
  }));
  const reachedAt = (nowMs) => livePartsOf(parts[2], parts, { type: "staff" }, "all", nowMs);
  expect(reachedAt(0)).toEqual(parts);
  expect(reachedAt(8 * DAY_MS)).toEqual(parts.slice(1));
});
