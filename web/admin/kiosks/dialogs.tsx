import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { KioskView } from "../../../domain/api/kiosk.ts";
import { type Answer, api } from "../../api/client.ts";
import { kiosks as words } from "../../strings/admin-kiosks.ts";
import { ConfirmDialog } from "../../ui/ConfirmDialog.tsx";
import { TextField } from "../../ui/fields.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";

/** A new set-up link to show, or a message. */
export type Outcome = Answer<"POST /api/admin/kiosks"> | string;

interface Props {
  onClose: (outcome?: Outcome) => void;
}

export function AddDialog({ onClose }: Props): JSX.Element {
  const [name, setName] = useState("");
  const submission = useSubmit(async () => {
    const result = await api("POST /api/admin/kiosks", { body: { name } });
    return result.ok ? void onClose(result.data) : result;
  });
  return (
    <ConfirmDialog
      title={words.add}
      confirmLabel={words.addConfirm}
      dismissLabel={words.cancel}
      submission={submission}
      onClose={() => onClose()}
    >
      <TextField
        name="name"
        autocomplete="off"
        label={words.name}
        hint={words.nameHint}
        value={name}
        onChange={setName}
      />
    </ConfirmDialog>
  );
}

export function RevokeDialog({ kiosk: { id, name }, onClose }: Props & { kiosk: KioskView }): JSX.Element {
  const submission = useSubmit(async () => {
    const result = await api("DELETE /api/admin/kiosks/:id", { params: { id } });
    return result.ok || result.reason === "no_kiosk" ? void onClose(words.revoked(name)) : result;
  });
  return (
    <ConfirmDialog
      danger
      title={words.revokeTitle(name)}
      confirmLabel={words.revoke}
      submission={submission}
      onClose={() => onClose()}
    >
      <p>{words.revokeText}</p>
    </ConfirmDialog>
  );
}
