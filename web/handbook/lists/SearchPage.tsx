import type { JSX } from "preact";
import type { SearchResult } from "../../../domain/handbook/schemas.ts";
import { api } from "../../api/client.ts";
import { PageTitle } from "../../ui/PageTitle.tsx";
import { url } from "../../ui/router.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { chosen, Filter, setParameter, TYPE_OPTIONS } from "../filters.tsx";
import { handbook, placeOf } from "../strings.ts";
import { ManualList } from "./ManualList.tsx";
import { SearchForm } from "./SearchForm.tsx";

/** The summary is there already. */
function Snippet({ snippet, language }: SearchResult): JSX.Element | null {
  if (!snippet || (snippet.field === "summary" && snippet.language === language)) return null;
  return (
    <p class="snippet">
      <span class="muted">{placeOf(snippet)}</span>
      <span lang={snippet.language}>
        {snippet.stretches.map(({ text, isMatch }, index) => (isMatch ? <mark key={index}>{text}</mark> : text))}
      </span>
    </p>
  );
}

export function SearchPage(): JSX.Element {
  const navigation = useLoad((signal) => api("GET /api/manuals/navigation", { signal }), []);
  const sections = navigation.data?.sections.map(({ key, title }) => ({ value: key, label: title })) ?? [];
  const q = url.value.searchParams.get("q") ?? "";
  const query = { q, type: chosen("type", TYPE_OPTIONS), section: chosen("section", sections) };
  const isAsked = Object.values(query).some(Boolean);
  const load = useLoad(
    (signal) => (isAsked ? api("GET /api/manuals/search", { query, signal }) : null),
    Object.values(query),
  );
  return (
    <>
      <PageTitle title={handbook.pages.search} />
      <SearchForm query={q} onSearch={(typed) => setParameter("q", typed)}>
        <div class="handbook-filters">
          <Filter name="type" label={handbook.fields.manualType} options={TYPE_OPTIONS} />
          <Filter name="section" label={handbook.fields.section} options={sections} />
        </div>
      </SearchForm>
      <div class="stack">
        <p class="muted" role="status">
          {load.data && handbook.found(load.data.total, load.data.results.length)}
        </p>
        {isAsked ? (
          <Loaded load={load}>
            {({ results }) =>
              results.length > 0 ? (
                <ManualList manuals={results} detail={(result) => <Snippet {...result} />} />
              ) : (
                <Empty>{handbook.nothingFound}</Empty>
              )
            }
          </Loaded>
        ) : (
          <Empty>{handbook.searchHint}</Empty>
        )}
      </div>
    </>
  );
}
