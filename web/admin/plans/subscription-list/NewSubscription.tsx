import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { localeOf } from "../../../../domain/core/locale.ts";
import type { CustomerSummary } from "../../../../domain/customers/routes.ts";
import { type Answer, api } from "../../../api/client.ts";
import { locale } from "../../../language/locale.ts";
import { common } from "../../../language/strings.ts";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { type FieldProps, SelectField, TextField } from "../../../ui/fields.tsx";
import { Link } from "../../../ui/router.tsx";
import { Loaded, Notice } from "../../../ui/states.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { Warnings } from "../../desk/customer/Alerts.tsx";
import { CustomerPicker } from "../../desk/customer/CustomerPicker.tsx";
import { desk } from "../../desk/strings.ts";
import { LanguageField } from "../../notices/LanguageField.tsx";
import type { Secret } from "../../parts/ShownOnce.tsx";
import type { TaskProps } from "../../parts/useTasks.tsx";
import { LIST_PATH } from "./filters.ts";
import { subscriptionList as text } from "./strings.ts";
import { usePlans } from "./usePlans.ts";

const BLANK = { plan: "", name: "", email: "", phone: "", startsOn: "", locale: localeOf(locale) as string };
const REQUIRED = [
  { field: "plan", message: text.choosePlan },
  { field: "name", message: text.nameMissing },
  { field: "email", message: text.emailMissing },
] as const;

const linkOf = ({ subscription, manageUrl }: Answer<"POST /api/admin/subscriptions">): Secret => ({
  value: manageUrl,
  title: text.created(subscription.name ?? ""),
  wording: { text: text.linkText, copy: desk.copyLink, done: text.done },
  extra: (
    <p>
      <Link href={`${LIST_PATH}/${subscription.reference}`}>{text.open}</Link>
    </p>
  ),
});

export function NewSubscriptionDialog({ onDone, onClose }: TaskProps): JSX.Element {
  const plans = usePlans();
  const [form, setForm] = useState(BLANK);
  const [picked, setPicked] = useState<CustomerSummary>();
  // Another name typed over theirs is another person.
  const customer = picked?.name === form.name ? picked : undefined;
  const field = (name: keyof typeof BLANK): Omit<FieldProps<string>, "label"> => ({
    name,
    value: form[name],
    onChange: (value) => setForm((now) => ({ ...now, [name]: value })),
  });
  const submission = useSubmit(async () => {
    const missing = REQUIRED.filter((each) => !form[each.field].trim());
    if (missing.length > 0) return missing;
    const body = { ...form, phone: form.phone.trim() || undefined, startsOn: form.startsOn || undefined };
    // A plan needs an address. Unless their record has it first, the plan would go to a new customer.
    if (customer && !customer.email) {
      const details = {
        name: form.name,
        reading: customer.reading ?? "",
        phone: customer.phone ?? form.phone,
      };
      const params = { id: customer.id };
      const saved = await api("POST /api/admin/customers/:id/details", {
        params,
        body: { ...details, email: form.email },
      });
      if (!saved.ok) return saved;
    }
    const result = await api("POST /api/admin/subscriptions", { body });
    if (result.ok) onDone(linkOf(result.data));
    return result;
  });

  function choose(found: CustomerSummary): void {
    setPicked(found);
    setForm({ ...form, name: found.name ?? "", email: found.email ?? "", phone: found.phone ?? "" });
  }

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
      <CustomerPicker onPick={choose} />
      {customer && <Warnings customer={{ ...customer, blockReason: null }} />}
      <TextField {...field("name")} autocomplete="off" label={common.labels.name} />
      <TextField
        {...field("email")}
        type="email"
        autocomplete="off"
        label={common.labels.email}
        hint={customer && !customer.email ? text.emailIsKept(customer.name ?? "") : undefined}
      />
      <TextField {...field("phone")} type="tel" autocomplete="off" optional label={common.labels.phone} />
      <TextField {...field("startsOn")} type="date" optional label={text.startsOn} hint={text.startsOnHint} />
      <LanguageField {...field("locale")} value={localeOf(form.locale)} label={text.language} />
    </ConfirmDialog>
  );
}
