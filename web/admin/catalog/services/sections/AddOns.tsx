import type { JSX } from "preact";
import { allowsAddOnTime } from "../../../../../domain/catalog/timing-checks.ts";
import { TextField } from "../../../../ui/fields.tsx";
import { MoneyField } from "../../../editing/MoneyField.tsx";
import { NumberField, OptionalNumberField } from "../../../editing/NumberField.tsx";
import { RowList } from "../../../editing/RowList.tsx";
import { type Draft, newKey } from "../draft.ts";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const text = services.addOns;

export function AddOns({ draft, change }: SectionProps): JSX.Element {
  const { price, addOns, currency } = draft;
  if (!price && addOns.length === 0) return <p class="muted">{text.needsPrice}</p>;
  return (
    <>
      <p class="muted small">{text.hint}</p>
      <RowList<Draft["addOns"][number]>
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
            {allowsAddOnTime(draft) && (
              <OptionalNumberField
                name={`${path}/extraMinutes`}
                label={text.minutes}
                hint={text.minutesHint}
                optional
                value={addOn.extraMinutes ?? null}
                onChange={(minutes) => changeRow({ extraMinutes: minutes ?? undefined })}
              />
            )}
          </>
        )}
      </RowList>
    </>
  );
}
