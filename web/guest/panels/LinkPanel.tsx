import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { CopyButton } from "../../ui/CopyButton.tsx";
import { guestText } from "../parts/strings.ts";
import { Panel } from "./Panel.tsx";

interface Props {
  link: string;
  text: string;
  isOpen?: boolean;
}

/** The address bar no longer holds the link, so the guest gets it back here. It is off screen until asked for. */
export function LinkPanel({ link, text, isOpen = false }: Props): JSX.Element {
  const [isShown, setShown] = useState(isOpen);
  return (
    <Panel title={guestText.link.title}>
      <p class="muted">{text}</p>
      <CopyButton text={link} label={guestText.link.copy} />
      <details class="panel-reveal" open={isOpen || undefined} onToggle={(event) => setShown(event.currentTarget.open)}>
        <summary>{guestText.link.show}</summary>
        {isShown && <code class="code-box">{link}</code>}
      </details>
    </Panel>
  );
}
