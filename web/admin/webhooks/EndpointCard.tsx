import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { WebhookView } from "../../../domain/webhooks/routes.ts";
import { api } from "../../api/client.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/states.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { DeliveryLog } from "./DeliveryLog.tsx";
import { webhooks as text } from "./strings.ts";
import { momentOf, nameOf, typeLabel } from "./wording.ts";

const ACTIONS = ["edit", "rotate", "remove"] as const;
export type Action = (typeof ACTIONS)[number];

interface Props {
  webhook: WebhookView;
  onAction: (action: Action) => void;
  onChanged: () => Promise<void>;
}

export function EndpointCard({ webhook, onAction, onChanged }: Props): JSX.Element {
  const { id, url, types, state, previousSecretUntil } = webhook;
  const isActive = state === "active";
  const [isLogOpen, setLogOpen] = useState(false);
  const [isAccepted, setAccepted] = useState(false);
  const ping = useSubmit(async () => {
    setAccepted(false);
    const result = await api("POST /api/admin/webhooks/:id/ping", { params: { id } });
    if (!result.ok) return result;
    setAccepted(result.data.error === null);
    await onChanged();
    return result.data.error === null ? [] : [{ message: text.pingFailed(result.data.error) }];
  });
  const toggle = useSubmit(async () => {
    const result = await api("PUT /api/admin/webhooks/:id", {
      params: { id },
      body: { state: isActive ? "paused" : "active" },
    });
    await onChanged();
    return result;
  });
  const problem = toggle.problems[0] ?? ping.problems[0];
  return (
    <section class="card stack" aria-label={nameOf(webhook)}>
      <div>
        <div class="webhook-row">
          <h2>{nameOf(webhook)}</h2>
          <strong>{text.states[state]}</strong>
        </div>
        <p>
          <code>{url}</code>
        </p>
        <p class="muted">{text.sends(types?.map(typeLabel).join(" · ") ?? text.allTypes)}</p>
        {previousSecretUntil && <p class="muted small">{text.overlap(momentOf(previousSecretUntil))}</p>}
      </div>
      {!isActive && <Notice tone="warn">{text.notSending}</Notice>}
      <div class="cluster">
        <Button aria-expanded={isLogOpen} onClick={() => setLogOpen(!isLogOpen)}>
          {text.log}
        </Button>
        <Button busy={ping.busy} onClick={ping.submit}>
          {text.ping}
        </Button>
        <Button busy={toggle.busy} onClick={toggle.submit}>
          {isActive ? text.pause : text.resume}
        </Button>
        {ACTIONS.map((action) => (
          <Button key={action} variant="quiet" onClick={() => onAction(action)}>
            {text[action]}
          </Button>
        ))}
      </div>
      {isAccepted && <Notice tone="good">{text.pinged}</Notice>}
      {problem && <Notice tone="danger">{problem.message}</Notice>}
      {isLogOpen && <DeliveryLog id={id} />}
    </section>
  );
}
