import { expect, test } from "vitest";
import { aService, hours } from "../../testing/catalog.ts";
import { Diary, GUEST } from "../../testing/diary.ts";
import { quote } from "../party/amend.ts";

const YEN = { amountMinor: 3300, currency: "JPY", per: "attendee" };
const EUROS = { amountMinor: 1999, currency: "EUR" };
const TOWEL = { key: "towel", name: "Towel", amountMinor: 110, maxQuantity: 3 };
const TEA = { key: "tea", name: "Tea", amountMinor: 500 };
const CLASS = { capacityUnit: "seats", attendees: { max: 5 }, rules: [hours("09:00", "12:00", { capacity: 4 })] };

const priced = (price, addOns = [TOWEL]) => aService({ ...CLASS, price, addOns });
const towels = (quantity) => ({ key: "towel", quantity });
const amend = (diary, more) => diary.run(0, { type: "amend", actor: GUEST, ...more });
const totalOf = (diary) => diary.bookings[0].price?.totalMinor;

function booked(price) {
  const diary = new Diary(priced(price));
  diary.book("09:00", { attendees: 2, addOns: price ? [towels(2)] : [] });
  return diary;
}

test.each([
  [YEN, 6820],
  [EUROS, 2219],
])("a party of two with two towels at %o costs %i", (price, totalMinor) => {
  expect(booked(price).bookings[0].price).toMatchObject({ totalMinor, currency: price.currency });
});

test.each([
  [{ addOns: [towels(4)] }, "too_high"],
  [{ addOns: [towels(1), towels(1)] }, "repeated"],
  [{ addOns: [{ key: "tea", quantity: 1 }] }, "unknown_add_on"],
  [{ expectedTotalMinor: 3000 }, "price_changed"],
  [{ expectedTotalMinor: 3300 }, "confirmed"],
])("a request with %j is %s", (more, outcome) => {
  expect(new Diary(priced(YEN)).book("09:00", more)).toBe(outcome);
});

test("agreed rates outlast a rise, and only a new add-on costs what it costs today", () => {
  const diary = booked(YEN);
  diary.service = priced({ ...YEN, amountMinor: 9000 }, [{ ...TOWEL, amountMinor: 900 }, TEA]);
  diary.move(0, "10:00");
  expect(totalOf(diary)).toBe(6820);
  amend(diary, { attendees: 3, addOns: [towels(3), { key: "tea", quantity: 1 }] });
  expect(totalOf(diary)).toBe(9900 + 330 + 500);
});

test("a booking in yen keeps its add-ons and takes none that is priced in euros", () => {
  const diary = booked(YEN);
  diary.service = priced(EUROS, [TEA]);
  expect(amend(diary, { addOns: [{ key: "tea", quantity: 1 }] })).toBe("unknown_add_on");
  amend(diary, { attendees: 1 });
  expect(diary.bookings[0].price).toMatchObject({ totalMinor: 3520, currency: "JPY" });
});

test("a free booking stays free", () => {
  const diary = booked(null);
  diary.service = priced(YEN);
  expect([amend(diary, { attendees: 3 }), totalOf(diary)]).toEqual(["confirmed", undefined]);
});

test("an amendment costs what was quoted; one that is refused or changes nothing writes nothing", () => {
  const diary = booked(YEN);
  const { revision } = diary.bookings[0];
  const { totalMinor } = quote(diary.bookings[0], diary.service, { attendees: 4, addOns: [] });
  expect(amend(diary, { attendees: 4, expectedTotalMinor: totalMinor })).toBe("price_changed");
  expect(amend(diary, { attendees: 5, addOns: [] })).toBe("party_too_large");
  expect(amend(diary, { attendees: 2, addOns: [towels(2)] })).toBe("confirmed");
  expect(diary.bookings[0].revision).toBe(revision);
  amend(diary, { attendees: 4, addOns: [], expectedTotalMinor: totalMinor });
  expect([totalOf(diary), diary.book("09:00")]).toEqual([13_200, "taken"]);
});
