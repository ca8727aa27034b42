import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ROLES } from "../../../domain/core/routes/endpoint.ts";
import type { TeamMemberView } from "../../../domain/team/routes.ts";
import type { Result } from "../../api/client.ts";
import { type Answer, api, type Failure } from "../../api/client.ts";
import { common } from "../../language/strings.ts";
import { member as signedIn } from "../../staff/session.ts";
import { admin } from "../../staff/strings.ts";
import { ConfirmDialog } from "../../ui/ConfirmDialog.tsx";
import { Radios } from "../../ui/choices.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Notice } from "../../ui/states.tsx";
import type { Problem } from "../../ui/useSubmit.ts";
import { useSubmit } from "../../ui/useSubmit.ts";
import type { Secret } from "../parts/ShownOnce.tsx";
import type { TaskProps } from "../parts/useTasks.tsx";
import { team } from "./strings.ts";

type Props = TaskProps & { member: TeamMemberView };

const secretOf = ({ member, key }: Answer<"POST /api/admin/team">): Secret => ({
  value: key,
  title: team.secret.title(member.name),
  wording: team.secret,
});

function finish<Data>(result: Result<Data>, onSuccess: (data: Data) => void): Failure | undefined {
  if (!result.ok) return result;
  onSuccess(result.data);
}

/** Adds a member, or edits the one given. */
export function DetailsDialog({ member, onDone, onClose }: TaskProps & Partial<Props>): JSX.Element {
  const [name, setName] = useState(member?.name ?? "");
  const [email, setEmail] = useState(member?.email ?? "");
  const [role, setRole] = useState(member?.role ?? "staff");
  const submission = useSubmit(async () => {
    const missing: Problem[] = [];
    if (!name.trim()) missing.push({ field: "name", message: team.nameMissing });
    if (!email.trim()) missing.push({ field: "email", message: team.emailMissing });
    if (missing.length > 0) return missing;
    const body = { name, email, role };
    if (!member) return finish(await api("POST /api/admin/team", { body }), (issued) => onDone(secretOf(issued)));
    const result = await api("PUT /api/admin/team/:id", { params: { id: member.id }, body });
    return finish(result, (saved) => onDone({ text: team.saved(saved.member.name) }));
  });
  return (
    <ConfirmDialog
      title={member ? team.editTitle(member.name) : team.add}
      confirmLabel={member ? team.save : team.addConfirm}
      {...{ submission, onClose }}
    >
      <TextField name="name" autocomplete="off" label={common.labels.name} value={name} onChange={setName} />
      <TextField
        name="email"
        type="email"
        autocomplete="off"
        label={common.labels.email}
        hint={team.emailHint}
        value={email}
        onChange={setEmail}
      />
      <Radios
        name="role"
        label={team.role}
        options={ROLES.map((value) => ({ value, label: admin.roles[value] }))}
        value={role}
        onChange={setRole}
      />
      <p class="team-rights muted" role="status">
        {team.rights[role]}
      </p>
    </ConfirmDialog>
  );
}

export function ReplaceKeyDialog({ member: { id, name }, onDone, onClose }: Props): JSX.Element {
  const submission = useSubmit(async () =>
    finish(await api("POST /api/admin/team/:id/key", { params: { id } }), (issued) => onDone(secretOf(issued))),
  );
  return (
    <ConfirmDialog title={team.replaceTitle(name)} confirmLabel={team.replace} {...{ submission, onClose }}>
      <p>{team.replaceText}</p>
    </ConfirmDialog>
  );
}

export function RevokeDialog({ member: { id, name }, onDone, onClose }: Props): JSX.Element {
  const submission = useSubmit(async () =>
    finish(await api("DELETE /api/admin/team/:id", { params: { id } }), () => onDone({ text: team.revoked(name) })),
  );
  return (
    <ConfirmDialog danger title={team.revokeTitle(name)} confirmLabel={team.revoke} {...{ submission, onClose }}>
      <p>{team.revokeText}</p>
      {id === signedIn.value?.id && <Notice tone="warn">{team.revokeSelf}</Notice>}
    </ConfirmDialog>
  );
}
