import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { FeedView } from "../../../domain/feeds/routes.ts";
import { type Answer, api } from "../../api/client.ts";
import { ConfirmDialog } from "../../ui/ConfirmDialog.tsx";
import { SelectField, TextField } from "../../ui/fields.tsx";
import { LoadError } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { useSubmit } from "../../ui/useSubmit.ts";
import type { Secret } from "../parts/ShownOnce.tsx";
import type { TaskProps } from "../parts/useTasks.tsx";
import { feeds as text } from "./strings.ts";

function secretOf({ feed, url }: Answer<"POST /api/admin/feeds">): Secret {
  const extra = (
    <>
      <p>
        <a class="button" href={url.replace(/^https?:/, "webcal:")}>
          {text.subscribe}
        </a>
      </p>
      <p class="muted small">{text.howTo}</p>
    </>
  );
  return { value: url, title: text.secret.title(feed.name), wording: text.secret, extra };
}

export function AddDialog({ onDone, onClose }: TaskProps): JSX.Element {
  const { data, failure, reload } = useLoad((signal) => api("GET /api/admin/resources", { signal }), []);
  const [resource, setResource] = useState("");
  const [name, setName] = useState("");
  const options = [
    { value: "", label: text.everything },
    ...(data?.resources ?? []).map((each) => ({ value: each.slug, label: each.name })),
  ];
  const submission = useSubmit(async () => {
    const usualName = options.find(({ value }) => value === resource)?.label ?? text.everything;
    const body = { name: name.trim() || usualName, resource: resource || null };
    const result = await api("POST /api/admin/feeds", { body });
    if (result.ok) onDone(secretOf(result.data));
    return result;
  });
  return (
    <ConfirmDialog title={text.add} confirmLabel={text.addConfirm} {...{ submission, onClose }}>
      {failure && <LoadError detail={failure.detail} onRetry={reload} />}
      <SelectField name="resource" label={text.subject} options={options} value={resource} onChange={setResource} />
      <TextField
        name="name"
        autocomplete="off"
        optional
        label={text.name}
        hint={text.nameHint}
        value={name}
        onChange={setName}
      />
    </ConfirmDialog>
  );
}

export function RevokeDialog({ feed: { id, name }, onDone, onClose }: TaskProps & { feed: FeedView }): JSX.Element {
  const submission = useSubmit(async () => {
    const result = await api("DELETE /api/admin/feeds/:id", { params: { id } });
    if (!result.ok && result.reason !== "no_feed") return result;
    onDone({ text: text.revoked(name) });
  });
  return (
    <ConfirmDialog danger title={text.revokeTitle(name)} confirmLabel={text.revoke} {...{ submission, onClose }}>
      <p>{text.revokeText}</p>
    </ConfirmDialog>
  );
}
