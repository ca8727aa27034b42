import { afterEach, expect, test, vi } from "vitest";
import { at, book, makeService, TUESDAY, tryBooking } from "../../testing/bookings.ts";
import { outcomeOf } from "../../testing/client.ts";
import { dayNamed, inside } from "../../testing/objects.ts";
import { KeyedLock } from "../keyed-lock.ts";
import { NewReferences } from "./new-references.ts";

afterEach(() => vi.restoreAllMocks());

/** A home with a booking at ten, and a spy on its randomness. */
async function bookedHome() {
  const service = await makeService();
  const booking = await book(service, at(TUESDAY, "10:00"));
  const randomText = await inside(await dayNamed(service, TUESDAY), ({ host }) => vi.spyOn(host, "randomText"));
  return { service, booking, randomText };
}

test("a refusal draws nothing, and a booking only its reference", async () => {
  const { service, randomText } = await bookedHome();
  expect(outcomeOf(await tryBooking(service, at(TUESDAY, "10:00")))).toBe("slot_unavailable");
  expect(randomText).not.toHaveBeenCalled();
  await book(service, at(TUESDAY, "11:00"));
  expect(randomText).toHaveBeenCalledOnce();
});

test("a reference that is in the log is drawn again", async () => {
  const { service, booking, randomText } = await bookedHome();
  randomText.mockReturnValueOnce(booking.reference.slice(6)).mockReturnValueOnce("222222");
  expect((await book(service, at(TUESDAY, "11:00"))).reference).toBe(`${booking.reference.slice(0, 6)}222222`);
});

test("a reference is one order's alone, and work on it waits until that order ends", async () => {
  const [locks, pool, work] = [new KeyedLock(), ["A", "A", "B", "B", "C"], vi.fn(async () => {})];
  const [one, other] = [1, 2].map(() => new NewReferences(locks, () => pool.shift()));
  expect([one.at(0), other.at(1), other.at(0), one.at(0)]).toEqual(["A", "C", "B", "A"]);
  const waiting = locks.withLock("A", work);
  await scheduler.wait(1);
  expect(work).not.toHaveBeenCalled();
  one.release();
  await waiting;
  expect([locks.isLocked("A"), locks.isLocked("B")]).toEqual([false, true]);
});
