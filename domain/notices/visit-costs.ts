// A visit's one bill in a message.
import { statementOf } from "../booking/pricing/statement.ts";
import type { Booking } from "../booking/state/booking.ts";
import { isLive } from "../booking/state/vocabulary.ts";
import type { Locale } from "../core/locale.ts";
import { sumOf } from "../core/sum.ts";
import { fill } from "../core/text/fill.ts";
import { type Costs, chargeOf, paymentRowsOf, termsOf, type Writer, writerOf } from "./costs.ts";
import type { Details } from "./layout.ts";
import { forEachService } from "./places.ts";

export interface VisitCosts {
  /** The parts that the message is about. */
  told: (Costs & { service: string })[];
  /** Every part that is the guest's, since a payment for one counts towards all. */
  all: Booking[];
}

function feeRowsOf({ told }: VisitCosts, { words, money }: Writer): Details {
  const charged = told.filter(({ booking }) => booking.feeMinor);
  const lines = charged.map(({ service, booking }) =>
    fill(words.part, { service, amount: money(booking.feeMinor ?? 0) }),
  );
  const total = money(sumOf(charged.map(({ booking }) => booking.feeMinor ?? 0)));
  return charged.length === 0 ? [] : [[words.fee, [total, ...(told.length > 1 ? lines : [])].join("\n")]];
}

function chargeRowsOf({ told }: VisitCosts, writer: Writer): Details {
  const { words, money } = writer;
  const charges = told.flatMap(({ service, booking }) => {
    const charge = chargeOf(booking, writer);
    return charge ? { service, ...charge } : [];
  });
  if (charges.length === 0) return [];
  const lines = charges.flatMap(({ service, totalMinor, extras }) =>
    told.length > 1
      ? [
          fill(words.part, { service, amount: money(totalMinor) }),
          ...extras.map((line) => fill(words.within, { line })),
        ]
      : extras,
  );
  return [
    [words.total, money(sumOf(charges.map(({ totalMinor }) => totalMinor)))],
    [words.includes, lines.join("\n")],
  ];
}

export function visitCostRowsOf(costs: VisitCosts, locale: Locale, time: Writer["time"]): Details {
  const { told, all } = costs;
  const writer = writerOf(locale, all.find(({ price }) => price)?.price?.currency, time);
  const { words, money } = writer;
  const isTold = ({ reference }: Booking): boolean => told.some(({ booking }) => booking.reference === reference);
  const dueMinorOf = (parts: Booking[]): number => sumOf(parts.map((part) => chargeOf(part, writer)?.totalMinor ?? 0));
  const [dueMinor, paidMinor] = [dueMinorOf(all), sumOf(all.map((part) => statementOf(part).paidMinor))];
  const terms = told
    .filter(({ booking }) => isLive(booking.status))
    .map((part) => ({ service: part.service, text: termsOf(part, writer).join("\n") }));
  return [
    ...(told.some(({ fees }) => fees) ? feeRowsOf(costs, writer) : chargeRowsOf(costs, writer)),
    [words.visitTotal, dueMinor === dueMinorOf(all.filter(isTold)) ? null : money(dueMinor)],
    ...paymentRowsOf(paidMinor, dueMinor - paidMinor, writer),
    [words.terms, forEachService(locale, terms)],
  ];
}
