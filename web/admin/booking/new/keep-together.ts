// A booking finds its customer by its address or number. So one that is made for a caller who has neither, or who
// gives another, comes to a customer of its own.
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { CustomerDetailsView } from "../../../../domain/customers/routes.ts";
import { api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";

/** Merges the other into the caller, whose record gains the address or number that it lacked. */
export async function mergeInto(caller: CustomerDetailsView, other: CustomerDetailsView): Promise<Result<unknown>> {
  const params = { id: caller.id };
  const merged = await api("POST /api/admin/customers/:id/merge", { params, body: { other: other.id } });
  if (!merged.ok) return merged;
  const { name, reading, email, phone } = merged.data.customer;
  if ((email || !other.email) && (phone || !other.phone)) return merged;
  const body = {
    name: name ?? "",
    reading: reading ?? "",
    email: email ?? other.email ?? "",
    phone: phone ?? other.phone ?? "",
  };
  return api("POST /api/admin/customers/:id/details", { params, body });
}

/**
 * Keeps new bookings with the caller where that is no guess: nothing that the record had was replaced, and nobody else
 * is known at what was added. Otherwise it answers with the customer whom they came to, for staff to decide.
 */
export async function keepTogether(
  caller: CustomerDetailsView,
  booking: BookingView,
): Promise<Result<CustomerDetailsView | null>> {
  const { reference, email, phone, series, visit } = booking;
  if (caller.email ? email === caller.email : caller.phone && !email && phone === caller.phone) return success(null);
  const read = await api("GET /api/admin/bookings/:reference", { params: { reference } });
  if (!read.ok) return read;
  const id = read.data.customer?.id;
  if (!id || id === caller.id) return success(null);
  const other = await api("GET /api/admin/customers/:id", { params: { id } });
  if (!other.ok) return other;
  const { customer, bookings, subscriptions } = other.data;
  const isNew =
    subscriptions.length + customer.notes.length + customer.merged.length === 0 &&
    customer.name === booking.name &&
    bookings.every(
      (each) =>
        each.reference === reference ||
        (series && each.series?.id === series.id) ||
        (visit && each.visit?.id === visit.id),
    );
  if (!isNew || caller.email || (caller.phone && caller.phone !== phone)) return success(customer);
  const merged = await mergeInto(caller, customer);
  return merged.ok ? success(null) : merged;
}
