import type { JSX } from "preact";
import { manualPath } from "../../../../../domain/handbook/vocabulary.ts";
import { api } from "../../../../api/client.ts";
import { Loaded } from "../../../../ui/states.tsx";
import { useLoad } from "../../../../ui/useLoad.ts";
import { Card } from "../../../desk/record/Card.tsx";
import { linkedManuals as words } from "../../../handbook/strings.ts";
import type { Moment } from "../record.ts";

/** What the booking's service links, as far as this member may read it. Most services link nothing, and get no card. */
export function Manuals({ record }: Moment): JSX.Element | null {
  const slug = record.booking.service;
  const load = useLoad((signal) => api("GET /api/admin/services/:slug/manuals", { params: { slug }, signal }), [slug]);
  if (!load.failure && !load.data?.manuals.length) return null;
  return (
    <Card title={words.title}>
      <Loaded load={load}>
        {({ manuals }) => (
          <ul class="plain-list stack">
            {manuals.map((manual) => (
              <li key={manual.slug} lang={manual.language}>
                <a href={manualPath(manual.slug)}>{manual.title}</a>
                <p class="muted small">{manual.summary}</p>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
