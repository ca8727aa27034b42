import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { decimalOf, readAmount } from "../../../domain/core/money.ts";
import { regionalLocale } from "../../language/locale.ts";
import { formatMoney } from "../../language/money.ts";
import { type FieldProps, SelectField, useField } from "../../ui/fields.tsx";
import { exampleAmount } from "./amount.ts";
import { catalog } from "./strings.ts";

const text = catalog.money;

/**
 * An amount as people type it, shown back as it was understood. Its value counts minor units, and is NaN while the text
 * is no amount: submit `amountProblem` then.
 */
export function MoneyField({ currency, ...props }: FieldProps<number> & { currency: string }): JSX.Element {
  const { value, onChange } = props;
  const { control, caption, notes } = useField({ ...props, label: text.inCurrency(props.label, currency) });
  const read = (typed: string): number => readAmount(typed, currency) ?? Number.NaN;
  const isAmount = !Number.isNaN(value);
  const shown = useRef("");
  if (isAmount && read(shown.current) !== value) shown.current = decimalOf(value, currency);

  // Text that was no amount in one currency may be one in the next.
  useLayoutEffect(() => {
    if (!isAmount && !Number.isNaN(read(shown.current))) onChange(read(shown.current));
  });

  function type(typed: string): void {
    shown.current = typed;
    onChange(read(typed));
  }

  const readingId = `${control.id}-reading`;
  return (
    <div class="field">
      <label for={control.id}>{caption}</label>
      {notes}
      {/* Never empty, so that the box stays where it is while someone types. */}
      <p id={readingId} class="small">
        {!isAmount && <span class="muted">{text.suchAs(exampleAmount(currency))}</span>}
        <span aria-live="polite" aria-atomic="true">
          {isAmount && text.readAs(formatMoney(value, currency))}
        </span>
      </p>
      <input
        {...control}
        aria-describedby={`${control["aria-describedby"]} ${readingId}`}
        class="control"
        inputMode="decimal"
        autocomplete="off"
        value={shown.current}
        onInput={(event) => type(event.currentTarget.value)}
      />
    </div>
  );
}

const currencyNames = new Intl.DisplayNames(regionalLocale, { type: "currency" });

/** When it changes, carry the amounts over with `sameFigure`. */
export function CurrencyField(props: Omit<FieldProps<string>, "label">): JSX.Element {
  const codes = [...new Set([...Intl.supportedValuesOf("currency"), props.value])];
  const options = codes.map((value) => ({ value, label: `${value} · ${currencyNames.of(value)}` }));
  return <SelectField {...props} label={text.currency} options={options} />;
}
