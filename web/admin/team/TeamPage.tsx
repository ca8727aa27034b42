import type { JSX } from "preact";
import type { TeamMemberView } from "../../../domain/team/routes.ts";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { resume } from "../../staff/session.ts";
import { admin } from "../../staff/strings.ts";
import { Button } from "../../ui/Button.tsx";
import type { Option } from "../../ui/fields.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { PageHead } from "../parts/PageHead.tsx";
import { useTasks } from "../parts/useTasks.tsx";
import { DetailsDialog, type Purpose } from "./DetailsDialog.tsx";
import { InviteDialog, KeyDialog, RevokeDialog, SignOutDialog } from "./dialogs.tsx";
import { type Action, MemberList } from "./MemberList.tsx";
import { team } from "./strings.ts";
import "./TeamPage.css";

const DIALOGS = { invite: InviteDialog, key: KeyDialog, signOut: SignOutDialog, revoke: RevokeDialog };

async function loadTeam(signal: AbortSignal): Promise<Result<{ members: TeamMemberView[]; people: Option[] }>> {
  const [listed, catalog] = await Promise.all([
    api("GET /api/admin/team", { signal }),
    api("GET /api/admin/resources", { signal }),
  ]);
  if (!listed.ok) return listed;
  if (!catalog.ok) return catalog;
  const people = catalog.data.resources.filter(({ kind }) => kind === "staff");
  return success({ ...listed.data, people: people.map(({ slug, name }) => ({ value: slug, label: name })) });
}

export default function TeamPage(): JSX.Element {
  const load = useLoad(loadTeam, []);
  const people = load.data?.people ?? [];
  const tasks = useTasks(() => {
    load.reload();
    // The change may have been to the admin's own name or role.
    void resume();
  });

  const openDetails = (purpose: Purpose, member?: TeamMemberView): void =>
    tasks.open((task) => <DetailsDialog {...{ purpose, member, people }} {...task} />);

  function act(action: Action, member: TeamMemberView): void {
    if (action === "edit") openDetails("edit", member);
    else {
      const Dialog = DIALOGS[action];
      tasks.open((task) => <Dialog member={member} {...task} />);
    }
  }

  return (
    <div class="single-column stack">
      <PageHead title={admin.pages.team} intro={team.intro}>
        {load.data && (
          <div class="cluster">
            <Button variant="primary" onClick={() => openDetails("invite")}>
              {team.details.invite.title}
            </Button>
            <Button onClick={() => openDetails("program")}>{team.details.program.title}</Button>
          </div>
        )}
      </PageHead>
      {tasks.view}
      <Loaded load={load}>
        {({ members }) =>
          members.length === 0 ? <Empty>{team.empty}</Empty> : <MemberList {...{ members, people }} onAction={act} />
        }
      </Loaded>
    </div>
  );
}
