import type { z } from "zod";
import { likelyCurrencyIn } from "../../domain/catalog/currency.ts";
import type { serviceSettings } from "../../domain/catalog/service.ts";
import { minorDigits } from "../../domain/core/money.ts";

/** A believable price for one seat, in whole units of each currency. */
const SEAT_PRICES: Record<string, number> = {
  ...{ JPY: 4000, KRW: 40_000, CNY: 200, TWD: 1000, HKD: 300, THB: 1000, INR: 1500, AED: 150, ZAR: 500 },
  ...{ MXN: 600, BRL: 150, SEK: 400, NOK: 400, DKK: 300, PLN: 150, CZK: 800, HUF: 12_000, RON: 150 },
  ...{ TRY: 1200, UAH: 1000 },
};
const USUAL_SEAT_PRICE = 40;

/** What the pottery class costs and asks, in the money of the place. */
export function potteryExtras(timezone: string): Partial<z.input<typeof serviceSettings>> {
  const currency = likelyCurrencyIn(timezone);
  const amountMinor = (SEAT_PRICES[currency] ?? USUAL_SEAT_PRICE) * 10 ** minorDigits(currency);
  return {
    price: { currency, amountMinor, per: "attendee" },
    addOns: [{ key: "glazing", name: "Glazing and firing of one piece", amountMinor: amountMinor / 5, maxQuantity: 4 }],
    questions: [
      {
        key: "experience",
        label: "Have you worked with clay before?",
        type: "choice",
        options: ["Never", "A few times", "Often"],
      },
    ],
    cancellationFees: [{ withinHours: 24, percent: 50 }],
  };
}
