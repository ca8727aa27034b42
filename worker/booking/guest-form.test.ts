import { expect, test } from "vitest";
import { erase, marked, traces } from "../operations/privacy/testing/traces.ts";
import { at, book, detailOf, makeService, TUESDAY, tryBooking } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { allCaughtUp, differences } from "../testing/ledger.ts";
import { atDesk, changeService } from "../testing/resources.ts";
import { hold, tryQueue } from "../testing/waiting.ts";

const TEN = at(TUESDAY, "10:00");
const STRICT = { requiresPhone: true, nameReading: "required" };
const GIVEN = { phone: "03-1234-5678", nameReading: "ミホン ハナコ" };
const GUEST = { name: "見本 花子", email: "guest@example.com", consent: true };

const pointersOf = ({ body }) => body.errors?.map(({ source }) => source.pointer);

test("every way in asks a guest for the number and the reading that the service requires", async () => {
  const service = await makeService({ ...STRICT, waitlist: true, offersSeries: true });
  const { reference, token } = await hold(service, TEN);
  const repeat = { every: "week", count: 2 };
  const series = { ...GUEST, service, startsAt: at(TUESDAY, "12:00"), repeat };
  const ways = [
    (given) => tryBooking(service, at(TUESDAY, "11:00"), given),
    (given) => tryBooking(service, TEN, { hold: { reference, token }, ...given }),
    (given) => tryQueue(service, TEN, given),
    (given) => call("POST", "/api/series", { body: { ...series, ...given } }),
  ];
  for (const send of ways) {
    expect(pointersOf(await send({ phone: "", nameReading: " " }))).toEqual(["/nameReading", "/phone"]);
    const answer = bodyOf(await send(GIVEN));
    expect((answer.bookings?.[0] ?? answer).booking).toMatchObject(GIVEN);
  }
});

test("staff are not held to it, nor is a repeat from before the setting", async () => {
  const service = await makeService();
  const key = crypto.randomUUID();
  const { reference } = await book(service, TEN, { key });
  await changeService(service, STRICT);
  expect((await book(service, TEN, { key })).reference).toBe(reference);
  const body = { service, startsAt: at(TUESDAY, "11:00"), name: "Sample Caller" };
  expect(bodyOf(await asStaff("POST", "/bookings", body)).booking).toMatchObject({ phone: null, nameReading: null });
});

test("a reading survives an edit, is found and exported, and goes with an erasure", async () => {
  const person = marked("dunnart");
  const booking = await book(await makeService(STRICT), TEN, { ...person, ...GIVEN, nameReading: "ダナート dunnart" });
  bodyOf(await atDesk(booking, "details", { ...person, note: "Corrected" }));
  await allCaughtUp();

  const { bookings } = bodyOf(await asStaff("GET", `/bookings?q=${encodeURIComponent("だなーと")}`));
  expect(bookings).toMatchObject([
    { reference: booking.reference, nameReading: "ダナート dunnart", note: "Corrected" },
  ]);
  expect(JSON.stringify(bodyOf(await asStaff("POST", "/personal-data", { email: person.email })))).toContain(
    "ダナート",
  );
  expect((await asStaff("GET", `/bookings.csv?service=${booking.service}`)).body).toContain("ダナート");

  bodyOf(await erase("dunnart"));
  expect([await traces("dunnart"), await differences()]).toEqual([[], []]);
});

test("a reading does not pass to whoever the booking is handed to", async () => {
  const booking = await book(await makeService(STRICT), TEN, GIVEN);
  bodyOf(await atDesk(booking, "details", { name: "Other Sample", email: "other@example.com", isHandover: true }));
  expect((await detailOf(booking)).booking.nameReading).toBeNull();
});

test("staff correct a reading, give the next guest theirs, and remove it", async () => {
  const booking = await book(await makeService(STRICT), TEN, { ...GUEST, ...GIVEN });
  const { consent: _, ...details } = { ...GUEST, phone: GIVEN.phone };
  const readingAfter = async (fields) =>
    bodyOf(await atDesk(booking, "details", { ...details, ...fields })).booking.nameReading;
  expect(await readingAfter({ nameReading: "ミモト ハナコ" })).toBe("ミモト ハナコ");
  const next = { name: "例 太郎", email: "other@example.com" };
  expect(await readingAfter({ ...next, nameReading: "レイ タロウ", isHandover: true })).toBe("レイ タロウ");
  expect(await readingAfter({ ...next, clearsNameReading: true })).toBeNull();
});
