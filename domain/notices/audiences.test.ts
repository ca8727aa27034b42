import { expect, test } from "vitest";
import { SYSTEM } from "../core/events.ts";
import { aResource, aService, at, hours } from "../testing/catalog.ts";
import { Diary, GUEST, STAFF } from "../testing/diary.ts";
import { stepsOf, toGuest, toParticipants, toStaff } from "../testing/mail.ts";
import { toldOf } from "./audiences.ts";
import { plainAnswer, plainName } from "./guest-words.ts";
import { invitationsOf } from "./invitation.ts";

const CONTACT = { name: "Sample Guest", email: "guest@example.com", phone: null, note: null };
const SETTINGS = {
  staff: ["ada", "ben"],
  modes: ["in_person", "online"],
  attendees: { max: 4 },
  price: { amountMinor: 1000, currency: "EUR", per: "attendee" },
  questions: [{ key: "topic", label: "Topic", type: "text" }],
};

function party(settings, booking) {
  const diary = new Diary(aService({ ...SETTINGS, ...settings }), { resources: [aResource("ada"), aResource("ben")] });
  diary.book("09:00", { attendees: 2, staff: "ada", mode: "in_person", answers: { topic: "Glazing" }, ...booking });
  diary.run(0, { type: "invite_participant", actor: GUEST, name: "Sample Friend", email: "friend@example.com" });
  return diary;
}

/** The messages that a command adds for the guest, staff and participants. */
function mailOf(diary, command) {
  const audiences = [toGuest, toStaff, toParticipants];
  const counts = audiences.map((to) => to(diary).length);
  diary.run(0, command);
  return audiences.map((to, index) => to(diary).slice(counts[index]));
}

const edit = (changes) => ({ type: "edit", actor: STAFF, contact: CONTACT, mode: "in_person", ...changes });

test.each([
  ["a new person", { type: "reassign", actor: STAFF, staff: "ben" }, [1, 0, 1], /With: ben/],
  ["a new mode", edit({ mode: "online" }), [1, 0, 1], /How: Online/],
  ["a larger party", { type: "amend", actor: GUEST, attendees: 3 }, [1, 1, 0], /People: 3[\s\S]*Total: €30.00/],
  [
    "a mode and a party at once",
    edit({ mode: "online", attendees: 4 }),
    [1, 0, 1],
    /How: Online\nPeople: 4[\s\S]*€40.00/,
  ],
  ["new answers", { type: "amend", actor: GUEST, answers: { topic: "Firing" } }, [0, 1, 0], /Topic: Firing/],
  [
    "a discount",
    { type: "adjust", actor: STAFF, amountMinor: -500, reason: "Regular" },
    [1, 0, 0],
    /Reason: Regular\nTotal: €15.00/,
  ],
  ["a declined place", { type: "decline_participation", actor: GUEST, participantId: "1" }, [1, 0, 0], /has declined/],
  ["a new phone number", edit({ contact: { ...CONTACT, phone: "555 0100" } }), [0, 0, 0], /^$/],
])("%s is told once to those who need it", (_, command, counts, says) => {
  const mail = mailOf(party(), command);
  expect(mail.map(({ length }) => length)).toEqual(counts);
  expect(mail.flat()[0]?.text ?? "").toMatch(says);
});

test("a request and its confirmation give the mode and the answers, and a moved request says that it still is one", () => {
  const diary = party({ requiresConfirmation: true });
  const [[moved], [forStaff]] = mailOf(diary, { type: "move", actor: GUEST, startsAtMs: at("10:00") });
  expect([moved.text, forStaff.subject]).toEqual([
    expect.stringContaining("not confirmed yet"),
    expect.stringContaining("to confirm"),
  ]);
  const [[confirmed]] = mailOf(diary, { type: "confirm", actor: STAFF });
  for (const { text } of [toStaff(diary)[0], confirmed])
    expect(text).toMatch(/How: In person[\s\S]*Answers: Topic: Glazing/);
});

test.each([
  [true, /did not answer/, 1],
  [false, /not checked in[\s\S]*Total: €20.00/, 0],
])("an expiry (unanswered: %s) is told as what it was", (requiresConfirmation, says, staffCount) => {
  const diary = party({ requiresConfirmation, checkInGraceMinutes: 0 });
  diary.nowMs = at("09:00");
  const [[{ text }], staff] = mailOf(diary, { type: "lapse", actor: SYSTEM });
  expect([text, text.includes("€"), staff.length]).toEqual([
    expect.stringMatching(says),
    !requiresConfirmation,
    staffCount,
  ]);
});

test.each([
  ["in_person", "Asia/Tokyo", [/^When: .*9:00.*\(UTC\)$/, /^Your time: .*6:00.*Tokyo/]],
  ["in_person", "Africa/Abidjan", [/^When: .*9:00.*\(UTC\)$/]],
  ["online", "Asia/Tokyo", [/^When: .*6:00.*Tokyo/]],
])("a visit %s for a guest in %s", (mode, timezone, rows) => {
  const [{ text }] = toGuest(party({}, { mode, timezone }));
  expect(text.match(/^(When|Your time): .*/gm)).toEqual(rows.map((row) => expect.stringMatching(row)));
});

test.each(["en", "ja"])("in %s the hour that occurs twice is told apart", (locale) => {
  const diary = new Diary(
    aService({
      timezone: "Europe/Berlin",
      duration: { default: 30 },
      rules: [hours("00:00", "24:00")],
      horizonDays: null,
    }),
  );
  for (const start of ["00:00", "01:00", "03:00"]) diary.book(`2038-10-31T${start}`, { locale });
  expect(toGuest(diary).map(({ text }) => /UTC\+\d\d/.exec(text)?.[0])).toEqual(["UTC+02", "UTC+01", undefined]);
});

test("mail says what cancelling costs now, where a fee is due already", () => {
  const diary = party({
    cancellationFees: [
      { withinHours: 1000, percent: 50 },
      { withinHours: 24, percent: 100 },
    ],
  });
  expect(toGuest(diary)[0].text).toMatch(
    /Cancellation: Cancelling now costs €10.00\n {2}100% fee \(€20.00\) from Monday, June 14/,
  );
});

test("a guest's lure reaches staff, but no address that a guest typed", () => {
  const lure = "Refund at refund.example.com";
  const diary = party({}, { contact: { ...CONTACT, name: lure }, answers: { topic: lure } });
  diary.run(0, { type: "invite_participant", actor: GUEST, name: lure, email: "stranger@example.com" });
  diary.run(0, { type: "cancel", actor: GUEST, reason: "Your card was charged twice" });
  expect(JSON.stringify([toGuest(diary), toParticipants(diary)])).not.toMatch(/refund\.example|charged/);
  expect(toStaff(diary).at(-1).text).toMatch(/charged twice[\s\S]*refund\.example/);
});

test.each([
  "Zoë O’Brien-Smith",
  "J. R. Sample Jr.",
  "山田 花子",
  "五十嵐 三四郎",
  "नमूना अतिथि",
  "Anna (class 3b)",
  "M.J. Sample",
])("the name %s is repeated", (name) => {
  expect(plainName(name)).toBe(name);
});

test.each([
  "see https://a.example",
  "win.example",
  "ｗｉｎ．ｅｘａｍｐｌｅ",
  "win\u200b.\u200bexample",
  "win。example",
  "例え.テスト",
  "write to a@b",
  "call 0 800 123 456",
  "192.0.2.1",
  "10.0.0.1",
  "win\ufe0f.\u034fexample",
  "電話 〇八〇〇一二三四五六",
  "long ".repeat(30),
  "two\nlines",
])("%j is not repeated", (words) => expect([plainName(words), plainAnswer(words)]).toEqual([null, null]));

test("participants hear that it is only a request, that it is confirmed, and that the host put them online", () => {
  const diary = party({ requiresConfirmation: true });
  diary.run(0, { type: "confirm", actor: STAFF });
  diary.run(0, { type: "change_participant", actor: GUEST, participantId: "1", isOnline: true });
  const says = [/not confirmed yet/, /is confirmed/, /How: Online/];
  expect(toParticipants(diary).map(({ text }) => text)).toEqual(says.map((each) => expect.stringMatching(each)));
});

test("a participant who is given the booking stops being one, and is not told that they are out", () => {
  const diary = party();
  const contact = { ...CONTACT, name: "Sample Friend", email: "Friend@example.com" };
  const [guest, , participants] = mailOf(diary, edit({ contact }));
  expect([guest.map(({ recipient }) => recipient), participants]).toEqual([[contact.email], []]);
  expect(diary.bookings[0].participants).toEqual([]);
});

test("a booking that goes from a removed person to the next bearer of their short name has a new person", () => {
  const [, before] = stepsOf(party()).at(-1);
  const place = { ...before.place, generations: { ada: 1 } };
  const event = { type: "assigned", actor: STAFF, atMs: 0, data: { place, previous: before.place } };
  expect(toldOf(event, { ...before, place }, before).guest).toBe("booking_changed");
  expect(toldOf({ ...event, data: { ...event.data, place: before.place } }, before, before).guest).toBeUndefined();
});

test("a corrected address is told that the booking is confirmed, with its answers, and gets no entry for a past one", () => {
  const diary = party();
  const [[mail]] = mailOf(diary, edit({ contact: { ...CONTACT, email: "right@example.com" } }));
  expect(mail.text).toMatch(/The booking is confirmed.*Topic: Glazing/s);
  const entryOfLast = () =>
    invitationsOf(...stepsOf(diary).at(-1).slice(0, 2), diary.catalog, {
      senderAddress: "desk@example.com",
      baseUrl: "https://example.com",
    })[0];
  expect(entryOfLast()?.text).toContain("METHOD:REQUEST");
  diary.nowMs = at("12:00");
  const [[late]] = mailOf(diary, { type: "resend_link", actor: STAFF });
  expect([late.text.includes("in the past"), entryOfLast()]).toEqual([true, undefined]);
});
