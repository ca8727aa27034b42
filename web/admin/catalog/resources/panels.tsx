import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SavedResource } from "../../../../domain/catalog/resource-routes.ts";
import { api } from "../../../api/client.ts";
import { Button } from "../../../ui/Button.tsx";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { Link } from "../../../ui/router.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { Section } from "../../editing/Editor.tsx";
import { returnTo } from "../../parts/Done.tsx";
import { formatClosure, isOver } from "../parts/closures.ts";
import type { Setup } from "../parts/setup.ts";
import { servicesUsing } from "../parts/setup.ts";
import { resources as text } from "./strings.ts";

interface Props {
  resource: SavedResource;
  setup: Setup;
}

export function TimeOff({ resource: { slug, timezone }, setup }: Props): JSX.Element {
  const ahead = setup.blackouts.filter((blackout) => blackout.resource === slug && !isOver(blackout));
  return (
    <Section title={text.timeOff}>
      {ahead.length === 0 && <p class="muted">{text.noTimeOff}</p>}
      {ahead.map((blackout) => (
        <div key={blackout.id}>
          <p>{formatClosure(blackout, timezone)}</p>
          <p class="muted small">{blackout.reason}</p>
        </div>
      ))}
      <p>
        <Link class="button" href={`/admin/blackouts?resource=${slug}`}>
          {text.addTimeOff}
        </Link>
      </p>
    </Section>
  );
}

function Remove({ slug, name }: SavedResource): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const submission = useSubmit(async () => {
    const result = await api("DELETE /api/admin/resources/:slug", { params: { slug } });
    if (result.ok) returnTo("/admin/resources", { text: text.removed(name) });
    return result;
  });
  return (
    <>
      <Button onClick={() => setAsking(true)}>{text.removeNamed(name)}</Button>
      {isAsking && (
        <ConfirmDialog
          title={text.removeQuestion(name)}
          confirmLabel={text.remove}
          danger
          submission={submission}
          onClose={() => setAsking(false)}
        >
          <p>{text.removeText}</p>
        </ConfirmDialog>
      )}
    </>
  );
}

/** Only one that no service needs can be removed. */
export function Removal({ resource, setup }: Props): JSX.Element {
  if (servicesUsing(setup, resource.slug).length > 0)
    return <p class="muted small">{text.removeInUse(resource.name)}</p>;
  return (
    <div>
      <Remove {...resource} />
    </div>
  );
}
