import type { JSX } from "preact";
import { type FieldProps, TextArea } from "../../ui/fields.tsx";
import { desk } from "./strings.ts";

export const ReasonField = (field: Pick<FieldProps<string>, "value" | "onChange">): JSX.Element => (
  <TextArea {...field} name="reason" label={desk.reason} hint={desk.reasonHint} optional rows={2} />
);
