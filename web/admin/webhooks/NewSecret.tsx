import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { webhooks as text } from "../../strings/admin-webhooks.ts";
import { Button } from "../../ui/Button.tsx";
import { CopyButton } from "../../ui/CopyButton.tsx";

export function NewSecret({ name, secret, onDone }: { name: string; secret: string; onDone: () => void }): JSX.Element {
  const card = useRef<HTMLElement>(null);
  useEffect(() => card.current?.focus(), [secret]);
  return (
    <section ref={card} tabIndex={-1} class="webhook-secret card stack" aria-label={text.secretTitle(name)}>
      <h2>{text.secretTitle(name)}</h2>
      <p>{text.secretText}</p>
      <code>{secret}</code>
      <div class="cluster">
        <CopyButton text={secret} label={text.copySecret} />
        <Button variant="quiet" onClick={onDone}>
          {text.secretDone}
        </Button>
      </div>
    </section>
  );
}
