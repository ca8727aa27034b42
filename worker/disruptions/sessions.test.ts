import { afterEach, expect, test, vi } from "vitest";
import { CommandRunner } from "../ledger/home/command-runner.ts";
import { Home } from "../ledger/home/home.ts";
import { traces } from "../operations/privacy/testing/traces.ts";
import { at, book, cancel, change, freeStarts, move, THURSDAY, TUESDAY, tryBooking } from "../testing/bookings.ts";
import { asStaff, bodyOf, outcomeOf } from "../testing/client.ts";
import { allCaughtUp, differences, mockMail, whileReadTablesFail } from "../testing/ledger.ts";
import { eventually, holdCall, readRows } from "../testing/objects.ts";
import { atDesk } from "../testing/resources.ts";
import { becomes, hold, queue, skipSeconds, statusesOf, statusOf } from "../testing/waiting.ts";
import { JobWork } from "./job-work.ts";
import {
  actionsFor,
  bookMany,
  callOff,
  eventsOf,
  inDirectory,
  makeClass,
  outcomeFor,
  post,
  settleJobs,
  TEN,
  undo,
} from "./testing/jobs.ts";

afterEach(() => vi.restoreAllMocks());

const isCancel = ({ command }) => command.type === "cancel";
const mailsTo = (send, { reference }) =>
  send.mock.calls.map(([mail]) => mail).filter((mail) => mail.reference === reference);
const closuresOf = async (service) =>
  bodyOf(await asStaff("GET", "/availability-summary")).blackouts.filter((each) => each.service === service);

test("calling off cancels guests of other homes, holds, offers and waiters, and offers nobody a place", async () => {
  const send = mockMail();
  const service = await makeClass({}, 4);
  const [guest, leaver] = await bookMany(2, service, TEN);
  const mover = await book(service, at(THURSDAY, "10:00"));
  bodyOf(await move(mover, TEN));
  const held = await hold(service, TEN);
  const [offered, waiter] = [await queue(service, TEN), await queue(service, TEN)];
  bodyOf(await cancel(leaver));
  await becomes(offered, "held");

  const all = [guest, mover, held, offered, waiter];
  const answer = await whileReadTablesFail(async () => bodyOf(await callOff(service, { reason: "Burst pipe" })));
  expect(answer.job.isComplete).toBe(true);
  expect(actionsFor(answer, [...all, leaver])).toEqual([...all.map(() => "cancelled"), undefined]);
  expect(await statusesOf(...all)).toEqual(all.map(() => "cancelled"));
  expect(await eventsOf(waiter, "offered")).toEqual([]);
  for (const each of [guest, mover, waiter])
    await eventually(() => expect(mailsTo(send, each).at(-1).text).toContain("Burst pipe"));
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});

test("only that start closes: sessions that overlap it stay open, booked and not stranded", async () => {
  const service = await makeClass();
  const [early, late] = [await book(service, at(TUESDAY, "09:30")), await book(service, at(TUESDAY, "10:30"))];
  expect(bodyOf(await callOff(service)).outcomes).toEqual([]);
  expect(await statusesOf(early, late)).toEqual(["confirmed", "confirmed"]);
  expect((await freeStarts(service, TUESDAY)).slice(1, 3)).toEqual([early.startsAt, late.startsAt]);
  expect(outcomeOf(await tryBooking(service, TEN))).toBe("slot_unavailable");
  await allCaughtUp();
  expect(bodyOf(await asStaff("GET", "/misfits")).misfits).toEqual([]);
});

test("a repeated request joins its job, and a new one finds nothing left and closes nothing twice", async () => {
  const service = await makeClass({}, 30);
  const guests = await bookMany(25, service, TEN);
  const [first, second] = (await Promise.all([1, 2].map(() => callOff(service, { key: "same" })))).map(bodyOf);
  expect(second.job).toEqual(first.job);
  expect(actionsFor(second, guests)).toEqual(guests.map(() => "cancelled"));
  expect(outcomeOf(await callOff(service, { key: "same", reason: "Other" }))).toBe("idempotency_key_reused");
  expect(bodyOf(await callOff(service)).outcomes).toEqual([]);
  expect(await closuresOf(service)).toMatchObject([{ startsAt: TEN, isSession: true }]);
});

test("a guest who moves away after being found keeps their booking", async () => {
  const service = await makeClass();
  const guest = await book(service, TEN);
  const barrier = holdCall(Home.prototype, "execute", "before", isCancel);
  const calling = callOff(service);
  await barrier.reached();
  bodyOf(await move(guest, at(TUESDAY, "14:00")));
  barrier.open();
  expect(bodyOf(await calling).outcomes).toEqual([]);
  expect(await statusOf(guest)).toBe("confirmed");
});

test("control: without the check of the place, that guest is cancelled", async () => {
  const service = await makeClass();
  const guest = await book(service, TEN);
  const { execute } = Home.prototype;
  vi.spyOn(Home.prototype, "execute").mockImplementation(async function (order) {
    if (!isCancel(order)) return execute.call(this, order);
    const command = { type: "move", actor: order.command.actor, startsAtMs: Date.parse(at(TUESDAY, "14:00")) };
    await execute.call(this, { command, access: order.access, catalogVersion: order.catalogVersion });
    return execute.call(this, { ...order, claimId: undefined });
  });
  bodyOf(await callOff(service));
  expect(await statusOf(guest)).toBe("cancelled");
});

test("a booking that was being made as the time closed is cancelled by the last look", async () => {
  const service = await makeClass();
  await book(service, TEN);
  const barrier = holdCall(CommandRunner.prototype, "run", "before", ({ parts }) => parts[0].command.type === "book");
  const booking = book(service, TEN);
  await barrier.reached();
  const { job } = bodyOf(await callOff(service));
  barrier.open();
  const late = await booking;
  expect(await statusOf(late)).toBe("confirmed");
  await settleJobs();
  expect(actionsFor(bodyOf(await asStaff("GET", `/jobs/${job.id}`)), [late])).toEqual(["cancelled"]);
});

test("after the directory crashes with a message sent but not noted, everyone has it once", async () => {
  const service = await makeClass({}, 30);
  const guests = await bookMany(23, service, TEN);
  const barrier = holdCall(Home.prototype, "execute", "after", ({ command }) => command.type === "message");
  const request = { service, startsAt: TEN, text: "Bring a mat", key: "crash" };
  const writing = post("/sessions/message", request);
  await barrier.reached();
  await expect(inDirectory((_, state) => state.abort("crashed by a test"))).rejects.toThrow();
  barrier.open();
  expect((await writing).status).toBeGreaterThanOrEqual(500);

  const counts = () => Promise.all(guests.map(async (guest) => (await eventsOf(guest, "messaged")).length));
  await eventually(async () => expect(await counts()).not.toContain(0));
  expect(actionsFor(bodyOf(await post("/sessions/message", request)), guests)).toEqual(guests.map(() => "messaged"));
  expect(await counts()).toEqual(guests.map(() => 1));
});

test("a job whose home fails says so, holds up no other, and ends by itself", async () => {
  const [broken, sound] = [await makeClass(), await makeClass()];
  const [stuck, other] = [await book(broken, TEN), await book(sound, TEN)];
  const { execute } = Home.prototype;
  vi.spyOn(Home.prototype, "execute").mockImplementation(function (order) {
    const isBroken = order.access?.reference === stuck.reference;
    return isBroken ? Promise.resolve({ refused: "unavailable", problems: [] }) : execute.call(this, order);
  });
  const answer = bodyOf(await callOff(broken));
  expect([answer.job.isComplete, ...actionsFor(answer, [stuck])]).toEqual([false, "pending"]);
  expect(outcomeOf(await asStaff("POST", `/jobs/${answer.job.id}/undo`))).toBe("unavailable");
  expect(actionsFor(bodyOf(await callOff(sound)), [other])).toEqual(["cancelled"]);
  vi.restoreAllMocks();
  await becomes(stuck, "cancelled");
});

test("a crash between closing and noting it leaves one closure, which an undo still lifts", async () => {
  const service = await makeClass();
  const { advance } = JobWork.prototype;
  vi.spyOn(JobWork.prototype, "advance").mockImplementation(async function (job) {
    await advance.call(this, job);
    // The same move again, from what was stored before it.
    if (job.phase === "closing") await advance.call(this, job);
  });
  const answer = bodyOf(await callOff(service));
  expect(await closuresOf(service)).toHaveLength(1);
  await undo(answer);
  expect(await closuresOf(service)).toEqual([]);
});

test("a message reaches the booked, names who has no address, closes nothing and is not kept", async () => {
  const send = mockMail();
  const service = await makeClass({}, 2);
  const guest = await book(service, TEN);
  const caller = bodyOf(await asStaff("POST", "/bookings", { service, startsAt: TEN, name: "Sample Caller" })).booking;
  const waiter = await queue(service, TEN);
  const answer = bodyOf(await post("/sessions/message", { service, startsAt: TEN, text: "Ask for zebulon" }));
  expect(actionsFor(answer, [guest, caller, waiter])).toEqual(["messaged", "unreachable", undefined]);
  expect(outcomeFor(answer, caller).reason).toBe("no_address");
  await eventually(() => expect(mailsTo(send, guest).at(-1).text).toContain("Ask for zebulon"));
  expect(await closuresOf(service)).toEqual([]);
  expect(await traces("zebulon")).toContain("personal_data");
  expect(await traces("zebulon")).not.toContain("jobs");
});

test("a message reaches a guest's participants too, unless it is undone while it waits", async () => {
  const send = mockMail();
  const service = await makeClass({ attendees: { min: 1, max: 2 } });
  const guest = await book(service, TEN, { attendees: 2 });
  bodyOf(await change(guest, "participants", { name: "Sample Friend", email: "friend@example.com" }));
  const write = async (fields) => bodyOf(await post("/sessions/message", { service, startsAt: TEN, ...fields }));
  await undo(await write({ text: "Oops", mailDelaySeconds: 15 }));
  skipSeconds(20);
  await write({ text: "We are in the small hall" });
  const readersOf = (words) =>
    mailsTo(send, guest).flatMap(({ text, recipient }) => (text.includes(words) ? [recipient] : []));
  await eventually(() => expect(readersOf("small hall").sort()).toEqual(["friend@example.com", "guest@example.com"]));
  expect(readersOf("Oops")).toEqual([]);
});

test("a message that is undone while it waits is never sent", async () => {
  const send = mockMail();
  const service = await makeClass();
  const guest = await book(service, TEN);
  const answer = bodyOf(
    await post("/sessions/message", { service, startsAt: TEN, text: "Oops", mailDelaySeconds: 15 }),
  );
  expect(actionsFor(await undo(answer), [guest])).toEqual(["restored"]);
  skipSeconds(20);
  bodyOf(await cancel(guest));
  await eventually(() => expect(mailsTo(send, guest).at(-1).notice).toBe("booking_cancelled"));
  expect(mailsTo(send, guest).map(({ notice }) => notice)).toEqual(["booking_confirmed", "booking_cancelled"]);
});

test("a reason is gone from the job once it has settled, and was never in the closure", async () => {
  const service = await makeClass();
  bodyOf(await callOff(service, { reason: "Ask for quirinus" }));
  expect(await traces("quirinus")).toEqual(["jobs"]);
  await settleJobs();
  expect(await traces("quirinus")).toEqual([]);
});

test("an undo puts guests and the line back in order, opens the time, and nobody hears of either", async () => {
  const send = mockMail();
  const service = await makeClass({}, 2);
  const guests = await bookMany(2, service, TEN);
  const waiters = [await queue(service, TEN), await queue(service, TEN)];
  await allCaughtUp();
  send.mockClear();
  const answer = bodyOf(await callOff(service, { mailDelaySeconds: 15 }));
  const undone = await undo(answer);
  expect(undone.job).toMatchObject({ isComplete: true, isUndone: true });
  expect(undone.outcomes.map(({ action }) => action)).toEqual(Array(4).fill("restored"));
  expect(await undo(answer)).toMatchObject({ job: undone.job });
  await settleJobs();
  expect(await statusesOf(...guests, ...waiters)).toEqual(["confirmed", "confirmed", "waitlisted", "waitlisted"]);
  skipSeconds(20);
  bodyOf(await cancel(guests[0]));
  await becomes(waiters[0], "held");
  await allCaughtUp();
  expect([guests[1], waiters[1]].flatMap((each) => mailsTo(send, each))).toEqual([]);
});

test("an undo reports whom it could not put back, and comes too late after ten minutes", async () => {
  const service = await makeClass({ price: { amountMinor: 1000, currency: "EUR" } });
  const [plain, refunded] = await bookMany(2, service, TEN);
  bodyOf(await atDesk(refunded, "payments", { amountMinor: 1000, method: "cash" }));
  const answer = bodyOf(await callOff(service));
  expect(outcomeFor(answer, refunded).booking.account.balanceMinor).toBe(-1000);
  bodyOf(await atDesk(refunded, "refunds", { amountMinor: 1000, method: "cash" }));
  const undone = await undo(answer);
  expect(actionsFor(undone, [plain, refunded])).toEqual(["restored", "not_restored"]);
  expect(outcomeFor(undone, refunded).reason).toBe("changed_since");

  const again = bodyOf(await callOff(service));
  skipSeconds(11 * 60);
  expect(outcomeOf(await asStaff("POST", `/jobs/${again.job.id}/undo`))).toBe("invalid_transition");
  expect(await closuresOf(service)).toHaveLength(1);
});

test("bad input names its field and stores nothing", async () => {
  const before = await readRows("SELECT id FROM blackouts");
  const service = await makeClass();
  const pointerOf = (answer) => answer.body.errors[0].source.pointer;
  expect(pointerOf(await callOff("no-such"))).toBe("/service");
  expect(pointerOf(await callOff(service, { startsAt: "9999-12-31T23:59:00Z" }))).toBe("/startsAt");
  expect(pointerOf(await post("/sessions/message", { service, startsAt: TEN, text: " " }))).toBe("/text");
  expect(outcomeOf(await asStaff("GET", "/jobs/none"))).toBe("not_found");
  expect(await readRows("SELECT id FROM blackouts")).toEqual(before);
});
