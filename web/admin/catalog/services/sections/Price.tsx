import type { JSX } from "preact";
import { Radios } from "../../../../ui/choices.tsx";
import { sameFigure } from "../../../editing/amount.ts";
import { CurrencyField } from "../../../editing/MoneyField.tsx";
import { services } from "../strings.ts";
import { AddOns } from "./AddOns.tsx";
import { Fees } from "./Fees.tsx";
import type { SectionProps } from "./section.ts";

const text = services.price;

const PERS = (["booking", "attendee"] as const).map((value) => ({ value, label: text.pers[value] }));

/** All about money but the amount, which is among the basics. */
export function Price(props: SectionProps): JSX.Element {
  const { draft, change } = props;
  const { price, addOns } = draft;

  function changeCurrency(currency: string): void {
    const carried = <Item extends { amountMinor: number }>(item: Item): Item => ({
      ...item,
      amountMinor: sameFigure(item.amountMinor, draft.currency, currency),
    });
    const staffTerms = draft.staffTerms?.map(({ amountMinor, ...terms }) =>
      amountMinor === undefined ? terms : carried({ ...terms, amountMinor }),
    );
    change({ currency, price: price && { ...carried(price), currency }, addOns: addOns.map(carried), staffTerms });
  }

  return (
    <>
      <p class="muted small">{text.hint}</p>
      <CurrencyField name="price/currency" value={draft.currency} onChange={changeCurrency} />
      {price && (
        <Radios
          name="price/per"
          label={text.per}
          options={PERS}
          value={price.per}
          onChange={(per) => change({ price: { ...price, per } })}
        />
      )}
      <h3>{services.addOns.title}</h3>
      <AddOns {...props} />
      <h3>{services.fees.title}</h3>
      <Fees {...props} />
    </>
  );
}
