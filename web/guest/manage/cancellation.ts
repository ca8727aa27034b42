import type { Scope } from "../../../domain/booking/vocabulary.ts";
import { type Answer, api } from "../../api/client.ts";
import { type Load, useLoad } from "../../ui/useLoad.ts";
import type { Managed } from "./managed.ts";

export type Terms = Answer<"GET /api/bookings/manage/:reference/cancellation-preview">;

/** What cancelling would cost now. Unless `isWanted`, it asks nothing and has no data. */
export function useCancellationTerms(
  { booking, token }: Pick<Managed, "booking" | "token">,
  scope: Scope,
  isWanted: boolean,
): Load<Terms> {
  const request = { params: { reference: booking.reference }, query: { scope }, token };
  return useLoad(
    (signal) =>
      isWanted ? api("GET /api/bookings/manage/:reference/cancellation-preview", { ...request, signal }) : null,
    [booking.reference, scope, isWanted],
  );
}
