import type { JSX } from "preact";
import { api } from "../../api/client.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { setOwnPlan } from "../plans/subscription/remembered.ts";
import { account } from "./strings.ts";

export function SignOut({ email, onDone }: { email: string; onDone: () => void }): JSX.Element {
  const submission = useSubmit(async () => {
    const result = await api("DELETE /api/account/session");
    if (!result.ok) return result;
    // The next person at this tab must not be offered it.
    setOwnPlan(null);
    onDone();
  });
  return (
    <Form submission={submission} class="panel">
      <p class="muted small">{account.signedInAs(email)}</p>
      <p class="panel-links">
        <Button type="submit" variant="quiet" busy={submission.busy}>
          {account.signOut}
        </Button>
      </p>
    </Form>
  );
}
