import { at, keyed, makeService, TUESDAY } from "./bookings.ts";
import { asStaff, bodyOf, call } from "./client.ts";
import { makePeople } from "./resources.ts";

const GUEST = { name: "Sample Guest", email: "guest@example.com" };

const itemsOf = (items) => items.map((item) => (typeof item === "string" ? { service: item } : item));

/** An item is a service's slug, or written out. */
export const tryVisit = (items, startsAt, { key, ...fields } = {}) =>
  call("POST", "/api/visits", {
    headers: keyed(key),
    body: { items: itemsOf(items), startsAt, ...GUEST, consent: true, ...fields },
  });

export const tryVisitHold = (items, startsAt, fields) =>
  call("POST", "/api/visits/holds", { body: { items: itemsOf(items), startsAt, ...fields } });

export const tryDeskVisit = (items, startsAt, fields) =>
  asStaff("POST", "/visits", { items: itemsOf(items), startsAt, ...GUEST, ...fields });

/** The bookings of an answer, each with its manage token. */
export const partsIn = (answer) =>
  bodyOf(answer).bookings.map(({ booking, manageToken }) => ({ ...booking, token: manageToken }));

export const bookVisit = async (items, startsAt, fields) => partsIn(await tryVisit(items, startsAt, fields));

/** What staff see: every part, and the bill. */
export const visitOf = async ({ reference }) => bodyOf(await asStaff("GET", `/bookings/${reference}/visit`));

export async function visitSlots(services, query = "", date = TUESDAY) {
  return bodyOf(await call("GET", `/api/visits/availability?services=${services}&date=${date}${query}`)).slots;
}

export const onTuesday = (time) => at(TUESDAY, time);

const euros = (amountMinor) => ({ amountMinor, currency: "EUR" });

/** A cut of 30 minutes for €30 and a colour of 60 for €70, both by the same people. */
export async function makeSalon({ people = 1, cut = {}, colour = {} } = {}) {
  const staff = await makePeople(people);
  return {
    staff,
    services: [
      await makeService({ name: "Cut", staff, duration: { default: 30 }, price: euros(3000), ...cut }),
      await makeService({ name: "Colour", staff, price: euros(7000), ...colour }),
    ],
  };
}
