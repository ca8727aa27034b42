import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { common } from "../language/strings.ts";
import { FormProblems } from "./fields.tsx";
import type { Problem, Submission } from "./useSubmit.ts";
import "./Form.css";

/** Safari ends the composition before the key event, and tells only by this key code. */
const IME_KEY_CODE = 229;

export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === IME_KEY_CODE;

/** The Enter that picks a word in an input method is not meant for the form. */
function ignoreComposingEnter(event: KeyboardEvent): void {
  if (event.key === "Enter" && isComposing(event) && event.target instanceof HTMLInputElement) event.preventDefault();
}

/** Takes the focus whenever new problems arrive; each leads to its field. */
export function ErrorSummary({ problems }: { problems: Problem[] }): JSX.Element | null {
  const summary = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => summary.current?.focus(), [problems]);
  if (problems.length === 0) return null;

  function focusField(event: Event, name: string): void {
    event.preventDefault();
    const control = summary.current?.closest("form")?.querySelector<HTMLElement>(`[name="${CSS.escape(name)}"]`);
    control?.closest(".field")?.scrollIntoView();
    control?.focus();
  }

  return (
    <div ref={summary} class="error-summary" role="alert" tabIndex={-1}>
      <h2>{common.problemTitle}</h2>
      <ul>
        {problems.map(({ field, message }) => (
          <li key={`${field} ${message}`}>
            {field ? (
              <a href={`#${field}`} onClick={(event) => focusField(event, field)}>
                {message}
              </a>
            ) : (
              message
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

interface Props {
  submission: Submission;
  class?: string;
  children: ComponentChildren;
}

/** Shows its submission's problems twice: in a summary on top, and beside the field of that `name`. */
export function Form({ submission, class: className = "stack-large", children }: Props): JSX.Element {
  function submit(event: Event): void {
    event.preventDefault();
    void submission.submit();
  }
  return (
    <form class={className} noValidate onSubmit={submit} onKeyDown={ignoreComposingEnter}>
      <ErrorSummary problems={submission.problems} />
      <FormProblems.Provider value={submission.problems}>{children}</FormProblems.Provider>
    </form>
  );
}
