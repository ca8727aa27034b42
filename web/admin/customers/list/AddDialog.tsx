import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../../api/client.ts";
import { common } from "../../../language/strings.ts";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { TextArea } from "../../../ui/fields.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { customerAddress } from "../../desk/customer/address.ts";
import { returnTo } from "../../parts/Done.tsx";
import { checkDetails, DetailsFields } from "../details/DetailsFields.tsx";
import { customersText } from "../strings.ts";

const text = customersText.add;

export function AddDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [details, setDetails] = useState({ name: "", reading: "", phone: "", email: "" });
  const [note, setNote] = useState("");
  const submission = useSubmit(async () => {
    const problems = checkDetails(details);
    if (problems.length > 0) return problems;
    const result = await api("POST /api/admin/customers", { body: { ...details, note } });
    if (!result.ok) return result;
    const { id, name } = result.data.customer;
    const isAsTyped = name?.replace(/\s/g, "") === details.name.replace(/\s/g, "");
    returnTo(customerAddress(id), isAsTyped ? { text: text.done } : { text: text.known, tone: "warn" });
  });
  return (
    <ConfirmDialog title={text.title} confirmLabel={text.submit} {...{ submission, onClose }}>
      <p class="muted">{text.hint}</p>
      <DetailsFields details={details} onChange={setDetails} />
      <TextArea
        name="note"
        label={common.labels.note}
        hint={text.noteHint}
        optional
        rows={2}
        value={note}
        onChange={setNote}
      />
    </ConfirmDialog>
  );
}
