import type { JSX } from "preact";
import { isCalledOff } from "../../../domain/booking/pricing/statement.ts";
import type { AccountView } from "../../../domain/booking/schemas/extras.ts";
import { isCharge, type LineKind } from "../../../domain/booking/state/vocabulary.ts";
import { type MoneyRow, MoneyRows, rowOfLine } from "./MoneyRows.tsx";
import { extras } from "./strings.ts";

/** The charges and their total, then what was paid, what is left, and any tip. */
function statementRowsOf({ lines, owedMinor, balanceMinor }: AccountView, currency: string): MoneyRow[] {
  const rowsOf = (isWanted: (kind: LineKind) => boolean): MoneyRow[] =>
    lines.filter(({ kind }) => isWanted(kind)).map((line) => rowOfLine(line, currency, isCalledOff(lines)));
  const charges = rowsOf(isCharge);
  const isPlain =
    charges.length <= 1 && lines.every(({ kind, quantity }) => (kind === "price" && quantity === 1) || !isCharge(kind));
  const moved = rowsOf((kind) => kind === "payment" || kind === "refund");
  const balance = {
    label: balanceMinor < 0 ? extras.toRefund : extras.toPay,
    amountMinor: Math.abs(balanceMinor),
    isSum: true,
  };
  return [
    ...(isPlain ? [] : charges),
    ...(isPlain || charges.length > 1 || !isCalledOff(lines)
      ? [{ label: extras.total, amountMinor: owedMinor, isSum: true }]
      : []),
    ...(moved.length > 0 ? [...moved, balance] : []),
    ...rowsOf((kind) => kind === "tip"),
  ];
}

export const Statement = ({ account, currency }: { account: AccountView; currency: string }): JSX.Element => (
  <MoneyRows rows={statementRowsOf(account, currency)} currency={currency} />
);
