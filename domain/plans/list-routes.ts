import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { LISTED_STATUSES, RELATIONS, SORTS } from "./listing.ts";
import { invoiceView, planView, subscriptionView, usageView } from "./routes.ts";

const LIST_LENGTH = 4000;
/** A cursor holds a reference and the value that the list is sorted by, which may be a name. */
const CURSOR_LENGTH = LIMITS.name + 20;

const commaList = <Item extends z.ZodType<string, string>>(item: Item, description: string) =>
  field
    .line(LIST_LENGTH)
    .meta({ description })
    .transform((text) => text.split(",").flatMap((each) => each.trim() || []))
    .pipe(z.array(item))
    .optional();

const text = field.line(LIMITS.search).optional();

/** Dates are in each plan's own zone, and both ends of a range are included. */
const subscriptionFilters = z.object({
  status: z
    .enum(LISTED_STATUSES)
    .optional()
    .meta({ description: "`inactive` is any status but `trial`, `active` and `canceled`." }),
  references: commaList(field.token, "References, with commas between them."),
  plans: commaList(field.slug, "Slugs of plans, with commas between them."),
  /** Part of a name, e-mail address, phone number or reference. */
  q: text,
  startsFrom: field.date.optional(),
  startsTo: field.date.optional(),
  endsFrom: field.date.optional(),
  endsTo: field.date.optional(),
  utmSource: text,
  utmMedium: text,
  utmCampaign: text,
  sort: z.enum(SORTS).default("-createdAt").meta({ description: "With a minus sign, descending." }),
});
export type SubscriptionFilters = z.output<typeof subscriptionFilters>;

const listedSubscription = subscriptionView.extend({
  terms: planView.optional().meta({ description: "The plan as it was claimed, with `include=plan`." }),
  usage: z.array(usageView).optional(),
  invoices: z.array(invoiceView).optional(),
});
export type ListedSubscription = z.output<typeof listedSubscription>;

export const subscriptionListEndpoints = {
  "GET /api/admin/subscriptions": {
    summary: "List and search subscriptions",
    access: "staff",
    query: subscriptionFilters.extend({
      include: commaList(z.enum(RELATIONS), `Any of ${RELATIONS.join(", ")}, with commas between them.`),
      limit: field.wholeParameter(1, LIMITS.pageSize).default(50),
      cursor: field.line(CURSOR_LENGTH).optional(),
    }),
    response: z.object({ subscriptions: z.array(listedSubscription), nextCursor: z.string().nullable() }),
  },
  "GET /api/admin/subscriptions.csv": {
    summary: "Export subscriptions for a spreadsheet, with the list's filters",
    access: "manager",
    query: subscriptionFilters,
    produces: "text/csv",
    response: z.string(),
  },
} as const satisfies EndpointTable;
