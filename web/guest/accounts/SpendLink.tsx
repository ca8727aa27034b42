import type { JSX } from "preact";
import { SESSION_DAYS } from "../../../domain/accounts/rules.ts";
import { api } from "../../api/client.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { Sheet } from "../panels/Sheet.tsx";
import { account } from "./strings.ts";

const words = account.link;

interface Props {
  token: string;
  /** `refusal` says why the link is of no use. */
  onDone: (refusal?: string) => void;
}

/** Mail scanners open links, so only the button spends one. */
export function SpendLink({ token, onDone }: Props): JSX.Element {
  const submission = useSubmit(async () => {
    const result = await api("POST /api/account/session", { body: { token } });
    if (!result.ok && result.code !== "unauthorized") return result;
    onDone(result.ok ? undefined : result.detail);
  });
  return (
    <Sheet>
      <PageTitle title={words.title} />
      <Form submission={submission} class="stack">
        <p class="muted">{words.lead(SESSION_DAYS)}</p>
        <p class="panel-actions">
          <Button type="submit" variant="primary" busy={submission.busy}>
            {words.signIn}
          </Button>
        </p>
      </Form>
    </Sheet>
  );
}
