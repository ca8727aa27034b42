import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { PlanView } from "../../../domain/api/plans.ts";
import { LISTED_STATUSES, SORTS } from "../../../domain/plans/listing.ts";
import { list } from "../../strings/admin-list.ts";
import { subscriptionList as text } from "../../strings/admin-subscription-list.ts";
import { common } from "../../strings/common.ts";
import { planTerms } from "../../strings/plan-terms.ts";
import { Button } from "../../ui/Button.tsx";
import { type FieldProps, SelectField, TextField } from "../../ui/fields.tsx";
import { navigate } from "../../ui/router.tsx";
import { CAMPAIGN_FILTERS, DATE_FILTERS, type Filters, listAddress } from "./filters.ts";

const TYPING_PAUSE_MS = 300;

const STATUS_LABELS = { ...planTerms.statuses, inactive: text.inactive };
const STATUS_OPTIONS = LISTED_STATUSES.map((value) => ({ value, label: STATUS_LABELS[value] }));
const SORT_OPTIONS = SORTS.map((sort) => ({ value: sort === "-createdAt" ? "" : sort, label: text.sorts[sort] }));

/** Binds a field to a filter. What is typed goes to the address after a pause, and follows it when it changes. */
function useFields(filters: Filters): (name: keyof Filters) => Omit<FieldProps<string>, "label"> {
  const [draft, setDraft] = useState(filters);
  const [shown, typed] = [listAddress(filters), listAddress(draft)];
  useLayoutEffect(() => setDraft((now) => (listAddress(now) === shown ? now : filters)), [shown]);
  useEffect(() => {
    // A date field reports the years 0002, 0020 and 0203 on the way to 2038.
    if (typed === shown || DATE_FILTERS.some((name) => draft[name]?.startsWith("0"))) return;
    const timer = setTimeout(navigate, TYPING_PAUSE_MS, typed, { replace: true });
    return () => clearTimeout(timer);
  }, [shown, typed]);
  return (name) => ({
    name,
    value: draft[name] ?? "",
    onChange: (value) => setDraft((now) => ({ ...now, [name]: value })),
  });
}

export function SubscriptionFilters({ filters, plans }: { filters: Filters; plans: PlanView[] }): JSX.Element {
  const field = useFields(filters);
  const further = [...DATE_FILTERS, ...CAMPAIGN_FILTERS].filter((name) => filters[name]).length;
  const [isOpen, setOpen] = useState(further > 0);
  const planOptions = plans.map(({ slug, name }) => ({ value: slug, label: name }));
  return (
    <search class="subscription-filters">
      <TextField
        {...field("q")}
        type="search"
        autocomplete="off"
        label={list.search}
        placeholder={text.searchExample}
      />
      <SelectField
        {...field("plans")}
        label={text.plan}
        options={[{ value: "", label: text.anyPlan }, ...planOptions]}
      />
      <SelectField
        {...field("status")}
        label={common.labels.status}
        options={[{ value: "", label: list.anyStatus }, ...STATUS_OPTIONS]}
      />
      <SelectField {...field("sort")} label={list.sort} options={SORT_OPTIONS} />
      <Button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {text.more(further)}
      </Button>
      {isOpen && (
        <div class="further-filters">
          {DATE_FILTERS.map((name) => (
            <TextField key={name} {...field(name)} type="date" label={text.fields[name]} />
          ))}
          {CAMPAIGN_FILTERS.map((name) => (
            <TextField key={name} {...field(name)} autocomplete="off" label={text.fields[name]} />
          ))}
        </div>
      )}
    </search>
  );
}
