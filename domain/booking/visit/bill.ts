// A visit's one bill. Each part keeps its own money, so that cancelling one, and each person's takings, need no sharing out.

import { sumOf } from "../../core/sum.ts";
import type { Adjust, RecordMoney } from "../pricing/payments.ts";
import { type Line, type Statement, statementOf } from "../pricing/statement.ts";
import type { Scoped } from "../series/together.ts";
import type { Booking } from "../state/booking.ts";
import type { LineKind } from "../state/vocabulary.ts";

const ADDED_UP: readonly LineKind[] = ["adjustment", "payment", "refund", "tip"];

/** A price and a fee are named after their part. What the guest paid at once, or was given off, is one line. */
export function addUp(statements: readonly (Statement & { name: string })[]): Statement {
  const lines = statements.flatMap(({ name, lines }) =>
    lines.map((line) => (line.kind === "price" || line.kind === "fee" ? { ...line, name } : line)),
  );
  const addedUp = ADDED_UP.flatMap((kind): Line[] => {
    const amountMinor = sumOf(lines.flatMap((line) => (line.kind === kind ? line.amountMinor : [])));
    return amountMinor === 0 ? [] : [{ kind, amountMinor, name: null, quantity: 1 }];
  });
  const total = (key: Exclude<keyof Statement, "lines">): number => sumOf(statements.map((each) => each[key]));
  return {
    lines: [...lines.filter(({ kind }) => !ADDED_UP.includes(kind)), ...addedUp],
    owedMinor: total("owedMinor"),
    paidMinor: total("paidMinor"),
    balanceMinor: total("balanceMinor"),
    tipsMinor: total("tipsMinor"),
  };
}

export const visitStatementOf = (
  parts: readonly Booking[],
  nameOf: (part: Booking) => string = ({ service }) => service,
): Statement => addUp(parts.map((part) => ({ ...statementOf(part), name: nameOf(part) })));

/** Each takes what it has room for, in order. The first takes the rest, and refuses it if it must. */
function filling(amountMinor: number, ...rounds: number[][]): number[] {
  const shares = rounds[0]?.map(() => 0) ?? [];
  let leftMinor = amountMinor;
  for (const rooms of rounds)
    for (const [index, room] of rooms.entries()) {
      const more = Math.max(0, Math.min(leftMinor, room - (shares[index] ?? 0)));
      shares[index] = (shares[index] ?? 0) + more;
      leftMinor -= more;
    }
  return shares.map((share, index) => (index === 0 ? share + leftMinor : share));
}

/** In proportion, to the minor unit. */
function sharing(amountMinor: number, weights: readonly number[]): number[] {
  const whole = BigInt(sumOf(weights));
  if (whole === 0n) return weights.map((_, index) => (index === 0 ? amountMinor : 0));
  const upTo = (count: number): number =>
    Number((BigInt(amountMinor) * BigInt(sumOf(weights.slice(0, count)))) / whole);
  return weights.map((_, index) => upTo(index + 1) - upTo(index));
}

function sharesOf(command: RecordMoney | Adjust, statements: readonly Statement[]): (RecordMoney | Adjust)[] {
  const each = (key: Exclude<keyof Statement, "lines">, sign = 1): number[] => statements.map((one) => sign * one[key]);
  if (command.type === "adjust")
    return sharing(command.amountMinor, each("owedMinor")).map((amountMinor) => ({ ...command, amountMinor }));
  const { type, amountMinor, tipMinor = 0 } = command;
  const [amounts, tips] =
    type === "pay"
      ? [filling(amountMinor, each("balanceMinor")), sharing(tipMinor, each("owedMinor"))]
      : [filling(amountMinor, each("balanceMinor", -1), each("paidMinor")), filling(tipMinor, each("tipsMinor"))];
  return amounts.map((share, index) => ({ ...command, amountMinor: share, tipMinor: tips[index] }));
}

/** A payment settles the parts in order, and a refund the overpaid first. A tip or a discount is shared by what each costs. */
export function moneyCommands(
  command: RecordMoney | Adjust,
  parts: readonly Booking[],
): Scoped<RecordMoney | Adjust>[] {
  const priced = parts.filter(({ price }) => price);
  const shares = sharesOf(command, priced.map(statementOf));
  return priced.flatMap((booking, index) => {
    const share = shares[index];
    return share && (share.amountMinor !== 0 || ("tipMinor" in share && share.tipMinor))
      ? { booking, command: share }
      : [];
  });
}
