import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { ManualCard } from "../../../domain/handbook/schemas.ts";
import { api, type Result } from "../../api/client.ts";
import { Empty, LoadError, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { CheckboxGroup } from "../editing/CheckboxGroup.tsx";
import { Section } from "../editing/Editor.tsx";
import { linkedManuals as words } from "./strings.ts";

interface ChoiceProps {
  slug: string;
  all: ManualCard[];
  linked: ManualCard[];
}

/** Each tick is saved at once, since the editor's own button leaves the page. */
function Choice({ slug, all, linked }: ChoiceProps): JSX.Element {
  const [chosen, setChosen] = useState(linked.map((manual) => manual.slug));
  const [outcome, setOutcome] = useState<Result<unknown>>();
  const latest = useRef<Promise<unknown>>(Promise.resolve());

  async function save(manuals: string[]): Promise<void> {
    setChosen(manuals);
    setOutcome(undefined);
    const turn = latest.current.then(() =>
      api("PUT /api/admin/services/:slug/manuals", { params: { slug }, body: { manuals } }),
    );
    latest.current = turn;
    const result = await turn;
    if (latest.current === turn) setOutcome(result);
  }

  const options = all.map((manual) => ({ value: manual.slug, label: manual.title }));
  return (
    <>
      <CheckboxGroup
        name="manuals"
        label={words.label}
        hint={words.hint}
        options={options}
        value={chosen}
        onChange={save}
      />
      <p class="muted small" role="status">
        {outcome?.ok && words.saved}
      </p>
      {outcome?.ok === false && <LoadError detail={outcome.detail} onRetry={() => save(chosen)} />}
    </>
  );
}

export function LinkedManuals({ slug }: { slug: string }): JSX.Element {
  const load = useLoad(
    async (signal) => {
      const [all, linked] = await Promise.all([
        api("GET /api/admin/manuals", { query: { status: "published" }, signal }),
        api("GET /api/admin/services/:slug/manuals", { params: { slug }, signal }),
      ]);
      if (!all.ok) return all;
      return linked.ok ? { ...linked, data: { all: all.data.manuals, linked: linked.data.manuals } } : linked;
    },
    [slug],
  );
  return (
    <Section title={words.title}>
      <Loaded load={load}>
        {(manuals) => (manuals.all.length > 0 ? <Choice slug={slug} {...manuals} /> : <Empty>{words.none}</Empty>)}
      </Loaded>
    </Section>
  );
}
