import { type Answer, api, type Body } from "../../../api/client.ts";
import { type Load, useLoad } from "../../../ui/useLoad.ts";
import type { Managed } from "./managed.ts";

type Quote = "POST /api/bookings/manage/:reference/quote";

/** The price after a change, which stays unmade. Without a change it asks nothing. */
export function useQuote({ booking, token }: Managed, body: Body<Quote> | null): Load<Answer<Quote>> {
  const { reference, revision } = booking;
  return useLoad(
    (signal) =>
      body && api("POST /api/bookings/manage/:reference/quote", { params: { reference }, token, body, signal }),
    [reference, revision, JSON.stringify(body)],
  );
}
