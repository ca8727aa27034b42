import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { decimalOf, readAmount } from "../../../domain/core/money.ts";
import { regionalLocale } from "../../language/locale.ts";
import { formatMoney } from "../../language/money.ts";
import { type FieldProps, SelectField, useField } from "../../ui/fields.tsx";
import { exampleAmount } from "./amount.ts";
import { catalog } from "./strings.ts";

const text = catalog.money;

type Props<Value> = FieldProps<Value> & {
  currency: string;
  placeholder?: string;
  /** What an empty box means, where that is not "no price". */
  whenEmpty?: string;
};

/** `empty` is the value of an empty box. */
function useAmount(
  { currency, placeholder, whenEmpty = text.noPrice, ...props }: Props<number | null>,
  empty: number | null,
): Record<"label" | "reading" | "box", JSX.Element> {
  const { value, onChange } = props;
  const { control, caption, notes } = useField({ ...props, label: text.inCurrency(props.label, currency) });
  const read = (typed: string): number | null =>
    typed.trim() === "" ? empty : (readAmount(typed, currency) ?? Number.NaN);
  const isUnread = Number.isNaN(value);
  const shown = useRef("");
  if (!isUnread && read(shown.current) !== value) shown.current = value === null ? "" : decimalOf(value, currency);

  // Text that was no amount in one currency may be one in the next.
  useLayoutEffect(() => {
    if (isUnread && !Number.isNaN(read(shown.current))) onChange(read(shown.current));
  });

  function type(typed: string): void {
    shown.current = typed;
    onChange(read(typed));
  }

  const readingId = `${control.id}-reading`;
  return {
    label: (
      <>
        <label for={control.id}>{caption}</label>
        {notes}
      </>
    ),
    // Never empty, so that nothing moves while someone types.
    reading: (
      <p id={readingId} class="small amount-reading">
        {value === null && <span class="muted">{whenEmpty}</span>}
        {isUnread && <span class="muted">{text.suchAs(exampleAmount(currency))}</span>}
        <span aria-live="polite" aria-atomic="true">
          {value !== null && !isUnread && text.readAs(formatMoney(value, currency))}
        </span>
      </p>
    ),
    box: (
      <input
        {...control}
        aria-describedby={`${control["aria-describedby"]} ${readingId}`}
        class="control"
        inputMode="decimal"
        autocomplete="off"
        placeholder={placeholder}
        value={shown.current}
        onInput={(event) => type(event.currentTarget.value)}
      />
    ),
  };
}

/**
 * An amount as people type it, shown back as it was understood. Its value counts minor units, and is NaN while the text
 * is no amount: submit `amountProblem` then.
 */
export function MoneyField({ onChange, ...props }: Props<number>): JSX.Element {
  const { label, reading, box } = useAmount(
    { ...props, onChange: (value) => onChange(value ?? Number.NaN) },
    Number.NaN,
  );
  return (
    <div class="field">
      {label}
      {reading}
      {box}
    </div>
  );
}

/** A price that may be left empty, which is null. */
export function OptionalMoneyField(props: Props<number | null>): JSX.Element {
  const { label, reading, box } = useAmount(props, null);
  return (
    <div class="field">
      {label}
      {box}
      {reading}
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
