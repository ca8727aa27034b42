import type { JSX } from "preact";
import { PAYMENT_METHODS, type PaymentMethod } from "../../../../domain/booking/state/vocabulary.ts";
import { Radios } from "../../../ui/choices.tsx";
import { bookingText } from "../strings.ts";

const OPTIONS = PAYMENT_METHODS.map((value) => ({ value, label: bookingText.money.methods[value] }));

interface Props {
  value: PaymentMethod | undefined;
  onChange: (method: PaymentMethod) => void;
}

/** How money changed hands. */
export const MethodField = (field: Props): JSX.Element => (
  <Radios {...field} name="method" label={bookingText.money.method} options={OPTIONS} />
);
