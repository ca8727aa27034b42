import type { JSX } from "preact";
import { MoneyRows } from "../../../ui/booking/MoneyRows.tsx";
import { PriceSummary } from "../../../ui/booking/PriceSummary.tsx";
import { extras } from "../../../ui/booking/strings.ts";
import { newBookingText as text } from "./strings.ts";
import type { Call } from "./useCall.ts";

/** What a new booking costs, line by line, or a visit service by service. */
export function QuoteSummary({ call, dates }: { call: Call; dates: number }): JSX.Element | null {
  const { services, quote, attendees } = call;
  const { prices, total, isLeast } = quote;
  if (!total) return null;
  const rows = services.flatMap(({ name }, index) => {
    const price = prices[index];
    return price ? { label: name, amountMinor: price.totalMinor } : [];
  });
  return (
    <div>
      {prices.length === 1 && prices[0] ? (
        <PriceSummary price={prices[0]} attendees={attendees} dates={dates} />
      ) : (
        <div class="price-summary">
          <MoneyRows
            rows={[...rows, { label: extras.total, amountMinor: total.totalMinor, isSum: true }]}
            currency={total.currency}
          />
        </div>
      )}
      {isLeast && <p class="muted small">{text.priceDepends}</p>}
    </div>
  );
}
