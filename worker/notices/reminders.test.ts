import { runDurableObjectAlarm } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { SENT } from "../followers/delivery/channel.ts";
import { at, book, cancel, makeService, move, TUESDAY, WEDNESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf } from "../testing/client.ts";
import { mockMail } from "../testing/ledger.ts";
import { caughtUp, dayNamed, inside, storedRows } from "../testing/objects.ts";
import { atDesk, changeService } from "../testing/resources.ts";

afterEach(() => vi.restoreAllMocks());

const setClock = (time, date = TUESDAY) => vi.spyOn(Date, "now").mockReturnValue(Date.parse(at(date, time)));

/** A booking at noon, with reminders at nine and eleven. `by(time)` moves the clock and gives the reminders so far. */
async function bookNoon(fields, behaviour) {
  const send = mockMail(behaviour);
  const service = await makeService({ reminderMinutes: [60, 180] });
  const home = await dayNamed(service, TUESDAY);
  const booking = await book(service, at(TUESDAY, "12:00"), fields);
  await caughtUp(home);
  async function by(time, date) {
    setClock(time, date);
    await runDurableObjectAlarm(env.SERVICE_DAYS.getByName(home));
    await caughtUp(home);
    return send.mock.calls
      .flat()
      .filter(({ notice, reference }) => notice === "booking_reminder" && reference === booking.reference);
  }
  return { service, home, booking, by };
}

test("each reminder goes once, at its time, and asking for the same time again repeats none", async () => {
  const { booking, by } = await bookNoon();
  expect(await by("08:59")).toHaveLength(0);
  expect(await by("09:00")).toHaveLength(1);
  await move(booking, at(TUESDAY, "12:00"));
  expect(await by("10:59")).toHaveLength(1);
  expect(await by("11:00")).toHaveLength(2);
  expect(new Set((await by("11:30")).map((each) => each.idempotencyKey)).size).toBe(2);
});

test("reminders follow a move", async () => {
  const { booking, by } = await bookNoon();
  bodyOf(await move(booking, at(WEDNESDAY, "15:00")));
  expect(await by("11:00")).toEqual([]);
  expect(await by("12:00", WEDNESDAY)).toMatchObject([{ text: expect.stringMatching(/June 16, 2038.*3:00/) }]);
});

test.each([
  ["cancellation", (booking) => cancel(booking)],
  ["erasure", ({ email }) => asStaff("POST", "/erasures", { email })],
])("%s stops reminders", async (name, end) => {
  const { home, booking, by } = await bookNoon({ email: `${name}@example.com` });
  expect(await storedRows(home, "SELECT 1 FROM timed_deliveries")).toHaveLength(2);
  bodyOf(await end(booking));
  expect(await by("09:00")).toEqual([]);
  expect(await storedRows(home, "SELECT 1 FROM timed_deliveries")).toEqual([]);
});

test("a reminder whose time had passed at booking is not sent", async () => {
  setClock("10:00");
  const { by } = await bookNoon();
  expect(await by("10:30")).toHaveLength(0);
  expect(await by("11:00")).toHaveLength(1);
});

test("a reminder that is late or failing is not sent after the start", async () => {
  const busy = { isSent: false, error: "busy", isWorthRetrying: true };
  const { home, by } = await bookNoon({}, async ({ notice }) => (notice === "booking_reminder" ? busy : SENT));
  expect(await by("11:59")).toHaveLength(1);
  expect(await by("12:00")).toHaveLength(1);
  expect(await storedRows(home, "SELECT 1 FROM deliveries")).toEqual([]);
});

test("reminders still ahead survive a backup and restore", async () => {
  const { home, by } = await bookNoon();
  await inside(home, async (day) => {
    const { findings } = await day.dump("");
    day.keeper.store.run("DELETE FROM timed_deliveries");
    for (const record of findings.filter(({ type }) => type === "deliveries")) await day.restore(record, new Map());
  });
  expect(await by("09:00")).toHaveLength(1);
});

test("reminders follow the service's present settings and name", async () => {
  const { service, by } = await bookNoon();
  await changeService(service, { name: "Renamed", reminderMinutes: [120, 60] });
  expect(await by("09:00")).toEqual([]);
  expect(await by("10:00")).toMatchObject([{ subject: "Reminder: Renamed" }]);
  expect(await by("11:00")).toHaveLength(2);
});

test("participants are reminded with their own link, unless they were removed", async () => {
  const { service, booking, by } = await bookNoon();
  await changeService(service, { attendees: { max: 3 }, reminderMinutes: [60, 180] });
  for (const name of ["stays", "leaves"])
    bodyOf(await atDesk(booking, "participants", { name: "Sample Friend", email: `${name}@example.com` }));
  bodyOf(await atDesk(booking, "participants/2/remove"));
  const sent = await by("09:00");
  expect(sent.map(({ recipient }) => recipient).sort()).toEqual(["guest@example.com", "stays@example.com"]);
  expect(sent.find(({ recipient }) => recipient.startsWith("stays")).text).toContain(
    `/invitation/${booking.reference}/1#`,
  );
  expect(new Set((await by("11:00")).map((each) => each.idempotencyKey)).size).toBe(4);
});
