import type { z } from "zod";
import type { serviceSettings } from "../../domain/catalog/service.ts";
import { priceIn } from "./prices.ts";

/** What the pottery class costs and asks, in the money of the place. */
export function potteryExtras(timezone: string): Partial<z.input<typeof serviceSettings>> {
  const { currency, amountMinor } = priceIn(timezone, 40);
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
