import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { BookingRecord } from "../parts/load-record.ts";

export { isPast } from "../../desk/replay/step.ts";

export type { BookingRecord };

/** What every part of the booking's page is given. */
export interface Moment {
  record: BookingRecord;
  /** The sequence of the event that replay stands at; that of the last one shows the present. */
  step: number;
}

export type PanelProps = Moment & { reload: () => void };

/** The booking just after the chosen event, and just before it. */
export const statesAt = ({ record, step }: Moment): { before: BookingView | undefined; booking: BookingView } => ({
  before: record.states[step - 2],
  booking: record.states[step - 1] ?? record.booking,
});

export const erasureOf = ({ events }: BookingRecord): BookingRecord["events"][number] | undefined =>
  events.find(({ type, data }) => type === "erased" && !data.participantId && !data.before);
