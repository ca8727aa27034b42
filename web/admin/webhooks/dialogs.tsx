import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { WebhookView } from "../../../domain/webhooks/routes.ts";
import { type Answer, api } from "../../api/client.ts";
import { ConfirmDialog } from "../../ui/ConfirmDialog.tsx";
import { Checkbox } from "../../ui/choices.tsx";
import { TextField } from "../../ui/fields.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { CheckboxGroup } from "../editing/CheckboxGroup.tsx";
import type { Secret } from "../parts/ShownOnce.tsx";
import type { TaskProps } from "../parts/useTasks.tsx";
import { webhooks as text } from "./strings.ts";
import { nameOf, TYPE_OPTIONS } from "./wording.ts";

type Props = TaskProps & { webhook: WebhookView };

const secretOf = ({ webhook, secret }: Answer<"POST /api/admin/webhooks">): Secret => ({
  value: secret,
  title: text.secret.title(nameOf(webhook)),
  wording: text.secret,
});

/** Adds an endpoint, or edits the one given. */
export function EndpointDialog({ webhook, onDone, onClose }: TaskProps & Partial<Props>): JSX.Element {
  const [url, setUrl] = useState(webhook?.url ?? "");
  const [description, setDescription] = useState(webhook?.description ?? "");
  const [takesAll, setTakesAll] = useState(!webhook?.types);
  const [types, setTypes] = useState(webhook?.types ?? []);
  const submission = useSubmit(async () => {
    if (!url.trim()) return [{ field: "url", message: text.urlMissing }];
    if (!takesAll && types.length === 0) return [{ field: "types", message: text.typesMissing }];
    const body = { url, description: description.trim(), types: takesAll ? null : types };
    if (webhook) {
      const saved = await api("PUT /api/admin/webhooks/:id", { params: { id: webhook.id }, body });
      if (saved.ok) onDone({ text: text.saved });
      return saved;
    }
    const added = await api("POST /api/admin/webhooks", { body });
    if (added.ok) onDone(secretOf(added.data));
    return added;
  });
  return (
    <ConfirmDialog title={webhook ? text.editTitle : text.add} confirmLabel={text.save} {...{ submission, onClose }}>
      <TextField name="url" type="url" label={text.url} hint={text.urlHint} value={url} onChange={setUrl} />
      <TextField name="description" optional label={text.description} value={description} onChange={setDescription} />
      <Checkbox name="takesAll" label={text.allTypes} value={takesAll} onChange={setTakesAll} />
      {!takesAll && (
        <CheckboxGroup name="types" label={text.types} options={TYPE_OPTIONS} value={types} onChange={setTypes} />
      )}
    </ConfirmDialog>
  );
}

export function RotateDialog({ webhook, onDone, onClose }: Props): JSX.Element {
  const submission = useSubmit(async () => {
    const result = await api("POST /api/admin/webhooks/:id/secret", { params: { id: webhook.id } });
    if (result.ok) onDone(secretOf(result.data));
    return result;
  });
  return (
    <ConfirmDialog title={text.rotateTitle(nameOf(webhook))} confirmLabel={text.rotate} {...{ submission, onClose }}>
      <p>{text.rotateText}</p>
    </ConfirmDialog>
  );
}

export function RemoveDialog({ webhook, onDone, onClose }: Props): JSX.Element {
  const submission = useSubmit(async () => {
    const result = await api("DELETE /api/admin/webhooks/:id", { params: { id: webhook.id } });
    if (result.ok) onDone({ text: text.removed });
    return result;
  });
  return (
    <ConfirmDialog
      danger
      title={text.removeTitle(nameOf(webhook))}
      confirmLabel={text.remove}
      {...{ submission, onClose }}
    >
      <p>{text.removeText}</p>
    </ConfirmDialog>
  );
}
