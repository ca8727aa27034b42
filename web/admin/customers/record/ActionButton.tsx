import type { JSX } from "preact";
import type { Result } from "../../../api/client.ts";
import { Button } from "../../../ui/Button.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { desk } from "../../desk/strings.ts";

interface Props {
  label: string;
  /** Tells it from the buttons of other rows. */
  subject?: string;
  isQuiet?: boolean;
  act: () => Promise<Result<unknown>>;
  onDone: () => void;
}

/** Acts at one press, for what can be taken back. */
export function ActionButton({ label, subject, isQuiet, act, onDone }: Props): JSX.Element {
  const { submit, busy, problems } = useSubmit(async () => {
    const result = await act();
    if (result.ok) onDone();
    return result;
  });
  return (
    <>
      <Button
        variant={isQuiet ? "quiet" : "secondary"}
        busy={busy}
        aria-label={subject && desk.actOn(label, subject)}
        onClick={submit}
      >
        {label}
      </Button>
      {problems[0] && (
        <p class="field-error small action-problem" role="alert">
          {problems[0].message}
        </p>
      )}
    </>
  );
}
