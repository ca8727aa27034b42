import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { api } from "../../../api/client.ts";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { TextArea } from "../../../ui/fields.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { customerAddress } from "../../desk/customer/address.ts";
import { nameOf } from "../../desk/customer/wording.ts";
import { ReasonField } from "../../desk/ReasonField.tsx";
import { desk } from "../../desk/strings.ts";
import { returnTo } from "../../parts/Done.tsx";
import { checkDetails, DetailsFields } from "../details/DetailsFields.tsx";
import { customersText as text } from "../strings.ts";
import type { CustomerTask } from "./record.ts";

export function EditDialog({ customer, onDone, onClose }: CustomerTask): JSX.Element {
  const { id, name, reading, phone, email } = customer;
  const [details, setDetails] = useState({
    name: name ?? "",
    reading: reading ?? "",
    phone: phone ?? "",
    email: email ?? "",
  });
  const submission = useSubmit(async () => {
    const problems = checkDetails(details);
    if (problems.length > 0) return problems;
    const result = await api("POST /api/admin/customers/:id/details", { params: { id }, body: details });
    if (!result.ok) return result;
    // A record that nothing ties to its old address takes the id of the new one.
    if (result.data.customer.id === id) onDone({ text: text.edit.done });
    else returnTo(customerAddress(result.data.customer.id), { text: text.edit.done });
    return result;
  });
  return (
    <ConfirmDialog title={text.edit.title} confirmLabel={text.edit.submit} {...{ submission, onClose }}>
      <p class="muted">{text.edit.hint}</p>
      <DetailsFields details={details} onChange={setDetails} />
    </ConfirmDialog>
  );
}

export function BlockDialog({ customer, onDone, onClose }: CustomerTask): JSX.Element {
  const words = text.block;
  const [reason, setReason] = useState("");
  const submission = useSubmit(async () => {
    const result = await api("POST /api/admin/customers/:id/block", { params: { id: customer.id }, body: { reason } });
    if (result.ok) onDone({ text: words.done });
    return result;
  });
  return (
    <ConfirmDialog
      danger
      title={words.title(nameOf(customer))}
      confirmLabel={words.submit}
      {...{ submission, onClose }}
    >
      <p>{words.text}</p>
      <TextArea
        name="reason"
        label={desk.reason}
        hint={words.reasonHint}
        optional
        rows={2}
        value={reason}
        onChange={setReason}
      />
    </ConfirmDialog>
  );
}

export function CancelAllDialog({ customer, count, onDone, onClose }: CustomerTask & { count: number }): JSX.Element {
  const words = text.cancelAll;
  const [reason, setReason] = useState("");
  const cancelled = useRef(new Set<string>());
  const submission = useSubmit(async () => {
    const request = { params: { id: customer.id }, body: { reason } };
    // One call takes only so many, so it is repeated for as long as it gets on.
    for (let before = Number.POSITIVE_INFINITY; before > 0; ) {
      const result = await api("POST /api/admin/customers/:id/cancel-bookings", request);
      if (!result.ok) return result;
      const { remaining } = result.data;
      for (const reference of result.data.cancelled) cancelled.current.add(reference);
      if (remaining >= before) return [{ message: words.stuck(remaining) }];
      before = remaining;
    }
    onDone({ text: words.done(cancelled.current.size) });
  });
  return (
    <ConfirmDialog
      danger
      title={words.title(nameOf(customer))}
      confirmLabel={words.submit}
      {...{ submission, onClose }}
    >
      <p>{words.text(count)}</p>
      <ReasonField value={reason} onChange={setReason} />
    </ConfirmDialog>
  );
}
