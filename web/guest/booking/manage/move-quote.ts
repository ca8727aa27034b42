import type { Price } from "../../../../domain/booking/state/agreed.ts";
import { sumOf } from "../../../../domain/core/sum.ts";
import { api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { type Load, useLoad } from "../../../ui/useLoad.ts";
import type { Part } from "./managed.ts";

/** One booking as it would be after the move. */
export interface Moved {
  part: Part;
  startsAt: string;
  /** Undefined where it goes to whoever is free. */
  staff: string | null | undefined;
  price: Price | null;
  owedMinor: number;
}

/** Only the server knows how a plan's discount or a late change's fee bears on another person's rate. */
async function quote(part: Part, slot: PickedSlot, index: number, signal: AbortSignal): Promise<Result<Moved>> {
  const { booking, token } = part;
  const { startsAt, staff, amountMinor } = slot.parts?.[index] ?? { ...slot, staff: slot.staff || undefined };
  const isSameRate = !booking.price || amountMinor === undefined || amountMinor === booking.price.amountMinor;
  const request = { params: { reference: booking.reference }, token, body: { amountMinor }, signal };
  const result = isSameRate ? success(booking) : await api("POST /api/bookings/manage/:reference/quote", request);
  if (!result.ok) return result;
  return success({ part, startsAt, staff, price: result.data.price, owedMinor: result.data.account?.owedMinor ?? 0 });
}

export function useMoveQuote(ahead: readonly Part[], slot: PickedSlot): Load<Moved[]> {
  return useLoad(
    async (signal) => {
      const quotes = await Promise.all(ahead.map((part, index) => quote(part, slot, index, signal)));
      return quotes.find((each) => !each.ok) ?? success(quotes.flatMap((each) => (each.ok ? each.data : [])));
    },
    [slot, ahead.map(({ booking }) => booking.revision).join()],
  );
}

/** Undefined where nothing has a price. */
export const totalOf = (moved: readonly Moved[]): number | undefined =>
  moved.some(({ price }) => price) ? sumOf(moved.map(({ price }) => price?.totalMinor ?? 0)) : undefined;
