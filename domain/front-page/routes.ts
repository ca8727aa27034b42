import { z } from "zod";
import { businessContact } from "../catalog/contact.ts";
import { serviceView } from "../catalog/schemas.ts";
import { serviceSettings } from "../catalog/service.ts";
import { LIMITS } from "../core/limits.ts";
import { isoInstant } from "../core/routes/answers.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { planView } from "../plans/routes.ts";
import { FRONT_PAGE_LIMITS } from "./limits.ts";
import { frontPageSettings } from "./settings.ts";

const { pictureKb, servicesAtOnce, nextFreeDays } = FRONT_PAGE_LIMITS;

const listing = serviceView
  .pick({
    slug: true,
    name: true,
    description: true,
    category: true,
    timezone: true,
    duration: true,
    attendees: true,
    price: true,
    modes: true,
  })
  .extend({
    ...serviceSettings.pick({ staff: true, staffTerms: true, translations: true }).shape,
  });

const person = frontPageSettings.shape.people
  .unwrap()
  .element.pick({ line: true, translations: true })
  .extend({ slug: z.string(), name: z.string(), photoUrl: z.string().nullable() });

const frontPageView = frontPageSettings
  .pick({ tagline: true, about: true, translations: true, privacyUrl: true, legalUrl: true })
  .extend({
    title: z.string(),
    picture: z.object({ url: z.string(), focus: z.int() }).nullable(),
    services: z.array(listing),
    people: z.array(person),
    /** `days` run from Monday to Sunday. */
    hours: z
      .object({ timezone: z.string(), days: z.array(z.array(z.object({ start: z.string(), end: z.string() }))) })
      .nullable(),
    ...businessContact.shape,
    plans: z.array(planView),
  });
export type FrontPageView = z.output<typeof frontPageView>;

/** The page's settings and the business's contact are edited as one, under one version. */
const edited = frontPageSettings.extend(businessContact.shape);

const savedFrontPage = edited.extend({ version: z.int() });
export type SavedFrontPage = z.output<typeof savedFrontPage>;

const nextFree = z.object({
  service: z.string(),
  /** Null: nothing is free in the days that are looked at. */
  startsAt: isoInstant.nullable(),
});
export type NextFree = z.output<typeof nextFree>;

export const frontPageEndpoints = {
  "GET /api/front-page": {
    summary: "Read the business's front page, with its translations",
    access: "guest",
    mayBeMissing: true,
    response: z.object({ frontPage: frontPageView }),
  },
  "GET /api/front-page/next-free": {
    summary: `Find the next free time within ${nextFreeDays} days of up to ${servicesAtOnce} services`,
    access: "guest",
    query: z.object({
      services: field
        .line(servicesAtOnce * (LIMITS.slug + 1))
        .meta({ description: "Slugs, with commas between them. One whose times cannot be told is left out." })
        .refine(
          (list) => list.split(",").length <= servicesAtOnce,
          field.because("too_many", { limit: servicesAtOnce }),
        ),
      staff: field.slug.optional(),
    }),
    response: z.object({ times: z.array(nextFree) }),
  },
  "GET /api/admin/front-page": {
    summary: "Read the front page's settings, and the business's address and phone number",
    access: "staff",
    response: z.object({ frontPage: savedFrontPage }),
  },
  "PUT /api/admin/front-page": {
    summary: "Replace the front page's settings, and the business's address and phone number",
    access: "manager",
    body: edited.extend(field.basedOn),
    response: z.object({ frontPage: savedFrontPage }),
  },
  "POST /api/admin/pictures": {
    summary: `Upload a PNG, JPEG or WebP picture of at most ${pictureKb} kB. It is kept for a day, and while the front page names it`,
    access: "manager",
    consumes: "image/*",
    status: 201,
    response: z.object({ picture: z.object({ hash: z.string(), url: z.string() }) }),
  },
  "GET /api/pictures/:hash": {
    summary: "Fetch a picture of the front page",
    access: "guest",
    produces: "image/*",
    response: z.unknown(),
  },
} as const satisfies EndpointTable;
