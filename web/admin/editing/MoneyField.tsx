import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { decimalOf, readAmount } from "../../../domain/core/money.ts";
import { regionalLocale } from "../../language/locale.ts";
import { type FieldProps, SelectField, TextField } from "../../ui/fields.tsx";
import { catalog } from "./strings.ts";

const text = catalog.money;

/** An amount as people type it. Its value counts minor units, and is NaN while the text is no amount. */
export function MoneyField({ currency, ...props }: FieldProps<number> & { currency: string }): JSX.Element {
  const { value, onChange } = props;
  const read = (typed: string): number => readAmount(typed, currency) ?? Number.NaN;
  const shown = useRef("");
  if (!Number.isNaN(value) && read(shown.current) !== value) shown.current = decimalOf(value, currency);

  // Text that was no amount in one currency may be one in the next.
  useLayoutEffect(() => {
    if (Number.isNaN(value) && !Number.isNaN(read(shown.current))) onChange(read(shown.current));
  });

  function type(typed: string): void {
    shown.current = typed;
    onChange(read(typed));
  }

  return (
    <TextField
      {...props}
      label={text.inCurrency(props.label, currency)}
      inputMode="decimal"
      autocomplete="off"
      value={shown.current}
      onChange={type}
    />
  );
}

const currencyNames = new Intl.DisplayNames(regionalLocale, { type: "currency" });

/** When it changes, carry the amounts over with `sameFigure`. */
export function CurrencyField(props: Omit<FieldProps<string>, "label">): JSX.Element {
  const codes = [...new Set([...Intl.supportedValuesOf("currency"), props.value])];
  const options = codes.map((value) => ({ value, label: `${value} · ${currencyNames.of(value)}` }));
  return <SelectField {...props} label={text.currency} options={options} />;
}
