import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isEmail, readEmail } from "../../../../domain/core/text/contact.ts";
import { api } from "../../../api/client.ts";
import { admin } from "../../../staff/strings.ts";
import { Form } from "../../../ui/Form.tsx";
import { TextField } from "../../../ui/fields.tsx";
import { Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { CustomerPicker } from "../../desk/customer/CustomerPicker.tsx";
import { nameOf } from "../../desk/customer/wording.ts";
import type { News } from "../../parts/Done.tsx";
import { Done } from "../../parts/Done.tsx";
import { PageHead } from "../../parts/PageHead.tsx";
import { SubmitButton } from "../../parts/SubmitButton.tsx";
import type { Subject } from "./EraseDialog.tsx";
import { Person } from "./Person.tsx";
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
  const [subject, setSubject] = useState<Subject>();
  const [news, setNews] = useState<News>();
  const found = useLoad(
    (signal) => (subject ? api("POST /api/admin/personal-data", { body: subject.body, signal }) : null),
    [subject],
  );

  function lookFor(wanted: Subject | undefined): void {
    setNews(undefined);
    setSubject(wanted);
  }

  const search = useSubmit(() => {
    const address = readEmail(email);
    if (!address && subject?.body.customer) return [];
    lookFor(isEmail(address) ? { body: { email: address }, name: address } : undefined);
    return isEmail(address) ? [] : [{ field: "email", message: privacy.emailMissing }];
  });

  function onErased(): void {
    setEmail("");
    setSubject(undefined);
    setNews({ text: privacy.erased });
  }

  return (
    <div class="single-column stack">
      <PageHead title={admin.pages.privacy} intro={privacy.intro} />
      <Form submission={search} class="card stack">
        <CustomerPicker
          hint={privacy.customerHint}
          onPick={(customer) => {
            search.clear();
            setEmail("");
            lookFor({ body: { customer: customer.id }, name: nameOf(customer) });
          }}
        />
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
      {subject && (
        <Loaded load={found}>{(data) => <Person subject={subject} data={data} onErased={onErased} />}</Loaded>
      )}
      <RetentionPeriod />
    </div>
  );
}
