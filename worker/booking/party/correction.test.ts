import { afterEach, expect, test, vi } from "vitest";
import { at, book, cancel, change, detailOf, makeService, TUESDAY, tryBooking } from "../../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../../testing/client.ts";
import { allCaughtUp, mockMail } from "../../testing/ledger.ts";
import { atDesk } from "../../testing/resources.ts";
import { pageOf } from "../../testing/waiting.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");
const OLD = { name: "Sample Guest", phone: "555 0100" };
const NEW = { name: "Quite Another", phone: "555 0199" };

const correct = (booking, details) => change(booking, "details", details);
const seen = async (booking) => (await pageOf(booking)).booking;
const faultOf = ({ status, body }) => [status, body.errors?.[0].source?.pointer];
const linked = ({ booking, manageToken }) => ({ ...booking, token: manageToken });
const linkTo = async (booking) => ({ ...booking, token: bodyOf(await atDesk(booking, "link")).manageToken });
const datesOf = async ({ reference, token }) =>
  bodyOf(await call("GET", `/api/bookings/manage/${reference}/series?token=${token}`)).bookings;

async function bookSeries(email) {
  const repeat = { every: "week", count: 3 };
  const body = { service: await makeService(), startsAt: TEN, ...OLD, email, consent: true, repeat };
  return bodyOf(await call("POST", "/api/series", { body })).bookings.map(linked);
}

async function bookCaller(details) {
  const body = { service: await makeService(), startsAt: TEN, ...details };
  return linkTo(bodyOf(await asStaff("POST", "/bookings", body)).booking);
}

test("a new name and number keep the link, the customer, the answers and the party, and mail nobody", async () => {
  const send = mockMail();
  const service = await makeService({ attendees: { max: 2 }, questions: [{ key: "aim", label: "Aim", type: "text" }] });
  const booking = await book(service, TEN, { ...OLD, note: "Early", answers: { aim: "Rest" } });
  bodyOf(await change(booking, "participants", { name: "Sample Friend", email: "friend@example.com" }));
  await allCaughtUp();
  const [before, mailed] = [await detailOf(booking), send.mock.calls.length];
  expect(mailed).toBeGreaterThan(0);

  bodyOf(await correct(booking, { ...NEW, email: "other@example.com" }));
  bodyOf(await correct(booking, NEW));
  await allCaughtUp();
  const { email, note, answers, participants } = before.booking;
  expect(await seen(booking)).toMatchObject({ ...NEW, email, note, answers, participants });
  const after = await detailOf(booking);
  expect(after.customer.id).toBe(before.customer.id);
  expect(after.events.filter(({ type }) => type === "details_edited")).toMatchObject([
    { actor: { type: "guest" }, data: { fields: ["name", "phone"] } },
  ]);
  expect(send.mock.calls).toHaveLength(mailed);
});

test("past the cutoff it is still taken, and fixes no fee", async () => {
  const fees = { price: { amountMinor: 1000, currency: "EUR" }, cancellationFees: [{ withinHours: 720, percent: 50 }] };
  const service = await makeService({ ...fees, changeCutoffMinutes: 30 * 24 * 60 });
  const booking = await book(service, at(new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10), "10:00"));
  expect(outcomeOf(await cancel(booking))).toBe("change_cutoff_passed");
  expect(bodyOf(await correct(booking, NEW)).booking).toMatchObject({ ...NEW, account: booking.account });
});

test("a reading is set and removed, and what the form requires cannot be removed", async () => {
  const free = await book(await makeService({ nameReading: "optional" }), TEN, OLD);
  expect(bodyOf(await correct(free, { ...OLD, nameReading: "サンプル" })).booking.nameReading).toBe("サンプル");
  bodyOf(await correct(free, { name: OLD.name }));
  expect(await seen(free)).toMatchObject({ nameReading: null, phone: null });

  const service = await makeService({ nameReading: "required", requiresPhone: true });
  const strict = await book(service, TEN, { ...OLD, nameReading: "サンプル" });
  expect(faultOf(await correct(strict, OLD))).toEqual([422, "/nameReading"]);
  expect(faultOf(await correct(strict, { name: OLD.name, nameReading: "サンプル" }))).toEqual([422, "/phone"]);
  const called = await book(await makeService({ modes: ["phone"] }), TEN, { ...OLD, mode: "phone" });
  expect(faultOf(await correct(called, { name: OLD.name }))).toEqual([422, "/phone"]);

  const body = { service, startsAt: at(TUESDAY, "12:00"), name: OLD.name, email: "desk@example.com" };
  const byStaff = await linkTo(bodyOf(await asStaff("POST", "/bookings", body)).booking);
  expect(outcomeOf(await correct(byStaff, { name: NEW.name }))).toBe(200);
});

test("a guest who is known by their number alone corrects their name, and cannot become another customer", async () => {
  const caller = await bookCaller({ ...OLD, phone: "555 0142" });
  for (const phone of [NEW.phone, undefined])
    expect(faultOf(await correct(caller, { name: OLD.name, phone }))).toEqual([422, "/phone"]);
  expect(outcomeOf(await correct(caller, { name: NEW.name, phone: "555 0142" }))).toBe(200);
});

test("a blocked number cannot be put in afterwards, and a limit still counts the booking", async () => {
  const { customer } = await detailOf(await bookCaller({ ...OLD, phone: "555 0666" }));
  await allCaughtUp();
  bodyOf(await asStaff("POST", `/customers/${customer.id}/block`, { reason: "Sample reason" }));
  const service = await makeService({ customerLimit: { bookings: 1, per: "day" } });
  const booking = await book(service, TEN, OLD);
  expect(outcomeOf(await correct(booking, { ...OLD, phone: "555-0666" }))).toBe("limit_reached");
  bodyOf(await correct(booking, NEW));
  expect(outcomeOf(await tryBooking(service, at(TUESDAY, "12:00")))).toBe("limit_reached");
});

test("it reaches the guest's own dates, ended ones too, and none that was handed on", async () => {
  const [first, second, third] = await bookSeries("series@example.com");
  bodyOf(await cancel(second));
  bodyOf(await atDesk(third, "details", { name: "Sample Friend", email: "friend@example.com" }));
  bodyOf(await correct(first, NEW));
  expect((await datesOf(first)).map(({ booking }) => booking)).toMatchObject([NEW, NEW]);
  expect((await detailOf(third)).booking).toMatchObject({ name: "Sample Friend", phone: null });
  expect(outcomeOf(await correct(second, OLD))).toBe("invalid_transition");
});

test("whoever took a date over at a shared address cannot open the others by taking the first guest's name", async () => {
  const email = "family@example.com";
  const [first, second] = await bookSeries(email);
  bodyOf(await atDesk(second, "details", { name: "Other Relative", email, isHandover: true }));
  const relative = await linkTo(second);
  expect(faultOf(await correct(relative, { name: OLD.name }))).toEqual([422, "/name"]);
  expect(faultOf(await correct(first, { ...OLD, name: "Other Relative" }))).toEqual([422, "/name"]);
  bodyOf(await correct(relative, { name: "Another Relative" }));
  expect([(await datesOf(relative)).length, (await datesOf(first)).length]).toEqual([1, 2]);
});

test("an erasure takes the old details and the new, and nothing can be written back", async () => {
  const email = "erased@example.com";
  const booking = await book(await makeService(), TEN, { ...OLD, email });
  bodyOf(await correct(booking, { ...NEW, nameReading: "サンプル" }));
  await allCaughtUp();
  const stored = async () => JSON.stringify(bodyOf(await asStaff("POST", "/personal-data", { email })));
  expect(await stored()).toMatch(/Quite Another/);
  bodyOf(await asStaff("POST", "/erasures", { email }));
  expect(JSON.stringify(await detailOf(booking))).not.toMatch(/Sample Guest|Quite Another|555 01|サンプル/);
  expect((await correct(booking, NEW)).status).toBeGreaterThanOrEqual(400);
  expect((await detailOf(booking)).booking.name).toBeNull();
});
