import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LISTED_STATUSES, SORTS } from "../../../../domain/plans/listing.ts";
import { common } from "../../../language/strings.ts";
import { Button } from "../../../ui/Button.tsx";
import { SelectField, TextField } from "../../../ui/fields.tsx";
import { planTerms } from "../../../ui/plans/strings.ts";
import { searchText } from "../../booking/search/strings.ts";
import { isHalfTyped } from "../../desk/address.ts";
import { FilterBar } from "../../desk/listing/FilterBar.tsx";
import { type BoundField, fieldOf, useDraft } from "../../desk/listing/useDraft.ts";
import { CAMPAIGN_FILTERS, DATE_FILTERS, type Filters, listAddress } from "./filters.ts";
import { subscriptionList as text } from "./strings.ts";
import { usePlans } from "./usePlans.ts";
import "./SubscriptionFilters.css";

const STATUS_LABELS = { ...planTerms.statuses, inactive: text.inactive };
const STATUS_OPTIONS = LISTED_STATUSES.map((value) => ({ value, label: STATUS_LABELS[value] }));
const SORT_OPTIONS = SORTS.map((sort) => ({ value: sort === "-createdAt" ? "" : sort, label: text.sorts[sort] }));

const isReady = (draft: Filters): boolean => !DATE_FILTERS.some((name) => isHalfTyped(draft[name]));

export function SubscriptionFilters({ filters }: { filters: Filters }): JSX.Element {
  const typed = useDraft(filters, listAddress, isReady);
  const field = (name: keyof Filters): BoundField => fieldOf(typed, name);
  const further = [...DATE_FILTERS, ...CAMPAIGN_FILTERS].filter((name) => filters[name]).length;
  const count = further + [filters.plans, filters.status].filter(Boolean).length;
  const [isOpen, setOpen] = useState(further > 0);
  const planOptions = usePlans().data?.plans.map(({ slug, name }) => ({ value: slug, label: name })) ?? [];
  return (
    <FilterBar search={field("q")} searchExample={text.searchExample} count={count}>
      <SelectField
        {...field("plans")}
        label={text.plan}
        options={[{ value: "", label: text.anyPlan }, ...planOptions]}
      />
      <SelectField
        {...field("status")}
        label={common.labels.status}
        options={[{ value: "", label: searchText.anyStatus }, ...STATUS_OPTIONS]}
      />
      <SelectField {...field("sort")} label={searchText.sort} options={SORT_OPTIONS} />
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
    </FilterBar>
  );
}
