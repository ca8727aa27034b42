import { z } from "zod";
import { storedAccountView } from "../../accounts/routes.ts";
import { bookingView, eventView, notificationView } from "../../booking/schemas/answers.ts";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import * as field from "../../core/routes/fields.ts";
import { CUSTOMER_ID } from "../../customers/identity.ts";
import { customerTrail } from "../../customers/routes.ts";
import { subscriptionRecord } from "../../plans/routes.ts";

const person = z
  .object({
    email: field.email.optional(),
    customer: z
      .string()
      .regex(CUSTOMER_ID, field.because("bad_customer"))
      .optional()
      .meta({ description: "An id, in place of `email`." }),
    everywhere: z
      .boolean()
      .optional()
      .meta({ description: "Visit every day, for when the read tables cannot be trusted." }),
  })
  .refine(
    ({ email, customer }) => email !== undefined || customer !== undefined,
    field.because("required", {}, ["email"]),
  )
  .refine(
    ({ email, customer }) => email === undefined || customer === undefined,
    field.because("email_or_customer", {}, ["customer"]),
  );
export type Person = z.output<typeof person>;

export const privacyEndpoints = {
  "POST /api/admin/erasures": {
    summary: "Erase one person's data, by address or as a customer, keeping the trails and the places taken",
    access: "admin",
    body: person,
    response: z.object({ erased: z.int(), references: z.array(z.string()) }),
  },
  // A POST, so that the address stays out of URLs.
  "POST /api/admin/personal-data": {
    summary: "Export everything that is stored about one person",
    access: "admin",
    body: person,
    response: z.object({
      /** Null for a customer who has none. */
      email: z.string().nullable(),
      /** What staff have written on them: one record, and one more for each customer merged with them. */
      customers: z.array(customerTrail),
      /** Absent unless the person has signed in as a guest. */
      account: storedAccountView.optional(),
      /** Those at the further addresses of customers who are merged. */
      otherAccounts: z.array(storedAccountView),
      subscriptions: z.array(subscriptionRecord),
      bookings: z.array(
        z.object({
          booking: bookingView,
          events: z.array(eventView),
          /** The booking just after each event, which shows details that were edited since. */
          states: z.array(bookingView),
          notifications: z.array(notificationView),
        }),
      ),
    }),
  },
  "GET /api/admin/retention": {
    summary: "Tell how many days after its end a booking's personal data is erased",
    access: "admin",
    response: z.object({ days: z.int().nullable() }),
  },
} as const satisfies EndpointTable;
