import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { decimalOf, minorDigits, readAmount } from "../../../domain/core/money.ts";
import type { Sum } from "../../../domain/takings/routes.ts";
import { receivedMinorOf } from "../../../domain/takings/sums.ts";
import { formatMoney } from "../../language/money.ts";
import { TextField } from "../../ui/fields.tsx";
import { takings } from "./strings.ts";

const text = takings.till;

/** What was typed, by date and currency, so that going to look at a booking does not lose it. */
const counts = new Map<string, Record<"float" | "counted", string>>();

function verdictOf(differenceMinor: number, currency: string): string {
  if (differenceMinor === 0) return text.agrees;
  return (differenceMinor > 0 ? text.over : text.short)(formatMoney(Math.abs(differenceMinor), currency));
}

/** Compares the cash that someone counts with what was recorded. Left empty, it prints as a form to fill in. */
export function Till({ title, date, cash }: { title: string; date: string; cash: Sum }): JSX.Element {
  const { currency } = cash;
  const key = `${date} ${currency}`;
  const [typed, setTyped] = useState(counts.get(key) ?? { float: "", counted: "" });
  counts.set(key, typed);
  const [left, setLeft] = useState(typed);
  const floatMinor = typed.float.trim() ? readAmount(typed.float, currency) : 0;
  const countedMinor = readAmount(typed.counted, currency);
  const expectedMinor = floatMinor === null ? null : floatMinor + receivedMinorOf(cash);
  const differenceMinor = countedMinor === null || expectedMinor === null ? null : countedMinor - expectedMinor;
  // An amount is often none while it is being typed.
  const isWrong = (name: keyof typeof typed): boolean =>
    typed[name] === left[name] && typed[name].trim() !== "" && readAmount(typed[name], currency) === null;
  return (
    <section class="card till" aria-label={title} onFocusOut={() => setLeft(typed)}>
      <h2>{title}</h2>
      <p class="muted small unprinted">{text.hint}</p>
      <div class="till-pair">
        {(["float", "counted"] as const).map((name) => (
          <TextField
            key={name}
            name={name}
            label={text[name]}
            inputMode="decimal"
            autocomplete="off"
            value={typed[name]}
            error={isWrong(name) ? text.notAmount(decimalOf(150 * 10 ** minorDigits(currency), currency)) : undefined}
            onChange={(value) => setTyped({ ...typed, [name]: value })}
          />
        ))}
      </div>
      <dl class="till-pair" aria-live="polite">
        <div>
          <dt>{text.expected}</dt>
          <dd>{expectedMinor === null ? "–" : formatMoney(expectedMinor, currency)}</dd>
        </div>
        <div>
          <dt>{text.difference}</dt>
          {differenceMinor === null ? (
            <dd class="unprinted">–</dd>
          ) : (
            <dd data-agrees={differenceMinor === 0}>{verdictOf(differenceMinor, currency)}</dd>
          )}
        </div>
      </dl>
      <p class="till-signature">{text.signed}</p>
    </section>
  );
}
