import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { feeds as words } from "../../strings/admin-feeds.ts";
import { Button } from "../../ui/Button.tsx";
import { CopyButton } from "../../ui/CopyButton.tsx";

/** The one showing of a feed's address. */
export function NewAddress({ name, url, onDone }: { name: string; url: string; onDone: () => void }): JSX.Element {
  const card = useRef<HTMLElement>(null);
  useEffect(() => card.current?.focus(), [url]);
  return (
    <section ref={card} class="feeds-address card stack" tabIndex={-1} aria-label={words.addressTitle(name)}>
      <h2>{words.addressTitle(name)}</h2>
      <p>{words.addressText}</p>
      <code>{url}</code>
      <div class="cluster">
        <CopyButton text={url} label={words.copy} />
        <a class="button secondary" href={url.replace(/^https?:/, "webcal:")}>
          {words.subscribe}
        </a>
        <Button variant="quiet" onClick={onDone}>
          {words.done}
        </Button>
      </div>
      <p class="muted small">{words.howTo}</p>
    </section>
  );
}
