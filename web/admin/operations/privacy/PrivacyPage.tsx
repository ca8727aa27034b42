import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { api } from "../../../api/client.ts";
import { admin } from "../../../staff/strings.ts";
import { Form } from "../../../ui/Form.tsx";
import { TextField } from "../../../ui/fields.tsx";
import { Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { useSubmit } from "../../../ui/useSubmit.ts";
import type { News } from "../../parts/Done.tsx";
import { Done } from "../../parts/Done.tsx";
import { PageHead } from "../../parts/PageHead.tsx";
import { SubmitButton } from "../../parts/SubmitButton.tsx";
import { Person, type PersonalData } from "./Person.tsx";
import { privacy } from "./strings.ts";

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
  const [found, setFound] = useState<PersonalData>();
  const [news, setNews] = useState<News>();
  const search = useSubmit(async () => {
    setFound(undefined);
    setNews(undefined);
    if (!email.trim()) return [{ field: "email", message: privacy.emailMissing }];
    const result = await api("POST /api/admin/personal-data", { body: { email } });
    if (result.ok) setFound(result.data);
    return result;
  });

  function onErased(): void {
    setEmail("");
    setFound(undefined);
    setNews({ text: privacy.erased });
  }

  return (
    <div class="single-column stack">
      <PageHead title={admin.pages.privacy} intro={privacy.intro} />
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
        <SubmitButton submission={search} label={privacy.find} />
      </Form>
      <Done news={news} />
      {found && <Person data={found} onErased={onErased} />}
      <RetentionPeriod />
    </div>
  );
}
