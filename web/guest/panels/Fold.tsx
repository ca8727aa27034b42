import type { ComponentChildren, JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { Icon } from "../../ui/Icon.tsx";
import "./panels.css";
import "./Fold.css";

interface Props {
  title: string;
  /** The gist, beside the title while it is closed. */
  hint?: string | null | false | undefined;
  /** How it starts. From then on it is the reader's. */
  startsOpen?: boolean | "where there is room";
  children: ComponentChildren;
}

/** The width from which a `Sheet` has two columns. */
const WIDE = "(width >= 52rem)";

/** A row that opens. */
export function Fold({ title, hint, startsOpen = false, children }: Props): JSX.Element {
  const titleId = useId();
  const [isOpenAtFirst] = useState(typeof startsOpen === "boolean" ? startsOpen : matchMedia(WIDE).matches);
  return (
    <section class="fold" aria-labelledby={titleId}>
      <details open={isOpenAtFirst}>
        <summary>
          <h2 id={titleId}>{title}</h2>
          {hint && <span class="fold-hint">{hint}</span>}
          <Icon name="right" />
        </summary>
        <div class="fold-body">{children}</div>
      </details>
    </section>
  );
}
