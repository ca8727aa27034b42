import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../../../api/client.ts";
import { formatMoney } from "../../../../language/money.ts";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { Radios } from "../../../../ui/choices.tsx";
import { TextField } from "../../../../ui/fields.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { desk } from "../../../desk/strings.ts";
import { tellingAtOnce } from "../../../desk/undo/telling.ts";
import { MoneyField } from "../../../editing/MoneyField.tsx";
import { numberProblems } from "../../../editing/problems.ts";
import { Subject } from "../../parts/Subject.tsx";
import type { ActionProps, Task } from "../../parts/task.ts";
import { overVisit, wholeOf } from "../../parts/visit.ts";
import { bookingText } from "../../strings.ts";
import { recordText } from "../strings.ts";

const words = recordText.adjust;

type Kind = keyof typeof words.kinds;

function AdjustDialog({ record, settle, onClose }: ActionProps): JSX.Element {
  const booking = wholeOf(record);
  const { reference, price, account } = booking;
  const currency = price?.currency ?? "XXX";
  const owedMinor = account?.owedMinor ?? 0;
  const kinds: Kind[] = owedMinor > 0 ? ["discount", "surcharge", "waive"] : ["surcharge"];
  const [kind, setKind] = useState<Kind>(kinds[0] ?? "surcharge");
  const [typedMinor, setTyped] = useState(Number.NaN);
  const [reason, setReason] = useState("");
  const amountMinor = { discount: -typedMinor, surcharge: typedMinor, waive: -owedMinor }[kind];
  const afterMinor = owedMinor + amountMinor;

  const submission = useSubmit(async () => {
    const problems = numberProblems({ amountMinor }, currency);
    if (amountMinor === 0) problems.push({ field: "amountMinor", message: bookingText.money.zero });
    if (!reason.trim()) problems.push({ field: "reason", message: words.noReason });
    if (problems.length > 0) return problems;
    const request = { params: { reference }, body: { amountMinor, reason, ...overVisit(booking), ...tellingAtOnce() } };
    return settle(await api("POST /api/admin/bookings/:reference/adjustments", request));
  });

  return (
    <ConfirmDialog title={words.title} confirmLabel={words.submit} submission={submission} onClose={onClose}>
      <Subject booking={booking} />
      <Radios
        name="kind"
        label={words.kind}
        options={kinds.map((value) => ({ value, label: words.kinds[value] }))}
        value={kind}
        onChange={setKind}
      />
      {kind !== "waive" && (
        <MoneyField
          name="amountMinor"
          label={bookingText.money.amount}
          currency={currency}
          value={typedMinor}
          onChange={setTyped}
        />
      )}
      <TextField name="reason" label={desk.reason} hint={desk.reasonHint} value={reason} onChange={setReason} />
      <p role="status">
        {afterMinor >= 0 && amountMinor !== 0 && (
          <strong>
            {bookingText.money.newTotal(formatMoney(owedMinor, currency), formatMoney(afterMinor, currency))}
          </strong>
        )}
      </p>
    </ConfirmDialog>
  );
}

export const ADJUST: Task = { words, Dialog: AdjustDialog };
