import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Answer } from "../../api/client.ts";
import { kiosks as words } from "../../strings/admin-kiosks.ts";
import { Button } from "../../ui/Button.tsx";
import { CopyButton } from "../../ui/CopyButton.tsx";
import { QrCode } from "../../ui/QrCode.tsx";

interface Props {
  added: Answer<"POST /api/admin/kiosks">;
  onDone: () => void;
}

/** The one showing of a kiosk's key. */
export function SetUpLink({ added: { kiosk, url }, onDone }: Props): JSX.Element {
  const card = useRef<HTMLElement>(null);
  useEffect(() => card.current?.focus(), [url]);
  return (
    <section ref={card} class="feeds-address card stack" tabIndex={-1} aria-label={words.linkTitle(kiosk.name)}>
      <h2>{words.linkTitle(kiosk.name)}</h2>
      <p>{words.linkText}</p>
      <QrCode text={url} label={words.qrCode} />
      <code>{url}</code>
      <div class="cluster">
        <CopyButton text={url} label={words.copy} />
        <Button variant="quiet" onClick={onDone}>
          {words.done}
        </Button>
      </div>
    </section>
  );
}
