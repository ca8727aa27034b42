import type { JSX } from "preact";
import type { WebhookView } from "../../../domain/webhooks/routes.ts";
import { api } from "../../api/client.ts";
import { admin } from "../../staff/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { PageHead } from "../parts/PageHead.tsx";
import { useTasks } from "../parts/useTasks.tsx";
import { EndpointDialog, RemoveDialog, RotateDialog } from "./dialogs.tsx";
import { type Action, EndpointCard } from "./EndpointCard.tsx";
import { webhooks as text } from "./strings.ts";
import "./WebhooksPage.css";

const DIALOGS = { edit: EndpointDialog, rotate: RotateDialog, remove: RemoveDialog };

export default function WebhooksPage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/webhooks", { signal }), []);
  const tasks = useTasks(load.reload);

  function act(action: Action, webhook: WebhookView): void {
    const Dialog = DIALOGS[action];
    tasks.open((task) => <Dialog webhook={webhook} {...task} />);
  }

  return (
    <div class="single-column stack">
      <PageHead title={admin.pages.webhooks} intro={text.intro}>
        <Button variant="primary" onClick={() => tasks.open((task) => <EndpointDialog {...task} />)}>
          {text.add}
        </Button>
      </PageHead>
      {tasks.view}
      <Loaded load={load}>
        {({ webhooks }) =>
          webhooks.length === 0 ? (
            <Empty>{text.empty}</Empty>
          ) : (
            webhooks.map((webhook) => (
              <EndpointCard
                key={webhook.id}
                webhook={webhook}
                onAction={(action) => act(action, webhook)}
                onChanged={load.refresh}
              />
            ))
          )
        }
      </Loaded>
    </div>
  );
}
