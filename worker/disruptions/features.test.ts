// Where jobs meet series, plans, changes of service, erasure and restoring.
import { expect, test } from "vitest";
import { restoreAfresh } from "../operations/backup/testing/records.ts";
import { erase, marked, traces } from "../operations/privacy/testing/traces.ts";
import { makeMember, spentBy } from "../plans/testing/members.ts";
import { at, book, freeStarts, makeService, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf } from "../testing/client.ts";
import { allCaughtUp } from "../testing/ledger.ts";
import { eventually } from "../testing/objects.ts";
import { atDesk, makePeople } from "../testing/resources.ts";
import { statusesOf } from "../testing/waiting.ts";
import { absent, actionsFor, callOff, makeClass, outcomeFor, settleJobs, TEN, undo } from "./testing/jobs.ts";

test("one date of a series is called off and taken back, and the others stay", async () => {
  const service = await makeClass();
  const body = { service, startsAt: TEN, name: "Sample Guest", repeat: { every: "week", count: 3 } };
  const { bookings } = bodyOf(await asStaff("POST", "/bookings/series", body));
  const dates = bookings.map(({ booking, manageToken }) => ({ ...booking, token: manageToken }));
  const answer = bodyOf(await callOff(service, { startsAt: dates[1].startsAt }));
  expect(await statusesOf(...dates)).toEqual(["confirmed", "cancelled", "confirmed"]);
  await undo(answer);
  expect(await statusesOf(...dates)).toEqual(["confirmed", "confirmed", "confirmed"]);
});

test("a plan's credit goes back, and an undo is refused once it is spent again", async () => {
  const member = await makeMember();
  const guest = await book(member.service, TEN, member.onPlan);
  const answer = bodyOf(await callOff(member.service));
  await eventually(async () => expect(await spentBy(member)).toEqual({}));
  await book(member.service, at(TUESDAY, "14:00"), member.onPlan);
  expect(actionsFor(await undo(answer), [guest])).toEqual(["not_restored"]);
  expect(await spentBy(member)).toEqual({ "2038-06": 1 });
});

test("a booking that changed its service is covered and called off as what it is now", async () => {
  const [sick, cutter, colourist] = await makePeople(3);
  const [cut, colour] = [await makeService({ staff: [sick, cutter] }), await makeService({ staff: [sick, colourist] })];
  const guest = await book(cut, TEN, { staff: sick });
  bodyOf(await atDesk(guest, "reschedule", { startsAt: TEN, service: colour, staff: sick }));
  expect(outcomeFor(bodyOf(await absent(sick)), guest)).toMatchObject({ booking: { staff: colourist } });
  expect(actionsFor(bodyOf(await callOff(cut)), [guest])).toEqual([undefined]);
  expect(actionsFor(bodyOf(await callOff(colour)), [guest])).toEqual(["cancelled"]);
});

test("an erased guest is in no job, nor in its report", async () => {
  const service = await makeClass();
  const guest = await book(service, TEN, marked("ottoline"));
  const { job } = bodyOf(await callOff(service, { reason: "Sorry, ottoline" }));
  await settleJobs();
  await allCaughtUp();
  bodyOf(await erase("ottoline"));
  await eventually(async () => expect(await traces("ottoline")).toEqual([]));
  expect(outcomeFor(bodyOf(await asStaff("GET", `/jobs/${job.id}`)), guest).booking.name).toBeNull();
});

test("after a restore, a called-off session still closes its own start alone", async () => {
  const service = await makeClass();
  bodyOf(await callOff(service));
  await settleJobs();
  await allCaughtUp();
  await restoreAfresh();
  expect((await freeStarts(service, TUESDAY)).slice(1, 3)).toEqual([at(TUESDAY, "09:30"), at(TUESDAY, "10:30")]);
});
