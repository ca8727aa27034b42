import { SETTINGS } from "./bookings.ts";
import { asStaff, bodyOf } from "./client.ts";

let resourceCount = 0;

/** A new person, so that tests do not meet. Returns the slug. */
export async function makePerson(settings) {
  const slug = `shared-${++resourceCount}`;
  bodyOf(await asStaff("PUT", `/resources/${slug}`, { name: "Sample", kind: "staff", timezone: "UTC", ...settings }));
  return slug;
}

export const makeRoom = (settings) => makePerson({ kind: "room", ...settings });

export async function makePeople(count) {
  const people = [];
  while (people.length < count) people.push(await makePerson());
  return people;
}

export const changeService = async (slug, settings) =>
  bodyOf(await asStaff("PUT", `/services/${slug}`, { ...SETTINGS, ...settings }));

/** A staff command on a booking, such as `reassign`. */
export const atDesk = ({ reference }, action, body = {}) => asStaff("POST", `/bookings/${reference}/${action}`, body);
