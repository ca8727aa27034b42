import { z } from "zod";
import { bookingView } from "../booking/schemas/answers.ts";
import { ACTOR_TYPES } from "../core/events.ts";
import { LIMITS } from "../core/limits.ts";
import { isoInstant } from "../core/routes/answers.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { planView, subscriptionView, usageView } from "../plans/routes.ts";
import { CUSTOMER_DETAILS, CUSTOMER_EVENT_TYPES, CUSTOMER_LIMITS, LIKENESSES } from "./vocabulary.ts";

/** A cursor holds an id and a name. */
const CURSOR_LENGTH = LIMITS.name + 30;
/** A reference and a comma. */
const LISTED_REFERENCE_LENGTH = 13;

const text = z.string().nullable();

const detailsView = z.object({
  id: z.string(),
  name: text,
  reading: text.meta({ description: "How the name is said, as in kana." }),
  email: text,
  phone: text,
});
export type CustomerDetailsView = z.output<typeof detailsView>;

const summaryView = detailsView.extend({ alerts: z.array(z.string()), isBlocked: z.boolean() });
export type CustomerSummary = z.output<typeof summaryView>;

const noteView = z.object({ id: z.string(), text: z.string(), isAlert: z.boolean(), at: isoInstant, author: text });
export type NoteView = z.output<typeof noteView>;

const customerView = summaryView.extend({
  notes: z.array(noteView).meta({ description: "The latest first, with those of the customers merged into this one." }),
  blockReason: text,
  merged: z.array(detailsView.extend({ into: z.string() })).meta({ description: "`into` is whom to unmerge it from." }),
});
export type CustomerView = z.output<typeof customerView>;

const totalsView = z.object({
  upcoming: z.int(),
  visits: z.int(),
  noShows: z.int(),
  cancellations: z.int(),
  balances: z.array(
    z.object({
      currency: z.string(),
      dueMinor: z.int().meta({ description: "For bookings that are over, and invoices. Negative: to refund." }),
      upcomingMinor: z.int().meta({ description: "Still to pay for bookings to come." }),
    }),
  ),
});
export type TotalsView = z.output<typeof totalsView>;

const eventView = z.object({
  sequence: z.int(),
  type: z.enum(CUSTOMER_EVENT_TYPES),
  at: isoInstant,
  actor: z.object({ type: z.enum(ACTOR_TYPES), name: text }),
  data: z
    .object({ fields: z.array(z.enum(CUSTOMER_DETAILS)), text, isAlert: z.boolean(), reason: text, other: z.string() })
    .partial(),
});
export type CustomerEventView = z.output<typeof eventView>;

const stateView = summaryView.extend({
  notes: z.array(noteView),
  blockReason: text,
  mergedInto: text,
  merged: z.array(z.string()),
});
export type CustomerStateView = z.output<typeof stateView>;

export const customerTrail = z.object({
  /** Since the latest erasure, if there was one. */
  events: z.array(eventView),
  /** The details just after each of those events. */
  details: z.array(detailsView),
  /** This one record just after the event `at`, or now. Null while nothing is written on the customer. */
  record: stateView.nullable(),
});
export type CustomerTrail = z.output<typeof customerTrail>;

export const customerSubscription = subscriptionView.extend({ terms: planView, usage: z.array(usageView) });
export type CustomerSubscription = z.output<typeof customerSubscription>;

const details = z.object({
  name: field.line(LIMITS.name),
  reading: field.line(LIMITS.name).optional(),
  email: field.email.optional(),
  phone: field.phone.optional(),
});

const other = z.object({ other: field.token });
const withReason = z.object({ reason: field.paragraphs(LIMITS.reason).optional() });
const changed = { access: "staff", response: z.object({ customer: customerView }) } as const;

export const customerEndpoints = {
  "GET /api/admin/customers": {
    summary: "List customers by name, or search them with the best matches first",
    access: "staff",
    query: z.object({
      q: field.line(LIMITS.search).optional(),
      limit: field.wholeParameter(1, LIMITS.pageSize).default(50),
      cursor: field.line(CURSOR_LENGTH).optional(),
    }),
    response: z.object({ customers: z.array(summaryView), nextCursor: text }),
  },
  "POST /api/admin/customers": {
    summary: "Add a customer, who needs an address or a number; one who is known only gains what they lack",
    body: details.extend({ note: field.paragraphs(LIMITS.note).optional() }),
    status: 201,
    ...changed,
  },
  "GET /api/admin/customers/:id": {
    summary: "Read a customer with their bookings and plans; one who was merged answers as the one who remains",
    access: "staff",
    query: z.object({ offset: field.wholeParameter(0, CUSTOMER_LIMITS.bookings).default(0) }),
    response: z.object({
      customer: customerView,
      totals: totalsView,
      bookings: z
        .array(bookingView)
        .meta({ description: "200 at a time: those to come, the soonest first, then the others, the latest first." }),
      nextOffset: z.int().nullable(),
      lastVisit: bookingView
        .nullable()
        .meta({ description: "The latest that took place or, lacking one, the latest booked." }),
      subscriptions: z.array(customerSubscription),
    }),
  },
  "GET /api/admin/customers/:id/events": {
    summary: "Read the trail of one customer's record, and the record now or just after one event",
    access: "staff",
    query: z.object({ at: field.wholeParameter(1, Number.MAX_SAFE_INTEGER).optional() }),
    response: customerTrail,
  },
  "GET /api/admin/customers/:id/duplicates": {
    summary: "Suggest customers who may be the same person",
    access: "staff",
    response: z.object({ customers: z.array(summaryView.extend({ likenesses: z.array(z.enum(LIKENESSES)) })) }),
  },
  "POST /api/admin/customers/:id/details": {
    summary:
      "Replace a customer's details; a new address is theirs from now on, and their bookings keep what they have",
    body: details,
    ...changed,
  },
  "POST /api/admin/customers/:id/notes": {
    summary: "Add a note for staff; an alert shows with each of the customer's bookings",
    body: z.object({ text: field.paragraphs(LIMITS.note), isAlert: z.boolean().default(false) }),
    ...changed,
  },
  "DELETE /api/admin/customers/:id/notes/:note": {
    summary: "Take a note or an alert off a customer's page",
    ...changed,
  },
  "POST /api/admin/customers/:id/block": {
    summary: "Keep a customer from booking online; staff can still book for them",
    body: withReason,
    ...changed,
  },
  "POST /api/admin/customers/:id/unblock": {
    summary: "Let a customer book online again",
    body: z.object({}),
    ...changed,
  },
  "POST /api/admin/customers/:id/merge": { summary: "Merge another customer into this one", body: other, ...changed },
  "POST /api/admin/customers/:id/unmerge": { summary: "Undo a merge", body: other, ...changed },
  "POST /api/admin/customers/:id/cancel-bookings": {
    summary: "Cancel a customer's coming bookings and places in line, up to 200 in one call",
    access: "staff",
    body: withReason,
    response: z.object({ cancelled: z.array(z.string()), remaining: z.int() }),
  },
  "GET /api/admin/alerts": {
    summary: "Give the customers' alerts for up to 200 bookings; a booking without any is left out",
    access: "staff",
    query: z.object({
      references: field
        .line(LIMITS.pageSize * LISTED_REFERENCE_LENGTH)
        .meta({ description: "References, with commas between them." }),
    }),
    response: z.object({
      bookings: z.array(z.object({ reference: z.string(), customer: z.string(), alerts: z.array(z.string()) })),
    }),
  },
} as const satisfies EndpointTable;
