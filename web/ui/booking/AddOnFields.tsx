import type { JSX } from "preact";
import type { ChosenAddOn, Price } from "../../../domain/booking/state/agreed.ts";
import { formatDuration } from "../../language/format.ts";
import { formatMoney } from "../../language/money.ts";
import { Checkbox } from "../choices.tsx";
import { SelectField } from "../fields.tsx";
import { type Offering, offeredAddOns, quantityIn, withinOffer } from "./add-ons.ts";
import { extras } from "./strings.ts";
import "./extras.css";

interface Props {
  service: Offering;
  /** The price of the booking that is being edited. Leave it out for a new booking. */
  agreed?: Price | null;
  /** Where a form has several of these, each needs its own legend and its own start for its fields' names. */
  legend?: string;
  prefix?: string;
  value: readonly ChosenAddOn[];
  onChange: (value: ChosenAddOn[]) => void;
}

/** Renders nothing where there is nothing to add. */
export function AddOnFields(props: Props): JSX.Element | null {
  const { service, agreed, legend = extras.addOns, prefix = "addOns", value, onChange } = props;
  const offered = offeredAddOns(service, agreed);
  const currency = (agreed ?? service.price)?.currency;
  if (!currency || offered.length === 0) return null;

  const fields = offered.map(({ key, name, amountMinor, maxQuantity, extraMinutes }) => {
    const money = formatMoney(amountMinor, currency);
    const amount = extraMinutes ? extras.withMinutes(money, formatDuration(extraMinutes)) : money;
    const chosen = Math.min(maxQuantity, quantityIn(value, key));
    const field = {
      name: `${prefix}/${key}`,
      onChange: (quantity: string | boolean) =>
        onChange(withinOffer(offered, [{ key, quantity: Number(quantity) }, ...value])),
    };
    if (maxQuantity === 1)
      return <Checkbox key={key} {...field} label={extras.addOn(name, amount)} value={chosen > 0} />;
    const options = Array.from({ length: maxQuantity + 1 }, (_, count) => ({
      value: String(count),
      label: count ? String(count) : extras.none,
    }));
    const label = extras.addOnEach(name, amount);
    return <SelectField key={key} {...field} label={label} value={String(chosen)} options={options} />;
  });

  return (
    <fieldset class="field add-ons">
      <legend>{legend}</legend>
      {fields}
    </fieldset>
  );
}
