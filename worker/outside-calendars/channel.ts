import { readIn, serviceNameOf } from "../../domain/catalog/in-locale.ts";
import type { Service } from "../../domain/catalog/service.ts";
import type { Span } from "../../domain/core/time/days.ts";
import {
  type CalendarNotice,
  calendarNoticeOf,
  staffLocaleOf,
  staffLocationOf,
} from "../../domain/outside-calendars/notices.ts";
import { type Channel, SENT, type SendResult } from "../followers/delivery/channel.ts";

export interface CalendarEntry extends Span {
  /** Identifies the entry for life. */
  reference: string;
  /** Rises with each change. */
  sequence: number;
  title: string;
  isTentative: boolean;
  /** Empty takes the one before away. Absent where it never had one, so that what staff entered there stays. */
  location?: string;
}

/** Each write must be safe to repeat. */
export interface CalendarProvider {
  readonly name: string;
  /** The times in a span that are busy outside this product. Asked before a commit, never inside it. */
  checkConflicts(service: Service, span: Span): Promise<Span[]>;
  createEvent(entry: CalendarEntry): Promise<SendResult>;
  updateEvent(entry: CalendarEntry): Promise<SendResult>;
  cancelEvent(entry: CalendarEntry): Promise<SendResult>;
}

export const noCalendar: CalendarProvider = {
  name: "noop",
  checkConflicts: async () => [],
  createEvent: async () => SENT,
  updateEvent: async () => SENT,
  cancelEvent: async () => SENT,
};

const METHODS: Record<CalendarNotice, "createEvent" | "updateEvent" | "cancelEvent"> = {
  calendar_create: "createEvent",
  calendar_update: "updateEvent",
  calendar_cancel: "cancelEvent",
};

export function calendarChannel(provider: CalendarProvider): Channel<{ notice: CalendarNotice; entry: CalendarEntry }> {
  return {
    name: "calendar",
    provider: provider.name,
    isImpersonal: true,
    isSilent: () => provider === noCalendar,
    events: { sent: "calendar_synced", failed: "calendar_failed" },
    deliveriesFor(event, booking, catalog, before) {
      // Without a calendar nothing is attempted, so the trail must not say that something was synced.
      if (provider === noCalendar) return [];
      const isTentative =
        "needsConfirmation" in event.data ? event.data.needsConfirmation === true : booking.status === "pending";
      // The confirmation that follows at once is not written again, so its link must be there already.
      const location = staffLocationOf(catalog, isTentative ? booking : { ...booking, status: "confirmed" });
      const former = before ? staffLocationOf(catalog, before) : "";
      const notice = calendarNoticeOf(event, booking, staffLocationOf(catalog, booking) !== former);
      if (notice === null) return [];
      const entry = {
        reference: booking.reference,
        sequence: event.sequence,
        title: serviceNameOf(readIn(catalog, staffLocaleOf(catalog)), booking.service),
        fromMs: booking.place.startsAtMs,
        toMs: booking.place.endsAtMs,
        isTentative,
        ...((location || former) && { location }),
      };
      return [{ notice, audience: "calendar", content: { notice, entry } }];
    },
    send: ({ content }) => provider[METHODS[content.notice]](content.entry),
    recordOf: () => ({}),
  };
}
