import { env } from "cloudflare:workers";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { signIn } from "../fair-use/testing/guests.ts";
import { backUp, restoreAfresh } from "../operations/backup/testing/records.ts";
import { at, cancel, detailOf, freeStarts, SETTINGS, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call, outcomeOf } from "../testing/client.ts";
import { allCaughtUp, differences, mockMail } from "../testing/ledger.ts";
import { eventually } from "../testing/objects.ts";
import { becomes, hold, pageOf, queue, skipSeconds, statusesOf, tryHold } from "../testing/waiting.ts";

const WITH_MAIL = { NOTIFICATION_PROVIDER: "resend", RESEND_API_KEY: "re_sample", MAIL_FROM: "bookings@example.com" };
const TEN = at(TUESDAY, "10:00");

let sent: ReturnType<typeof mockMail>;
let serial = 0;
beforeEach(() => {
  sent = mockMail();
});
afterEach(() => vi.restoreAllMocks());

const saveService = (slug, more, settings) =>
  call("PUT", `/api/admin/services/${slug}`, {
    body: { ...SETTINGS, verifiesEmail: true, ...more },
    headers: { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` },
    settings,
  });

async function setUp(more) {
  const service = `verified-${++serial}`;
  bodyOf(await saveService(service, more, WITH_MAIL));
  return { service, email: `${service}@example.com` };
}

const post = (path, body, headers) => call("POST", path, { body, headers, settings: WITH_MAIL });
const withToken = ({ booking, manageToken }) => ({ ...booking, token: manageToken });
const form = (guest, more) => ({ startsAt: TEN, name: "Sample Guest", consent: true, ...guest, ...more });
const book = async (guest, more, headers) => withToken(bodyOf(await post("/api/bookings", form(guest, more), headers)));
const act = ({ reference, token }, action, more, headers) =>
  post(`/api/bookings/manage/${reference}/${action}`, { token, ...more }, headers);

const mailTo = (email) => sent.mock.calls.map(([message]) => message).filter(({ recipient }) => recipient === email);

async function subjectsTo(email) {
  await allCaughtUp();
  return mailTo(email).map(({ subject }) => subject.split(":")[0]);
}

const linkTo = (email) =>
  eventually(() => {
    const [, token, proof] = /#token=(\w+)&verify=(\w+)/.exec(mailTo(email).at(-1).text);
    return { token, proof };
  });

test("it cannot be switched on without mail, and asks nothing of guests if mail goes", async () => {
  const refused = await saveService("unmailed");
  expect([refused.status, refused.body.errors[0].source.pointer]).toEqual([422, "/verifiesEmail"]);
  const guest = await setUp();
  bodyOf(await saveService(guest.service, { name: "Renamed" }));
  expect(bodyOf(await call("POST", "/api/bookings", { body: form(guest) })).booking.status).toBe("confirmed");
});

test("only the mailed link confirms, and nothing that the API answers contains it", async () => {
  const guest = await setUp({ reminderMinutes: [60] });
  const booking = await book(guest);
  expect(booking).toMatchObject({ status: "held", stage: "unverified" });
  expect(Date.parse(booking.expiresAt) - Date.parse(booking.createdAt)).toBeCloseTo(1_800_000, -3);
  expect(await freeStarts(guest.service, TUESDAY)).not.toContain(TEN);
  const { proof } = await linkTo(guest.email);
  await allCaughtUp();
  expect(JSON.stringify([booking, await pageOf(booking), await detailOf(booking), await backUp()])).not.toContain(
    proof,
  );

  const other = await book({ ...guest, email: `other.${guest.email}` }, { startsAt: at(TUESDAY, "11:00") });
  const attempts = [
    act(booking, "verify"),
    act(booking, "verify", { proof: booking.token }),
    act(other, "verify", { proof }),
    act({ ...other, token: booking.token }, "verify", { proof }),
    act(booking, "accept", { proof }),
    act(booking, "reschedule", { startsAt: at(TUESDAY, "12:00") }),
    act(booking, "participants", { name: "Sample Friend", email: "friend@example.com" }),
    post("/api/bookings", form(guest, { hold: { reference: booking.reference, token: booking.token } })),
  ];
  expect((await Promise.all(attempts)).map(({ status }) => status)).toEqual([422, 422, 422, 404, 409, 409, 409, 409]);
  await call("GET", `/api/bookings/manage/${booking.reference}/verify?token=${booking.token}&proof=${proof}`);
  expect(await statusesOf(booking, other)).toEqual(["held", "held"]);

  const { booking: verified } = bodyOf(await act(booking, "verify", { proof }));
  expect(verified).toMatchObject({ status: "confirmed", stage: "booked", expiresAt: null });
  expect(outcomeOf(await act(booking, "verify", { proof }))).toBe(200);
  expect(await subjectsTo(guest.email)).toEqual(["Please confirm your booking", "Confirmed"]);
  skipSeconds(1801);
  expect(await statusesOf(booking, other)).toEqual(["confirmed", "expired"]);
});

test("unconfirmed, it frees its time, owes nothing and mails no more", async () => {
  const guest = await setUp({ price: { amountMinor: 5000, currency: "EUR" }, checkInGraceMinutes: 5 });
  const booking = await book(guest);
  const { proof } = await linkTo(guest.email);
  skipSeconds(1801);
  expect((await act(booking, "verify", { proof })).body.errors[0].meta.reason).toBe("verification_lapsed");
  expect((await pageOf(booking)).booking).toMatchObject({
    status: "expired",
    isNoShow: false,
    account: { owedMinor: 0 },
  });
  expect(await freeStarts(guest.service, TUESDAY)).toContain(TEN);
  expect(await subjectsTo(guest.email)).toHaveLength(1);
});

test("a hold that is submitted lapses at its new time, and stops counting as an open hold", async () => {
  const guest = await setUp({ holdSeconds: 3600, verifySeconds: 60 });
  const bookings = [];
  for (const time of ["09:00", "10:00", "11:00", "12:00"]) {
    const startsAt = at(TUESDAY, time);
    const { reference, token } = await hold(guest.service, startsAt, { address: "192.0.2.1" });
    bookings.push(await book(guest, { startsAt, hold: { reference, token } }));
    expect(bookings.at(-1)).toMatchObject({ reference, stage: "unverified" });
  }
  skipSeconds(61);
  expect(await statusesOf(...bookings)).toEqual(Array(4).fill("expired"));
  expect(outcomeOf(await tryHold(guest.service, TEN))).toBe(201);
});

test("staff hear of a request only once it is verified, and then confirm it as any other", async () => {
  const guest = await setUp({ requiresConfirmation: true });
  const desk = `desk.${guest.email}`;
  bodyOf(await asStaff("PUT", "/mail", { staff: [{ email: desk, notices: ["booking_created"] }] }));
  const booking = await book(guest);
  expect(await subjectsTo(desk)).toEqual([]);
  expect(bodyOf(await act(booking, "verify", await linkTo(guest.email))).booking.status).toBe("pending");
  expect(await subjectsTo(desk)).toEqual(["To confirm"]);
  bodyOf(await asStaff("POST", `/bookings/${booking.reference}/confirm`, {}));
  expect(await subjectsTo(guest.email)).toEqual(["Please confirm your booking", "Request received", "Confirmed"]);
});

test("staff's bookings and a signed-in guest's own need no link, and both can confirm without one", async () => {
  const guest = await setUp({ requiresConfirmation: true });
  const staff = { authorization: `Bearer ${env.ADMIN_SHARED_SECRET}` };
  const cookie = await signIn(guest.email);
  const time = (clock) => ({ startsAt: at(TUESDAY, clock) });
  expect(bodyOf(await post("/api/admin/bookings", form(guest), staff)).booking.status).toBe("confirmed");
  expect((await book(guest, time("11:00"), cookie)).status).toBe("pending");

  const forAnother = await book({ ...guest, email: "another@example.com" }, time("12:00"), cookie);
  expect([forAnother.status, outcomeOf(await act(forAnother, "verify", {}, cookie))]).toEqual([
    "held",
    "invalid_input",
  ]);
  const vouched = bodyOf(await asStaff("POST", `/bookings/${forAnother.reference}/confirm`, {}));
  expect(vouched.booking.status).toBe("confirmed");
  expect(bodyOf(await act(await book(guest, time("13:00")), "verify", {}, cookie)).booking.status).toBe("pending");
});

test("a series gets one link, which confirms every date, and one confirmation", async () => {
  const guest = await setUp();
  const answer = await post("/api/series", form(guest, { repeat: { every: "week", count: 3 } }));
  const dates = bodyOf(answer).bookings.map(withToken);
  bodyOf(await cancel(dates[1]));
  bodyOf(await act(dates[0], "verify", await linkTo(guest.email)));
  expect(await statusesOf(...dates)).toEqual(["confirmed", "cancelled", "confirmed"]);
  expect(await subjectsTo(guest.email)).toEqual(["Please confirm your booking", "Confirmed"]);
  expect(mailTo(guest.email).map(({ text }) => /(\d) dates/.exec(text)[1])).toEqual(["3", "2"]);
});

test("the link of a date that was released alone still confirms the others, however often it is followed", async () => {
  const guest = await setUp();
  const answer = await post("/api/series", form(guest, { repeat: { every: "week", count: 3 } }));
  const dates = bodyOf(answer).bookings.map(withToken);
  const link = await linkTo(guest.email);
  bodyOf(await cancel(dates[0]));
  expect((await act(dates[0], "verify")).status).toBe(422);
  for (const _ of [1, 2]) expect(bodyOf(await act(dates[0], "verify", link)).booking.status).toBe("cancelled");
  expect(await statusesOf(...dates)).toEqual(["cancelled", "confirmed", "confirmed"]);
  expect(await subjectsTo(guest.email)).toEqual(["Please confirm your booking", "Confirmed"]);
});

test("the line is no way round it: an offer is taken by its mailed link, or is then held for one", async () => {
  const { service, email } = await setUp({ waitlist: true });
  const byToken = await queue(service, TEN, { email });
  await becomes(byToken, "held");
  expect(bodyOf(await act(byToken, "accept")).booking).toMatchObject({ status: "held", stage: "unverified" });
  expect((await subjectsTo(email)).at(-1)).toBe("Please confirm your booking");

  const byLink = await queue(service, TEN, { email: `next.${email}` });
  skipSeconds(3601);
  await becomes(byToken, "expired");
  expect(bodyOf(await act(byLink, "accept", await linkTo(`next.${email}`))).booking.status).toBe("confirmed");
});

test("a plan's credit is held with it, and comes back if it lapses", async () => {
  const guest = await setUp();
  const plan = { name: "Sample", timezone: "UTC", services: [guest.service], quota: { bookings: 1, per: "total" } };
  bodyOf(await asStaff("PUT", `/plans/${guest.service}`, plan));
  const claimed = bodyOf(await post(`/api/plans/${guest.service}/claim`, form(guest)));
  const subscription = { reference: claimed.subscription.reference, token: claimed.manageToken };
  await book(guest, { subscription });
  const second = () => post("/api/bookings", form(guest, { subscription, startsAt: at(TUESDAY, "11:00") }));
  expect(outcomeOf(await second())).toBe("quota_exhausted");
  skipSeconds(1801);
  expect(outcomeOf(await second())).toBe(201);
});

test("it counts against a customer's limit until it lapses, and once only when confirmed", async () => {
  const guest = await setUp({ customerLimit: { bookings: 1, per: "day" } });
  await book(guest);
  await linkTo(guest.email);
  const second = () => post("/api/bookings", form(guest, { startsAt: at(TUESDAY, "11:00") }));
  expect(outcomeOf(await second())).toBe("limit_reached");
  skipSeconds(1801);
  const booking = withToken(bodyOf(await second()));
  await allCaughtUp();
  expect(bodyOf(await act(booking, "verify", await linkTo(guest.email))).booking.status).toBe("confirmed");
  skipSeconds(1801);
  expect(outcomeOf(await post("/api/bookings", form(guest)))).toBe("limit_reached");
});

test("a corrected address gets a link of its own, and the first one's stops working", async () => {
  const guest = await setUp();
  const booking = await book(guest);
  const first = await linkTo(guest.email);
  const email = `right.${guest.email}`;
  bodyOf(await asStaff("POST", `/bookings/${booking.reference}/details`, { name: "Sample Guest", email }));
  const second = await linkTo(email);
  expect(outcomeOf(await act(booking, "verify", first))).toBe("not_found");
  expect(outcomeOf(await act(booking, "verify", { ...second, proof: first.proof }))).toBe("invalid_input");
  expect(bodyOf(await act(booking, "verify", second)).booking.status).toBe("confirmed");
});

test("an erased one cannot be confirmed, and a restored one can", async () => {
  const guest = await setUp();
  const stranger = { ...guest, email: `erased.${guest.email}` };
  const [kept, erased] = [await book(guest), await book(stranger, { startsAt: at(TUESDAY, "11:00") })];
  const [keptLink, erasedLink] = [await linkTo(guest.email), await linkTo(stranger.email)];
  bodyOf(await asStaff("POST", "/erasures", { email: stranger.email }));
  await allCaughtUp();
  await restoreAfresh();
  expect((await act(erased, "verify", erasedLink)).status).toBeGreaterThan(400);
  expect(bodyOf(await act(kept, "verify", keptLink)).booking.status).toBe("confirmed");
  await allCaughtUp();
  expect(await differences()).toEqual([]);
});

test("a number becomes its customer's only once the booking is confirmed", async () => {
  const guest = await setUp();
  const { id } = bodyOf(await asStaff("POST", "/customers", { name: "Sample Guest", email: guest.email })).customer;
  const phone = async () => bodyOf(await asStaff("GET", `/customers/${id}`)).customer.phone;
  const { reference } = await book(guest, { phone: "0900 666666" });
  await allCaughtUp();
  expect(await phone()).toBeNull();
  bodyOf(await asStaff("POST", `/bookings/${reference}/confirm`, {}));
  await eventually(async () => expect(await phone()).toBe("0900 666666"));
});
