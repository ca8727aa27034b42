// A booking's money, answers and participants as lines of words, so that two states can be compared line by line.

import { isCalledOff } from "../../../../domain/booking/pricing/statement.ts";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { ParticipantView } from "../../../../domain/booking/schemas/extras.ts";
import { isCharge, type LineKind } from "../../../../domain/booking/state/vocabulary.ts";
import { formatMoney } from "../../../language/money.ts";
import { formatAnswer } from "../../../ui/booking/AnswerRows.tsx";
import { rowOfLine } from "../../../ui/booking/MoneyRows.tsx";
import type { Difference } from "../../desk/replay/stop.ts";
import { bookingText } from "../strings.ts";
import { recordText } from "./strings.ts";

export interface Line {
  key: string;
  label: string;
  value: string;
}

export type Lines = (booking: BookingView) => Line[];

const { money } = bookingText;
const { party } = recordText;

export const priceLines: Lines = ({ price }) => {
  if (!price) return [];
  const addOns = price.addOns.map(({ key, name, quantity, amountMinor }) => ({
    key: `addOn/${key}`,
    label: name,
    value: `${quantity} × ${formatMoney(amountMinor, price.currency)}`,
  }));
  return [...addOns, { key: "price", label: money.price, value: formatMoney(price.totalMinor, price.currency) }];
};

export function balanceOf(dueMinor: number, currency: string): string {
  if (dueMinor === 0) return money.settled;
  return (dueMinor > 0 ? money.toPay : money.toRefund)(formatMoney(Math.abs(dueMinor), currency));
}

/** Every line of the statement. A waiter has none yet, and shows its price. */
export const accountLines: Lines = (booking) => {
  const { price, account, stage } = booking;
  if (!price || !account || stage !== "booked") return priceLines(booking);
  const { currency } = price;
  const linesOf = (isWanted: (kind: LineKind) => boolean): Line[] =>
    account.lines
      .filter(({ kind }) => isWanted(kind))
      .map((line, index, all) => ({
        key: `${line.kind}/${line.name ?? all.slice(0, index).filter(({ kind }) => kind === line.kind).length}`,
        label: rowOfLine(line, currency, isCalledOff(account.lines)).label,
        value: formatMoney(line.amountMinor, currency),
      }));
  return [
    ...linesOf(isCharge),
    { key: "owed", label: money.owed, value: formatMoney(account.owedMinor, currency) },
    ...linesOf((kind) => kind === "payment" || kind === "refund"),
    { key: "balance", label: money.balance, value: balanceOf(account.balanceMinor, currency) },
    ...linesOf((kind) => kind === "tip"),
  ];
};

export const answerLines: Lines = ({ answers }) =>
  answers.map((answer) => ({ key: `answer/${answer.key}`, label: answer.label, value: formatAnswer(answer) }));

export const nameOf = ({ name }: ParticipantView): string => name ?? party.erased;

export const describeParticipant = ({ status, isOnline, mayEdit }: ParticipantView): string =>
  [party.statuses[status], isOnline && party.isOnline, mayEdit && party.mayEdit].filter(Boolean).join(" · ");

/** Every line that either state has. */
export function compareLines(lines: Lines, before: BookingView, after: BookingView): Required<Difference>[] {
  const [old, present] = [lines(before), lines(after)];
  const valueIn = (side: Line[], key: string): string | null => side.find((line) => line.key === key)?.value ?? null;
  const gone = old.filter(({ key }) => valueIn(present, key) === null);
  return [...gone, ...present].map(({ key, label }) => ({
    key,
    label,
    before: valueIn(old, key),
    after: valueIn(present, key),
  }));
}
