import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ROLES } from "../../../domain/core/routes/endpoint.ts";
import type { TeamMemberView } from "../../../domain/team/routes.ts";
import { api } from "../../api/client.ts";
import { locale } from "../../language/locale.ts";
import { common } from "../../language/strings.ts";
import { canMail } from "../../staff/session.ts";
import { admin } from "../../staff/strings.ts";
import { ConfirmDialog } from "../../ui/ConfirmDialog.tsx";
import { Radios } from "../../ui/choices.tsx";
import { EmailField } from "../../ui/EmailField.tsx";
import { type Option, SelectField, TextField } from "../../ui/fields.tsx";
import { type Problem, useSubmit } from "../../ui/useSubmit.ts";
import type { TaskProps } from "../parts/useTasks.tsx";
import { finish, invitationOutcome, keyOutcome } from "./outcomes.ts";
import { team } from "./strings.ts";

export type Purpose = "invite" | "program" | "edit";

interface Props extends TaskProps {
  purpose: Purpose;
  member?: TeamMemberView;
  people: Option[];
}

function wordingOf({ purpose, member }: Props): { title: string; confirm: string; emailHint?: string } {
  const { invite, inviteByHand, program, edit } = team.details;
  if (!member) return purpose === "program" ? program : { ...invite, ...(!canMail.value && inviteByHand) };
  return { ...edit, title: edit.title(member.name), emailHint: member.invitedAt ? edit.emailHint : undefined };
}

const comparable = (name: string): string => name.replace(/\s/g, "").toLowerCase();

/** Invites a colleague, adds a program, or edits the member given. */
export function DetailsDialog(props: Props): JSX.Element {
  const { purpose, member, people, onDone, onClose } = props;
  const [name, setName] = useState(member?.name ?? "");
  const [email, setEmail] = useState(member?.email ?? "");
  const [role, setRole] = useState(member?.role ?? "staff");
  const [chosen, choose] = useState(member ? (member.person ?? "") : undefined);
  const asksPerson = purpose !== "program" && people.length > 0;
  const namesake = asksPerson ? people.find(({ label }) => comparable(label) === comparable(name)) : undefined;
  const person = chosen ?? namesake?.value ?? "";

  const submission = useSubmit(async () => {
    const missing: Problem[] = [];
    if (!name.trim()) missing.push({ field: "name", message: team.nameMissing });
    if (!email.trim()) missing.push({ field: "email", message: team.emailMissing });
    if (missing.length > 0) return missing;
    const body = { name, email, role, person: person || (false as const) };
    if (member) {
      const result = await api("PUT /api/admin/team/:id", { params: { id: member.id }, body });
      return finish(result, onDone, (saved) => ({ text: team.saved(saved.member.name) }));
    }
    return purpose === "program"
      ? finish(await api("POST /api/admin/team", { body }), onDone, keyOutcome)
      : finish(await api("POST /api/admin/team/invitations", { body: { ...body, locale } }), onDone, invitationOutcome);
  });

  const { title, confirm, emailHint } = wordingOf(props);
  return (
    <ConfirmDialog title={title} confirmLabel={confirm} {...{ submission, onClose }}>
      <TextField name="name" autocomplete="off" label={common.labels.name} value={name} onChange={setName} />
      <EmailField autocomplete="off" hint={emailHint} value={email} onChange={setEmail} />
      {asksPerson && (
        <SelectField
          name="person"
          label={team.person}
          options={[{ value: "", label: team.nobody }, ...people]}
          value={person}
          onChange={choose}
        />
      )}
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
