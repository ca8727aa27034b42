import type { JSX } from "preact";
import type { TotalsView } from "../../../../domain/customers/routes.ts";
import { formatMoney } from "../../../language/money.ts";
import { type Figure, Figures } from "../../parts/Figures.tsx";
import { customersText } from "../strings.ts";

const text = customersText.totals;

/** Only those that are not zero. */
export function Totals({ totals }: { totals: TotalsView }): JSX.Element | null {
  const counts = (["upcoming", "visits", "noShows", "cancellations"] as const).flatMap((key): Figure[] =>
    totals[key] > 0 ? [[text[key], totals[key]]] : [],
  );
  const amounts = (label: string, minorOf: (balance: TotalsView["balances"][number]) => number): Figure[] => {
    const owed = totals.balances.filter((each) => minorOf(each) > 0);
    return owed.length > 0 ? [[label, owed.map((each) => formatMoney(minorOf(each), each.currency)).join(" + ")]] : [];
  };
  const figures = [
    ...counts,
    ...amounts(text.due, ({ dueMinor }) => dueMinor),
    ...amounts(text.refund, ({ dueMinor }) => -dueMinor),
    ...amounts(text.ahead, ({ upcomingMinor }) => upcomingMinor),
  ];
  return figures.length > 0 ? <Figures figures={figures} /> : null;
}
