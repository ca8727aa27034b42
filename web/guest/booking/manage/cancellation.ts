import type { Scope } from "../../../../domain/booking/state/vocabulary.ts";
import { type Answer, api, type Result } from "../../../api/client.ts";
import { type Load, useLoad } from "../../../ui/useLoad.ts";
import type { Managed } from "./managed.ts";

export type Terms = Answer<"GET /api/bookings/manage/:reference/cancellation-preview">;

type Opened = Pick<Managed, "booking" | "token">;

/** What cancelling would cost now, in money and in a plan's credit. */
export function previewCancellation(
  { booking, token }: Opened,
  scope: Scope,
  signal?: AbortSignal,
): Promise<Result<Terms>> {
  const request = { params: { reference: booking.reference }, query: { scope }, token, signal };
  return api("GET /api/bookings/manage/:reference/cancellation-preview", request);
}

/** Unless `isWanted`, it asks nothing and has no data. */
export function useCancellationTerms(opened: Opened, scope: Scope, isWanted: boolean): Load<Terms> {
  return useLoad(
    (signal) => (isWanted ? previewCancellation(opened, scope, signal) : null),
    [opened.booking.reference, scope, isWanted],
  );
}
