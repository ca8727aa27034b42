import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { BILLING_UNITS } from "../../../../domain/catalog/vocabulary.ts";
import { Checkbox, Radios } from "../../../ui/choices.tsx";
import { sameFigure } from "../../editing/amount.ts";
import { CurrencyField, MoneyField } from "../../editing/MoneyField.tsx";
import { NumberField } from "../../editing/NumberField.tsx";
import { currencyOf, type Draft, type SectionProps } from "./draft.ts";
import { planEditor as text } from "./strings.ts";

const UNITS = BILLING_UNITS.map((value) => ({ value, label: text.billingUnits[value] }));

function Amounts({ draft, change, price }: SectionProps & { price: NonNullable<Draft["price"]> }): JSX.Element {
  function changeCurrency(currency: string): void {
    const carried = (minor: number): number => sameFigure(minor, price.currency, currency);
    const offMinor = draft.discount?.amountMinor;
    change({
      price: { currency, amountMinor: carried(price.amountMinor) },
      signUpFeeMinor: carried(draft.signUpFeeMinor),
      discount: offMinor === undefined ? draft.discount : { amountMinor: carried(offMinor) },
    });
  }
  return (
    <>
      <CurrencyField name="price/currency" value={price.currency} onChange={changeCurrency} />
      <div class="field-row">
        <MoneyField
          name="price/amountMinor"
          label={text.price}
          currency={price.currency}
          value={price.amountMinor}
          onChange={(amountMinor) => change({ price: { ...price, amountMinor } })}
        />
        <MoneyField
          name="signUpFeeMinor"
          label={text.signUpFee}
          currency={price.currency}
          value={draft.signUpFeeMinor}
          onChange={(signUpFeeMinor) => change({ signUpFeeMinor })}
        />
      </div>
    </>
  );
}

export function Billing(props: SectionProps): JSX.Element {
  const { draft, change, services } = props;
  const { price, signUpFeeMinor } = draft;
  const { unit, count } = draft.billingPeriod;
  // The amounts come back if the box was cleared by mistake.
  const setAside = useRef<Partial<Draft>>(null);

  function toggle(isPriced: boolean): void {
    if (isPriced) {
      change(setAside.current ?? { price: { currency: currencyOf(draft, services), amountMinor: Number.NaN } });
    } else {
      setAside.current = { price, signUpFeeMinor };
      change({ price: null, signUpFeeMinor: 0 });
    }
  }

  return (
    <>
      <Checkbox name="price" label={text.isPriced} hint={text.pricedHint} value={price !== null} onChange={toggle} />
      {price && <Amounts {...props} price={price} />}
      <Radios
        name="billingPeriod/unit"
        label={text.billingUnit}
        options={UNITS}
        value={unit}
        onChange={(chosen) => change({ billingPeriod: { unit: chosen, count: chosen === "once" ? 1 : count } })}
      />
      <div class="field-row">
        {unit !== "once" && (
          <NumberField
            name="billingPeriod/count"
            label={text.billingCounts[unit]}
            value={count}
            onChange={(typed) => change({ billingPeriod: { unit, count: typed } })}
          />
        )}
        <NumberField
          name="trialDays"
          label={text.trialDays}
          value={draft.trialDays}
          onChange={(trialDays) => change({ trialDays })}
        />
      </div>
    </>
  );
}
