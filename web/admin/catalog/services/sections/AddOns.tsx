import type { JSX } from "preact";
import { TextField } from "../../../../ui/fields.tsx";
import { MoneyField } from "../../../editing/MoneyField.tsx";
import { NumberField } from "../../../editing/NumberField.tsx";
import { RowList } from "../../../editing/RowList.tsx";
import { newKey } from "../draft.ts";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const text = services.addOns;

export function AddOns({ draft: { price, addOns, currency }, change }: SectionProps): JSX.Element {
  if (!price && addOns.length === 0) return <p class="muted">{text.needsPrice}</p>;
  return (
    <>
      <p class="muted small">{text.hint}</p>
      <RowList
        name="addOns"
        value={addOns}
        onChange={(rows) => change({ addOns: rows })}
        newRow={() => ({ key: newKey(), name: "", amountMinor: Number.NaN, maxQuantity: 1 })}
        titleOf={text.numbered}
        addLabel={text.add}
      >
        {(addOn, changeRow, path) => (
          <>
            <TextField
              name={`${path}/name`}
              label={text.name}
              autocomplete="off"
              value={addOn.name}
              onChange={(name) => changeRow({ name })}
            />
            <div class="field-row">
              <MoneyField
                name={`${path}/amountMinor`}
                label={text.amount}
                currency={currency}
                value={addOn.amountMinor}
                onChange={(amountMinor) => changeRow({ amountMinor })}
              />
              <NumberField
                name={`${path}/maxQuantity`}
                label={text.most}
                value={addOn.maxQuantity}
                onChange={(maxQuantity) => changeRow({ maxQuantity })}
              />
            </div>
          </>
        )}
      </RowList>
    </>
  );
}
