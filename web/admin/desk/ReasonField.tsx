import type { JSX } from "preact";
import { type FieldProps, TextArea } from "../../ui/fields.tsx";
import { bookingText } from "../booking/strings.ts";

export const ReasonField = (field: Pick<FieldProps<string>, "value" | "onChange">): JSX.Element => (
  <TextArea {...field} name="reason" label={bookingText.reason} hint={bookingText.reasonHint} optional rows={2} />
);
