import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { MailView } from "../../../domain/notices/routes.ts";
import { api } from "../../api/client.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Notice } from "../../ui/states.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import type { News } from "../parts/Done.tsx";
import { Done } from "../parts/Done.tsx";
import { mailText as text } from "./strings.ts";

export function Provider({ isSending, sender }: MailView["provider"]): JSX.Element {
  const [recipient, setRecipient] = useState("");
  const [news, setNews] = useState<News>();
  const submission = useSubmit(async () => {
    setNews(undefined);
    const result = await api("POST /api/admin/mail/test", { body: { recipient } });
    if (!result.ok) return result;
    if (result.data.error !== null) return [{ message: text.trial.refused(result.data.error) }];
    setNews({ text: text.trial.sent });
    return [];
  });
  if (!isSending) return <Notice>{text.provider.dry}</Notice>;
  return (
    <Form submission={submission} class="card stack">
      <p>{text.provider.sending(sender ?? "")}</p>
      <TextField name="recipient" type="email" label={text.trial.recipient} value={recipient} onChange={setRecipient} />
      <p>
        <Button type="submit" busy={submission.busy}>
          {text.trial.send}
        </Button>
      </p>
      <Done news={news} />
    </Form>
  );
}
