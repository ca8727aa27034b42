import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { WebhookView } from "../../../domain/api/webhooks.ts";
import { api } from "../../api/client.ts";
import { admin } from "../../strings/admin.ts";
import { webhooks as text } from "../../strings/admin-webhooks.ts";
import { Button } from "../../ui/Button.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { EndpointDialog, type Outcome, RemoveDialog, RotateDialog } from "./dialogs.tsx";
import { type Action, EndpointCard } from "./EndpointCard.tsx";
import { NewSecret } from "./NewSecret.tsx";
import { nameOf } from "./wording.ts";
import "./WebhooksPage.css";

const DIALOGS = { edit: EndpointDialog, rotate: RotateDialog, remove: RemoveDialog };

export default function WebhooksPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/webhooks", { signal }), []);
  const [task, setTask] = useState<"add" | { action: Action; webhook: WebhookView }>();
  const [outcome, setOutcome] = useState<Outcome>();
  const onClose = (): void => setTask(undefined);
  const onDone = (done: Outcome): void => {
    onClose();
    setOutcome(done);
    load.reload();
  };

  const Dialog = typeof task === "object" && DIALOGS[task.action];
  return (
    <div class="webhooks stack-large">
      <div class="webhook-row">
        <PageTitle title={admin.pages.webhooks} />
        <Button variant="primary" onClick={() => setTask("add")}>
          {text.add}
        </Button>
      </div>
      <p class="muted">{text.intro}</p>
      {typeof outcome === "string" && <Notice tone="good">{outcome}</Notice>}
      {typeof outcome === "object" && (
        <NewSecret name={nameOf(outcome.webhook)} secret={outcome.secret} onDone={() => setOutcome(undefined)} />
      )}
      <Loaded load={load}>
        {({ webhooks }) =>
          webhooks.length === 0 ? (
            <Empty>{text.empty}</Empty>
          ) : (
            webhooks.map((webhook) => (
              <EndpointCard
                key={webhook.id}
                webhook={webhook}
                onAction={(action) => setTask({ action, webhook })}
                onChanged={load.refresh}
              />
            ))
          )
        }
      </Loaded>
      {task === "add" && <EndpointDialog onDone={onDone} onClose={onClose} />}
      {Dialog && <Dialog webhook={task.webhook} onDone={onDone} onClose={onClose} />}
    </div>
  );
}
