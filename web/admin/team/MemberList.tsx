import type { JSX } from "preact";
import type { TeamMemberView } from "../../../domain/team/routes.ts";
import { formatInstant, localZone } from "../../language/format.ts";
import { member as signedIn } from "../../staff/session.ts";
import { admin } from "../../staff/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { team } from "./strings.ts";

const ACTIONS = ["edit", "replace", "revoke"] as const;
export type Action = (typeof ACTIONS)[number];

interface Props {
  members: TeamMemberView[];
  onAction: (action: Action, member: TeamMemberView) => void;
}

export function MemberList({ members, onAction }: Props): JSX.Element {
  return (
    <ul class="ruled-list card" aria-label={admin.pages.team}>
      {members.map((member) => (
        <li key={member.id} class="team-member">
          <div class="team-person">
            <p>
              <strong>{member.name}</strong> {member.id === signedIn.value?.id && team.you}
            </p>
            <p class="muted small">{member.email}</p>
          </div>
          <div class="team-role">
            <p>{admin.roles[member.role]}</p>
            <p class="muted small">
              {team.keyIssued(formatInstant(member.keyIssuedAt, localZone, { dateStyle: "medium" }))}
            </p>
          </div>
          <div class="team-actions">
            {ACTIONS.map((action) => (
              <Button
                key={action}
                variant="quiet"
                aria-label={team.actionOn(team[action], member.name)}
                onClick={() => onAction(action, member)}
              >
                {team[action]}
              </Button>
            ))}
          </div>
        </li>
      ))}
    </ul>
  );
}
