import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { CopyButton } from "../../ui/CopyButton.tsx";
import { guestText } from "../parts/strings.ts";
import { Fold } from "./Fold.tsx";

interface Props {
  link: string;
  text: string;
  isOpen?: boolean;
}

/** The address bar no longer holds the link, so the guest gets it back here. It is off screen until asked for. */
export function LinkPanel({ link, text, isOpen = false }: Props): JSX.Element {
  const [isShown, setShown] = useState(false);
  return (
    <Fold title={guestText.link.title} startsOpen={isOpen}>
      <p class="muted small">{text}</p>
      <CopyButton text={link} label={guestText.link.copy} onFailure={() => setShown(true)} />
      <details class="panel-reveal" open={isShown} onToggle={(event) => setShown(event.currentTarget.open)}>
        <summary>{guestText.link.show}</summary>
        {isShown && <code class="code-box">{link}</code>}
      </details>
    </Fold>
  );
}
