import { afterEach, expect, test, vi } from "vitest";
import { at, makeService, TUESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf } from "../../testing/client.ts";
import { atDesk } from "../../testing/resources.ts";
import { accept, queue, skipSeconds, statusesOf, statusOf } from "../../testing/waiting.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");

async function enter(path, service) {
  const { booking, manageToken } = bodyOf(
    await asStaff("POST", path, { service, startsAt: TEN, name: "Sample Caller" }),
  );
  return { ...booking, token: manageToken };
}

test.each([{ leadMinutes: 600 }, { sameDayCutoff: "05:00" }])(
  "a caller is offered a place in spite of %j, which a guest ahead of them is not",
  async (settings) => {
    const service = await makeService({ waitlist: true, ...settings });
    const booking = await enter("/bookings", service);
    const guest = await queue(service, TEN);
    skipSeconds((Date.parse(at(TUESDAY, "06:00")) - Date.now()) / 1000);
    const caller = await enter("/waitlist", service);
    bodyOf(await atDesk(booking, "cancel"));
    expect(await statusesOf(guest, caller)).toEqual(["waitlisted", "held"]);
    expect(bodyOf(await accept(caller)).booking.status).toBe("confirmed");
  },
);

test("a caller is offered a place beyond the horizon", async () => {
  const service = await makeService({ waitlist: true, horizonDays: 30 });
  const [booking, caller] = [await enter("/bookings", service), await enter("/waitlist", service)];
  bodyOf(await atDesk(booking, "cancel"));
  expect(await statusOf(caller)).toBe("held");
});
