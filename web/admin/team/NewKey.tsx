import type { JSX } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { team } from "../../strings/admin-team.ts";
import { Button } from "../../ui/Button.tsx";
import { CopyButton } from "../../ui/CopyButton.tsx";

/** The one showing of a key. Not a dialog, which a stray Escape would close. */
export function NewKey({ name, secret, onDone }: { name: string; secret: string; onDone: () => void }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  const headingId = useId();
  useEffect(() => heading.current?.focus(), [secret]);
  return (
    <section class="team-key card stack" aria-labelledby={headingId}>
      <h2 id={headingId} ref={heading} tabIndex={-1}>
        {team.keyTitle(name)}
      </h2>
      <p>{team.keyText}</p>
      <code>{secret}</code>
      <div class="cluster">
        <CopyButton text={secret} label={team.copyKey} />
        <Button variant="quiet" onClick={onDone}>
          {team.keyDone}
        </Button>
      </div>
    </section>
  );
}
