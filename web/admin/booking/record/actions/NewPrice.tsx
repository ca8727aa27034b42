import type { JSX } from "preact";
import type { BookingView } from "../../../../../domain/booking/schemas/answers.ts";
import { type Answer, api, type Body } from "../../../../api/client.ts";
import { formatMoney } from "../../../../language/money.ts";
import { type Load, useLoad } from "../../../../ui/useLoad.ts";
import { bookingText } from "../../strings.ts";

const QUOTE = "POST /api/admin/bookings/:reference/quote";

type Quote = Load<Answer<typeof QUOTE>>;

/** What a booking would come to after a change, which stays unmade. Without a change it asks nothing. */
export const useQuote = ({ reference, revision, price }: BookingView, body: Body<typeof QUOTE> | null): Quote =>
  useLoad(
    (signal) => price && body && api(QUOTE, { params: { reference }, body, signal }),
    [reference, revision, JSON.stringify(body)],
  );

/** What an edit does to what is owed, said before it is saved. */
export function NewPrice({
  booking: { price, account },
  quote,
}: {
  booking: BookingView;
  quote: Quote;
}): JSX.Element | null {
  if (!price || !account) return null;
  const [old, next] = [account, quote.data?.account ?? account].map(({ owedMinor }) =>
    formatMoney(owedMinor, price.currency),
  );
  return <p role="status">{old && next && old !== next && <strong>{bookingText.money.newTotal(old, next)}</strong>}</p>;
}
