import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { TeamMemberView } from "../../../domain/api/team.ts";
import { api } from "../../api/client.ts";
import { resume } from "../../staff/session.ts";
import { admin } from "../../strings/admin.ts";
import { team } from "../../strings/admin-team.ts";
import { Button } from "../../ui/Button.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { DetailsDialog, type Outcome, ReplaceKeyDialog, RevokeDialog } from "./dialogs.tsx";
import { type Action, MemberList } from "./MemberList.tsx";
import { NewKey } from "./NewKey.tsx";
import "./TeamPage.css";

const DIALOGS = { edit: DetailsDialog, replace: ReplaceKeyDialog, revoke: RevokeDialog };

type Task = "add" | { action: Action; member: TeamMemberView };

export default function TeamPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/team", { signal }), []);
  const [task, setTask] = useState<Task>();
  const [outcome, setOutcome] = useState<Outcome>();
  const onClose = (): void => setTask(undefined);

  function onDone(done: Outcome): void {
    setTask(undefined);
    setOutcome(done);
    load.reload();
    // The change may have been to the admin's own name or role.
    void resume();
  }

  const Dialog = task && task !== "add" && DIALOGS[task.action];
  return (
    <div class="team stack-large">
      <div class="team-heading cluster">
        <PageTitle title={admin.pages.team} />
        <Button variant="primary" onClick={() => setTask("add")}>
          {team.add}
        </Button>
      </div>
      <p class="muted">{team.intro}</p>
      {typeof outcome === "string" && <Notice tone="good">{outcome}</Notice>}
      {typeof outcome === "object" && (
        <NewKey name={outcome.member.name} secret={outcome.key} onDone={() => setOutcome(undefined)} />
      )}
      <Loaded load={load}>
        {({ members }) =>
          members.length === 0 ? (
            <Empty>{team.empty}</Empty>
          ) : (
            <MemberList members={members} onAction={(action, member) => setTask({ action, member })} />
          )
        }
      </Loaded>
      {task === "add" && <DetailsDialog onDone={onDone} onClose={onClose} />}
      {Dialog && <Dialog member={task.member} onDone={onDone} onClose={onClose} />}
    </div>
  );
}
