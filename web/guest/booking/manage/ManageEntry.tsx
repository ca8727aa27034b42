import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../../api/client.ts";
import { Button } from "../../../ui/Button.tsx";
import { Form } from "../../../ui/Form.tsx";
import { TextField } from "../../../ui/fields.tsx";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { Link, navigate } from "../../../ui/router.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { account } from "../../accounts/strings.ts";
import { isWrongLink } from "../../links/failures.ts";
import { readLink, readToken } from "../../links/pasted.ts";
import { managePath, recallToken, rememberToken } from "../../links/tokens.ts";
import { Contact } from "../../parts/Contact.tsx";
import { manage } from "./strings.ts";

const words = manage.entry;

/** Keeps the browser from correcting a secret, saving it, or sending it to a spelling service. */
const VERBATIM = { autocomplete: "off", autocapitalize: "off", spellcheck: false } as const;

/** `/manage`. The booking is looked up here, so that a slip is shown beside what was typed. */
export function ManageEntry(): JSX.Element {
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
    <div class="stack narrow">
      <PageTitle title={words.title} />
      <p class="muted">{words.lead}</p>
      <Form submission={submission} class="card stack-large">
        <TextField name="link" label={words.link} hint={words.linkHint} value={link} onChange={setLink} {...VERBATIM} />
        <TextField
          name="token"
          label={words.token}
          hint={words.tokenHint}
          value={typedToken}
          onChange={setTypedToken}
          {...VERBATIM}
        />
        <p>
          <Button type="submit" variant="primary" busy={submission.busy}>
            {words.open}
          </Button>
        </p>
      </Form>
      <p>
        <Link href="/account">{account.fromManage}</Link>
      </p>
      <p class="muted small">{words.lost}</p>
      <Contact />
    </div>
  );
}
