import { detailOf } from "../../testing/bookings.ts";
import { asStaff, bodyOf } from "../../testing/client.ts";

let guestCount = 0;

/** Someone whom no other test has. */
export const newGuest = (fields) => ({
  name: `Sample Guest ${++guestCount}`,
  email: `guest-${guestCount}@example.com`,
  ...fields,
});

export const customerOf = async (booking) => (await detailOf(booking)).customer?.id;

export const pageOf = async (id) => bodyOf(await asStaff("GET", `/customers/${id}`));

export const tryOn = (id, action, body = {}) => asStaff("POST", `/customers/${id}/${action}`, body);

/** Answers with the customer as the command leaves them. */
export const on = async (...command) => bodyOf(await tryOn(...command)).customer;

export const bookAtDesk = async (service, startsAt, fields) =>
  bodyOf(await asStaff("POST", "/bookings", { service, startsAt, ...fields })).booking;

export const listed = async (query) => bodyOf(await asStaff("GET", `/customers?${new URLSearchParams(query)}`));

export const add = async (fields) => bodyOf(await asStaff("POST", "/customers", newGuest(fields))).customer;
