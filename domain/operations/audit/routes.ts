import { z } from "zod";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import { pageAnswer, pageRequest } from "../paging.ts";

const DIFFERENCE_KINDS = [
  "row_missing",
  "row_differs",
  "row_surplus",
  "projection_stalled",
  "claim_missing",
  "claim_leaked",
  "oversold",
] as const;

const difference = z.object({
  invariant: z.enum(["replayable", "never-stranded", "no-leak", "no-oversell"]),
  kind: z.enum(DIFFERENCE_KINDS),
  /** The keeper or home in which it was found, such as `day/3/25002`. */
  object: z.string(),
  reference: z.string().nullable(),
  /** Names the table and columns, or the keeper and instant. It never holds personal data. */
  detail: z.string(),
  /** For `oversold`: up to twenty of the bookings that share the instant. */
  involved: z.array(z.string()).optional(),
  /** `object` for people: the service, person or room, and the date. Absent if the catalog does not know it. */
  owner: z.object({ name: z.string(), date: z.iso.date() }).optional(),
});
export type Difference = z.output<typeof difference>;

const checked = pageAnswer.extend({ ok: z.boolean(), differences: z.array(difference) });

export const auditEndpoints = {
  "POST /api/admin/ledger/verify": {
    summary: "Compare the events with the read tables and the claims, a page at a time",
    access: "admin",
    body: pageRequest,
    response: checked,
  },
  "POST /api/admin/ledger/rebuild": {
    summary: "Write the read tables again from the events, a page at a time",
    access: "admin",
    body: pageRequest,
    response: checked,
  },
} as const satisfies EndpointTable;
