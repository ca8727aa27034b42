// Where to go or how to join, and who gets to know.

import { env } from "cloudflare:workers";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { fold } from "../../domain/booking/state/evolve.ts";
import { viewBooking, viewWithoutPeople } from "../../domain/booking/views/booking.ts";
import { homeOf } from "../../domain/core/reference.ts";
import { nameOfHome } from "../../domain/schedule/keepers.ts";
import { aService } from "../../domain/testing/catalog.ts";
import { Diary, STAFF } from "../../domain/testing/diary.ts";
import { stepsOf } from "../../domain/testing/mail.ts";
import { calendarChannel, noCalendar } from "../outside-calendars/channel.ts";
import { loadCatalog } from "../platform/catalog/load.ts";
import { at, book, cancel, change, daily, detailOf, makeService, move, TUESDAY } from "../testing/bookings.ts";
import { asStaff, bodyOf, call } from "../testing/client.ts";
import { allCaughtUp } from "../testing/ledger.ts";
import { entriesIn, entriesOf, mailTo, newAddress, openMailbox } from "../testing/mailbox.ts";
import { inside } from "../testing/objects.ts";
import { atDesk, changeService, makePerson } from "../testing/resources.ts";
import { pageOf, skipSeconds } from "../testing/waiting.ts";

beforeEach(openMailbox);
afterEach(() => vi.restoreAllMocks());

const [TEN, NOON] = [at(TUESDAY, "10:00"), at(TUESDAY, "12:00")];
const ROOMS = { modes: ["online"], meetingUrl: "https://meet.example.com/{room}" };
const LOCATION = {
  address: "1 Sample Street\nBerlin",
  arrivalNotes: "Ring twice.",
  translations: { ja: { arrivalNotes: "ベルを2回鳴らしてください。" } },
};

const lastTo = async (address) => (await mailTo(address)).at(-1);
const linkOf = async (booking) => (await detailOf(booking)).booking.meetingUrl;

async function guestOf(settings, fields) {
  const email = newAddress();
  return { email, booking: await book(await makeService(settings), TEN, { email, ...fields }) };
}

test("the address is in the mail and its entry in the guest's language, but not in a cancellation", async () => {
  const settings = { name: "Haircut", translations: { ja: { name: "カット" } }, location: LOCATION };
  const { email, booking } = await guestOf(settings, { locale: "ja" });
  const mail = await lastTo(email);
  expect(mail.subject).toBe("【予約確定】カット");
  expect(mail.text).toContain("場所: 1 Sample Street\n  Berlin\n地図: https://www.google.com/maps/search/");
  expect(mail.html).toMatch(/query=1%20Sample%20Street%2C%20Berlin"[^>]*>地図を開く/);
  expect(entriesOf(mail)).toMatchObject([
    { summary: "カット", location: "1 Sample Street, Berlin", description: expect.stringContaining("ベルを2回") },
  ]);
  bodyOf(await cancel(booking));
  expect((await lastTo(email)).text).not.toContain("Sample Street");
});

test("the desk reads the place as it was written, and a participant in the booking's language", async () => {
  const { booking } = await guestOf({ location: LOCATION, attendees: { min: 1, max: 3 } }, { locale: "ja" });
  expect((await detailOf(booking)).booking.where.arrivalNotes).toBe("Ring twice.");
  const email = newAddress();
  bodyOf(await change(booking, "participants", { name: "Sample Friend", email }));
  expect((await lastTo(email)).text).toContain("ベルを2回");
});

test("staff read the service, its add-ons and its answers in their language, and the guest in theirs", async () => {
  const desk = newAddress();
  bodyOf(
    await asStaff("PUT", "/mail", { staffLocale: "ja", staff: [{ email: desk, notices: ["booking_confirmed"] }] }),
  );
  const question = { key: "hair", label: "Hair", type: "choice", options: ["Long"] };
  const { email } = await guestOf(
    {
      name: "Haircut",
      translations: { ja: { name: "カット" } },
      price: { amountMinor: 3000, currency: "EUR" },
      addOns: [{ key: "wash", name: "Wash", amountMinor: 500, translations: { ja: { name: "シャンプー" } } }],
      questions: [{ ...question, translations: { ja: { label: "髪", optionLabels: ["ロング"] } } }],
    },
    { addOns: [{ key: "wash", quantity: 1 }], answers: { hair: "Long" } },
  );
  expect((await lastTo(email)).text).toMatch(/Haircut[\s\S]*Wash × 1[\s\S]*Hair: Long/);
  expect((await lastTo(desk)).text).toMatch(/カット[\s\S]*シャンプー × 1[\s\S]*髪：ロング/);
  bodyOf(await asStaff("PUT", "/mail", {}));
});

test("a request's link comes with its confirmation, and goes with its cancellation", async () => {
  const { email, booking } = await guestOf({ ...ROOMS, requiresConfirmation: true });
  const requested = await lastTo(email);
  expect(requested.text).toContain("You get the link once the booking is confirmed.");
  expect(JSON.stringify([requested, await pageOf(booking)])).not.toContain("meet.example");

  bodyOf(await atDesk(booking, "confirm"));
  const [link, confirmed] = [await linkOf(booking), await lastTo(email)];
  expect(link).toMatch(/^https:\/\/meet\.example\.com\/[\da-f]{20}$/);
  expect(confirmed.html).toMatch(new RegExp(`href="${link}"[^>]*>Join the meeting`));
  expect(entriesOf(confirmed)).toMatchObject([{ location: link, url: link }]);

  bodyOf(await cancel(booking));
  expect(JSON.stringify([await lastTo(email), await pageOf(booking)])).not.toContain("meet.example");
});

test("a room is one booking's, lasts through a move and a corrected name, and is left with its former guest", async () => {
  const { email, booking } = await guestOf(ROOMS);
  const other = await book(booking.service, at(TUESDAY, "15:00"), { email });
  expect(other.meetingUrl).not.toBe(booking.meetingUrl);
  bodyOf(await move(booking, NOON));
  bodyOf(await atDesk(booking, "details", { name: "Sample Guest-Smith", email }));
  expect(await linkOf(booking)).toBe(booking.meetingUrl);
  await mailTo(email);

  const next = newAddress();
  bodyOf(await atDesk(booking, "details", { name: "Another Person", email: next }));
  const link = await linkOf(booking);
  expect(link).not.toBe(booking.meetingUrl);
  expect(entriesOf(await lastTo(next))).toMatchObject([{ location: link }]);
  expect(await mailTo(email)).toEqual([]);
  const exported = JSON.stringify(bodyOf(await asStaff("POST", "/personal-data", { email })));
  expect(exported).toContain(booking.reference);
  expect(exported).not.toContain(link);
});

test("a former guest who repeats their request does not get the new room", async () => {
  const { email, booking } = await guestOf(ROOMS, { key: "first-guest" });
  bodyOf(await atDesk(booking, "details", { name: "Another Person", email: newAddress() }));
  const body = { service: booking.service, startsAt: TEN, name: "Sample Guest", email, consent: true };
  const again = await call("POST", "/api/bookings", { headers: { "idempotency-key": "first-guest" }, body });
  expect(JSON.stringify(again.body)).not.toContain(await linkOf(booking));
});

test("a booking that is shown without its people has no link", () => {
  const diary = new Diary(aService(ROOMS));
  diary.book("09:00");
  const links = [viewBooking, viewWithoutPeople].map((view) => view(diary.catalog, diary.bookings[0]).meetingUrl);
  expect(links).toEqual([expect.stringContaining("meet.example.com"), null]);
});

test("a room cannot be worked out without the installation's secret", async () => {
  const { booking } = await guestOf(ROOMS);
  const state = fold(
    await inside(nameOfHome(homeOf(booking.reference)), ({ journal }) => journal.log.trail(booking.reference)),
  );
  const catalog = await loadCatalog(env.DB);
  expect(viewBooking(catalog, state).meetingUrl).toBe(booking.meetingUrl);
  expect(viewBooking({ ...catalog, roomKey: "" }, state).meetingUrl).not.toBe(booking.meetingUrl);
});

test("a class meets in its session's room", async () => {
  const service = await makeService({ ...ROOMS, capacityUnit: "seats", rules: daily({ capacity: 5 }) });
  const links = [];
  for (const startsAt of [TEN, TEN, NOON])
    links.push((await book(service, startsAt, { email: newAddress() })).meetingUrl);
  expect(links[1]).toBe(links[0]);
  expect(links[2]).not.toBe(links[0]);
});

test("an add-on that takes time leaves its guest in the class's room", async () => {
  const service = await makeService({
    ...ROOMS,
    capacityUnit: "seats",
    rules: daily({ capacity: 5 }),
    price: { amountMinor: 1000, currency: "EUR" },
    addOns: [{ key: "questions", name: "Questions", amountMinor: 500, extraMinutes: 15 }],
  });
  const plain = await book(service, TEN, { email: newAddress() });
  const longer = await book(service, TEN, { email: newAddress(), addOns: [{ key: "questions", quantity: 1 }] });
  expect(longer).toMatchObject({ endsAt: at(TUESDAY, "11:15"), meetingUrl: plain.meetingUrl });
});

test("another person's link, or another mode, is told and changes the calendar entry", async () => {
  const staff = [await makePerson(), await makePerson({ meetingUrl: "https://meet.example.com/own,room" })];
  const settings = { staff, modes: ["online", "in_person"], meetingUrl: "https://meet.example.com/ours" };
  const { email, booking } = await guestOf({ ...settings, location: LOCATION }, { mode: "online", staff: staff[0] });
  const [first] = entriesOf(await lastTo(email));
  expect(first.location).toBe("https://meet.example.com/ours");

  bodyOf(await atDesk(booking, "reassign", { staff: staff[1] }));
  const assigned = await lastTo(email);
  expect(assigned.text).toContain("The place or the meeting link");
  expect(entriesOf(assigned)).toMatchObject([
    { uid: first.uid, location: "https://meet.example.com/own,room", url: "https://meet.example.com/own%2Croom" },
  ]);

  bodyOf(await atDesk(booking, "details", { name: booking.name, email, mode: "in_person" }));
  const changed = await lastTo(email);
  expect(JSON.stringify(changed)).not.toContain("meet.example");
  expect(entriesOf(changed)).toMatchObject([{ uid: first.uid, location: "1 Sample Street, Berlin" }]);
});

test("a person's link is not had by asking for online where the service is not given so", async () => {
  const link = "https://meet.example.com/own";
  const staffed = async (modes) => ({
    staff: [await makePerson({ meetingUrl: link })],
    modes,
    attendees: { min: 1, max: 3 },
  });
  expect((await guestOf(await staffed([]), { mode: "online" })).booking.meetingUrl).toBeNull();

  const { booking } = await guestOf(await staffed(["in_person"]));
  const email = newAddress();
  bodyOf(await change(booking, "participants", { name: "Sample Viewer", email, isOnline: true }));
  expect((await lastTo(email)).text).not.toContain(link);

  const settings = await staffed(["online"]);
  const former = (await guestOf(settings, { mode: "online" })).booking;
  await changeService(former.service, { ...settings, modes: ["in_person"] });
  expect(await linkOf(former)).toBe(link);
});

test("a participant who attends online gets the link, and the new one once the guest's is replaced", async () => {
  const settings = { ...ROOMS, modes: ["in_person", "online"], location: LOCATION, attendees: { min: 1, max: 3 } };
  const { booking } = await guestOf(settings, { mode: "in_person" });
  const [online, present] = [newAddress(), newAddress()];
  bodyOf(await change(booking, "participants", { name: "Sample Viewer", email: online, isOnline: true }));
  bodyOf(await change(booking, "participants", { name: "Sample Friend", email: present }));
  const roomIn = ({ text }) => /Meeting link: (\S+)/.exec(text)?.[1];
  const [room, inPerson] = [roomIn(await lastTo(online)), await lastTo(present)];
  expect(room).toContain("meet.example.com");
  expect([roomIn(inPerson), inPerson.text.includes("1 Sample Street"), await linkOf(booking)]).toEqual([
    undefined,
    true,
    null,
  ]);
  expect((await detailOf(booking)).participantsMeetingUrl).toBe(room);

  bodyOf(await atDesk(booking, "details", { name: "Another Person", email: newAddress(), mode: "in_person" }));
  const told = await mailTo(online);
  expect(told.map(roomIn)).toEqual([expect.stringContaining("meet.example.com")]);
  expect(roomIn(told[0])).not.toBe(room);
  expect(await mailTo(present)).toEqual([]);

  bodyOf(await asStaff("POST", "/erasures", { email: online }));
  expect((await detailOf(booking)).participantsMeetingUrl).toBeNull();
});

test("a feed tells staff the address and the link", async () => {
  skipSeconds((Date.parse(at(TUESDAY, "08:00")) - Date.now()) / 1000);
  const [online, present] = [await guestOf(ROOMS), await guestOf({ location: LOCATION })];
  const { url } = bodyOf(await asStaff("POST", "/feeds", { name: "All" }));
  await allCaughtUp();
  const feed = entriesIn((await call("GET", url.replace(/^.*\/api/, "/api"))).body);
  const locationOf = ({ booking }) => feed.find(({ uid }) => uid.startsWith(booking.reference)).location;
  expect([online, present].map(locationOf)).toEqual([online.booking.meetingUrl, "1 Sample Street, Berlin"]);
});

test("a series' message gives a link only where every date has the same", async () => {
  const textFor = async (settings) => {
    const [service, email] = [await makeService(settings), newAddress()];
    const repeat = { every: "week", count: 3 };
    bodyOf(await asStaff("POST", "/bookings/series", { service, startsAt: TEN, name: "Sample Guest", email, repeat }));
    return (await lastTo(email)).text;
  };
  expect(await textFor(ROOMS)).toContain("Meeting link: Each date has its own link");
  expect(await textFor({ ...ROOMS, meetingUrl: "https://meet.example.com/a" })).toContain(
    "link: https://meet.example.com/a",
  );
});

test("a call says who calls, and repeats only the end of a number that a guest typed", async () => {
  const called = await guestOf({ modes: ["phone"] }, { phone: "+49 30 5550 1234" });
  const { text } = await lastTo(called.email);
  expect(text).toContain("We will call you on your number ending in 1234.");
  expect(text).not.toContain("5550");
  const calling = await guestOf({ modes: ["phone"], call: { by: "guest", phone: "+49 30 5550 9876" } });
  expect((await lastTo(calling.email)).html).toContain('href="tel:+493055509876"');
});

test("an outside calendar's event has the link from the start, and loses it with the mode", () => {
  const diary = new Diary(aService({ ...ROOMS, modes: ["online", "phone"] }));
  diary.book("09:00", { mode: "online" });
  diary.run(0, { type: "edit", actor: STAFF, contact: diary.bookings[0].contact, mode: "phone" });
  const channel = calendarChannel({ ...noCalendar, name: "sample" });
  const sent = stepsOf(diary).flatMap(([event, booking, before]) =>
    channel.deliveriesFor(event, booking, diary.catalog, before),
  );
  expect(sent.map(({ notice, content }) => [notice, content.entry.location])).toEqual([
    ["calendar_create", expect.stringContaining("https://meet.example.com/")],
    ["calendar_update", ""],
  ]);
});
