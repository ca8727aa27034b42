/** The sequence that `?at=` names; the latest where it names none of the booking's events. */
export function readStep(at: string | null, eventCount: number): number {
  const step = Number(at);
  return Number.isInteger(step) && step >= 1 && step <= eventCount ? step : eventCount;
}

/** Whether replay stands before the record's last event. */
export const isPast = ({ record, step }: { record: { events: readonly unknown[] }; step: number }): boolean =>
  step < record.events.length;
