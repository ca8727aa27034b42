import { env } from "cloudflare:workers";
import { afterEach, expect, test, vi } from "vitest";
import { SENT } from "../../followers/delivery/channel.ts";
import { Projector } from "../../followers/projection/projector.ts";
import { administer, makeMember, statementOf } from "../../plans/testing/members.ts";
import { at, book, cancel, detailOf, keyed, makeService, TUESDAY } from "../../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../../testing/client.ts";
import { allCaughtUp, mockMail, whileReadTablesFail } from "../../testing/ledger.ts";
import { eventually } from "../../testing/objects.ts";
import { atDesk } from "../../testing/resources.ts";
import { pageOf, statusesOf } from "../../testing/waiting.ts";

afterEach(() => vi.restoreAllMocks());

const TEN = at(TUESDAY, "10:00");
const QUESTIONS = [{ key: "health", label: "Health", type: "text" }];
const FRIEND = { name: "Sample Friend", email: "friend@example.com" };
const CORRECTED = { name: "Sample Guest", email: "right@example.com" };

const read = ({ reference, token }, path = "") =>
  call("GET", `/api/bookings/manage/${reference}${path}?token=${token}`);
const opens = (...links) => Promise.all(links.map(async (link) => (await read(link)).status === 200));
const mailTo = (send, address) => send.mock.calls.flat().filter(({ recipient }) => recipient === address);

/** The link in the latest message to an address. */
async function linkMailedTo(send, address) {
  await allCaughtUp();
  const [, reference, token] = /manage\/(\w+)#token=(\w+)/.exec(mailTo(send, address).at(-1).text);
  return { reference, token };
}

async function bookSeries() {
  const body = {
    service: await makeService(),
    startsAt: TEN,
    name: "Sample Guest",
    email: "first@example.com",
    consent: true,
  };
  const { bookings } = bodyOf(
    await call("POST", "/api/series", { body: { ...body, repeat: { every: "week", count: 3 } } }),
  );
  await allCaughtUp();
  return bookings.map(({ booking, manageToken }) => ({ ...booking, token: manageToken }));
}

test.each([
  ["a corrected address", CORRECTED, false, 1],
  ["a new address that keeps the link", { ...CORRECTED, keepLink: true }, true, 1],
  ["another spelling of the address", { ...CORRECTED, email: "Guest@Example.com" }, true, 1],
  ["another person", FRIEND, false, 0],
  ["a mended name and address", { ...CORRECTED, name: "Sampel Guest" }, false, 1],
  ["a corrected name and address", { ...FRIEND, isHandover: false }, false, 1],
])("%s gets a link that works", async (_, details, isOldOpen, answers) => {
  const send = mockMail();
  const booking = await book(await makeService({ questions: QUESTIONS }), TEN, { answers: { health: "Private" } });
  bodyOf(await atDesk(booking, "details", details));
  const link = await linkMailedTo(send, details.email);
  expect(await opens(booking, link)).toEqual([isOldOpen, true]);
  expect((await pageOf(link)).booking.answers).toHaveLength(answers);
});

test("taking the address off ends its link, and giving a first one ends none", async () => {
  const service = await makeService();
  const wrong = await book(service, TEN);
  bodyOf(await atDesk(wrong, "details", { name: "Sample Guest" }));
  const { manageToken: token } = bodyOf(await atDesk(wrong, "link"));
  bodyOf(await atDesk(wrong, "details", CORRECTED));
  expect(await opens(wrong, { ...wrong, token })).toEqual([false, true]);
});

test("mail that waits for a wrong address is not tried again once that is corrected", async () => {
  const send = mockMail(async ({ recipient }) =>
    recipient === "typo@example.com" ? { isSent: false, isWorthRetrying: false, error: "no" } : SENT,
  );
  const booking = await book(await makeService(), TEN, { email: "typo@example.com" });
  await allCaughtUp();
  bodyOf(await atDesk(booking, "details", CORRECTED));
  bodyOf(await atDesk(booking, "retry-deliveries"));
  await allCaughtUp();
  expect(send.mock.calls.flat().map(({ recipient }) => recipient)).toEqual(["typo@example.com", CORRECTED.email]);
});

test("a resent link is the same, and a replaced one ends those of the guest's whole series", async () => {
  const send = mockMail();
  const dates = await bookSeries();
  bodyOf(await atDesk(dates[2], "details", { ...FRIEND, keepLink: true }));
  expect(bodyOf(await atDesk(dates[1], "link")).manageToken).toBe(dates[1].token);
  const { manageToken } = bodyOf(await atDesk(dates[1], "link", { replace: true }));
  const link = await linkMailedTo(send, "first@example.com");
  expect([link.token, await opens(...dates, link)]).toEqual([manageToken, [false, false, true, true]]);
  const others = bodyOf(await read(link, "/series")).bookings.map(({ booking, manageToken: token }) => ({
    ...booking,
    token,
  }));
  expect(await opens(...others)).toEqual([true, true]);
});

const datesSeenBy = async (link) =>
  bodyOf(await read(link, "/series")).bookings.map(({ booking }) => booking.reference);
const datesIn = ({ text }) => text.match(/June \d+/g);

test("a guest who gives away the date whose link they were mailed gets that of their next", async () => {
  const send = mockMail();
  const [first, second, third] = await bookSeries();
  bodyOf(await atDesk(first, "details", FRIEND));
  const link = await linkMailedTo(send, "first@example.com");
  expect([await opens(first), await datesSeenBy(link)]).toEqual([[false], [second.reference, third.reference]]);
  const [toFirst, toFriend] = ["first@example.com", FRIEND.email].map((address) => mailTo(send, address).at(-1));
  expect([datesIn(toFirst), datesIn(toFriend)]).toEqual([["June 22", "June 29"], ["June 15"]]);
  expect([toFirst, toFriend].map(({ text }) => text.includes("part of a series"))).toEqual([true, false]);
  expect(toFirst.text).not.toContain("Friend");
});

test.each([
  ["all", ["June 15", "June 22", "June 29"]],
  ["one", ["June 15"]],
])("an address corrected on %s dates is told of those, and the wrong one of nothing", async (scope, dates) => {
  const send = mockMail();
  const [first] = await bookSeries();
  bodyOf(await atDesk(first, "details", { ...CORRECTED, scope }));
  await allCaughtUp();
  expect(mailTo(send, CORRECTED.email).map(datesIn)).toEqual([dates]);
  expect(mailTo(send, "first@example.com")).toHaveLength(1);
});

test("a date that is handed on under the same address shows none of the first guest's", async () => {
  const [first, second, third] = await bookSeries();
  bodyOf(await atDesk(second, "details", { ...FRIEND, email: "first@example.com", isHandover: true }));
  const { manageToken: token } = bodyOf(await atDesk(second, "link"));
  expect(await datesSeenBy({ ...second, token })).toEqual([second.reference]);
  expect(await datesSeenBy(first)).toEqual([first.reference, third.reference]);
});

test("dates that were handed to one guest stay together when one of them is renamed", async () => {
  const [, second, third] = await bookSeries();
  for (const date of [second, third]) bodyOf(await atDesk(date, "details", FRIEND));
  bodyOf(await atDesk(second, "details", { ...FRIEND, name: "Renamed Person", isHandover: false }));
  const { manageToken: token } = bodyOf(await atDesk(second, "link"));
  expect(await datesSeenBy({ ...second, token })).toEqual([second.reference, third.reference]);
});

test("a handover of several dates takes the first guest's note off each, and its repeat mails nobody", async () => {
  const send = mockMail();
  const [, second, third] = await bookSeries();
  const renamed = { name: FRIEND.name, email: "first@example.com", note: "Private", isHandover: false };
  bodyOf(await atDesk(third, "details", renamed));
  for (const _ of [1, 2]) bodyOf(await atDesk(second, "details", { ...FRIEND, isHandover: true, scope: "following" }));
  bodyOf(await atDesk(second, "details", { ...FRIEND, isHandover: true }));
  const link = await linkMailedTo(send, FRIEND.email);
  const { bookings } = bodyOf(await read(link, "/series"));
  expect([bookings.map(({ booking }) => booking.note), mailTo(send, FRIEND.email).length]).toEqual([[null, null], 1]);
});

const CALLER = { name: "Sample Caller", phone: "555 0100" };

test.each([
  ["another caller", CALLER, { name: "Sample Friend", phone: "555 0199" }, true],
  ["a caller in place of an address", CORRECTED, CALLER, true],
  ["a caller's new name alone", CALLER, { name: "Sample Friend" }, false],
  ["a caller's new number", CALLER, { ...CALLER, phone: "555 0199" }, false],
  ["another name on the same number", CALLER, { name: "Sample Friend", phone: "555-0100" }, false],
])("%s is taken for a handover or not", async (_, from, to, isHandover) => {
  const service = await makeService({ questions: QUESTIONS });
  const body = { service, startsAt: TEN, ...from, answers: { health: "Private" } };
  const { booking } = bodyOf(await asStaff("POST", "/bookings", body));
  const { manageToken: token } = bodyOf(await atDesk(booking, "link"));
  const { answers } = bodyOf(await atDesk(booking, "details", to)).booking;
  expect([answers.length, await opens({ ...booking, token })]).toEqual(isHandover ? [0, [false]] : [1, [true]]);
});

test("a date that was handed on is its new guest's alone, and they are told when staff end it", async () => {
  const send = mockMail();
  const [first, second, third] = await bookSeries();
  bodyOf(await atDesk(second, "details", FRIEND));
  const friend = await linkMailedTo(send, FRIEND.email);
  expect([await datesSeenBy(first), await datesSeenBy(friend)]).toEqual([
    [first.reference, third.reference],
    [second.reference],
  ]);
  expect(bodyOf(await read(first, "/cancellation-preview")).dates).toBe(1);
  bodyOf(await cancel(third, { scope: "all" }));
  expect(await statusesOf(first, friend)).toEqual(["cancelled", "confirmed"]);

  const again = await bookSeries();
  bodyOf(await atDesk(again[1], "details", FRIEND));
  bodyOf(await atDesk(again[0], "cancel", { scope: "all" }));
  await allCaughtUp();
  const daysIn = (address) =>
    mailTo(send, address)
      .at(-1)
      .text.match(/cancelled|June \d+/g);
  expect([daysIn("first@example.com"), daysIn(FRIEND.email)]).toEqual([
    ["cancelled", "June 15", "June 29"],
    ["cancelled", "June 22"],
  ]);
});

test("an address corrected for all dates shuts the stranger out of each, with one message", async () => {
  const send = mockMail();
  const dates = await bookSeries();
  bodyOf(await atDesk(dates[1], "details", { ...CORRECTED, scope: "all" }));
  const link = await linkMailedTo(send, CORRECTED.email);
  expect([await opens(...dates), mailTo(send, CORRECTED.email).length]).toEqual([[false, false, false], 1]);
  expect(bodyOf(await read(link, "/series")).bookings).toHaveLength(3);
});

test("a member sees when others use their card, but not who", async () => {
  const member = await makeMember({ quota: null });
  await book(member.service, TEN, { ...member.onPlan, email: `${member.service}@example.com` });
  const other = await book(member.service, at(TUESDAY, "11:00"), { ...member.onPlan, ...FRIEND, note: "Private" });
  await allCaughtUp();
  const { bookings } = await statementOf(member);
  expect(bookings.map(({ booking }) => booking.name)).toEqual(["Sample Guest", null]);
  expect(JSON.stringify(bookings)).not.toMatch(/friend|Private/i);
  expect((await detailOf(other)).booking.name).toBe(FRIEND.name);
});

test("correcting a subscriber's address replaces their link", async () => {
  const send = mockMail();
  const member = await makeMember();
  expect((await administer(member, "link")).email).toBe(`${member.service}@example.com`);
  await statementOf(member);
  const { manageToken: token, manageUrl } = bodyOf(
    await asStaff("POST", `/subscriptions/${member.reference}/link`, { email: CORRECTED.email }),
  );
  expect((await call("GET", `/api/subscriptions/manage/${member.reference}?token=${member.token}`)).status).toBe(404);
  expect((await statementOf({ ...member, token })).subscription.email).toBe(CORRECTED.email);
  await eventually(() =>
    expect(mailTo(send, CORRECTED.email)).toMatchObject([{ text: expect.stringContaining(manageUrl) }]),
  );
});

test("correcting a subscriber's address shuts the old one out of the bookings made with it, and of no others", async () => {
  const send = mockMail();
  const member = await makeMember({ quota: { bookings: 9, per: "total" } }, { questions: QUESTIONS });
  const wrong = { name: "Sample Child", email: `${member.service}@example.com`.toUpperCase(), ...member.onPlan };
  const single = await book(member.service, at(TUESDAY, "11:00"), { ...wrong, answers: { health: "Asthma" } });
  const calledOff = await book(member.service, at(TUESDAY, "12:00"), wrong);
  const friends = await book(member.service, at(TUESDAY, "13:00"), { ...FRIEND, ...member.onPlan });
  const body = { ...wrong, service: member.service, startsAt: TEN, consent: true, repeat: { every: "week", count: 3 } };
  const { bookings } = bodyOf(await call("POST", "/api/series", { body }));
  const dates = bookings.map(({ booking, manageToken: token }) => ({ ...booking, token }));
  for (const each of [calledOff, dates[0], dates[2]]) bodyOf(await cancel(each));
  await allCaughtUp();
  send.mockClear();

  const correct = () => asStaff("POST", `/subscriptions/${member.reference}/link`, { email: CORRECTED.email });
  const { manageToken: token } = bodyOf(await correct());
  expect(await opens(single, calledOff, ...dates, friends)).toEqual([false, false, false, false, false, true]);
  bodyOf(await correct());
  await allCaughtUp();
  const mailed = mailTo(send, CORRECTED.email)
    .flatMap(({ text }) => [...text.matchAll(/\/manage\/(\w+)#token=(\w+)/g)])
    .map(([, reference, token]) => ({ reference, token }))
    .filter(({ reference }) => reference !== member.reference);
  expect(mailed.map(({ reference }) => reference).sort()).toEqual([single.reference, dates[1].reference].sort());
  expect(await opens(...mailed)).toEqual([true, true]);
  expect(send.mock.calls.flat().filter(({ recipient }) => recipient !== CORRECTED.email)).toEqual([]);
  expect((await detailOf(single)).booking).toMatchObject({ name: wrong.name, answers: [{ value: "Asthma" }] });
  const listed = (await statementOf({ ...member, token })).bookings.map(({ booking }) => booking.email);
  expect(listed).toEqual([CORRECTED.email, null, CORRECTED.email]);
});

const correctTo = ({ reference }, email, key) =>
  call("POST", `/api/admin/subscriptions/${reference}/link`, {
    headers: { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}`, ...keyed(key) },
    body: { email },
  });

test("a correction that is refused, overtaken or repeated later changes no booking", async () => {
  const member = await makeMember({ quota: { bookings: 9, per: "total" } });
  bodyOf(await correctTo(member, "typo@example.com", "first"));
  const { manageToken: token } = bodyOf(await correctTo(member, CORRECTED.email, "second"));
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 1000);
  const subscription = { reference: member.reference, token };
  const own = await book(member.service, TEN, { ...CORRECTED, subscription });
  const others = await book(member.service, at(TUESDAY, "11:00"), { email: "typo@example.com", subscription });
  await allCaughtUp();
  bodyOf(await correctTo(member, "typo@example.com", "first"));
  bodyOf(await correctTo(member, CORRECTED.email, "second"));
  expect((await correctTo(member, FRIEND.email, "second")).status).toBe(422);
  expect(await opens(own, others)).toEqual([true, true]);
});

test("a correction reaches a series that the read tables do not show yet, with one message", async () => {
  const send = mockMail();
  const member = await makeMember({ quota: { bookings: 9, per: "total" } });
  const held = vi.spyOn(Projector.prototype, "dueAtMs").mockReturnValue(null);
  const guest = { name: "Sample Member", email: `${member.service}@example.com`, consent: true, ...member.onPlan };
  const body = { ...guest, service: member.service, startsAt: TEN, repeat: { every: "week", count: 2 } };
  const { bookings } = bodyOf(await call("POST", "/api/series", { body }));
  expect((await statementOf(member)).bookings).toEqual([]);
  bodyOf(await correctTo(member, CORRECTED.email));
  held.mockRestore();
  const links = bookings.map(({ booking, manageToken: token }) => ({ ...booking, token }));
  expect(await opens(...links)).toEqual([false, false]);
  await eventually(() => expect(mailTo(send, CORRECTED.email)).toHaveLength(2));
});

test.each([CORRECTED.email, "third@example.com"])(
  "a correction that failed halfway is finished by one to %s",
  async (email) => {
    const member = await makeMember();
    const booking = await book(member.service, TEN, { email: `${member.service}@example.com`, ...member.onPlan });
    await allCaughtUp();
    expect((await whileReadTablesFail(() => correctTo(member, CORRECTED.email))).status).toBe(503);
    expect(await opens(booking)).toEqual([true]);
    bodyOf(await correctTo(member, email));
    expect(await opens(booking)).toEqual([false]);
    expect((await detailOf(booking)).booking.email).toBe(email);
  },
);

test("corrections reach the right dates while the read tables show an older state", async () => {
  const member = await makeMember({ quota: { bookings: 9, per: "total" } });
  const guest = { name: "Sample Member", email: `${member.service}@example.com`, consent: true, ...member.onPlan };
  const body = { ...guest, service: member.service, startsAt: TEN, repeat: { every: "week", count: 2 } };
  const dates = bodyOf(await call("POST", "/api/series", { body })).bookings.map(({ booking }) => booking);
  await allCaughtUp();
  vi.spyOn(Projector.prototype, "dueAtMs").mockReturnValue(null);
  bodyOf(await asStaff("POST", `/bookings/${dates[0].reference}/details`, FRIEND));
  for (const email of ["typo@example.com", CORRECTED.email]) bodyOf(await correctTo(member, email));
  const addresses = await Promise.all(dates.map(async (date) => (await detailOf(date)).booking.email));
  expect(addresses).toEqual([FRIEND.email, CORRECTED.email]);
});
