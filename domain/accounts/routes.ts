import { z } from "zod";
import { bookingView } from "../booking/schemas/answers.ts";
import { LIMITS } from "../core/limits.ts";
import { isoInstant } from "../core/routes/answers.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { customerSubscription } from "../customers/routes.ts";

const detailsView = z.object({ email: z.string(), name: z.string().nullable(), phone: z.string().nullable() });
export type DetailsView = z.output<typeof detailsView>;

const ownBooking = z.object({ booking: bookingView, manageToken: z.string() });
export type OwnBooking = z.output<typeof ownBooking>;

const ownSubscription = z.object({ subscription: customerSubscription, manageToken: z.string() });
export type OwnSubscription = z.output<typeof ownSubscription>;

/** What is stored about an account, for its owner's export. */
export const storedAccountView = detailsView.extend({
  createdAt: isoInstant,
  signedInAt: isoInstant,
  sessionsExpireAt: z.array(isoInstant),
});
export type StoredAccountView = z.output<typeof storedAccountView>;

export const accountEndpoints = {
  "POST /api/account/links": {
    summary: "Mail a sign-in link if the address is known; the answer is the same either way",
    access: "guest",
    body: z.object({ email: field.email, locale: field.locale.optional() }),
    response: z.object({}),
  },
  "POST /api/account/session": {
    summary: "Spend a sign-in link's token for an HttpOnly guest cookie",
    access: "guest",
    body: z.object({ token: field.token }),
    response: z.object({}),
  },
  "DELETE /api/account/session": { summary: "Sign a guest out", access: "guest", response: z.object({}) },
  "GET /api/account": {
    summary: "Give the saved details of the guest who is signed in, if any, and tell whether links can be mailed",
    access: "guest",
    response: z.object({ details: detailsView.nullable(), canMail: z.boolean() }),
  },
  "PUT /api/account": {
    summary: "Save the signed-in guest's details for later bookings",
    access: "guest",
    body: z.object({ name: field.line(LIMITS.name), phone: field.phone.optional() }),
    response: z.object({ details: detailsView }),
  },
  "GET /api/account/bookings": {
    summary: "List the signed-in guest's bookings, nearest first, with their manage tokens",
    access: "guest",
    response: z.object({ upcoming: z.array(ownBooking), past: z.array(ownBooking) }),
  },
  "GET /api/account/subscriptions": {
    summary: "List the signed-in guest's subscriptions, the latest first, with their credits and manage tokens",
    access: "guest",
    response: z.object({ subscriptions: z.array(ownSubscription) }),
  },
} as const satisfies EndpointTable;
