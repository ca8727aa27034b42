import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { KioskView } from "../../../domain/kiosks/routes.ts";
import { type Answer, api } from "../../api/client.ts";
import { ConfirmDialog } from "../../ui/ConfirmDialog.tsx";
import { TextField } from "../../ui/fields.tsx";
import { QrCode } from "../../ui/QrCode.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import type { Secret } from "../parts/ShownOnce.tsx";
import type { TaskProps } from "../parts/useTasks.tsx";
import { kiosks as text } from "./strings.ts";

const secretOf = ({ kiosk, url }: Answer<"POST /api/admin/kiosks">): Secret => ({
  value: url,
  title: text.secret.title(kiosk.name),
  wording: text.secret,
  extra: <QrCode text={url} label={text.qrCode} />,
});

export function AddDialog({ onDone, onClose }: TaskProps): JSX.Element {
  const [name, setName] = useState("");
  const submission = useSubmit(async () => {
    const result = await api("POST /api/admin/kiosks", { body: { name } });
    if (result.ok) onDone(secretOf(result.data));
    return result;
  });
  return (
    <ConfirmDialog title={text.add} confirmLabel={text.addConfirm} {...{ submission, onClose }}>
      <TextField
        name="name"
        autocomplete="off"
        label={text.name}
        hint={text.nameHint}
        value={name}
        onChange={setName}
      />
    </ConfirmDialog>
  );
}

export function RevokeDialog({ kiosk: { id, name }, onDone, onClose }: TaskProps & { kiosk: KioskView }): JSX.Element {
  const submission = useSubmit(async () => {
    const result = await api("DELETE /api/admin/kiosks/:id", { params: { id } });
    if (!result.ok && result.reason !== "no_kiosk") return result;
    onDone({ text: text.revoked(name) });
  });
  return (
    <ConfirmDialog danger title={text.revokeTitle(name)} confirmLabel={text.revoke} {...{ submission, onClose }}>
      <p>{text.revokeText}</p>
    </ConfirmDialog>
  );
}
