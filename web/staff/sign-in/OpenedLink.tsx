import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { REMEMBERED_DAYS, SESSION_HOURS } from "../../../domain/team/limits.ts";
import { SIGN_IN_PATH } from "../../../domain/team/staff-apps.ts";
import { Button } from "../../ui/Button.tsx";
import { Checkbox } from "../../ui/choices.tsx";
import { Form } from "../../ui/Form.tsx";
import { Link, navigate } from "../../ui/router.tsx";
import { Notice } from "../../ui/states.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { farewell, member, signInByLink } from "../session.ts";
import { admin } from "../strings.ts";

const text = admin.signIn;

/** Only the button spends the token, so a mail scanner that opens the link leaves it working. */
export function OpenedLink({ token }: { token: string }): JSX.Element {
  const [stays, setStays] = useState(false);
  const submission = useSubmit(async () => {
    const result = await signInByLink(token, stays);
    if (!result.ok) {
      if (result.status !== 401 && result.status !== 422) return result;
      if (member.value) return [{ message: text.linkSpent }];
      farewell.value = "linkSpent";
    }
    navigate(SIGN_IN_PATH, { replace: true });
  });
  return (
    <Form submission={submission} class="stack">
      <p>{text.linkText}</p>
      {member.value && <Notice>{text.linkReplaces(member.value.name)}</Notice>}
      <Checkbox
        name="staySignedIn"
        label={text.stay(REMEMBERED_DAYS)}
        hint={text.stayHint(SESSION_HOURS)}
        value={stays}
        onChange={setStays}
      />
      <Button type="submit" variant="primary" busy={submission.busy}>
        {text.submit}
      </Button>
      {member.value && (
        <Link class="button quiet" href="/admin" replace>
          {text.goOnAs(member.value.name)}
        </Link>
      )}
    </Form>
  );
}
