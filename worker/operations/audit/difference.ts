import type { Difference } from "../../../domain/operations/audit/routes.ts";

const INVARIANTS: Record<Difference["kind"], Difference["invariant"]> = {
  row_missing: "replayable",
  row_differs: "replayable",
  row_surplus: "replayable",
  projection_stalled: "replayable",
  claim_missing: "never-stranded",
  claim_leaked: "no-leak",
  oversold: "no-oversell",
};

export const differenceOf = (
  kind: Difference["kind"],
  object: string,
  reference: string | null,
  detail: string,
): Difference => ({
  invariant: INVARIANTS[kind],
  kind,
  object,
  reference,
  detail,
});
