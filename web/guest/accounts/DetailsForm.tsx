import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { DetailsView } from "../../../domain/accounts/routes.ts";
import { api } from "../../api/client.ts";
import { common } from "../../language/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Notice } from "../../ui/states.tsx";
import { useSubmit } from "../../ui/useSubmit.ts";
import { Fold } from "../panels/Fold.tsx";
import { account } from "./strings.ts";

const words = account.details;

export function DetailsForm({ details }: { details: DetailsView }): JSX.Element {
  const [name, setName] = useState(details.name ?? "");
  const [phone, setPhone] = useState(details.phone ?? "");
  const [saved, setSaved] = useState<{ name: string; phone: string }>();
  const submission = useSubmit(async () => {
    setSaved(undefined);
    if (!name.trim()) return [{ field: "name", message: words.nameMissing }];
    const result = await api("PUT /api/account", { body: { name, phone: phone.trim() || undefined } });
    if (result.ok) setSaved({ name, phone });
    return result;
  });
  return (
    <Fold title={words.title} hint={saved?.name ?? details.name}>
      <Form submission={submission} class="stack">
        <p class="muted small">{words.lead}</p>
        <TextField name="name" autocomplete="name" label={common.labels.name} value={name} onChange={setName} />
        <TextField
          name="phone"
          type="tel"
          autocomplete="tel"
          label={common.labels.phone}
          optional
          value={phone}
          onChange={setPhone}
        />
        <p class="panel-actions">
          <Button type="submit" busy={submission.busy}>
            {words.save}
          </Button>
        </p>
        {saved?.name === name && saved.phone === phone && <Notice tone="good">{words.saved}</Notice>}
      </Form>
    </Fold>
  );
}
