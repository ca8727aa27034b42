import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { TextField } from "../../ui/fields.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Notice } from "../../ui/states.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { keyIn } from "./key.ts";
import { kiosk as words } from "./strings.ts";

export function SetUp({ problem, onKey }: { problem?: string; onKey: (key: string) => void }): JSX.Element {
  const [typed, setTyped] = useState("");
  const submission = useSubmit(() => {
    const key = keyIn(typed);
    if (!key) return [{ field: "key", message: words.notAKey }];
    onKey(key);
  });
  return (
    <>
      <PageTitle title={words.setUpTitle} />
      <p class="kiosk-prompt">{words.setUpText}</p>
      {problem && <Notice tone="warn">{problem}</Notice>}
      <Form submission={submission} class="stack">
        <TextField
          name="key"
          autocomplete="off"
          spellcheck={false}
          label={words.key}
          hint={words.keyHint}
          value={typed}
          onChange={setTyped}
        />
        <Button type="submit" variant="primary">
          {words.start}
        </Button>
      </Form>
    </>
  );
}
