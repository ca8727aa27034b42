import { LISTED_STATUSES, SORTS } from "../../../../domain/plans/listing.ts";
import type { Query } from "../../../api/client.ts";
import { addressOf } from "../../desk/address.ts";

export type Filters = Query<"GET /api/admin/subscriptions.csv">;

export const LIST_PATH = "/admin/subscriptions";
export const DATE_FILTERS = ["startsFrom", "startsTo", "endsFrom", "endsTo"] as const;
export const CAMPAIGN_FILTERS = ["utmSource", "utmMedium", "utmCampaign"] as const;
const TEXT_FILTERS = ["q", "plans", "references", ...DATE_FILTERS, ...CAMPAIGN_FILTERS] as const;

/** What an address asks for. A status or order that does not exist is left out, as the form cannot show it. */
export const readFilters = (query: URLSearchParams): Filters => ({
  ...Object.fromEntries(TEXT_FILTERS.map((name) => [name, query.get(name) ?? undefined])),
  status: LISTED_STATUSES.find((status) => status === query.get("status")),
  sort: SORTS.find((sort) => sort === query.get("sort")),
});

export const listAddress = (filters: Filters, cursor?: string): string => addressOf(LIST_PATH, { ...filters, cursor });

/** Where the same subscriptions are, as a spreadsheet. */
export const exportAddress = (filters: Filters): string => addressOf("/api/admin/subscriptions.csv", filters);
