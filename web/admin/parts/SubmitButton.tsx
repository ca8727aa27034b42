import type { JSX } from "preact";
import { Button } from "../../ui/Button.tsx";
import type { Submission } from "../../ui/useSubmit.ts";

/** A form's main button, on a line of its own. */
export function SubmitButton({ submission, label }: { submission: Submission; label: string }): JSX.Element {
  return (
    <p>
      <Button type="submit" variant="primary" busy={submission.busy}>
        {label}
      </Button>
    </p>
  );
}
