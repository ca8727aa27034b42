import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { manage } from "../../../strings/manage.ts";
import { CopyButton } from "../../../ui/CopyButton.tsx";
import type { Managed } from "../managed.ts";
import { manageLink } from "../tokens.ts";
import { Panel } from "./Panel.tsx";

/** The address bar no longer holds the link, so the guest gets it back here. It is off screen until asked for. */
export function LinkPanel({
  link,
  text,
  isOpen = false,
}: {
  link: string;
  text: string;
  isOpen?: boolean;
}): JSX.Element {
  const [isShown, setShown] = useState(isOpen);
  return (
    <Panel title={manage.link.title}>
      <p class="muted">{text}</p>
      <CopyButton text={link} label={manage.link.copy} />
      <details
        class="manage-reveal"
        open={isOpen || undefined}
        onToggle={(event) => setShown(event.currentTarget.open)}
      >
        <summary>{manage.link.show}</summary>
        {isShown && <code class="small">{link}</code>}
      </details>
    </Panel>
  );
}

export const PrivateLink = ({ booking, token }: Managed): JSX.Element => (
  <LinkPanel link={manageLink(booking.reference, token)} text={manage.link.text} />
);
