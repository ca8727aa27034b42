import type { ComponentChildren, JSX } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import { FormProblems } from "../../ui/fields.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { catalog as text } from "./strings.ts";
import "./Fold.css";

interface Props {
  title: string;
  /** What is set inside, in one line. */
  summary: string;
  startsOpen?: boolean;
  children: ComponentChildren;
}

/** A part of a form that is folded away. Its fields stay in the page, so folding loses nothing; a problem opens it. */
export function Fold({ title, summary, startsOpen = false, children }: Props): JSX.Element {
  const fold = useRef<HTMLDetailsElement>(null);
  const problems = useContext(FormProblems);
  const [hasProblem, setHasProblem] = useState(false);

  function open(): void {
    if (fold.current) fold.current.open = true;
  }

  useLayoutEffect(() => void (startsOpen && open()), []);

  useLayoutEffect(() => {
    const isAtFault = Boolean(fold.current?.querySelector(".field-error"));
    setHasProblem(isAtFault);
    if (!isAtFault) return;
    open();
    // The summary's links cannot move the focus into a fold that was closed again.
    const links = fold.current?.closest("form")?.querySelector(".error-summary");
    links?.addEventListener("click", open, true);
    return () => links?.removeEventListener("click", open, true);
  }, [problems]);

  return (
    <details ref={fold} class="fold">
      <summary>
        <Icon name="right" />
        <h2>{title}</h2>
        <span class={hasProblem ? "fold-problem" : "muted"} title={summary}>
          {hasProblem ? text.needsCorrection : summary}
        </span>
      </summary>
      <div class="stack">{children}</div>
    </details>
  );
}
