import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../api/client.ts";
import { admin } from "../../strings/admin.ts";
import { privacy } from "../../strings/admin-privacy.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { TextField } from "../../ui/fields.tsx";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { Loaded, Notice } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { useSubmit } from "../../ui/useSubmit.ts";
import { Person, type PersonalData } from "./Person.tsx";
import "./PrivacyPage.css";

function RetentionPeriod(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/retention", { signal }), []);
  const text = privacy.retention;
  return (
    <section class="card stack" aria-labelledby="retention-title">
      <h2 id="retention-title">{text.title}</h2>
      <Loaded load={load}>{({ days }) => <p>{days === null ? text.forever : text.days(days)}</p>}</Loaded>
      <p class="muted small">{text.how}</p>
    </section>
  );
}

export default function PrivacyPage(): JSX.Element {
  const [email, setEmail] = useState("");
  const [found, setFound] = useState<PersonalData | "erased">();
  const search = useSubmit(async () => {
    setFound(undefined);
    if (!email.trim()) return [{ field: "email", message: privacy.emailMissing }];
    const result = await api("POST /api/admin/personal-data", { body: { email } });
    if (result.ok) setFound(result.data);
    return result;
  });

  function onErased(): void {
    setEmail("");
    setFound("erased");
  }

  return (
    <div class="privacy stack">
      <PageTitle title={admin.pages.privacy} />
      <p class="muted">{privacy.intro}</p>
      <Form submission={search} class="card stack">
        <TextField
          name="email"
          type="email"
          autocomplete="off"
          label={privacy.email}
          hint={privacy.emailHint}
          value={email}
          onChange={setEmail}
        />
        <div>
          <Button type="submit" variant="primary" busy={search.busy}>
            {privacy.find}
          </Button>
        </div>
      </Form>
      {found === "erased" && <Notice tone="good">{privacy.erased}</Notice>}
      {typeof found === "object" && <Person data={found} onErased={onErased} />}
      <RetentionPeriod />
    </div>
  );
}
