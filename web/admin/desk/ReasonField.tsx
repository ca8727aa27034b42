import type { JSX } from "preact";
import { bookingText } from "../../strings/admin-booking.ts";
import { type FieldProps, TextArea } from "../../ui/fields.tsx";

export const ReasonField = (field: Pick<FieldProps<string>, "value" | "onChange">): JSX.Element => (
  <TextArea {...field} name="reason" label={bookingText.reason} hint={bookingText.reasonHint} optional rows={2} />
);
