import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../ui/Button.tsx";
import { Form } from "../ui/Form.tsx";
import { TextField } from "../ui/fields.tsx";
import { PageTitle } from "../ui/PageTitle.tsx";
import { Notice } from "../ui/states.tsx";
import { useSubmit } from "../ui/useSubmit.ts";
import { Brand } from "./Brand.tsx";
import { LanguageSwitch } from "./LanguageSwitch.tsx";
import { farewell, signIn } from "./session.ts";
import { admin } from "./strings.ts";

export function SignIn(): JSX.Element {
  const text = admin.signIn;
  const [key, setKey] = useState("");
  const submission = useSubmit(async () => {
    if (!key.trim()) return [{ field: "key", message: text.missing }];
    const result = await signIn(key);
    return !result.ok && result.status === 401 ? [{ field: "key", message: text.wrong }] : result;
  });

  return (
    <div class="stack-large">
      <Brand />
      <div class="card stack">
        <PageTitle title={text.title} />
        {farewell.value && <Notice>{text[farewell.value]}</Notice>}
        <Form submission={submission} class="stack">
          <TextField
            name="key"
            type="password"
            autocomplete="current-password"
            label={text.key}
            hint={text.hint}
            value={key}
            onChange={setKey}
          />
          <Button type="submit" variant="primary" busy={submission.busy}>
            {text.submit}
          </Button>
        </Form>
      </div>
      <LanguageSwitch />
    </div>
  );
}
