import { z } from "zod";
import { STAFF_NOTICES } from "../catalog/settings.ts";
import { translationsOf } from "../catalog/translations.ts";
import { LOCALES } from "../core/locale.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { MAIL_KINDS, PARAGRAPH_LIMIT, STAFF_ADDRESS_LIMIT } from "./settings.ts";

const staffAddress = z.object({
  email: field.email,
  notices: field.distinct(z.enum(STAFF_NOTICES), STAFF_NOTICES.length),
});

const mailSettings = z.object({
  replyTo: field.email.nullable().default(null),
  staff: z.array(staffAddress).max(STAFF_ADDRESS_LIMIT).default([]),
  staffLocale: z.enum(LOCALES).default("en"),
});

const words = { text: field.paragraphs(PARAGRAPH_LIMIT) };

/** One without `text` is only for the languages that it is translated into. */
const paragraph = z.object({ text: words.text.default(""), translations: translationsOf(words) });

const mailWords = z.object({ paragraphs: z.partialRecord(z.enum(MAIL_KINDS), paragraph) });

const mailView = z.object({
  words: mailWords.extend({ version: z.int() }),
  /** False where the logo is of a kind that some mail programs cannot show, so that mail has only the name. */
  isLogoMailable: z.boolean(),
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
  "PUT /api/admin/mail/words": {
    summary: "Replace the paragraphs that the business adds to each kind of mail",
    access: "manager",
    body: mailWords.extend(field.basedOn),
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
      notice: z.enum(MAIL_KINDS).default("booking_confirmed"),
      audience: z.enum(["guest", "staff"]).default("guest"),
      locale: z.enum(LOCALES).default("en"),
      /** With `isDraft`, this stands in for the saved paragraph, also when it is empty. */
      paragraph: words.text.optional(),
      isDraft: field.flagParameter.default(false),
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
