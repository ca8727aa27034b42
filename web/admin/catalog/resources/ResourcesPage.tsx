import type { JSX } from "preact";
import type { SavedResource } from "../../../../domain/catalog/resource-routes.ts";
import { isSameZone } from "../../../../domain/core/time/zones.ts";
import { formatZone } from "../../../language/format.ts";
import { admin } from "../../../staff/strings.ts";
import { Link } from "../../../ui/router.tsx";
import { Empty, Loaded } from "../../../ui/states.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { EditLink } from "../../editing/EditLink.tsx";
import { DoneInEditor } from "../../parts/Done.tsx";
import { PageHead } from "../../parts/PageHead.tsx";
import type { Setup } from "../parts/setup.ts";
import { loadSetup, servicesUsing, usualZone } from "../parts/setup.ts";
import { KINDS } from "./draft.ts";
import { resources as text } from "./strings.ts";
import { formatAvailable, formatShifts } from "./wording.ts";

const SHIFTS_SHOWN = 3;

function Card({ resource, setup }: { resource: SavedResource; setup: Setup }): JSX.Element {
  const users = servicesUsing(setup, resource.slug).flatMap(({ name, archived }) => (archived ? [] : name));
  const shifts = formatShifts(resource);
  return (
    <li class="card">
      <h3>{resource.name}</h3>
      <div class="small">
        <p>{formatAvailable(resource)}</p>
        {shifts.length > 0 && <p>{shifts.slice(0, SHIFTS_SHOWN).join("\n")}</p>}
        {shifts.length > SHIFTS_SHOWN && <p class="muted">{text.shifts.more(shifts.length - SHIFTS_SHOWN)}</p>}
        {!isSameZone(resource.timezone, usualZone(setup)) && <p class="muted">{formatZone(resource.timezone)}</p>}
        {resource.capacity > 1 && <p>{text.atOnce(resource.capacity)}</p>}
        <p class="muted">{users.length > 0 ? text.usedByNamed(users) : text.unused}</p>
      </div>
      <p>
        <EditLink href={`/admin/resources/${resource.slug}`} name={resource.name} />
      </p>
    </li>
  );
}

function Group({ kind, setup }: { kind: SavedResource["kind"]; setup: Setup }): JSX.Element | null {
  const members = setup.resources.filter((each) => each.kind === kind).sort((a, b) => a.name.localeCompare(b.name));
  if (members.length === 0) return null;
  return (
    <section class="stack">
      <h2>{text.groups[kind]}</h2>
      <ul class="plain-list card-grid">
        {members.map((resource) => (
          <Card key={resource.slug} resource={resource} setup={setup} />
        ))}
      </ul>
    </section>
  );
}

export default function ResourcesPage(): JSX.Element {
  const load = useLoad(loadSetup, []);
  return (
    <div class="stack">
      <PageHead title={admin.pages.resources} intro={text.intro}>
        <Link class="button primary" href="/admin/new-resource">
          {text.add}
        </Link>
      </PageHead>
      <DoneInEditor />
      <Loaded load={load}>
        {(setup) =>
          setup.resources.length === 0 ? (
            <Empty>{text.none}</Empty>
          ) : (
            KINDS.map((kind) => <Group key={kind} kind={kind} setup={setup} />)
          )
        }
      </Loaded>
    </div>
  );
}
