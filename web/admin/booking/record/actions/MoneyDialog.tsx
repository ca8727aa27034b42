import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PaymentMethod } from "../../../../../domain/booking/state/vocabulary.ts";
import { api } from "../../../../api/client.ts";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { Checkbox } from "../../../../ui/choices.tsx";
import { TextField } from "../../../../ui/fields.tsx";
import { useLoad } from "../../../../ui/useLoad.ts";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { tellingAtOnce } from "../../../desk/undo/telling.ts";
import { MoneyField } from "../../../editing/MoneyField.tsx";
import { numberProblems } from "../../../editing/problems.ts";
import { MethodField } from "../../parts/MethodField.tsx";
import { Subject } from "../../parts/Subject.tsx";
import type { ActionProps, Task } from "../../parts/task.ts";
import { overVisit, wholeOf } from "../../parts/visit.ts";
import { bookingText } from "../../strings.ts";
import { balanceOf } from "../lines.ts";
import { recordText } from "../strings.ts";
import { lastMethodIn } from "./last-method.ts";

const words = bookingText.money;

type Kind = "payments" | "refunds";

function MoneyDialog({ kind, record, settle, onClose }: ActionProps & { kind: Kind }): JSX.Element {
  const booking = wholeOf(record);
  const paid = record.visit?.bookings.find((part) => part.account?.paidMinor) ?? booking;
  const { reference, price, account } = booking;
  const currency = price?.currency ?? "XXX";
  const { balanceMinor = 0, tipsMinor = 0 } = account ?? {};
  const settlingMinor = kind === "payments" ? balanceMinor : -balanceMinor;
  const [amountMinor, setAmount] = useState(settlingMinor > 0 ? settlingMinor : Number.NaN);
  const [tipMinor, setTip] = useState<number>();
  const [chosen, setMethod] = useState<PaymentMethod | undefined>(kind === "payments" ? "cash" : undefined);
  const trail = useLoad(
    (signal) =>
      kind === "refunds"
        ? api("GET /api/admin/bookings/:reference", { params: { reference: paid.reference }, signal })
        : null,
    [paid.reference],
  );
  // Until it is known how they paid, nothing is chosen: a guess would make the till's count wrong.
  const method = chosen ?? lastMethodIn(trail.data?.events ?? []);
  const [note, setNote] = useState("");

  const submission = useSubmit(async () => {
    const problems = numberProblems({ amountMinor, tipMinor }, currency);
    if (amountMinor === 0 && !tipMinor) problems.push({ field: "amountMinor", message: words.zero });
    if (!method) return [...problems, { field: "method", message: words.noMethod }];
    if (problems.length > 0) return problems;
    const body = { amountMinor, tipMinor, method, note, ...overVisit(booking), ...tellingAtOnce() };
    return settle(await api(`POST /api/admin/bookings/:reference/${kind}`, { params: { reference }, body }));
  });

  function toggleTip(hasTip: boolean): void {
    setTip(hasTip ? Number.NaN : undefined);
    // Where nothing is left to settle, it is a tip alone.
    if (hasTip && Number.isNaN(amountMinor) && settlingMinor <= 0) setAmount(0);
  }

  const { title, submit, withTip } = recordText[kind];
  return (
    <ConfirmDialog title={title} confirmLabel={submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      <p class="muted small">{words.offline}</p>
      <MoneyField
        name="amountMinor"
        label={words.amount}
        hint={balanceOf(balanceMinor, currency)}
        currency={currency}
        value={amountMinor}
        onChange={setAmount}
      />
      {(kind === "payments" || tipsMinor > 0) && (
        <Checkbox name="hasTip" label={withTip} value={tipMinor !== undefined} onChange={toggleTip} />
      )}
      {tipMinor !== undefined && (
        <MoneyField name="tipMinor" label={words.tip} currency={currency} value={tipMinor} onChange={setTip} />
      )}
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
