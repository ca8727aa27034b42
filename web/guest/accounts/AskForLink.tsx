import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LINK_MINUTES } from "../../../domain/accounts/rules.ts";
import { Button } from "../../ui/Button.tsx";
import { EmailField } from "../../ui/EmailField.tsx";
import { Form } from "../../ui/Form.tsx";
import { Link } from "../../ui/router.tsx";
import { Notice } from "../../ui/states.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { guardedApi } from "../fair-use/guarded-api.ts";
import { Contact } from "../parts/Contact.tsx";
import { account } from "./strings.ts";

const words = account.ask;

function AddressForm(): JSX.Element {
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
    <>
      <p class="muted">{words.lead}</p>
      <Form submission={submission} class="card stack">
        <EmailField hint={words.emailHint} value={email} onChange={setEmail} />
        <p>
          <Button type="submit" variant="primary" busy={submission.busy}>
            {words.send}
          </Button>
        </p>
        {askedFor && <Notice tone="good">{words.sent(askedFor, LINK_MINUTES)}</Notice>}
      </Form>
    </>
  );
}

export function AskForLink({ canMail }: { canMail: boolean }): JSX.Element {
  return (
    <>
      {canMail ? <AddressForm /> : <Notice>{words.noMail}</Notice>}
      <p>
        <Link href="/manage">{words.openLink}</Link>
      </p>
      <Contact />
    </>
  );
}
