import type { JSX } from "preact";
import { formatUnlessZero } from "./amounts.ts";

interface Props {
  label: string;
  amountMinor: number;
  currency: string;
}

/** A lesser amount in a row. Where the table has no room for its headings it brings its label, or is left out if zero. */
export const PartCell = ({ label, amountMinor, currency }: Props): JSX.Element => (
  <td class="amount part" data-label={amountMinor === 0 ? undefined : label}>
    {formatUnlessZero(amountMinor, currency)}
  </td>
);
