// Amounts are only ever added within one currency.

import { PAYMENT_METHODS } from "../booking/state/vocabulary.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { sumOf } from "../core/sum.ts";
import type { Sum, Tips, Total } from "./routes.ts";

/** A booking's person, as the read tables have them: `generation` tells apart those who have had one slug. */
export interface Person {
  staff: string | null;
  generation: number;
}

/** The money of one service, or with null of plans, and one person, in one part of a period. */
export interface Taking extends Total, Person {
  serviceId: number | null;
  part: number;
}

export const nameOfPerson = ({ formerNames, resources }: Catalog, { staff, generation }: Person): string | null =>
  staff && (formerNames.get(staff)?.[generation] ?? resources.get(staff)?.name ?? staff);

export const currenciesOf = (amounts: readonly { currency: string }[]): string[] =>
  [...new Set(amounts.map(({ currency }) => currency))].sort();

/** What the business keeps. */
export const netMinorOf = ({ paidMinor, refundedMinor }: Sum): number => paidMinor - refundedMinor;

/** What should be in the till or on the terminal's slip. */
export const receivedMinorOf = (sum: Sum): number => netMinorOf(sum) + sum.tipsMinor;

export function sumIn(currency: string, sums: readonly Sum[]): Sum {
  const own = sums.filter((each) => each.currency === currency);
  const all = (key: Exclude<keyof Sum, "currency">): number => sumOf(own.map((each) => each[key]));
  return { currency, paidMinor: all("paidMinor"), refundedMinor: all("refundedMinor"), tipsMinor: all("tipsMinor") };
}

export const sumsByCurrency = (sums: readonly Sum[]): Sum[] =>
  currenciesOf(sums).map((currency) => sumIn(currency, sums));

export const totalsByMethod = (totals: readonly Total[]): Total[] =>
  currenciesOf(totals).flatMap((currency) =>
    PAYMENT_METHODS.flatMap((method) => {
      const own = totals.filter((each) => each.currency === currency && each.method === method);
      return own.length > 0 ? { ...sumIn(currency, own), method } : [];
    }),
  );

/** By name, with the tips of bookings that have no person last. */
export function tipsByPerson(catalog: Catalog, takings: readonly Taking[]): Tips[] {
  const tips = new Map<string, Tips>();
  for (const { currency, method, tipsMinor, ...person } of takings.filter((each) => each.tipsMinor !== 0)) {
    const key = `${person.staff ?? ""} ${person.generation} ${currency}`;
    const own = tips.get(key) ?? { staffName: nameOfPerson(catalog, person), currency, tipsMinor: 0, cashMinor: 0 };
    own.tipsMinor += tipsMinor;
    if (method === "cash") own.cashMinor += tipsMinor;
    tips.set(key, own);
  }
  const byName = ({ staffName: a }: Tips, { staffName: b }: Tips): number =>
    a === null || b === null ? Number(a === null) - Number(b === null) : a.localeCompare(b);
  return [...tips.values()].sort((a, b) => byName(a, b) || a.currency.localeCompare(b.currency));
}
