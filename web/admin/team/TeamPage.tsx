import type { JSX } from "preact";
import type { TeamMemberView } from "../../../domain/team/routes.ts";
import { api } from "../../api/client.ts";
import { resume } from "../../staff/session.ts";
import { admin } from "../../staff/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { PageHead } from "../parts/PageHead.tsx";
import { useTasks } from "../parts/useTasks.tsx";
import { DetailsDialog, ReplaceKeyDialog, RevokeDialog } from "./dialogs.tsx";
import { type Action, MemberList } from "./MemberList.tsx";
import { team } from "./strings.ts";
import "./TeamPage.css";

const DIALOGS = { edit: DetailsDialog, replace: ReplaceKeyDialog, revoke: RevokeDialog };

export default function TeamPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/team", { signal }), []);
  const tasks = useTasks(() => {
    load.reload();
    // The change may have been to the admin's own name or role.
    void resume();
  });

  function act(action: Action, member: TeamMemberView): void {
    const Dialog = DIALOGS[action];
    tasks.open((task) => <Dialog member={member} {...task} />);
  }

  return (
    <div class="single-column stack">
      <PageHead title={admin.pages.team} intro={team.intro}>
        <Button variant="primary" onClick={() => tasks.open((task) => <DetailsDialog {...task} />)}>
          {team.add}
        </Button>
      </PageHead>
      {tasks.view}
      <Loaded load={load}>
        {({ members }) =>
          members.length === 0 ? <Empty>{team.empty}</Empty> : <MemberList members={members} onAction={act} />
        }
      </Loaded>
    </div>
  );
}
