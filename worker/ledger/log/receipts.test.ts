import { expect, test } from "vitest";
import { at, book, cancel, daily, makeService, TUESDAY, tryBooking } from "../../testing/bookings.ts";
import { bodyOf, outcomeOf } from "../../testing/client.ts";
import { caughtUp, claimantsAt, crash, dayNamed } from "../../testing/objects.ts";

const TEN = at(TUESDAY, "10:00");

test("a repeat gets the first answer: at once, later and after a restart", async () => {
  const service = await makeService({ rules: daily({ capacity: 20 }) });
  const home = await dayNamed(service, TUESDAY);
  const send = async () => bodyOf(await tryBooking(service, TEN, { key: "once" }));
  const [first, ...repeats] = await Promise.all(Array.from({ length: 10 }, send));
  await caughtUp(home);
  repeats.push(await send());
  await crash(home);
  repeats.push(await send());
  expect(repeats).toEqual(Array(11).fill(first));
  expect(await claimantsAt(home)).toEqual([first.booking.reference]);
});

test("a key with another body is refused", async () => {
  const service = await makeService();
  await book(service, TEN, { key: "once" });
  expect(outcomeOf(await tryBooking(service, TEN, { key: "once", name: "Other Guest" }))).toBe(
    "idempotency_key_reused",
  );
});

test("a refusal does not use up its key", async () => {
  const service = await makeService();
  const rival = await book(service, TEN);
  expect(outcomeOf(await tryBooking(service, TEN, { key: "once" }))).toBe("slot_unavailable");
  await cancel(rival);
  expect(outcomeOf(await tryBooking(service, TEN, { key: "once" }))).toBe(201);
});

test("a wrong token neither uses up a key nor gets its answer", async () => {
  const booking = await book(await makeService(), TEN);
  const stranger = { ...booking, token: "wrong" };
  const outcomes = [];
  for (const caller of [stranger, booking, stranger, booking])
    outcomes.push(outcomeOf(await cancel(caller, { key: "once" })));
  expect(outcomes).toEqual(["not_found", 200, "not_found", 200]);
  expect(outcomeOf(await cancel(booking))).toBe("invalid_transition");
});
