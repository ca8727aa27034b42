import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { MoneyRows } from "../../../ui/booking/MoneyRows.tsx";
import { PriceSummary } from "../../../ui/booking/PriceSummary.tsx";
import { extras } from "../../../ui/booking/strings.ts";
import { priceOfAll } from "../../../ui/booking/visit-terms.ts";

/** One booking's price in its lines, or a visit's by service, with one total. */
export function PartsPrice({ parts }: { parts: readonly BookingView[] }): JSX.Element | null {
  const [first] = parts;
  const price = priceOfAll(parts.map((part) => part.price));
  if (!first || !price) return null;
  if (parts.length === 1) return <PriceSummary price={price} attendees={first.attendees} />;
  const rows = parts.flatMap((part) =>
    part.price ? { label: part.serviceName, amountMinor: part.price.totalMinor } : [],
  );
  const total = { label: extras.total, amountMinor: price.totalMinor, isSum: true };
  return <MoneyRows rows={[...rows, total]} currency={price.currency} />;
}
