import type { Part } from "./managed.ts";

/** A visit has one currency, though not each of its parts has a price. */
export const currencyOf = (parts: readonly Part[]): string | undefined =>
  parts.find(({ booking }) => booking.price)?.booking.price?.currency;
