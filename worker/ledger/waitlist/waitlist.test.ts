import { afterEach, expect, test, vi } from "vitest";
import { at, book, cancel, detailOf, makeService, TUESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../../testing/client.ts";
import { dayNamed, inside } from "../../testing/objects.ts";
import { atDesk } from "../../testing/resources.ts";
import { accept, becomes, pageOf, queue, skipSeconds, statusesOf, tryQueue } from "../../testing/waiting.ts";
import { CommandRunner } from "../home/command-runner.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");

async function lineOf(length, settings) {
  const service = await makeService({ waitlist: true, ...settings });
  const [booking, waiters] = [await book(service, TEN), []];
  while (waiters.length < length) waiters.push(await queue(service, TEN));
  return { service, booking, waiters };
}

const positionsOf = (waiters) => Promise.all(waiters.map(async (waiter) => (await pageOf(waiter)).waitlistPosition));

test("guests and staff see the places in line, which close up when one leaves", async () => {
  const { service, waiters } = await lineOf(3);
  await book(service, at(TUESDAY, "11:00"));
  waiters.push(await queue(service, at(TUESDAY, "11:00")));
  expect(await positionsOf(waiters)).toEqual([1, 2, 3, 1]);
  bodyOf(await cancel(waiters[1]));
  expect(await positionsOf(waiters)).toEqual([1, null, 2, 1]);

  const pageFrom = async (offset) => {
    const page = bodyOf(await asStaff("GET", `/waitlist?service=${service}&date=${TUESDAY}&offset=${offset}`));
    return [page.total, ...page.waiters.map(({ position, booking }) => [position, booking.reference])];
  };
  expect(await pageFrom(1)).toEqual([3, [2, waiters[2].reference], [1, waiters[3].reference]]);
  expect(await pageFrom(3)).toEqual([3]);
});

test("an offer that is declined or unanswered passes on, and one that is taken is taken once", async () => {
  const { booking, waiters } = await lineOf(3);
  expect(outcomeOf(await accept(waiters[0]))).toBe("invalid_transition");
  bodyOf(await cancel(booking));
  await becomes(waiters[0], "held");
  bodyOf(await cancel(waiters[0]));
  await becomes(waiters[1], "held");
  skipSeconds(3601);
  expect(outcomeOf(await accept(waiters[1]))).toBe("invalid_transition");
  await becomes(waiters[2], "held");
  const answers = await Promise.all([accept(waiters[2]), accept(waiters[2])]);
  expect(answers.map(outcomeOf).sort()).toEqual([200, "invalid_transition"]);
  expect(await statusesOf(...waiters)).toEqual(["cancelled", "expired", "confirmed"]);
  const types = (await detailOf(waiters[2])).events.map(({ type }) => type);
  expect(types).toEqual(expect.arrayContaining(["created", "offered", "accepted", "confirmed"]));
});

test("where staff confirm, a taken offer is pending unless staff took it", async () => {
  const { booking, waiters } = await lineOf(2, { requiresConfirmation: true });
  bodyOf(await cancel(booking));
  await becomes(waiters[0], "held");
  expect(bodyOf(await accept(waiters[0])).booking.status).toBe("pending");
  bodyOf(await atDesk(waiters[0], "reject"));
  await becomes(waiters[1], "held");
  expect(bodyOf(await atDesk(waiters[1], "accept")).booking.status).toBe("confirmed");
});

test("waiters expire at the start, and no offer outlasts it", async () => {
  const { service, booking, waiters } = await lineOf(2);
  skipSeconds((Date.parse(TEN) - Date.now()) / 1000 - 600);
  bodyOf(await atDesk(booking, "cancel"));
  await becomes(waiters[0], "held");
  expect(Date.parse((await pageOf(waiters[0])).booking.expiresAt)).toBe(Date.parse(TEN));
  skipSeconds(600);
  await inside(await dayNamed(service, TUESDAY), (object) => object.alarm());
  for (const waiter of waiters) await becomes(waiter, "expired");
});

test("there is no line where the service has none, or the time is not offered", async () => {
  const answers = [
    await tryQueue(await makeService(), TEN),
    await tryQueue(await makeService({ waitlist: true }), at(TUESDAY, "20:00")),
  ];
  expect(answers.map(outcomeOf)).toEqual(["slot_unavailable", "slot_unavailable"]);
});

test("with 2,000 in line, joining tries nobody, and a free place tries two", async () => {
  const { service, booking, waiters } = await lineOf(1);
  const day = await dayNamed(service, TUESDAY);
  const run = vi.spyOn(CommandRunner.prototype, "run");
  const tried = () => run.mock.calls.filter(([{ parts }]) => parts[0].command.type === "offer").length;
  await book(service, at(TUESDAY, "11:00"));
  run.mockClear();
  const last = await inside(day, async ({ home }) => {
    const contact = { name: "Sample Waiter", email: null, phone: null, note: null };
    const arrival = { actor: { type: "guest" }, source: "guest", origin: "https://example.com", locale: "en" };
    const command = { ...arrival, type: "queue", startsAtMs: Date.parse(TEN), contact };
    for (let joined = 2; joined < 2000; joined++) await home.execute({ command, catalogVersion: 0 });
    return home.waitlist.placeOf(await home.execute({ command, catalogVersion: 0 }));
  });
  await book(service, at(TUESDAY, "12:00"));
  expect([last, tried()]).toEqual([2000, 0]);
  bodyOf(await cancel(booking));
  await becomes(waiters[0], "held");
  expect(tried()).toBe(2);
});
