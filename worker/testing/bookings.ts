import { asStaff, bodyOf, call } from "./client.ts";

export const [TUESDAY, WEDNESDAY, THURSDAY] = ["2038-06-15", "2038-06-16", "2038-06-17"];

export const at = (date, time) => `${date}T${time}:00.000Z`;

export const daily = (rule) => [{ weekdays: [1, 2, 3, 4, 5, 6, 7], start: "09:00", end: "17:00", ...rule }];

/** One guest an hour, from nine to five in UTC. */
export const SETTINGS = {
  name: "Sample",
  timezone: "UTC",
  duration: { default: 60 },
  horizonDays: null,
  rules: daily(),
};

let serviceCount = 0;

/** A new service has its own objects, so tests do not meet. Returns its slug. */
export async function makeService(settings) {
  const slug = `sample-${++serviceCount}`;
  bodyOf(await asStaff("PUT", `/services/${slug}`, { ...SETTINGS, ...settings }));
  return slug;
}

export const keyed = (key) => (key ? { "idempotency-key": key } : {});

export const tryBooking = (service, startsAt, { key, ...fields } = {}) =>
  call("POST", "/api/bookings", {
    headers: keyed(key),
    body: { service, startsAt, name: "Sample Guest", email: "guest@example.com", consent: true, ...fields },
  });

/** The booking, with its manage token. */
export async function book(service, startsAt, fields) {
  const { booking, manageToken } = bodyOf(await tryBooking(service, startsAt, fields));
  return { ...booking, token: manageToken };
}

export const change = ({ reference, token }, action, { key, ...fields }) =>
  call("POST", `/api/bookings/manage/${reference}/${action}`, { headers: keyed(key), body: { token, ...fields } });

export const move = (booking, startsAt, fields) => change(booking, "reschedule", { startsAt, ...fields });

export const cancel = (booking, fields = {}) => change(booking, "cancel", fields);

/** What staff see: the booking, its events and its notifications. */
export const detailOf = async ({ reference }) => bodyOf(await asStaff("GET", `/bookings/${reference}`));

export async function freeStarts(service, date) {
  const { slots } = bodyOf(await call("GET", `/api/availability?service=${service}&date=${date}`));
  return slots.map((slot) => slot.startsAt);
}
