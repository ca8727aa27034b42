import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatReference } from "../../../domain/core/reference.ts";
import type { WebhookDeliveryView } from "../../../domain/webhooks/routes.ts";
import { api } from "../../api/client.ts";
import { Button } from "../../ui/Button.tsx";
import { Link } from "../../ui/router.tsx";
import { Empty, Loaded, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { useSubmit } from "../../ui/useSubmit.ts";
import { ReferenceLink } from "../booking/parts/ReferenceLink.tsx";
import { webhooks as text } from "./strings.ts";
import { momentOf, typeLabel } from "./wording.ts";

function Attempt({ id, delivery }: { id: string; delivery: WebhookDeliveryView }): JSX.Element {
  const { subject, reference, about, type, status, attempt, at, error } = delivery;
  const [isQueued, setQueued] = useState(false);
  const { submit, busy, problems } = useSubmit(async () => {
    const result = await api("POST /api/admin/webhooks/:id/deliveries", {
      params: { id },
      body: { subject, reference, about },
    });
    setQueued(result.ok);
    return result;
  });
  return (
    <li class="stack">
      <div class="webhook-row">
        <div>
          <p>
            {typeLabel(type)} {subject === "booking" && <ReferenceLink reference={reference} />}
            {subject === "customer" && <Link href={`/admin/customers/${reference}`}>{text.openCustomer}</Link>}
            {subject === "subscription" && (
              <Link href={`/admin/subscriptions/${reference}`}>
                <code>{formatReference(reference)}</code>
              </Link>
            )}
          </p>
          <p class="muted small">
            {momentOf(at)} · {text.attempt(attempt)}
          </p>
        </div>
        <div>
          <p>{status === "sent" ? text.statuses.sent : <strong>{text.statuses[status]}</strong>}</p>
          {error && <p class="muted small">{error}</p>}
        </div>
        <Button busy={busy} onClick={submit}>
          {text.redeliver}
        </Button>
      </div>
      {isQueued && <Notice tone="good">{text.queued}</Notice>}
      {problems[0] && <Notice tone="danger">{problems[0].message}</Notice>}
    </li>
  );
}

export function DeliveryLog({ id }: { id: string }): JSX.Element {
  // Cursors only lead forward, so the way back is remembered.
  const [cursors, setCursors] = useState<string[]>([]);
  const cursor = cursors.at(-1);
  const load = useLoad(
    (signal) => api("GET /api/admin/webhooks/:id/deliveries", { params: { id }, query: { cursor }, signal }),
    [id, cursor],
  );
  const next = load.data?.nextCursor;
  return (
    <>
      <div class="webhook-row">
        <h3>{text.log}</h3>
        <Button variant="quiet" busy={load.loading} onClick={load.reload}>
          {text.refresh}
        </Button>
      </div>
      <Loaded load={load}>
        {({ deliveries }) =>
          deliveries.length === 0 ? (
            <Empty>{text.logEmpty}</Empty>
          ) : (
            <ul class="ruled-list">
              {deliveries.map((each) => (
                <Attempt key={`${each.reference}-${each.sequence}`} id={id} delivery={each} />
              ))}
            </ul>
          )
        }
      </Loaded>
      {(cursor || next) && (
        <div class="cluster">
          <Button busy={!cursor} onClick={() => setCursors(cursors.slice(0, -1))}>
            {text.newer}
          </Button>
          <Button busy={!next} onClick={() => next && setCursors([...cursors, next])}>
            {text.older}
          </Button>
        </div>
      )}
    </>
  );
}
