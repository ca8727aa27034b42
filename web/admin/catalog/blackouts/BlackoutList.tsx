import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BlackoutView } from "../../../../domain/catalog/schemas.ts";
import { api } from "../../../api/client.ts";
import { formatZone } from "../../../language/format.ts";
import { Button } from "../../../ui/Button.tsx";
import { ConfirmDialog } from "../../../ui/ConfirmDialog.tsx";
import { Loading } from "../../../ui/states.tsx";
import { useSubmit } from "../../../ui/useSubmit.ts";
import { formatClosure, isOver } from "../parts/closures.ts";
import type { Setup } from "../parts/setup.ts";
import { blackouts as text } from "./strings.ts";
import { keyOf, targetOf } from "./targets.ts";

interface Props {
  setup: Setup;
  onLifted: () => void;
}

function Row({ blackout, setup, onLifted }: Props & { blackout: BlackoutView }): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const { name, zone } = targetOf(setup, keyOf(blackout));
  const when = formatClosure(blackout, zone);
  const submission = useSubmit(async () => {
    const result = await api("DELETE /api/admin/blackouts/:id", { params: { id: String(blackout.id) } });
    // Not found: a colleague has lifted it already.
    if (!result.ok && result.code !== "not_found") return result;
    setAsking(false);
    onLifted();
    return undefined;
  });
  const summary = (
    <div>
      <strong>{when}</strong>
      <p>{[name, blackout.isSession && text.calledOff, blackout.reason].filter(Boolean).join(" · ")}</p>
      <p class="muted small">{formatZone(zone, blackout.startsAt)}</p>
    </div>
  );
  return (
    <li class="action-row">
      {summary}
      {!isOver(blackout) && (
        <Button aria-label={text.liftNamed(name, when)} onClick={() => setAsking(true)}>
          {text.lift}
        </Button>
      )}
      {isAsking && (
        <ConfirmDialog
          title={text.liftQuestion}
          confirmLabel={text.lift}
          submission={submission}
          onClose={() => setAsking(false)}
        >
          {summary}
          <p>{text.liftText}</p>
        </ConfirmDialog>
      )}
    </li>
  );
}

interface ListProps extends Props {
  onOpenPast: () => void;
  isLoading: boolean;
}

export function BlackoutList({ onOpenPast, isLoading, ...props }: ListProps): JSX.Element {
  const ahead = props.setup.blackouts.filter((blackout) => !isOver(blackout));
  const past = props.setup.blackouts.filter(isOver).reverse();
  const list = (blackouts: BlackoutView[]): JSX.Element => (
    <ul class="ruled-list">
      {blackouts.map((blackout) => (
        <Row key={blackout.id} blackout={blackout} {...props} />
      ))}
    </ul>
  );
  return (
    <section class="card stack">
      <h2>{text.ahead}</h2>
      {ahead.length > 0 ? list(ahead) : <p class="muted">{text.none}</p>}
      <details class="closures-past" onToggle={({ currentTarget }) => currentTarget.open && onOpenPast()}>
        <summary>{text.past}</summary>
        {past.length > 0 && list(past)}
        {isLoading ? <Loading /> : past.length === 0 && <p class="muted">{text.nonePast}</p>}
      </details>
    </section>
  );
}
