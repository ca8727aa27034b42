import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PlanView } from "../../../domain/api/plans.ts";
import { LOCALES, localeOf } from "../../../domain/locale.ts";
import { type Answer, api } from "../../api/client.ts";
import { subscriptionList as text } from "../../strings/admin-subscription-list.ts";
import { common } from "../../strings/common.ts";
import { LANGUAGE_NAMES } from "../../strings/languages.ts";
import { locale } from "../../strings/locale.ts";
import { ConfirmDialog } from "../../ui/ConfirmDialog.tsx";
import { type FieldProps, SelectField, TextField } from "../../ui/fields.tsx";
import { Loaded, Notice } from "../../ui/states.tsx";
import type { Load } from "../../ui/useLoad.ts";
import { useSubmit } from "../../ui/useSubmit.ts";

export type Created = Answer<"POST /api/admin/subscriptions">;

const BLANK = { plan: "", name: "", email: "", phone: "", startsOn: "", locale: localeOf(locale) as string };
const REQUIRED = [
  { field: "plan", message: text.choosePlan },
  { field: "name", message: text.nameMissing },
  { field: "email", message: text.emailMissing },
] as const;
const LANGUAGE_OPTIONS = LOCALES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }));

interface Props {
  plans: Load<{ plans: PlanView[] }>;
  onDone: (created: Created) => void;
  onClose: () => void;
}

export function NewSubscriptionDialog({ plans, onDone, onClose }: Props): JSX.Element {
  const [form, setForm] = useState(BLANK);
  const field = (name: keyof typeof BLANK): Omit<FieldProps<string>, "label"> => ({
    name,
    value: form[name],
    onChange: (value) => setForm((now) => ({ ...now, [name]: value })),
  });
  const submission = useSubmit(async () => {
    const missing = REQUIRED.filter((each) => !form[each.field].trim());
    if (missing.length > 0) return missing;
    const body = { ...form, phone: form.phone.trim() || undefined, startsOn: form.startsOn || undefined };
    const result = await api("POST /api/admin/subscriptions", { body });
    if (result.ok) onDone(result.data);
    return result;
  });
  return (
    <ConfirmDialog title={text.add} confirmLabel={text.create} {...{ submission, onClose }}>
      <Loaded load={plans}>
        {({ plans: all }) =>
          all.length === 0 ? (
            <Notice>{text.noPlans}</Notice>
          ) : (
            <SelectField
              {...field("plan")}
              label={text.plan}
              options={[
                { value: "", label: text.choosePlan },
                ...all.map(({ slug, name }) => ({ value: slug, label: name })),
              ]}
            />
          )
        }
      </Loaded>
      <TextField {...field("name")} autocomplete="off" label={common.labels.name} />
      <TextField {...field("email")} type="email" autocomplete="off" label={common.labels.email} />
      <TextField {...field("phone")} type="tel" autocomplete="off" optional label={common.labels.phone} />
      <TextField {...field("startsOn")} type="date" optional label={text.startsOn} hint={text.startsOnHint} />
      <SelectField {...field("locale")} label={text.language} options={LANGUAGE_OPTIONS} />
    </ConfirmDialog>
  );
}
