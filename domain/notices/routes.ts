import { z } from "zod";
import { STAFF_NOTICES } from "../catalog/settings.ts";
import { LOCALES } from "../core/locale.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { GUEST_NOTICES, STAFF_ADDRESS_LIMIT } from "./settings.ts";

const staffAddress = z.object({
  email: field.email,
  notices: field.distinct(z.enum(STAFF_NOTICES), STAFF_NOTICES.length),
});

const mailSettings = z.object({
  replyTo: field.email.nullable().default(null),
  staff: z.array(staffAddress).max(STAFF_ADDRESS_LIMIT).default([]),
  staffLocale: z.enum(LOCALES).default("en"),
});

const mailView = z.object({
  settings: mailSettings.extend({ version: z.int() }),
  provider: z.object({ name: z.string(), isSending: z.boolean(), sender: z.string().nullable() }),
});
export type MailView = z.output<typeof mailView>;

export const noticeEndpoints = {
  "GET /api/admin/mail": {
    summary: "Read the mail settings and the provider in use",
    access: "manager",
    response: mailView,
  },
  "PUT /api/admin/mail": {
    summary: "Replace the reply address and the notices to staff",
    access: "manager",
    body: mailSettings.extend(field.basedOn),
    response: mailView,
  },
  "POST /api/admin/mail/test": {
    summary: "Send a test message; `error` is the provider's refusal, if any",
    access: "manager",
    body: z.object({ recipient: field.email }),
    response: z.object({ error: z.string().nullable() }),
  },
  "GET /api/admin/mail/preview": {
    summary: "Show one kind of message with sample data",
    access: "manager",
    query: z.object({
      notice: z.enum(GUEST_NOTICES).default("booking_confirmed"),
      audience: z.enum(["guest", "staff"]).default("guest"),
      locale: z.enum(LOCALES).default("en"),
    }),
    produces: "text/html",
    response: z.unknown(),
  },
  "GET /api/admin/bookings/:reference/message": {
    summary: "Show the message of one attempt in a booking's trail, without its manage link",
    access: "staff",
    query: z.object({ sequence: field.wholeParameter(1, Number.MAX_SAFE_INTEGER) }),
    produces: "text/html",
    response: z.unknown(),
  },
  "POST /api/admin/bookings/:reference/retry-deliveries": {
    summary: "Try a booking's parked deliveries again",
    access: "staff",
    body: z.object({}),
    response: z.object({ retried: z.int() }),
  },
} as const satisfies EndpointTable;
