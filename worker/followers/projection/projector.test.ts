import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { at, book, cancel, detailOf, makeService, move, TUESDAY, WEDNESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../../testing/client.ts";
import { caughtUp, crash, dayNamed, eventually, inside, readRows } from "../../testing/objects.ts";
import { statementsFor } from "./sources.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");

const projected = ({ reference }) =>
  Promise.all([
    readRows("SELECT * FROM bookings WHERE id = ?", reference),
    readRows("SELECT * FROM booking_events WHERE booking_id = ?", reference),
    readRows("SELECT id, notification_type, status FROM notification_logs WHERE booking_id = ?", reference),
  ]);

test.each([
  ["a running home", async () => {}],
  ["a home that died meanwhile", crash],
])("bookings commit while the projection fails, and %s catches up unasked", async (_, meanwhile) => {
  const service = await makeService();
  const logged = vi.spyOn(console, "log");
  await env.DB.exec("ALTER TABLE bookings RENAME TO bookings_away");
  const booking = await book(service, TEN);
  bodyOf(await move(booking, at(WEDNESDAY, "10:00")));
  await eventually(() => expect(logged).toHaveBeenCalledWith(expect.stringContaining('"chore":"projection"')));
  expect(await readRows("SELECT * FROM booking_events WHERE booking_id = ?", booking.reference)).toEqual([]);
  await meanwhile(await dayNamed(service, TUESDAY));
  await env.DB.exec("ALTER TABLE bookings_away RENAME TO bookings");

  await eventually(async () => expect((await projected(booking))[2]).toHaveLength(2));
  const [[row], events] = await projected(booking);
  expect(row).toMatchObject({ starts_at: at(WEDNESDAY, "10:00"), local_date: WEDNESDAY, status: "confirmed" });
  expect(events.map((event) => event.event_type)).toEqual((await detailOf(booking)).events.map((event) => event.type));
});

test("repeated and late batches change nothing", async () => {
  const service = await makeService();
  const home = await dayNamed(service, TUESDAY);
  const booking = await book(service, TEN);
  await cancel(booking);
  await caughtUp(home);
  const before = await projected(booking);
  expect(before[0][0].status).toBe("cancelled");
  await inside(home, async ({ host, home: { log, followers } }) => {
    for (let end = log.end; end > 0; end--)
      await host.project(statementsFor(log.pageAfter(0, end).stretches, followers.projector.projection));
  });
  expect(await projected(booking)).toEqual(before);
});

test("the month view follows a day filling up and emptying", async () => {
  const service = await makeService({ duration: { default: 480 } });
  const month = async () => {
    await caughtUp(await dayNamed(service, TUESDAY));
    await caughtUp(await dayNamed(service, WEDNESDAY));
    const { days } = bodyOf(
      await call("GET", `/api/availability/days?service=${service}&from=${TUESDAY}&to=${WEDNESDAY}`),
    );
    return days.map((day) => day.available);
  };
  const booking = await book(service, at(TUESDAY, "09:00"));
  expect(await month()).toEqual([false, true]);
  await move(booking, at(WEDNESDAY, "09:00"));
  expect(await month()).toEqual([true, false]);
});

test("staff can replay a booking to any event", async () => {
  const booking = await book(await makeService({ requiresConfirmation: true }), TEN);
  const path = `/bookings/${booking.reference}`;
  const states = [
    bodyOf(await asStaff("POST", `${path}/confirm`)),
    bodyOf(await move(booking, at(WEDNESDAY, "10:00"))),
    bodyOf(await cancel(booking)),
  ];
  for (const { booking: state } of states) {
    expect(bodyOf(await asStaff("GET", `${path}?at=${state.revision}`)).booking).toEqual(state);
  }
});

test.each(
  Object.entries({
    services:
      "slug name description duration_minutes_default duration_minutes_min duration_minutes_max attendee_min attendee_max requires_manual_confirmation is_active updated_at",
    availability_rules:
      "service_id weekday start_minute end_minute slot_interval_minutes buffer_before_minutes buffer_after_minutes capacity timezone is_active updated_at",
    blackouts: "service_id starts_at ends_at reason",
    bookings:
      "reference_code manage_token_hash service_id status customer_name customer_email customer_phone attendee_count requested_timezone starts_at ends_at note preferred_staff mode updated_at cancelled_at",
    booking_events: "booking_id event_type actor_type payload_json",
    notification_logs: "booking_id notification_type provider recipient status payload_json error_message",
  }),
)("%s keeps the columns that reports rely on", async (table, columns) => {
  const names = (await readRows(`PRAGMA table_info(${table})`)).map((column) => column.name);
  expect(names).toEqual(expect.arrayContaining(["id", "created_at", ...columns.split(" ")]));
});
