import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../../../ui/Button.tsx";
import { ConfirmDialog } from "../../../../ui/ConfirmDialog.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { account } from "../../../accounts/strings.ts";

const words = account.forget;

/** It asks first: where no mail is sent, this device may hold the only link. */
export function ForgetDevice({ canMail, onForget }: { canMail: boolean; onForget: () => void }): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const submission = useSubmit(() => void onForget());
  return (
    <div class="panel">
      <p class="muted small">{words.lead}</p>
      <p class="panel-links">
        <Button variant="quiet" onClick={() => setAsking(true)}>
          {words.action}
        </Button>
      </p>
      {isAsking && (
        <ConfirmDialog
          title={words.question}
          confirmLabel={words.confirm}
          submission={submission}
          onClose={() => setAsking(false)}
        >
          <p class="muted">{canMail ? words.warning : words.warningUnmailed}</p>
        </ConfirmDialog>
      )}
    </div>
  );
}
