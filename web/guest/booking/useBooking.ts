import { useEffect } from "preact/hooks";
import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import { awaitsVerification, isLive } from "../../../domain/booking/state/vocabulary.ts";
import { type Answer, api } from "../../api/client.ts";
import { useLive } from "../../ui/useLive.ts";
import { type RefreshableLoad, useLoad } from "../../ui/useLoad.ts";

/** The line can move without any time changing, which is all that the live channel tells of. */
const LINE_POLL_MS = 15_000;

/** Waiting for a place, or offered one. */
export const isInLine = ({ stage, status }: BookingView): boolean => stage === "line" && isLive(status);

/** Refreshes while a booking is in line or unverified, so that what follows shows unasked. */
export function useWatching(booking: BookingView | undefined, refresh: () => Promise<void>): void {
  const watched = booking && (isInLine(booking) || awaitsVerification(booking)) ? booking.service : undefined;
  useLive(watched, { exact: refresh });
  useEffect(() => {
    if (!watched) return;
    const timer = setInterval(refresh, LINE_POLL_MS);
    // The guest comes back from the tab in which their mail's link opened.
    addEventListener("focus", refresh);
    return () => {
      clearInterval(timer);
      removeEventListener("focus", refresh);
    };
  }, [watched]);
}

export function useBooking(
  reference: string,
  token: string,
): RefreshableLoad<Answer<"GET /api/bookings/manage/:reference">> {
  const load = useLoad(
    (signal) => api("GET /api/bookings/manage/:reference", { params: { reference }, token, signal }),
    [reference, token],
  );
  useWatching(load.data?.booking, load.refresh);
  return load;
}
