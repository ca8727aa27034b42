import { runDurableObjectAlarm } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { providerOf } from "../../notices/notifications.ts";
import { NOTIFICATION_PROVIDERS } from "../../notices/providers.ts";
import { noCalendar } from "../../outside-calendars/channel.ts";
import { CALENDAR_PROVIDERS } from "../../outside-calendars/providers.ts";
import {
  at,
  book,
  cancel,
  detailOf,
  freeStarts,
  makeService,
  move,
  TUESDAY,
  tryBooking,
  WEDNESDAY,
} from "../../testing/bookings.ts";
import { bodyOf, outcomeOf } from "../../testing/client.ts";
import { caughtUp, dayNamed, eventually, inside, makeBarrier, readRows, storedRows } from "../../testing/objects.ts";
import { SENT } from "./channel.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");

function useMail(behaviour) {
  const send = vi.fn(behaviour);
  vi.spyOn(NOTIFICATION_PROVIDERS, "get").mockReturnValue(() => providerOf("test", send));
  return send;
}

const useCalendar = (methods) =>
  vi.spyOn(CALENDAR_PROVIDERS, "get").mockReturnValue(() => ({ ...noCalendar, name: "test", ...methods }));

const failure = (isWorthRetrying, error = "mailbox busy") => ({ isSent: false, error, isWorthRetrying });

async function bookTen(fields) {
  const service = await makeService();
  return { service, home: await dayNamed(service, TUESDAY), booking: await book(service, TEN, fields) };
}

/** Sets the clock to the next retry and rings the alarm. Returns the seconds since the attempt before. */
async function skipToRetry(home) {
  await caughtUp(home);
  const [{ dueAtMs, triedAtMs }] = await storedRows(
    home,
    `SELECT (SELECT due_at_ms FROM deliveries WHERE attempts > 0) AS dueAtMs, max(at_ms) AS triedAtMs
     FROM booking_events WHERE type = 'notification_failed'`,
  );
  vi.spyOn(Date, "now").mockReturnValue(dueAtMs);
  await runDurableObjectAlarm(env.SERVICE_DAYS.getByName(home));
  await eventually(async () =>
    expect(await storedRows(home, `SELECT 1 FROM deliveries WHERE attempts > 0 AND due_at_ms <= ${dueAtMs}`)).toEqual(
      [],
    ),
  );
  return (dueAtMs - triedAtMs) / 1000;
}

const attemptsOf = async (booking) =>
  (await detailOf(booking)).notifications.map(({ type, status }) => `${type} ${status}`);

test("a failed message is repeated unchanged, later ones wait for it, and every attempt is recorded", async () => {
  const send = useMail(async () => SENT)
    .mockResolvedValueOnce(failure(true))
    .mockRejectedValueOnce(new Error("no connection"));
  const { home, booking } = await bookTen();
  await cancel(booking);
  expect([await skipToRetry(home), await skipToRetry(home)]).toEqual([10, 20]);
  await caughtUp(home);

  const attempts = [
    "booking_confirmed failed",
    "booking_confirmed failed",
    "booking_confirmed sent",
    "booking_cancelled sent",
  ];
  expect(await attemptsOf(booking)).toEqual(attempts);
  const rows = await readRows(
    "SELECT * FROM notification_logs WHERE booking_id = ? ORDER BY sequence",
    booking.reference,
  );
  expect(rows.map((row) => `${row.notification_type} ${row.status}`)).toEqual(attempts);
  expect(rows.map((row) => row.error_message)).toEqual(["mailbox busy", "no connection", null, null]);
  const [first, second, third, cancellation] = send.mock.calls.flat();
  expect([second, third]).toEqual([first, first]);
  expect(cancellation.idempotencyKey).not.toBe(first.idempotencyKey);
});

test("a message is parked after twelve attempts", async () => {
  useMail(async () => failure(true));
  const { home, booking } = await bookTen();
  const waits = [];
  for (let retry = 0; retry < 11; retry++) waits.push(await skipToRetry(home));
  expect(waits).toEqual([10, 20, 40, 80, 160, 320, 640, 1280, 2560, 3600, 3600]);
  expect((await attemptsOf(booking)).slice(10)).toEqual(["booking_confirmed failed", "booking_confirmed parked"]);
});

test("a message that cannot succeed is parked at once and holds up no later one", async () => {
  useMail(async () => SENT).mockResolvedValueOnce(failure(false));
  const { home, booking } = await bookTen();
  await cancel(booking);
  await caughtUp(home);
  expect(await attemptsOf(booking)).toEqual(["booking_confirmed parked", "booking_cancelled sent"]);
});

test("a stalled mail provider holds up no commit, projection or calendar", async () => {
  const barrier = makeBarrier();
  useMail(() => barrier.pass().then(() => SENT));
  useCalendar({});
  const { home, booking } = await bookTen();
  await barrier.reached();
  bodyOf(await cancel(booking));
  const logged = () =>
    readRows("SELECT notification_type AS type FROM notification_logs WHERE booking_id = ?", booking.reference);
  await eventually(async () =>
    expect(await logged()).toEqual([{ type: "calendar_create" }, { type: "calendar_cancel" }]),
  );
  barrier.open();
  await caughtUp(home);
  expect(await logged()).toHaveLength(4);
});

test("a calendar hears of a booking's life in order", async () => {
  const heard = [];
  const hear = (verb) => async (entry) => {
    heard.push([verb, entry.reference, new Date(entry.fromMs).toISOString()]);
    return SENT;
  };
  useCalendar({ createEvent: hear("create"), updateEvent: hear("update"), cancelEvent: hear("cancel") });
  const { home, booking } = await bookTen();
  const later = at(WEDNESDAY, "11:00");
  await move(booking, later);
  await cancel(booking);
  await caughtUp(home);
  const { reference } = booking;
  expect(heard).toEqual([
    ["create", reference, TEN],
    ["update", reference, later],
    ["cancel", reference, later],
  ]);
});

test("a time that is busy in the calendar is neither offered nor booked", async () => {
  useCalendar({ checkConflicts: async () => [{ fromMs: Date.parse(TEN), toMs: Date.parse(at(TUESDAY, "10:30")) }] });
  const service = await makeService();
  expect((await freeStarts(service, TUESDAY)).slice(0, 2)).toEqual([at(TUESDAY, "09:00"), at(TUESDAY, "11:00")]);
  expect(outcomeOf(await tryBooking(service, TEN))).toBe("slot_unavailable");
});

test.each([
  ["sends", async () => SENT],
  ["quotes the message in its refusal", async ({ text }) => failure(true, text.slice(text.indexOf("https:")))],
  [
    "quotes the message in an exception",
    async ({ text }) => Promise.reject(new Error(text.slice(text.indexOf("https:")))),
  ],
])("the token is mailed but not stored or logged when the provider %s", async (_, behaviour) => {
  const [send, logged] = [useMail(behaviour), vi.spyOn(console, "log")];
  const { home, booking } = await bookTen({ key: "once" });
  await move(booking, at(TUESDAY, "11:00"), { key: "once" });
  await caughtUp(home);
  expect(send.mock.calls[0][0].text).toContain(booking.token);
  const stored = await inside(home, ({ keeper: { store } }) =>
    store
      .rows("SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT GLOB '_*'")
      .map(({ name }) => store.rows(`SELECT * FROM ${name}`)),
  );
  const projected = await Promise.all(
    ["bookings", "booking_events", "notification_logs"].map((table) => readRows(`SELECT * FROM ${table}`)),
  );
  expect(JSON.stringify(stored)).toContain(booking.email);
  expect(JSON.stringify([stored, projected, logged.mock.calls])).not.toContain(booking.token);
});

test("the default provider logs the reference and nothing personal", async () => {
  const logged = vi.spyOn(console, "log");
  const { home, booking } = await bookTen();
  await caughtUp(home);
  const lines = logged.mock.calls.join("\n");
  expect(lines).toContain(booking.reference);
  for (const secret of [booking.token, booking.email, booking.name]) expect(lines).not.toContain(secret);
});
