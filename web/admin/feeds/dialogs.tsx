import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { FeedView } from "../../../domain/api/feeds.ts";
import { type Answer, api } from "../../api/client.ts";
import { feeds as words } from "../../strings/admin-feeds.ts";
import { ConfirmDialog } from "../../ui/ConfirmDialog.tsx";
import { SelectField, TextField } from "../../ui/fields.tsx";
import { LoadError } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { useSubmit } from "../../ui/useSubmit.ts";

/** A new address to show, or a message. */
export type Outcome = Answer<"POST /api/admin/feeds"> | string;

interface Props {
  onDone: (outcome: Outcome) => void;
  onClose: () => void;
}

export function AddDialog({ onDone, onClose }: Props): JSX.Element {
  const { data, failure, reload } = useLoad((signal) => api("GET /api/admin/resources", { signal }), []);
  const [resource, setResource] = useState("");
  const [name, setName] = useState("");
  const options = [
    { value: "", label: words.everything },
    ...(data?.resources ?? []).map((each) => ({ value: each.slug, label: each.name })),
  ];
  const submission = useSubmit(async () => {
    const usualName = options.find(({ value }) => value === resource)?.label ?? words.everything;
    const body = { name: name.trim() || usualName, resource: resource || null };
    const result = await api("POST /api/admin/feeds", { body });
    if (result.ok) onDone(result.data);
    return result;
  });
  return (
    <ConfirmDialog
      title={words.add}
      confirmLabel={words.addConfirm}
      dismissLabel={words.cancel}
      {...{ submission, onClose }}
    >
      {failure && <LoadError detail={failure.detail} onRetry={reload} />}
      <SelectField name="resource" label={words.subject} options={options} value={resource} onChange={setResource} />
      <TextField
        name="name"
        autocomplete="off"
        optional
        label={words.name}
        hint={words.nameHint}
        value={name}
        onChange={setName}
      />
    </ConfirmDialog>
  );
}

export function RevokeDialog({ feed: { id, name }, onDone, onClose }: Props & { feed: FeedView }): JSX.Element {
  const submission = useSubmit(async () => {
    const result = await api("DELETE /api/admin/feeds/:id", { params: { id } });
    if (!result.ok && result.reason !== "no_feed") return result;
    onDone(words.revoked(name));
  });
  return (
    <ConfirmDialog danger title={words.revokeTitle(name)} confirmLabel={words.revoke} {...{ submission, onClose }}>
      <p>{words.revokeText}</p>
    </ConfirmDialog>
  );
}
