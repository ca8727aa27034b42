import { expect, test } from "vitest";
import { describeIn } from "../api/wording.ts";
import { scopedCommands } from "../booking/series/scope.ts";
import { calendarNoticeOf } from "../outside-calendars/notices.ts";
import { readSheet } from "../sheets/sheet.ts";
import { BOOKING_COLUMNS, csvHeadOf, csvOf } from "../sheets/write.ts";
import { aResource, aService, at } from "../testing/catalog.ts";
import { Diary, GUEST, STAFF } from "../testing/diary.ts";
import { stepsOf, toGuest, toStaff } from "../testing/mail.ts";
import { bookingPayloadOf } from "../webhooks/payload.ts";
import { composeMessage } from "./message.ts";
import { outdatesReminders, remindersOf } from "./reminders.ts";

const PRICED = {
  price: { amountMinor: 5000, currency: "EUR", per: "booking" },
  addOns: [{ key: "towel", name: "=Towel", amountMinor: 250, maxQuantity: 3 }],
  cancellationFees: [{ withinHours: 24, percent: 50 }],
};
const TOWELS = { addOns: [{ key: "towel", quantity: 2 }] };

test("a series is told once with its dates, and reminded of date by date", () => {
  const diary = new Diary(aService(PRICED));
  const startsAtMs = ["15", "22", "29"].map((day) => at(`2038-06-${day}T09:00`));
  for (const [index, start] of startsAtMs.entries())
    diary.book(start, { series: { id: "first", index, count: 3, ...(index === 0 && { startsAtMs }) } });
  const reminders = diary.bookings.map((booking) =>
    composeMessage("booking_reminder", { type: "reminder", atMs: diary.nowMs }, booking, diary.catalog)
      .text.match(/When: .*/)[0]
      .match(/June \d+/g),
  );
  expect(reminders).toEqual([["June 15"], ["June 22"], ["June 29"]]);

  diary.run(1, { type: "cancel", actor: GUEST, together: { withStartsAtMs: [startsAtMs[2]] } });
  diary.run(2, { type: "cancel", actor: GUEST, together: { isQuiet: true } });
  for (const messages of [toGuest(diary), toStaff(diary)]) {
    expect(messages.map(({ text }) => text.match(/June \d+/g))).toEqual([
      ["June 15", "June 22", "June 29"],
      ["June 22", "June 29"],
    ]);
    expect(messages[0].text).toContain("Total per date: €50.00");
  }
});

test.each([
  [
    "en",
    /Total: €55.00\nIncludes: =Towel × 2 \(€5.00\)\nCancellation: 50% fee \(€27.50\) from Monday, June 14/,
    "Cancellation fee: €27.50",
  ],
  ["ja", /合計: €55.00\n.*Towel × 2.*\n.*6月14日.*以降は50%（€27.50）/, "キャンセル料: €27.50"],
])("mail in %s states the price and then the fee", (locale, terms, fee) => {
  const diary = new Diary(aService(PRICED));
  diary.book("09:00", { ...TOWELS, locale });
  diary.nowMs = at("01:00");
  diary.run(0, { type: "cancel", actor: GUEST });
  const [confirmed, cancelled] = toGuest(diary);
  expect(confirmed.text).toMatch(terms);
  expect(cancelled.text).toContain(fee);
  expect(cancelled.text).not.toContain("55.00");
});

test.each([
  ["confirm", GUEST, "Thank you for accepting", ["Accepted: Sample Guest, Visit"]],
  ["reject", GUEST, "You have declined", ["Declined: Sample Guest, Visit"]],
  ["reject", STAFF, "We are sorry", []],
])("an invitation's %s by %o is worded as theirs", (type, actor, opening, subjects) => {
  const diary = new Diary(aService());
  diary.book("09:00", { actor: STAFF, source: "desk", isInvitation: true });
  diary.run(0, { type, actor });
  expect(toGuest(diary)).toMatchObject([
    { subject: "An invitation: Visit" },
    { text: expect.stringContaining(opening) },
  ]);
  expect(toStaff(diary).map(({ subject }) => subject)).toEqual(subjects);
});

test.each([
  [24, ["€25.00 for Tuesday, June 15"]],
  [200, ["€50.00 in all", "€25.00 for Tuesday, June 15", "€25.00 for Tuesday, June 22"]],
])("a series cancelled from its second date states each fee due within %i h", (withinHours, fees) => {
  const diary = new Diary(aService({ ...PRICED, cancellationFees: [{ withinHours, percent: 50 }] }));
  for (const [index, day] of ["15", "22", "29"].entries())
    diary.book(`2038-06-${day}T09:00`, { series: { id: "first", index, count: 3 } });
  diary.nowMs = at("01:00");
  diary.run(
    1,
    scopedCommands({ type: "cancel", actor: GUEST }, diary.bookings[1], diary.bookings, "all", diary)[0].command,
  );
  for (const messages of [toGuest(diary), toStaff(diary)])
    expect(messages.at(-1).text.match(/€[^,\n]*(, June \d+)?/g)).toEqual(fees);
});

test("a series names its person only if the guest chose them", () => {
  const diary = new Diary(aService({ staff: ["ada"] }), { resources: [aResource("ada", { name: "Sample Teacher" })] });
  const series = { id: "first", index: 0, count: 2, startsAtMs: [at("09:00"), at("2038-06-22T09:00")] };
  diary.book("09:00", { series });
  diary.book("10:00", { series, staff: "ada" });
  expect(toGuest(diary).map(({ text }) => text.includes("With: Sample Teacher"))).toEqual([false, true]);
});

test("a booking on a plan names it, threatens no share of nothing, and tells of a lost credit", () => {
  const diary = new Diary(aService(PRICED));
  const terms = { timezone: "UTC", quota: { bookings: 8, per: "month" }, discount: null, creditReturnHours: 24 };
  diary.book("09:00", { credit: { subscription: "000000000001", planName: "Sample plan", ...terms } });
  diary.nowMs = at("01:00");
  diary.run(0, { type: "cancel", actor: GUEST });
  const [confirmed, cancelled] = toGuest(diary);
  expect(confirmed.text).toMatch(
    /Plan: Sample plan\nTotal: €0.00\nIncludes: Plan \(-€50.00\)\nCancellation: The credit does not go back after Monday, June 14[^\n]*\n\n/,
  );
  expect(cancelled.text).toContain("does not go back");
});

test("leaving the waitlist is not told as a cancelled booking", () => {
  const diary = new Diary(aService());
  diary.book("09:00");
  const [created] = diary.trails[0];
  const queued = { ...created, data: { ...created.data, status: "waitlisted" } };
  diary.trails[0] = [queued, { ...created, type: "cancelled", sequence: 2, data: {}, personal: null }];
  expect([toGuest(diary)[1].subject, toStaff(diary)[1].subject]).toEqual([
    "Off the waitlist: Visit",
    "No longer waiting: Sample Guest, Visit",
  ]);
});

test("check-in ends reminders for good, and a no-show leaves the calendar", () => {
  const diary = new Diary(aService({ reminderMinutes: [60] }));
  diary.book("09:00");
  diary.nowMs = at("05:00");
  diary.run(0, { type: "check_in", actor: STAFF });
  const [event, booking] = stepsOf(diary).at(-1);
  expect(outdatesReminders(event)).toBe(true);
  expect([stepsOf(diary).at(-2)[1], booking].map((each) => remindersOf(each, diary.catalog).length)).toEqual([1, 0]);
  expect(calendarNoticeOf({ ...event, type: "expired" }, { ...booking, status: "expired" })).toBe("calendar_cancel");
});

test("a webhook tells of a payment without its note", () => {
  const diary = new Diary(aService(PRICED));
  diary.book("09:00");
  const [event, booking] = stepsOf(diary).at(-1);
  const data = { amountMinor: 100, currency: "EUR", method: "cash" };
  const payload = bookingPayloadOf(
    { ...event, type: "paid", data, personal: { text: "Private" } },
    booking,
    diary.catalog,
  );
  expect([payload.type, payload.data.change]).toEqual(["booking.paid", data]);
});

test("an export holds money and answers as harmless text, and reads again", () => {
  const diary = new Diary(aService(PRICED));
  diary.book("09:00", TOWELS);
  const [booking] = diary.bookings;
  const contact = { ...booking.contact, answers: [{ key: "sum", label: "=1+1", type: "text", value: "two" }] };
  const file =
    csvHeadOf(BOOKING_COLUMNS) +
    csvOf(BOOKING_COLUMNS, [{ ...booking, contact, paidMinor: 1000, checkedInAtMs: at("08:55:30") }]);
  expect(file).toContain(",en,55.00,EUR,10.00,'=Towel × 2,,2038-06-15 08:55,'=1+1: two,55.00,45.00,0.00,0.00,,\r\n");
  expect(readSheet(new TextEncoder().encode(file), diary.catalog, describeIn("en"))).toMatchObject({
    entries: [{ reference: booking.reference }],
    problems: [],
  });
});

function requestedDates(more) {
  const diary = new Diary(aService({ ...PRICED, requiresConfirmation: true }));
  for (const [index, day] of ["15", "22"].entries())
    diary.book(`2038-06-${day}T09:00`, { series: { id: "first", index, count: 2 }, ...more });
  const toAll = (command) => {
    for (const each of scopedCommands(command, diary.bookings[0], diary.bookings, "all", diary))
      diary.run(
        diary.bookings.findIndex(({ reference }) => reference === each.booking.reference),
        each.command,
      );
    return toGuest(diary).at(-1).text;
  };
  return { diary, toAll };
}

test("a message about dates that cost different sums gives none of them for all", () => {
  const { diary, toAll } = requestedDates();
  diary.run(0, { type: "adjust", actor: STAFF, amountMinor: -5000, reason: "Trial" });
  expect(toAll({ type: "confirm", actor: STAFF })).toMatch(/Total: It differs by date[^€]*$/);
});

test("dates that are cancelled together tell their refund and their lost credits", () => {
  const terms = {
    timezone: "UTC",
    quota: { bookings: 8, per: "month" },
    discount: { percent: 0 },
    creditReturnHours: 24,
  };
  const { diary, toAll } = requestedDates({
    credit: { subscription: "000000000001", planName: "Sample plan", ...terms },
  });
  diary.nowMs = at("01:00");
  expect(toAll({ type: "confirm", actor: STAFF })).toMatch(/within 24 h of its start\s+For the first date/);
  for (const index of [0, 1]) diary.run(index, { type: "pay", actor: STAFF, amountMinor: 5000, method: "cash" });
  expect(toAll({ type: "cancel", actor: GUEST })).toMatch(/do not go back: 1.*Paid: €100.00\nTo be refunded: €75.00/s);
});

test.each([
  [100, {}, /Cancellation: 50% fee .* from Monday, June 14.*\n *Not possible online from Monday, June 14.*9:00\sPM/],
  [10, {}, /Cancellation: No longer possible online[^\n]*\n\n/],
  [10, { requiresConfirmation: true }, /Cancellation: Not possible online once it is confirmed\n\n/],
])("mail %i hours before the start (%o) promises no cancelling past the cutoff", (hoursBefore, settings, terms) => {
  const cancellationFees = [...PRICED.cancellationFees, { withinHours: 2, percent: 100 }];
  const diary = new Diary(aService({ ...PRICED, cancellationFees, changeCutoffMinutes: 720, ...settings }));
  diary.nowMs = at("09:00") - hoursBefore * 3_600_000;
  diary.book("09:00");
  expect(toGuest(diary)[0].text).toMatch(terms);
  expect(toGuest(diary)[0].text).not.toContain("100%");
});

test("a late move that expires unanswered is told why it still costs its fee", () => {
  const diary = new Diary(aService({ ...PRICED, reconfirmOnMove: true }));
  diary.book("09:00");
  diary.nowMs = at("01:00");
  diary.move(0, "2038-06-22T09:00");
  diary.nowMs = at("2038-06-24T00:00");
  diary.run(0, { type: "lapse", actor: { type: "system" } });
  expect(toGuest(diary).at(-1).text).toMatch(/when you moved the booking still applies.*Total: €25.00/s);
});

test("mail about a series whose first date is past the cutoff quotes no fee for cancelling that", () => {
  const diary = new Diary(aService({ ...PRICED, changeCutoffMinutes: 720 }));
  diary.nowMs = at("06:00");
  diary.book("09:00", {
    series: { id: "first", index: 0, count: 2, startsAtMs: [at("09:00"), at("2038-06-22T09:00")] },
  });
  expect(toGuest(diary)[0].text).toMatch(/Cancellation: 50% fee within 24 h.*\n *Not possible online within 12 h/);
});
