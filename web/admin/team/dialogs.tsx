import type { JSX } from "preact";
import type { TeamMemberView } from "../../../domain/team/routes.ts";
import { api } from "../../api/client.ts";
import { locale } from "../../language/locale.ts";
import { canMail, member as signedIn } from "../../staff/session.ts";
import { ConfirmDialog } from "../../ui/ConfirmDialog.tsx";
import { Notice } from "../../ui/states.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import type { TaskProps } from "../parts/useTasks.tsx";
import { finish, invitationOutcome, keyOutcome } from "./outcomes.ts";
import { team } from "./strings.ts";

type Props = TaskProps & { member: TeamMemberView };

export function InviteDialog({ member: { id, name, email, invitedAt }, onDone, onClose }: Props): JSX.Element {
  const submission = useSubmit(async () => {
    const result = await api("POST /api/admin/team/:id/invitation", { params: { id }, body: { locale } });
    return finish(result, onDone, invitationOutcome);
  });
  const { confirm } = canMail.value ? team.details.invite : team.details.inviteByHand;
  return (
    <ConfirmDialog title={team.inviteTitle(name)} confirmLabel={confirm} {...{ submission, onClose }}>
      <p>{canMail.value ? team.inviteText(email) : team.inviteByHandText}</p>
      {!invitedAt && <Notice tone="warn">{team.firstInvitation(email)}</Notice>}
    </ConfirmDialog>
  );
}

export function KeyDialog({ member: { id, name, hasKey }, onDone, onClose }: Props): JSX.Element {
  const submission = useSubmit(async () =>
    finish(await api("POST /api/admin/team/:id/key", { params: { id } }), onDone, keyOutcome),
  );
  const { action, title, text } = hasKey ? team.replaceKey : team.firstKey;
  return (
    <ConfirmDialog title={title(name)} confirmLabel={action} {...{ submission, onClose }}>
      <p>{text}</p>
    </ConfirmDialog>
  );
}

export function SignOutDialog({ member: { id, name }, onDone, onClose }: Props): JSX.Element {
  const submission = useSubmit(async () => {
    const result = await api("DELETE /api/admin/team/:id/sessions", { params: { id } });
    return finish(result, onDone, () => ({ text: team.signedOut(name) }));
  });
  return (
    <ConfirmDialog title={team.signOutTitle(name)} confirmLabel={team.signOut} {...{ submission, onClose }}>
      <p>{team.signOutText}</p>
      {id === signedIn.value?.id && <Notice>{team.signOutSelf}</Notice>}
    </ConfirmDialog>
  );
}

export function RevokeDialog({ member: { id, name }, onDone, onClose }: Props): JSX.Element {
  const submission = useSubmit(async () =>
    finish(await api("DELETE /api/admin/team/:id", { params: { id } }), onDone, () => ({ text: team.revoked(name) })),
  );
  return (
    <ConfirmDialog danger title={team.revokeTitle(name)} confirmLabel={team.revoke} {...{ submission, onClose }}>
      <p>{team.revokeText}</p>
      {id === signedIn.value?.id && <Notice tone="warn">{team.revokeSelf}</Notice>}
    </ConfirmDialog>
  );
}
