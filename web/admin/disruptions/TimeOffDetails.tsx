import type { JSX } from "preact";
import { type Answer, api } from "../../api/client.ts";
import { mayActAs } from "../../staff/session.ts";
import { Button } from "../../ui/Button.tsx";
import { ErrorSummary } from "../../ui/Form.tsx";
import { Empty, Loaded } from "../../ui/states.tsx";
import { useLoad } from "../../ui/useLoad.ts";
import { Dotted } from "../desk/Dotted.tsx";
import { refreshLiveViews } from "../desk/live.ts";
import { offerUndo } from "../desk/undo/undo.ts";
import { useUndoable } from "../desk/undo/useUndoable.ts";
import { PanelHead } from "./PanelHead.tsx";
import { disruptionText } from "./strings.ts";
import { describeSpan } from "./usePeriod.tsx";

const text = disruptionText.timeOff;

type Closure = Answer<"GET /api/admin/time-off/:id">;

interface Props {
  id: number;
  zone: string;
  onDone: () => void;
  onClose: () => void;
}

/** Closing a session again is calling it off, which by then may cancel a new booking: that is no undo. */
function offerToCloseAgain({ blackout, isForStaff }: Closure): void {
  const { service, resource, startsAt, endsAt, isSession } = blackout;
  if (isSession) return;
  const times = { startsAt, endsAt, reason: blackout.reason ?? undefined };
  const targets = { service: service ?? undefined, resource: resource ?? undefined };
  offerUndo({
    text: text.lifted,
    undo: () =>
      isForStaff && resource
        ? api("POST /api/admin/time-off", { body: { resource, ...times } })
        : api("POST /api/admin/blackouts", { body: { ...targets, ...times } }),
  });
}

function Details({ closure, zone, onDone }: Pick<Props, "zone" | "onDone"> & { closure: Closure }): JSX.Element {
  const { blackout, isForStaff } = closure;
  const lifting = useUndoable(text.lift, async () => {
    const route = isForStaff ? "DELETE /api/admin/time-off/:id" : "DELETE /api/admin/blackouts/:id";
    const result = await api(route, { params: { id: String(blackout.id) } });
    if (!result.ok && result.code !== "not_found") return result;
    if (result.ok) offerToCloseAgain(closure);
    refreshLiveViews();
    onDone();
  });
  return (
    <>
      <div>
        <p>
          <Dotted>
            {describeSpan({ fromMs: Date.parse(blackout.startsAt), toMs: Date.parse(blackout.endsAt) }, zone)}
          </Dotted>
        </p>
        {blackout.reason && <p class="disruption-label">{blackout.reason}</p>}
      </div>
      <ErrorSummary problems={lifting.problems} />
      {isForStaff || mayActAs("manager") ? (
        <div class="disruption-lines">
          <p>
            <Button busy={lifting.busy} onClick={lifting.submit}>
              {text.lift}
            </Button>
          </p>
          <p class="muted small">{text.liftHint}</p>
        </div>
      ) : (
        <p class="muted">{text.managersOnly}</p>
      )}
    </>
  );
}

function titleOf(closure: Closure | undefined): string {
  if (closure?.blackout.isSession) return text.calledOff;
  return closure?.isForStaff === false ? text.closed : text.blocked;
}

/** A closed time, and the way to open it again. */
export function TimeOffDetails({ id, zone, onDone }: Props): JSX.Element {
  const load = useLoad((signal) => api("GET /api/admin/time-off/:id", { params: { id: String(id) }, signal }), [id]);
  return (
    <div class="stack desk-panel">
      <PanelHead key={id} title={titleOf(load.data)} subtitle={load.data && (load.data.name ?? text.everything)} />
      {load.failure?.code === "not_found" ? (
        <Empty>{text.gone}</Empty>
      ) : (
        <Loaded load={load}>{(closure) => <Details {...{ closure, zone, onDone }} />}</Loaded>
      )}
    </div>
  );
}
