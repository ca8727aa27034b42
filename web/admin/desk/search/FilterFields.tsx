import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { STATUSES } from "../../../../domain/booking/vocabulary.ts";
import { api } from "../../../api/client.ts";
import { list } from "../../../strings/admin-list.ts";
import { common } from "../../../strings/common.ts";
import { Button } from "../../../ui/Button.tsx";
import { SelectField, TextField } from "../../../ui/fields.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { endsFirst, useDraft } from "../listing/useDraft.ts";
import { countFilters, type Filters } from "./filters.ts";
import "../listing/FilterBar.css";

const STATUS_OPTIONS = STATUSES.map((value) => ({ value, label: common.statuses[value] }));
const SORT_OPTIONS = Object.entries(list.sorts).map(([value, label]) => ({ value, label }));

export function FilterFields({
  draft,
  change,
}: {
  draft: Filters;
  change: (changes: Partial<Filters>) => void;
}): JSX.Element {
  // Unlike the public list, the summary has the inactive services too.
  const catalog = useLoad((signal) => api("GET /api/admin/availability-summary", { signal }), []);
  const services = catalog.data?.services.map(({ slug, name }) => ({ value: slug, label: name })) ?? [];
  const field = (name: keyof Filters): { name: string; value: string; onChange: (value: string) => void } => ({
    name,
    value: draft[name] ?? "",
    onChange: (value) => change({ [name]: value || undefined }),
  });

  return (
    <>
      <SelectField
        {...field("service")}
        label={common.labels.service}
        options={[{ value: "", label: list.anyService }, ...services]}
      />
      <SelectField
        {...field("status")}
        label={common.labels.status}
        options={[{ value: "", label: list.anyStatus }, ...STATUS_OPTIONS]}
      />
      <TextField {...field("from")} type="date" label={list.from} />
      <TextField {...field("to")} type="date" label={list.to} error={endsFirst(draft) ? list.endsFirst : undefined} />
      <SelectField {...field("sort")} label={list.sort} options={SORT_OPTIONS} />
    </>
  );
}

export function FilterBar({ filters }: { filters: Filters }): JSX.Element {
  const [draft, change] = useDraft(filters);
  const [isOpen, setOpen] = useState(false);
  return (
    <search class="filter-bar">
      <TextField
        name="q"
        value={draft.q ?? ""}
        onChange={(q) => change({ q: q || undefined })}
        type="search"
        autocomplete="off"
        label={list.search}
        placeholder={list.searchExample}
      />
      <Button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {list.filters(countFilters(filters))}
      </Button>
      <div class="filter-fields">
        <FilterFields draft={draft} change={change} />{" "}
      </div>
    </search>
  );
}
