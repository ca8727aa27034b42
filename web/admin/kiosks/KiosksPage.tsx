import type { JSX } from "preact";
import type { KioskView } from "../../../domain/api/kiosk.ts";
import { api } from "../../api/client.ts";
import { admin } from "../../strings/admin.ts";
import { kiosks as text } from "../../strings/admin-kiosks.ts";
import { formatInstant, localZone } from "../../strings/format.ts";
import { Button } from "../../ui/Button.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { PageHead } from "../parts/PageHead.tsx";
import { useTasks } from "../parts/useTasks.tsx";
import { AddDialog, RevokeDialog } from "./dialogs.tsx";

function KioskRow({ kiosk, onRevoke }: { kiosk: KioskView; onRevoke: () => void }): JSX.Element {
  return (
    <li class="action-row">
      <div>
        <strong>{kiosk.name}</strong>
        <p class="muted small">{text.added(formatInstant(kiosk.createdAt, localZone, { dateStyle: "medium" }))}</p>
      </div>
      <Button variant="quiet" aria-label={text.revokeNamed(kiosk.name)} onClick={onRevoke}>
        {text.revoke}
      </Button>
    </li>
  );
}

export default function KiosksPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/kiosks", { signal }), []);
  const tasks = useTasks(load.reload);
  return (
    <div class="single-column stack">
      <PageHead title={admin.pages.kiosks} intro={text.intro}>
        <Button variant="primary" onClick={() => tasks.open((task) => <AddDialog {...task} />)}>
          {text.add}
        </Button>
      </PageHead>
      {tasks.view}
      <Loaded load={load}>
        {({ kiosks }) =>
          kiosks.length === 0 ? (
            <Empty>{text.empty}</Empty>
          ) : (
            <ul class="ruled-list card" aria-label={admin.pages.kiosks}>
              {kiosks.map((kiosk) => (
                <KioskRow
                  key={kiosk.id}
                  kiosk={kiosk}
                  onRevoke={() => tasks.open((task) => <RevokeDialog kiosk={kiosk} {...task} />)}
                />
              ))}
            </ul>
          )
        }
      </Loaded>
    </div>
  );
}
