import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { common } from "../language/strings.ts";
import { Button } from "./Button.tsx";
import { Form } from "./Form.tsx";
import type { Submission } from "./useSubmit.ts";
import "./ConfirmDialog.css";

interface Props {
  title: string;
  confirmLabel: string;
  /** Null for a dialog that only tells something. */
  dismissLabel?: string | null;
  danger?: boolean;
  /** For terms that must be read first: a focused field would bring up a phone's keyboard and push them away. */
  startsAtTitle?: boolean;
  submission: Submission;
  /** Called on Escape and on the dismiss button. */
  onClose: () => void;
  children?: ComponentChildren;
}

/** A modal question, open for as long as it is rendered. Its children may be fields. */
export function ConfirmDialog(props: Props): JSX.Element {
  const { title, confirmLabel, dismissLabel = common.back, danger, submission, onClose, children } = props;
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const titleId = useId();

  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    if (props.startsAtTitle) heading.current?.focus();
    // Closing, unlike removing, returns the focus to the button that opened it.
    return () => element?.close();
  }, []);

  function closed(): void {
    submission.clear();
    onClose();
  }

  return (
    <dialog ref={dialog} class="dialog card" aria-labelledby={titleId} onClose={closed}>
      <h2 ref={heading} id={titleId} tabIndex={props.startsAtTitle ? -1 : undefined}>
        {title}
      </h2>
      <Form submission={submission} class="stack">
        {children}
        <div class="cluster">
          {dismissLabel && <Button onClick={() => dialog.current?.close()}>{dismissLabel}</Button>}
          <Button type="submit" variant={danger ? "danger" : "primary"} busy={submission.busy}>
            {confirmLabel}
          </Button>
        </div>
      </Form>
    </dialog>
  );
}
