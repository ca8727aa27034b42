import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { CustomerSummary } from "../../../../domain/customers/routes.ts";
import { api } from "../../../api/client.ts";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { CustomerName } from "../../desk/customer/CustomerName.tsx";
import { CustomerPicker } from "../../desk/customer/CustomerPicker.tsx";
import { nameOf } from "../../desk/customer/wording.ts";
import { customersText } from "../strings.ts";
import type { CustomerTask } from "./record.ts";
import "../../../ui/choices.css";

const text = customersText.merge;

/** Without a `suggested` customer, it asks for the other first. */
export function MergeDialog({
  customer,
  suggested,
  onDone,
  onClose,
}: CustomerTask & { suggested?: CustomerSummary }): JSX.Element {
  const [other, setOther] = useState(suggested);
  const [remainingId, setRemainingId] = useState(customer.id);
  const choices = useRef<HTMLFieldSetElement>(null);
  useLayoutEffect(() => choices.current?.querySelector("input")?.focus(), [other]);
  const [remaining, leaving] = other?.id === remainingId ? [other, customer] : [customer, other];

  const submission = useSubmit(async () => {
    if (!leaving) return [{ field: "customer", message: text.chooseOther }];
    const result = await api("POST /api/admin/customers/:id/merge", {
      params: { id: remaining.id },
      body: { other: leaving.id },
    });
    if (result.ok) onDone({ text: text.done(nameOf(remaining)) });
    return result;
  });

  return (
    <ConfirmDialog title={text.title} confirmLabel={text.submit} {...{ submission, onClose }}>
      {!suggested && (
        <div class="merge-search" data-chosen={other !== undefined}>
          <CustomerPicker except={customer.id} onPick={setOther} />
        </div>
      )}
      {other && (
        <>
          <fieldset ref={choices} class="field merge-choices">
            <legend>{text.who}</legend>
            {[customer, other].map((each) => (
              <label key={each.id} class="choice boxed">
                <input
                  type="radio"
                  name="remaining"
                  checked={each === remaining}
                  onChange={() => setRemainingId(each.id)}
                />
                <CustomerName customer={each} />
              </label>
            ))}
          </fieldset>
          <p>{text.text(nameOf(remaining))}</p>
        </>
      )}
    </ConfirmDialog>
  );
}
