// A visit's guest hears of it as one.
import { runDurableObjectAlarm } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { homeOf } from "../../domain/core/reference.ts";
import { nameOfHome } from "../../domain/schedule/keepers.ts";
import { at, cancel, change, move, SETTINGS, THURSDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { entriesIn, entriesOf, mailTo, newAddress, openMailbox } from "../testing/mailbox.ts";
import { caughtUp, eventually, storedRows } from "../testing/objects.ts";
import { atDesk } from "../testing/resources.ts";
import { bookVisit, makeSalon, onTuesday, partsIn, tryVisitHold } from "../testing/visits.ts";
import { becomes, skipSeconds } from "../testing/waiting.ts";

beforeEach(openMailbox);
afterEach(() => vi.restoreAllMocks());

const ALL = { scope: "all" };
const subjectsOf = (mail) => mail.map(({ subject }) => subject);

async function passSeconds(part, seconds) {
  const home = nameOfHome(homeOf(part.reference));
  await caughtUp(home);
  skipSeconds(seconds);
  await runDurableObjectAlarm(env.SERVICE_DAYS.getByName(home));
  await caughtUp(home);
}

const passTo = (part, time) => passSeconds(part, (Date.parse(onTuesday(time)) - Date.now()) / 1000);

/** A lapse may still be under way when the followers have caught up, so it waits for a first message. */
async function onlyMailTo(email) {
  const mail = [];
  await eventually(async () => expect(mail.push(...(await mailTo(email)))).toBeGreaterThan(0));
  expect(subjectsOf(mail)).toHaveLength(1);
  return mail[0];
}

/** A cut at noon and a colour at half past. `read` gives the guest's new mail, and `one` insists on a single message. */
async function salonVisit(settings, fields) {
  const { services } = await makeSalon(settings);
  const email = newAddress();
  const [cut, colour] = await bookVisit(services, onTuesday("12:00"), { email, ...fields });
  return { cut, colour, read: () => mailTo(email), one: () => onlyMailTo(email) };
}

test("booking, moving and cancelling are one message each, with one calendar entry that rises", async () => {
  const { cut, colour, one } = await salonVisit();
  const booked = await one();
  expect(booked.subject).toBe("Confirmed: Cut + Colour");
  expect(booked.text).toMatch(/When: .*June 15, 2038.*12:00.*1:30/);
  expect(booked.text).toMatch(/12:00\sPM – 12:30\sPM · Cut, with .+\n {2}12:30\sPM – 1:30\sPM · Colour, with /);
  expect(booked.text).toContain("Total: €100.00\nIncludes: Cut (€30.00)\n  Colour (€70.00)");

  bodyOf(await move(colour, onTuesday("14:00"), ALL));
  const moved = await one();
  expect(moved.subject).toBe("New time: Cut + Colour");
  expect(moved.text).toMatch(/When: .*2:00.*3:30.*\nWas: .*12:00.*1:30/);

  bodyOf(await cancel(cut, ALL));
  const cancelled = await one();
  expect(cancelled.subject).toBe("Cancelled: Cut + Colour");

  const entries = [booked, moved, cancelled].flatMap(entriesOf);
  expect(entries).toMatchObject([
    { method: "REQUEST", summary: "Cut + Colour", times: "15T12:00 15T13:30", status: "CONFIRMED" },
    { method: "REQUEST", times: "15T14:00 15T15:30" },
    { method: "CANCEL", times: "15T14:00 15T15:30" },
  ]);
  expect(new Set(entries.map(({ uid }) => uid)).size).toBe(1);
  expect(entries[0].sequence < entries[1].sequence && entries[1].sequence < entries[2].sequence).toBe(true);
});

test("a part that is cancelled alone says what remains, and the entry shrinks under the same id", async () => {
  const { cut, colour, one } = await salonVisit();
  const [whole] = entriesOf(await one());
  bodyOf(await cancel(cut));
  const mail = await one();
  expect(mail.subject).toBe("Cancelled: Cut");
  expect(mail.text).toContain("Part of your visit is cancelled.");
  expect(mail.text).toMatch(/Still booked: 12:30\sPM – 1:30\sPM · Colour/);
  expect(mail.text).toContain("Visit total: €70.00");
  const [rest] = entriesOf(mail);
  expect(rest).toMatchObject({ uid: whole.uid, method: "REQUEST", summary: "Colour", times: "15T12:30 15T13:30" });
  expect(rest.sequence).toBeGreaterThan(whole.sequence);

  for (const { reference, token } of [cut, colour]) {
    const file = await call("GET", `/api/bookings/manage/${reference}/calendar.ics?token=${token}`);
    const downloaded = entriesIn(file.body);
    expect(downloaded).toMatchObject([{ uid: whole.uid, times: rest.times }]);
    expect(downloaded[0].sequence).toBeGreaterThanOrEqual(rest.sequence);
  }

  bodyOf(await cancel(colour));
  const last = await one();
  expect(last.text).not.toContain("Still booked");
  expect(entriesOf(last)).toMatchObject([{ uid: whole.uid, method: "CANCEL" }]);
});

test("a part on another day has an entry of its own, until it is back", async () => {
  const { colour, one } = await salonVisit();
  const [whole] = entriesOf(await one());
  bodyOf(await move(colour, at(THURSDAY, "10:00")));
  const apart = await one();
  expect(apart.text).toMatch(/Still booked: Tuesday, June 15.* · Cut/);
  const [first, second] = entriesOf(apart);
  expect([first, second]).toMatchObject([
    { uid: whole.uid, times: "15T12:00 15T12:30" },
    { times: "17T10:00 17T11:00" },
  ]);

  bodyOf(await move(colour, onTuesday("13:00")));
  expect(entriesOf(await one())).toMatchObject([
    { uid: whole.uid, method: "REQUEST", times: "15T12:00 15T14:00" },
    { uid: second.uid, method: "CANCEL" },
  ]);
});

test("a late cancellation has one fee", async () => {
  const cancellationFees = [{ withinHours: 24, percent: 50 }];
  const { cut, one } = await salonVisit({ cut: { cancellationFees }, colour: { cancellationFees } });
  await one();
  await passTo(cut, "09:00");
  bodyOf(await cancel(cut, ALL));
  expect((await one()).text).toContain("Cancellation fee: €50.00\n  Cut (€15.00)\n  Colour (€35.00)");
});

test("a request and its confirmation are one message each, to the guest and to staff", async () => {
  const desk = newAddress();
  const notices = ["booking_created", "booking_confirmed", "booking_cancelled"];
  bodyOf(await asStaff("PUT", "/mail", { staff: [{ email: desk, notices }] }));
  const { cut, colour, one } = await salonVisit({ colour: { requiresConfirmation: true } });
  expect((await one()).subject).toBe("Request received: Cut + Colour");
  bodyOf(await atDesk(colour, "confirm"));
  expect((await one()).subject).toBe("Confirmed: Cut + Colour");
  bodyOf(await cancel(cut));
  const told = await mailTo(desk);
  expect(subjectsOf(told)).toEqual(["To confirm: Sample Guest, Cut + Colour", "Cancelled: Sample Guest, Cut"]);
  expect(told[1].text).toMatch(/only part of a visit[\s\S]*Still booked: .* · Colour/);
  bodyOf(await asStaff("PUT", "/mail", {}));
});

test("a visit that was held is told of once, when it is booked", async () => {
  const { services } = await makeSalon({ cut: { requiresConfirmation: true } });
  const [held] = partsIn(await tryVisitHold(services, onTuesday("12:00")));
  const email = newAddress();
  await bookVisit(services, onTuesday("12:00"), { email, hold: { reference: held.reference, token: held.token } });
  expect(subjectsOf(await mailTo(email))).toEqual(["Request received: Cut + Colour"]);
});

test("one link verifies a visit", async () => {
  const { services } = await makeSalon();
  // Only these two requests see a provider's settings. The mailbox stands in for the provider.
  const settings = { NOTIFICATION_PROVIDER: "resend", RESEND_API_KEY: "re_sample", MAIL_FROM: "bookings@example.com" };
  const headers = { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` };
  const body = { ...SETTINGS, name: "Cut", price: { amountMinor: 3000, currency: "EUR" }, verifiesEmail: true };
  bodyOf(await call("PUT", `/api/admin/services/${services[0]}`, { body, headers, settings }));
  const email = newAddress();
  const items = services.map((service) => ({ service }));
  const order = { items, startsAt: onTuesday("12:00"), name: "Sample Guest", email, consent: true };
  const [cut] = partsIn(await call("POST", "/api/visits", { body: order, settings }));
  const one = () => onlyMailTo(email);
  const asked = await one();
  expect(asked.subject).toBe("Please confirm your booking: Cut + Colour");
  expect(asked.text).toContain("Total: €100.00");
  bodyOf(await change(cut, "verify", { proof: /verify=(\w+)/.exec(asked.text)[1] }));
  expect((await one()).subject).toBe("Confirmed: Cut + Colour");
});

test("a request that nobody answers expires in one message", async () => {
  const { cut, one } = await salonVisit({ cut: { requiresConfirmation: true } });
  await one();
  await passSeconds(cut, (Date.parse(at(THURSDAY, "09:00")) - Date.now()) / 1000);
  const mail = await one();
  expect(mail.subject).toBe("Not confirmed in time: Cut + Colour");
  expect(entriesOf(mail)).toMatchObject([{ method: "CANCEL" }]);
});

test("a guest who stays away is told once, after the last part", async () => {
  const checkIn = { checkInGraceMinutes: 10 };
  const { cut, read, one } = await salonVisit({ cut: checkIn, colour: checkIn });
  await one();
  await passTo(cut, "12:15");
  await becomes(cut, "expired");
  expect(await read()).toEqual([]);
  await passTo(cut, "12:45");
  expect(await one()).toMatchObject({
    subject: "We missed you: Cut + Colour",
    text: expect.stringContaining("€100.00"),
  });
});

test("each reminder time of any part gives one reminder, counted from the visit's start", async () => {
  const { cut, read, one } = await salonVisit({
    cut: { reminderMinutes: [180] },
    colour: { reminderMinutes: [180, 60] },
  });
  await one();
  await passTo(cut, "09:00");
  expect((await one()).subject).toBe("Reminder: Cut + Colour");
  await passTo(cut, "10:59");
  expect(await read()).toEqual([]);
  await passTo(cut, "11:00");
  expect((await one()).subject).toBe("Reminder: Cut + Colour");
  await passTo(cut, "11:59");
  expect(await read()).toEqual([]);
});

test("the reminder passes to the next part when the first is cancelled alone", async () => {
  const { cut, read, one } = await salonVisit({ cut: { reminderMinutes: [60] }, colour: { reminderMinutes: [60] } });
  bodyOf(await cancel(cut));
  await read();
  await passTo(cut, "11:29");
  expect(await read()).toEqual([]);
  await passTo(cut, "11:30");
  expect((await one()).subject).toBe("Reminder: Colour");
});

test("a participant is reminded of their own part, and learns nothing of the others", async () => {
  const party = { attendees: { min: 1, max: 2 } };
  const { cut, colour } = await salonVisit({ cut: party, colour: { ...party, reminderMinutes: [60] } });
  const email = newAddress();
  bodyOf(await change(colour, "participants", { name: "Sample Friend", email }));
  await passTo(cut, "11:30");
  const mail = await mailTo(email);
  expect(subjectsOf(mail)).toEqual(["You are invited: Colour", "Reminder: Colour"]);
  expect(mail[1].text).not.toContain("Cut");
});

const WAITING = { mailDelaySeconds: 60 };
const undo = async ({ booking }) => bodyOf(await atDesk(booking, "undo", { revision: booking.revision }));

test("an undo recalls a visit's waiting mail, and one that comes too late is told once", async () => {
  const { cut, colour, read, one } = await salonVisit();
  await one();
  await undo(bodyOf(await atDesk(colour, "cancel", { ...ALL, ...WAITING })));
  await passSeconds(cut, 90);
  expect(await read()).toEqual([]);

  const cancelled = bodyOf(await atDesk(colour, "cancel", { ...ALL, ...WAITING }));
  await passSeconds(cut, 90);
  expect((await one()).subject).toBe("Cancelled: Cut + Colour");
  await undo(cancelled);
  expect((await one()).subject).toBe("Your booking stands: Cut + Colour");
});

test("mail about one part waits behind that about another", async () => {
  const { cut, colour, read, one } = await salonVisit();
  await one();
  bodyOf(await atDesk(cut, "cancel", WAITING));
  await passSeconds(cut, 5);
  bodyOf(await move(colour, onTuesday("13:00")));
  expect(await read()).toEqual([]);
  const turns = "SELECT notice FROM deliveries WHERE audience = 'guest' ORDER BY due_at_ms, notice DESC";
  expect(await storedRows(nameOfHome(homeOf(cut.reference)), turns)).toEqual([
    { notice: "booking_cancelled" },
    { notice: "booking_rescheduled" },
  ]);
  await passSeconds(cut, 90);
  expect(subjectsOf(await read()).sort()).toEqual(["Cancelled: Cut", "New time: Colour"]);
});

test("a guest who sees a slip in the mail about another part is told of its undo", async () => {
  const { cut, colour, read, one } = await salonVisit();
  await one();
  const slip = bodyOf(await atDesk(cut, "cancel", WAITING));
  await passSeconds(cut, 5);
  bodyOf(await move(colour, onTuesday("13:00")));
  expect(await read()).toEqual([]);
  await undo(slip);
  await passSeconds(cut, 90);
  const mail = (await read()).toSorted((a, b) => entriesOf(a)[0].sequence - entriesOf(b)[0].sequence);
  expect(subjectsOf(mail)).toEqual(["New time: Colour", "Your booking stands: Cut"]);
  expect(mail.flatMap(entriesOf)).toMatchObject([
    { summary: "Colour" },
    { summary: "Cut + Colour", times: "15T12:00 15T14:00" },
  ]);
});

test("the parts of an online visit meet in one room", async () => {
  const online = { modes: ["online"], meetingUrl: "https://meet.example.com/{room}" };
  const { cut, colour, one } = await salonVisit({ cut: online, colour: online });
  expect(colour.meetingUrl).toBe(cut.meetingUrl);
  expect((await one()).text).toContain(`Meeting link: ${cut.meetingUrl}\n`);
});

test("a visit's link comes in one message, which does not call it a series", async () => {
  const { colour, one } = await salonVisit();
  await one();
  bodyOf(await atDesk(colour, "link", { replace: true }));
  const { subject, text } = await one();
  expect(subject).toBe("Your booking: Cut + Colour");
  expect(text).not.toContain("series");
});

test("a service without modes stays in person beside one that is booked online", async () => {
  const online = { modes: ["online"], meetingUrl: "https://meet.example.com/ours" };
  const settings = { cut: { location: { address: "1 Sample Street" } }, colour: online };
  const { cut, colour, one } = await salonVisit(settings, { mode: "online" });
  expect([cut.mode, colour.mode]).toEqual([null, "online"]);
  expect((await one()).text).toMatch(/Where: Cut: 1 Sample Street.*Meeting link: Colour: https:/s);
});
