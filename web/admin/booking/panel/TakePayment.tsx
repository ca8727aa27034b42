import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import type { AccountView } from "../../../../domain/booking/schemas/extras.ts";
import { PAYMENT_METHODS } from "../../../../domain/booking/state/vocabulary.ts";
import { decimalOf } from "../../../../domain/core/money.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { type MoneyRow, MoneyRows } from "../../../ui/booking/MoneyRows.tsx";
import { Statement } from "../../../ui/booking/Statement.tsx";
import { Checkbox } from "../../../ui/choices.tsx";
import { ErrorSummary } from "../../../ui/Form.tsx";
import { FormProblems, TextField } from "../../../ui/fields.tsx";
import { catalog } from "../../editing/strings.ts";
import { bookingText } from "../strings.ts";
import type { Bill } from "./bill.ts";
import { panelText } from "./strings.ts";
import { type Payment, usePayment } from "./usePayment.ts";

const text = panelText.pay;
const { money } = bookingText;
const AMOUNT = { inputMode: "decimal", autocomplete: "off" } as const;

/** It also shows how what was typed has been read. */
function rowsOf({ percent, discountMinor, dueMinor, amountMinor, tipMinor }: Bill): MoneyRow[] {
  const parts = [
    { label: percent === null ? text.discount : text.percentOff(percent), amountMinor: -discountMinor },
    { label: text.later, amountMinor: Math.min(0, amountMinor - dueMinor) },
    { label: money.tip, amountMinor: tipMinor },
  ];
  const total = { label: text.total, amountMinor: (amountMinor || 0) + (tipMinor || 0), isSum: true };
  return [...parts.filter((part) => part.amountMinor), total];
}

function BillFields({ payment: { bill, typed, type }, currency }: { payment: Payment; currency: string }): JSX.Element {
  const inCurrency = (label: string): string => catalog.money.inCurrency(label, currency);
  const isPercent = typed.isPercent || bill.percent !== null;
  return (
    <>
      <div class="pay-fields">
        <TextField
          {...AMOUNT}
          name="discount"
          label={text.discount}
          value={typed.discount}
          onChange={(discount) => type({ discount })}
        />
        <select
          class="control"
          aria-label={text.unit}
          value={isPercent ? "%" : currency}
          onChange={({ currentTarget }) =>
            type({ isPercent: currentTarget.value === "%", discount: typed.discount.replace(/\s*[%％]\s*$/, "") })
          }
        >
          <option value={currency}>{currency}</option>
          <option value="%">%</option>
        </select>
        <TextField
          {...AMOUNT}
          name="tipMinor"
          label={inCurrency(money.tip)}
          value={typed.tip}
          onChange={(tip) => type({ tip })}
        />
      </div>
      {bill.dueMinor > 0 || typed.amount !== undefined ? (
        <Checkbox
          name="isPart"
          label={text.part}
          value={typed.amount !== undefined}
          onChange={(isPart) => type({ amount: isPart ? decimalOf(bill.dueMinor, currency) : undefined })}
        />
      ) : null}
      {typed.amount !== undefined && (
        <TextField
          {...AMOUNT}
          name="amountMinor"
          label={inCurrency(text.amount)}
          value={typed.amount}
          onChange={(amount) => type({ amount })}
        />
      )}
    </>
  );
}

/** Naming the method is the last step. No button is the default, so that Enter in a field records nothing. */
function Methods({ payment: { account, bill, isInDoubt, take, submission } }: { payment: Payment }): JSX.Element {
  const { discountMinor, amountMinor, tipMinor } = bill;
  const isDiscountOnly = discountMinor > 0 && discountMinor <= account.balanceMinor && amountMinor + tipMinor === 0;
  if (isInDoubt || isDiscountOnly)
    return (
      <Button variant="primary" busy={submission.busy} onClick={() => take("other")}>
        {isInDoubt ? common.retry : text.onlyDiscount}
      </Button>
    );
  return (
    <fieldset class="field">
      <legend>{text.by}</legend>
      <div class="pay-methods">
        {PAYMENT_METHODS.map((method) => (
          <Button
            key={method}
            variant={method === "cash" || method === "card" ? "primary" : "secondary"}
            busy={submission.busy}
            onClick={() => take(method)}
          >
            {money.methods[method]}
          </Button>
        ))}
      </div>
    </fieldset>
  );
}

interface Props {
  booking: BookingView;
  account: AccountView;
  currency: string;
  onDone: () => void;
}

export function TakePayment({ booking, account, currency, onDone }: Props): JSX.Element {
  const payment = usePayment(booking, account, currency, onDone);
  const { problems } = payment.submission;
  return (
    <form class="stack" noValidate onSubmit={(event) => event.preventDefault()}>
      <ErrorSummary problems={problems} />
      <Statement account={payment.account} currency={currency} />
      <FormProblems.Provider value={problems}>
        {!payment.isInDoubt && <BillFields payment={payment} currency={currency} />}
      </FormProblems.Provider>
      <div class="pay-total" aria-live="polite">
        <MoneyRows rows={rowsOf(payment.bill)} currency={currency} />
      </div>
      <Methods payment={payment} />
      <p class="muted small">{money.offline}</p>
    </form>
  );
}
