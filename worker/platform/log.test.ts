import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { Home } from "../ledger/home/home.ts";
import { at, book, cancel, makeService, move, TUESDAY, tryBooking, WEDNESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { caughtUp, dayNamed } from "../testing/objects.ts";
import { atDesk } from "../testing/resources.ts";
import { log } from "./log.ts";

const GUEST = { name: "Sample Zebra", email: "zebra@example.com", phone: "+81 3 5550 0123", note: "Sore left knee" };

function watchLog() {
  const spies = ["log", "info", "warn", "error"].map((level) => vi.spyOn(console, level).mockImplementation(() => {}));
  const text = () => spies.flatMap((spy) => spy.mock.calls.map((words) => words.join(" ")));
  const about = (answer) =>
    text()
      .map((line) => JSON.parse(line))
      .filter(({ requestId }) => requestId === answer.headers.get("x-request-id"));
  return { text, about };
}

afterEach(() => vi.restoreAllMocks());

test("a staff change is one line, and reading, guests and strangers are none", async () => {
  const service = await makeService();
  const { about } = watchLog();
  const booked = await tryBooking(service, at(TUESDAY, "10:00"));
  const cancelled = await atDesk(booked.body.booking, "cancel");
  expect(about(cancelled)).toEqual([
    {
      event: "staff_request",
      route: "POST /api/admin/bookings/:reference/cancel",
      status: 200,
      requestId: expect.any(String),
      memberId: "owner",
      durationMs: expect.any(Number),
    },
  ]);
  expect(about(await atDesk(booked.body.booking, "cancel"))).toMatchObject([{ status: 409 }]);
  const quiet = [booked, await asStaff("GET", "/bookings"), await call("POST", "/api/admin/team")];
  expect(quiet.flatMap(about)).toEqual([]);
});

test("a whole journey, with a fault that repeats all it knows, leaves nothing private in the log", async () => {
  const { text, about } = watchLog();
  const service = await makeService();
  const colleague = { name: "Sample Okapi", email: "okapi@example.com", role: "staff" };
  const { key } = bodyOf(await asStaff("POST", "/team", colleague));
  const signedIn = await call("POST", "/api/session", { body: { key } });
  const booking = await book(service, at(TUESDAY, "10:00"), GUEST);
  bodyOf(await call("GET", `/api/bookings/manage/${booking.reference}?token=${booking.token}`));
  bodyOf(await move(booking, at(WEDNESDAY, "10:00")));
  bodyOf(await atDesk(booking, "notes", { text: "Needs a ramp" }));
  bodyOf(await asStaff("GET", `/bookings?q=${GUEST.email}`));
  bodyOf(await cancel(booking, { reason: "Caught a cold" }));
  await caughtUp(await dayNamed(service, TUESDAY));
  bodyOf(await asStaff("POST", "/erasures", { email: GUEST.email }));

  const cookie = signedIn.headers.get("set-cookie").split(/[.;]/)[3];
  const secrets = [booking.token, key, cookie, env.ADMIN_SHARED_SECRET, env.LINK_SECRET, colleague.email];
  const told = [...Object.values(GUEST), ...secrets];
  vi.spyOn(Home.prototype, "execute").mockImplementation(() => {
    throw new Error(`could not store ${told.join(" and ")}`);
  });
  const failed = await asStaff("POST", "/bookings", { service, startsAt: at(TUESDAY, "11:00"), ...GUEST });

  expect(about(failed)).toMatchObject([
    { event: "request_failed", status: 500, memberId: "owner", error: expect.stringContaining("could not store") },
  ]);
  const written = text().join("\n");
  expect(written).toContain(booking.reference);
  const words = [...told, "Zebra", "Okapi", "ramp", "a cold"];
  expect(words.filter((word) => written.includes(word))).toEqual([]);
});

test.each([
  [`Unexpected token 'S', "{"name":Sample Zebra}" is not valid JSON`, "Unexpected token …, … is not valid JSON"],
  ["no mailbox <zebra@example.com> here", "no mailbox … here"],
  ["GET https://example.com/manage/X#token=abc failed", "GET … failed"],
  ["cannot text +81 (3) 5550-0123 now", "cannot text … now"],
  ["D1_ERROR: no such table: bookings: SQLITE_ERROR", "D1_ERROR: no such table: bookings: SQLITE_ERROR"],
])("outside a request, the error %s is logged as %s", (error, logged) => {
  const { text } = watchLog();
  log("chore_failed", { error });
  expect(text()).toEqual([JSON.stringify({ event: "chore_failed", error: logged })]);
});
