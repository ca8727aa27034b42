import type { JSX } from "preact";
import type { TeamMemberView } from "../../../domain/team/routes.ts";
import { formatInstant, localZone } from "../../language/format.ts";
import { member as signedIn } from "../../staff/session.ts";
import { admin } from "../../staff/strings.ts";
import { Button } from "../../ui/Button.tsx";
import type { Option } from "../../ui/fields.tsx";
import { team } from "./strings.ts";

export type Action = "edit" | "invite" | "key" | "signOut" | "revoke";

const actionsOn = ({ invitedAt, hasKey }: TeamMemberView): [Action, string][] => [
  ["edit", team.edit],
  ["invite", invitedAt ? team.newLink : team.invite],
  ["key", (hasKey ? team.replaceKey : team.firstKey).action],
  ["signOut", team.signOut],
  ["revoke", team.revoke],
];

const dayOf = (instant: string): string => formatInstant(instant, localZone, { dateStyle: "medium" });

function linkStandingOf({ invitedAt, invitationExpiresAt, linkUsedAt }: TeamMemberView): string | null {
  if (invitationExpiresAt && Date.parse(invitationExpiresAt) > Date.now()) {
    return team.standing.invited(dayOf(invitationExpiresAt));
  }
  return linkUsedAt ? team.standing.signedIn(dayOf(linkUsedAt)) : invitedAt && team.standing.lapsed;
}

interface Props {
  members: TeamMemberView[];
  people: Option[];
  onAction: (action: Action, member: TeamMemberView) => void;
}

export function MemberList({ members, people, onAction }: Props): JSX.Element {
  return (
    <ul class="ruled-list card" aria-label={admin.pages.team}>
      {members.map((member) => {
        const person = people.find(({ value }) => value === member.person);
        const standing = linkStandingOf(member);
        return (
          <li key={member.id} class="team-member">
            <div class="team-person">
              <p>
                <strong>{member.name}</strong> {member.id === signedIn.value?.id && team.you}
              </p>
              <p class="muted small">{member.email}</p>
            </div>
            <div class="team-role">
              <p>{[admin.roles[member.role], person && team.opensOn(person.label)].filter(Boolean).join(" · ")}</p>
              {standing && <p class="muted small">{standing}</p>}
              {member.hasKey && <p class="muted small">{team.standing.key(dayOf(member.keyIssuedAt))}</p>}
            </div>
            <div class="team-actions">
              {actionsOn(member).map(([action, label]) => (
                <Button
                  key={action}
                  variant="quiet"
                  aria-label={team.actionOn(label, member.name)}
                  onClick={() => onAction(action, member)}
                >
                  {label}
                </Button>
              ))}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
