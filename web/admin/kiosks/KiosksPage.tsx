import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { KioskView } from "../../../domain/api/kiosk.ts";
import { api } from "../../api/client.ts";
import { admin } from "../../strings/admin.ts";
import { kiosks as words } from "../../strings/admin-kiosks.ts";
import { formatShortDate, localZone } from "../../strings/format.ts";
import { Button } from "../../ui/Button.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { AddDialog, type Outcome, RevokeDialog } from "./dialogs.tsx";
import { SetUpLink } from "./SetUpLink.tsx";
import "../feeds/FeedsPage.css";

function KioskList({ kiosks, onRevoke }: { kiosks: KioskView[]; onRevoke: (kiosk: KioskView) => void }): JSX.Element {
  if (kiosks.length === 0) return <Empty>{words.empty}</Empty>;
  return (
    <ul class="feeds-list card" aria-label={admin.pages.kiosks}>
      {kiosks.map((kiosk) => (
        <li key={kiosk.id}>
          <div>
            <strong>{kiosk.name}</strong>
            <p class="muted small">{words.added(formatShortDate(kiosk.createdAt, localZone))}</p>
          </div>
          <Button variant="quiet" aria-label={words.revokeNamed(kiosk.name)} onClick={() => onRevoke(kiosk)}>
            {words.revoke}
          </Button>
        </li>
      ))}
    </ul>
  );
}

export default function KiosksPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/kiosks", { signal }), []);
  const [task, setTask] = useState<"add" | KioskView>();
  const [outcome, setOutcome] = useState<Outcome>();

  function onClose(done?: Outcome): void {
    setTask(undefined);
    if (done) setOutcome(done);
    load.reload();
  }

  return (
    <div class="feeds stack-large">
      <div class="feeds-heading cluster">
        <PageTitle title={admin.pages.kiosks} />
        <Button variant="primary" onClick={() => setTask("add")}>
          {words.add}
        </Button>
      </div>
      <p class="muted">{words.intro}</p>
      {typeof outcome === "string" && <Notice tone="good">{outcome}</Notice>}
      {typeof outcome === "object" && <SetUpLink added={outcome} onDone={() => setOutcome(undefined)} />}
      <Loaded load={load}>{({ kiosks }) => <KioskList kiosks={kiosks} onRevoke={setTask} />}</Loaded>
      {task === "add" && <AddDialog onClose={onClose} />}
      {typeof task === "object" && <RevokeDialog kiosk={task} onClose={onClose} />}
    </div>
  );
}
