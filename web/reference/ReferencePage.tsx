import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Area } from "../../domain/api/openapi/areas.ts";
import type { OpenApiDocument } from "../../domain/api/openapi/format.ts";
import { api } from "../api/client.ts";
import { TextField } from "../ui/fields.tsx";
import { PageTitle } from "../ui/PageTitle.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { useLoad } from "../ui/useLoad.ts";
import { RouteDetails } from "./RouteDetails.tsx";
import { type Components, type ListedRoute, matches, routesOf } from "./reading.ts";
import { reference } from "./strings.ts";
import "./reference.css";

function RouteRow({ route, components }: { route: ListedRoute; components: Components }): JSX.Element {
  const [isOpen, setOpen] = useState(location.hash === `#${route.operationId}`);
  return (
    <details
      class="api-route"
      id={route.operationId}
      open={isOpen}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>
        <code class={`api-method ${route.method.toLowerCase()}`}>{route.method}</code>
        <span class="api-title">
          <code class="api-name">{route.path}</code>
          <span class="muted" lang="en">
            {route.summary}
          </span>
        </span>
        <span class="api-role">{reference.roles[route["x-least-role"]]}</span>
      </summary>
      {isOpen && <RouteDetails route={route} components={components} />}
    </details>
  );
}

function Routes({ described }: { described: OpenApiDocument }): JSX.Element {
  const [filter, setFilter] = useState("");
  // The browser looked for the address's fragment before the routes were there.
  useLayoutEffect(() => document.getElementById(location.hash.slice(1))?.scrollIntoView(), []);
  const shown = routesOf(described).filter((route) => matches(route, filter));
  const areas = described.tags
    .map(({ name }) => ({
      id: name.toLowerCase().replaceAll(" ", "-"),
      title: reference.areas[name as Area],
      routes: shown.filter(({ tags }) => tags.includes(name)),
    }))
    .filter(({ routes }) => routes.length > 0);
  return (
    <div class="api-columns">
      <div class="api-side stack">
        <TextField name="filter" label={reference.filter} value={filter} onChange={setFilter} />
        <p class="muted small" role="status">
          {reference.count(shown.length)}
        </p>
        <nav aria-label={reference.areasLabel}>
          {areas.map(({ id, title, routes }) => (
            <a key={id} href={`#${id}`}>
              {title} <span class="muted small">{routes.length}</span>
            </a>
          ))}
        </nav>
      </div>
      <div class="stack-large">
        {areas.length === 0 && <Empty>{reference.noMatch}</Empty>}
        {areas.map(({ id, title, routes }) => (
          <section key={id} id={id} class="stack">
            <h2>{title}</h2>
            <div class="api-routes">
              {routes.map((route) => (
                <RouteRow key={route.operationId} route={route} components={described.components} />
              ))}
            </div>
          </section>
        ))}
      </div>
    </div>
  );
}

export function ReferencePage(): JSX.Element {
  const load = useLoad((signal) => api("GET /api/openapi.json", { signal }), []);
  return (
    <main class="api-page stack-large">
      <header class="stack narrow">
        <PageTitle title={reference.title} />
        <p class="muted">{reference.lead}</p>
        <p>
          <a href="/api/openapi.json">{reference.document}</a>
        </p>
      </header>
      <Loaded load={load}>{(described) => <Routes described={described} />}</Loaded>
    </main>
  );
}
