import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../../../api/client.ts";
import { Button } from "../../../../ui/Button.tsx";
import { Form } from "../../../../ui/Form.tsx";
import { TextField } from "../../../../ui/fields.tsx";
import { navigate } from "../../../../ui/router.tsx";
import { useSubmit } from "../../../../ui/useSubmit.ts";
import { isWrongLink } from "../../../links/failures.ts";
import { readLink, readToken } from "../../../links/pasted.ts";
import { managePath, recallToken, rememberToken } from "../../../links/tokens.ts";
import { manage } from "../strings.ts";

const words = manage.entry;

/** Keeps the browser from correcting a secret, saving it, or sending it to a spelling service. */
const VERBATIM = { autocomplete: "off", autocapitalize: "off", spellcheck: false } as const;

/** The booking is looked up here, so that a slip is shown beside what was typed. */
export function PasteLink(): JSX.Element {
  const [link, setLink] = useState("");
  const [typedToken, setTypedToken] = useState("");

  const submission = useSubmit(async () => {
    const { reference, token: linkToken } = readLink(link);
    if (!reference) return [{ field: "link", message: link.trim() ? words.linkUnreadable : words.linkMissing }];
    const isTyped = typedToken.trim() !== "";
    const token = linkToken ?? (isTyped ? readToken(typedToken) : recallToken(reference));
    if (!token) return [{ field: "token", message: isTyped ? words.tokenUnreadable : words.tokenMissing }];

    const result = await api("GET /api/bookings/manage/:reference", { params: { reference }, token });
    if (!result.ok) return isWrongLink(result) ? [{ field: "link", message: words.noMatch }] : result;
    rememberToken(reference, token);
    navigate(managePath(reference));
  });

  return (
    <Form submission={submission} class="stack">
      <TextField name="link" label={words.link} hint={words.linkHint} value={link} onChange={setLink} {...VERBATIM} />
      <TextField
        name="token"
        label={words.token}
        hint={words.tokenHint}
        value={typedToken}
        onChange={setTypedToken}
        {...VERBATIM}
      />
      <p class="panel-actions">
        <Button type="submit" busy={submission.busy}>
          {words.open}
        </Button>
      </p>
    </Form>
  );
}
