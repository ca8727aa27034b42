import { z } from "zod";
import { storedAccountView } from "../../accounts/routes.ts";
import { bookingView, eventView, notificationView } from "../../booking/schemas/answers.ts";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import * as field from "../../core/routes/fields.ts";
import { subscriptionRecord } from "../../plans/routes.ts";

const person = z.object({ email: field.email });

export const privacyEndpoints = {
  "POST /api/admin/erasures": {
    summary: "Erase one person's data everywhere, keeping the trails and the places taken",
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
      email: z.string(),
      /** Absent unless the person has signed in as a guest. */
      account: storedAccountView.optional(),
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
