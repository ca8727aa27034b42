import { signal } from "@preact/signals";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { addressOf } from "../address.ts";

export const CUSTOMERS_PATH = "/admin/customers";

/** Where the way back from a customer's page leads. */
export const lastCustomersAddress = signal(CUSTOMERS_PATH);

export const customerAddress = (id: string): string => `${CUSTOMERS_PATH}/${id}`;

/** A new booking for a customer; with a visit, for its service, person and length without add-ons. */
export const bookingForAddress = (customer: string, visit?: BookingView, date?: string | null): string =>
  addressOf("/admin/new", {
    customer,
    service: visit?.service,
    staff: visit?.staff,
    duration: visit && String(visit.durationMinutes - (visit.extraMinutes ?? 0)),
    date,
  });
