import { overlaps, type Span } from "../core/time/days.ts";

/** Whether a closure stands in an appointment's way. That of a session closes its own start alone. */
export const shutsOut = (closure: Span & { isSession?: boolean }, appointment: Span): boolean =>
  closure.isSession ? closure.fromMs === appointment.fromMs : overlaps(closure, appointment);
