import type { JSX } from "preact";
import { STATUSES } from "../../../../domain/booking/state/vocabulary.ts";
import { common } from "../../../language/strings.ts";
import { SelectField, TextField } from "../../../ui/fields.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { loadCatalogSummary } from "../../desk/catalog-summary.ts";
import { type BoundField, type Draft, fieldOf } from "../../desk/listing/useDraft.ts";
import { endsFirst, type Filters } from "./filters.ts";
import { searchText } from "./strings.ts";

const STATUS_OPTIONS = STATUSES.map((value) => ({ value, label: common.statuses[value] }));
const SORT_OPTIONS = Object.entries(searchText.sorts).map(([value, label]) => ({ value, label }));

export function FilterFields(typed: Draft<Filters>): JSX.Element {
  // Unlike the public list, the summary has the inactive services too.
  const catalog = useLoad(loadCatalogSummary, []);
  const services = catalog.data?.services.map(({ slug, name }) => ({ value: slug, label: name })) ?? [];
  const field = (name: keyof Filters): BoundField => fieldOf(typed, name);

  return (
    <>
      <SelectField
        {...field("service")}
        label={common.labels.service}
        options={[{ value: "", label: searchText.anyService }, ...services]}
      />
      <SelectField
        {...field("status")}
        label={common.labels.status}
        options={[{ value: "", label: searchText.anyStatus }, ...STATUS_OPTIONS]}
      />
      <TextField {...field("from")} type="date" label={searchText.from} />
      <TextField
        {...field("to")}
        type="date"
        label={searchText.to}
        error={endsFirst(typed.draft) ? searchText.endsFirst : undefined}
      />
      <SelectField {...field("sort")} label={searchText.sort} options={SORT_OPTIONS} />
    </>
  );
}
