import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { MailView } from "../../../domain/api/messages.ts";
import { STAFF_NOTICES } from "../../../domain/notices/settings.ts";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { mailText } from "../../strings/admin-mail.ts";
import { Button } from "../../ui/Button.tsx";
import { Form } from "../../ui/Form.tsx";
import { TextField } from "../../ui/fields.tsx";
import { CheckboxGroup } from "../catalog/CheckboxGroup.tsx";
import { type RowFields, RowList } from "../catalog/RowList.tsx";
import type { Description } from "../catalog/TheirChanges.tsx";
import { useLeaveWarning } from "../catalog/useLeaveWarning.ts";
import { useSave } from "../catalog/useSave.tsx";
import { Done, type News } from "../resources/Done.tsx";
import { LanguageField } from "./LanguageField.tsx";

type Saved = MailView["settings"];

const text = mailText.settings;
const NOTICE_OPTIONS = STAFF_NOTICES.map((value) => ({ value, label: mailText.staffNotices[value] }));

const describe = ({ replyTo, staff, staffLocale }: Saved): Description => ({
  [text.replyTo]: replyTo ?? "",
  [text.staffLocale]: mailText.languages[staffLocale],
  ...Object.fromEntries(
    staff.map(({ email, notices }) => [email, notices.map((notice) => mailText.staffNotices[notice]).join(", ")]),
  ),
});

async function fetchLatest(): Promise<Result<Saved>> {
  const result = await api("GET /api/admin/mail");
  return result.ok ? success(result.data.settings) : result;
}

const addressFields: RowFields<Saved["staff"][number]> = (row, change, path) => (
  <>
    <TextField
      name={`${path}/email`}
      type="email"
      autocomplete="off"
      label={text.email}
      value={row.email}
      onChange={(email) => change({ email })}
    />
    <CheckboxGroup
      name={`${path}/notices`}
      label={text.notices}
      options={NOTICE_OPTIONS}
      value={row.notices}
      onChange={(notices) => change({ notices })}
    />
  </>
);

export function MailEditor({ saved }: { saved: Saved }): JSX.Element {
  const [base, setBase] = useState(saved);
  const [draft, setDraft] = useState(saved);
  const [news, setNews] = useState<News>();
  useLeaveWarning(JSON.stringify(draft) !== JSON.stringify(base));

  function adopt(settings: Saved): void {
    setBase(settings);
    setDraft(settings);
  }

  function change(part: Partial<Saved>): void {
    setDraft({ ...draft, ...part });
    setNews(undefined);
  }

  const { submission, dialog } = useSave({
    // No booking is affected.
    change: () => ({}),
    write: (version) => api("PUT /api/admin/mail", { body: { ...draft, version } }),
    onSaved: ({ settings }) => {
      adopt(settings);
      setNews({ text: text.saved });
    },
    editing: { base, fetchLatest, describe, onTakeTheirs: adopt },
  });

  return (
    <>
      <Form submission={submission} class="card stack">
        <h2>{text.title}</h2>
        <TextField
          name="replyTo"
          type="email"
          autocomplete="off"
          optional
          label={text.replyTo}
          hint={text.replyToHint}
          value={draft.replyTo ?? ""}
          onChange={(typed) => change({ replyTo: typed || null })}
        />
        <LanguageField
          name="staffLocale"
          label={text.staffLocale}
          value={draft.staffLocale}
          onChange={(staffLocale) => change({ staffLocale })}
        />
        <RowList
          name="staff"
          value={draft.staff}
          onChange={(staff) => change({ staff })}
          newRow={() => ({ email: "", notices: [...STAFF_NOTICES] })}
          titleOf={text.addressOf}
          addLabel={text.add}
        >
          {addressFields}
        </RowList>
        <p>
          <Button type="submit" variant="primary" busy={submission.busy}>
            {text.save}
          </Button>
        </p>
        <Done news={news} />
      </Form>
      {dialog}
    </>
  );
}
