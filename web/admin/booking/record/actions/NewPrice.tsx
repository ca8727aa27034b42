import type { JSX } from "preact";
import type { Price } from "../../../../../domain/booking/state/agreed.ts";
import { formatMoney } from "../../../../language/money.ts";
import { bookingText } from "../../strings.ts";

/** What an edit does to the price, said before it is saved. */
export function NewPrice({ before, after }: { before: Price | null; after: Price | null }): JSX.Element | null {
  if (!before || !after) return null;
  const [old, next] = [formatMoney(before.totalMinor, before.currency), formatMoney(after.totalMinor, after.currency)];
  return <p role="status">{old !== next && <strong>{bookingText.money.newPrice(old, next)}</strong>}</p>;
}
