import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LINK_MINUTES } from "../../../domain/accounts/rules.ts";
import { Button } from "../../ui/Button.tsx";
import { EmailField } from "../../ui/EmailField.tsx";
import { Form } from "../../ui/Form.tsx";
import { Notice } from "../../ui/states.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { guardedApi } from "../fair-use/guarded-api.ts";
import { account } from "./strings.ts";

const words = account.ask;

/** Has a sign-in link mailed. */
export function AskForLink(): JSX.Element {
  const [email, setEmail] = useState("");
  const [askedFor, setAskedFor] = useState<string>();
  const submission = useSubmit(async () => {
    setAskedFor(undefined);
    if (!email.trim()) return [{ field: "email", message: words.emailMissing }];
    const result = await guardedApi("POST /api/account/links", { body: { email } });
    if (result.ok) setAskedFor(email.trim());
    return result;
  });
  return (
    <Form submission={submission} class="stack">
      <p class="muted">{words.lead}</p>
      <EmailField value={email} onChange={setEmail} />
      <p class="panel-actions">
        <Button type="submit" variant="primary" busy={submission.busy}>
          {words.send}
        </Button>
      </p>
      {askedFor && <Notice tone="good">{words.sent(askedFor, LINK_MINUTES)}</Notice>}
    </Form>
  );
}
