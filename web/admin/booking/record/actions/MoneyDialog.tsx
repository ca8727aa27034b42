import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PaymentMethod } from "../../../../../domain/booking/state/vocabulary.ts";
import { decimalOf, readAmount } from "../../../../../domain/core/money.ts";
import { api } from "../../../../api/client.ts";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { TextField } from "../../../../ui/fields.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { MethodField } from "../../parts/MethodField.tsx";
import { Subject } from "../../parts/Subject.tsx";
import type { ActionProps, Task } from "../../parts/task.ts";
import { bookingText } from "../../strings.ts";
import { balanceOf } from "../lines.ts";
import { recordText } from "../strings.ts";

const words = bookingText.money;
const EXAMPLE_MINOR = 2500;

type Kind = "payments" | "refunds";

function MoneyDialog({ kind, record: { booking }, settle, onClose }: ActionProps & { kind: Kind }): JSX.Element {
  const { reference, price, account } = booking;
  const currency = price?.currency ?? "XXX";
  const dueMinor = account ? account.owedMinor - account.paidMinor : 0;
  const settlingMinor = kind === "payments" ? dueMinor : -dueMinor;
  const [amount, setAmount] = useState(settlingMinor > 0 ? decimalOf(settlingMinor, currency) : "");
  const [method, setMethod] = useState<PaymentMethod>("cash");
  const [note, setNote] = useState("");

  const submission = useSubmit(async () => {
    const amountMinor = readAmount(amount, currency);
    if (!amountMinor) return [{ field: "amountMinor", message: words.badAmount(decimalOf(EXAMPLE_MINOR, currency)) }];
    const body = { amountMinor, method, note };
    return settle(await api(`POST /api/admin/bookings/:reference/${kind}`, { params: { reference }, body }));
  });

  const { title, submit } = recordText[kind];
  return (
    <ConfirmDialog title={title} confirmLabel={submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      <p class="muted small">{words.offline}</p>
      <TextField
        name="amountMinor"
        label={words.amount(currency)}
        hint={balanceOf(dueMinor, currency)}
        inputMode="decimal"
        autocomplete="off"
        value={amount}
        onChange={setAmount}
      />
      <MethodField value={method} onChange={setMethod} />
      <TextField name="note" label={words.note} hint={words.noteHint} optional value={note} onChange={setNote} />
    </ConfirmDialog>
  );
}

const taskOf = (kind: Kind): Task => ({
  words: recordText[kind],
  Dialog: (props) => <MoneyDialog {...props} kind={kind} />,
});

export const PAYMENT = taskOf("payments");
export const REFUND = taskOf("refunds");
