import { z } from "zod";
import { businessContact } from "../catalog/contact.ts";
import { translationsOf } from "../catalog/translations.ts";
import { LIMITS } from "../core/limits.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { readColour } from "./accent.ts";
import { LOGO_LIMIT_KB } from "./logo.ts";

const colour = z
  .string()
  .refine((typed) => readColour(typed) !== null, field.because("bad_colour"))
  .overwrite((typed) => readColour(typed) ?? typed);

const words = { consentText: field.paragraphs(LIMITS.description), contact: field.line(LIMITS.reason) };

const branding = z.object({
  name: field.line(LIMITS.name).nullable().default(null),
  accent: colour.nullable().default(null),
  consentText: words.consentText.nullable().default(null),
  contact: words.contact.nullable().default(null),
  /** Without them the saved ones stay, so that a client from before they existed wipes none. */
  translations: translationsOf(words),
});

const brandingView = z.object({
  branding: branding.extend({ version: z.int() }),
  logo: z.object({ url: z.string().nullable(), version: z.int() }),
});
export type BrandingView = z.output<typeof brandingView>;

const contactView = z.object({ contact: businessContact.extend({ version: z.int() }) });

const logoBasedOn = z.object({ version: field.wholeParameter(0, Number.MAX_SAFE_INTEGER).optional() });

export const brandingEndpoints = {
  "GET /api/admin/branding": {
    summary: "Read the business's name, colour, consent text, contact line and logo",
    access: "manager",
    response: brandingView,
  },
  "PUT /api/admin/branding": {
    summary: "Replace the business's name, colour, consent text and contact line",
    access: "manager",
    body: branding.extend(field.basedOn),
    response: brandingView,
  },
  "GET /api/admin/contact": {
    summary: "Read the business's address, map link, arrival notes and phone number",
    access: "staff",
    response: contactView,
  },
  "PUT /api/admin/contact": {
    summary: "Replace the business's address, map link, arrival notes and phone number",
    access: "manager",
    body: businessContact.extend(field.basedOn),
    response: contactView,
  },
  "PUT /api/admin/logo": {
    summary: `Replace the logo with a PNG, JPEG or WebP picture of at most ${LOGO_LIMIT_KB} kB`,
    access: "manager",
    query: logoBasedOn.extend({ aspect: z.coerce.number<number>().min(0.01).max(100).default(1) }),
    consumes: "image/*",
    response: brandingView,
  },
  "DELETE /api/admin/logo": {
    summary: "Remove the logo",
    access: "manager",
    query: logoBasedOn,
    response: brandingView,
  },
  "GET /api/logo/:hash": { summary: "Fetch the logo", access: "guest", produces: "image/*", response: z.unknown() },
} as const satisfies EndpointTable;
