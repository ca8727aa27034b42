import type { JSX } from "preact";
import { STAFF_NOTICES } from "../../../domain/catalog/settings.ts";
import { LANGUAGE_NAMES } from "../../../domain/core/locale.ts";
import type { MailView } from "../../../domain/notices/routes.ts";
import { api } from "../../api/client.ts";
import { TextField } from "../../ui/fields.tsx";
import { CheckboxGroup } from "../editing/CheckboxGroup.tsx";
import { type RowFields, RowList } from "../editing/RowList.tsx";
import { SettingsForm } from "../editing/SettingsForm.tsx";
import type { Description } from "../editing/TheirChanges.tsx";
import { useDraft } from "../editing/useDraft.ts";
import { LanguageField } from "./LanguageField.tsx";
import { mailText } from "./strings.ts";

type Saved = MailView["settings"];

const text = mailText.settings;
const NOTICE_OPTIONS = STAFF_NOTICES.map((value) => ({ value, label: mailText.staffNotices[value] }));

const describe = ({ replyTo, staff, staffLocale }: Saved): Description => ({
  [text.replyTo]: replyTo ?? "",
  [text.staffLocale]: LANGUAGE_NAMES[staffLocale],
  ...Object.fromEntries(
    staff.map(({ email, notices }) => [email, notices.map((notice) => mailText.staffNotices[notice]).join(", ")]),
  ),
});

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
  const edit = useDraft(saved, (settings) => settings);
  const { draft, change } = edit;
  return (
    <SettingsForm
      edit={edit}
      read={() => api("GET /api/admin/mail")}
      write={(version) => api("PUT /api/admin/mail", { body: { ...draft, version } })}
      pick={({ settings }) => settings}
      describe={describe}
      wording={text}
    >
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
    </SettingsForm>
  );
}
