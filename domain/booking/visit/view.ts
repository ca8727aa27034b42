import type { Catalog } from "../../catalog/catalog.ts";
import { sumOf } from "../../core/sum.ts";
import type { AccountView } from "../schemas/extras.ts";
import type { Booking } from "../state/booking.ts";
import { viewBooking } from "../views/booking.ts";
import { addUp } from "./bill.ts";

/** The one bill, in the reader's language. Null where no part has a price. */
export function viewVisitAccount(catalog: Catalog, parts: readonly Booking[]): AccountView | null {
  const accounts = parts.flatMap((part) => {
    const { account, serviceName } = viewBooking(catalog, part);
    return account ? { ...account, name: serviceName } : [];
  });
  if (accounts.length === 0) return null;
  return {
    ...addUp(accounts),
    feeFloorMinor: sumOf(accounts.map(({ feeFloorMinor }) => feeFloorMinor)),
    adjustedMinor: sumOf(accounts.map(({ adjustedMinor }) => adjustedMinor)),
  };
}
