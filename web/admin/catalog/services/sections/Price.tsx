import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { likelyCurrencyIn } from "../../../../../domain/catalog/currency.ts";
import { Checkbox, Radios } from "../../../../ui/choices.tsx";
import { sameFigure } from "../../../editing/amount.ts";
import { CurrencyField, MoneyField } from "../../../editing/MoneyField.tsx";
import type { Draft } from "../draft.ts";
import { services } from "../strings.ts";
import type { SectionProps } from "./section.ts";

const text = services.price;

const PERS = (["booking", "attendee"] as const).map((value) => ({ value, label: text.pers[value] }));

export function Price({ draft: { price, addOns, cancellationFees, timezone }, change }: SectionProps): JSX.Element {
  // Add-ons and fees go with the price, and come back if the box was cleared by mistake.
  const setAside = useRef<Partial<Draft>>(null);

  function toggle(isPriced: boolean): void {
    if (isPriced) {
      const currency = likelyCurrencyIn(timezone);
      change(setAside.current ?? { price: { currency, amountMinor: Number.NaN, per: "booking" } });
    } else {
      setAside.current = { price, addOns, cancellationFees };
      change({ price: null, addOns: [], cancellationFees: [] });
    }
  }

  function changeCurrency(currency: string): void {
    if (!price) return;
    const carried = <Item extends { amountMinor: number }>(item: Item): Item => ({
      ...item,
      amountMinor: sameFigure(item.amountMinor, price.currency, currency),
    });
    change({ price: { ...carried(price), currency }, addOns: addOns.map(carried) });
  }

  return (
    <>
      <Checkbox name="price" label={text.isPriced} hint={text.hint} value={price !== null} onChange={toggle} />
      {price && (
        <>
          <div class="field-row">
            <CurrencyField name="price/currency" value={price.currency} onChange={changeCurrency} />
            <MoneyField
              name="price/amountMinor"
              label={text.amount}
              currency={price.currency}
              value={price.amountMinor}
              onChange={(amountMinor) => change({ price: { ...price, amountMinor } })}
            />
          </div>
          <Radios
            name="price/per"
            label={text.per}
            options={PERS}
            value={price.per}
            onChange={(per) => change({ price: { ...price, per } })}
          />
        </>
      )}
    </>
  );
}
