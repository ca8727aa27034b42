import type { BookingView } from "../../../../../domain/booking/schemas/answers.ts";
import { formatDateTime } from "../../../../language/format.ts";
import { verificationText } from "./strings.ts";

/** For a booking whose stage is `unverified`: why it is held, or why it never became a booking. */
export function verificationOf({ email, expiresAt, serviceTimezone }: BookingView): string {
  const { held, never } = verificationText;
  return email && expiresAt ? held(email, formatDateTime(expiresAt, serviceTimezone)) : never;
}
