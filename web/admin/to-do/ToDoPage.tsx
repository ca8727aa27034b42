import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { isSameZone } from "../../../domain/core/time/zones.ts";
import type { ToDoItem } from "../../../domain/to-do/routes.ts";
import { api } from "../../api/client.ts";
import { formatZone, localZone } from "../../language/format.ts";
import { admin } from "../../staff/strings.ts";
import { Button } from "../../ui/Button.tsx";
import { Loaded } from "../../ui/states.tsx";
import { BookingRows } from "../booking/parts/BookingRows.tsx";
import { withVisitsAsOne } from "../booking/parts/visit.ts";
import { RequestList } from "../booking/requests/RequestList.tsx";
import { useAnswers } from "../booking/requests/useAnswers.tsx";
import { useLiveLoad } from "../desk/live.ts";
import { Part } from "../desk/Part.tsx";
import { StaleNotice } from "../desk/StaleNotice.tsx";
import { TellGuestSwitch } from "../desk/undo/TellGuestSwitch.tsx";
import { PageHead } from "../parts/PageHead.tsx";
import { toDoText as text } from "./strings.ts";
import { ToDoRow } from "./ToDoRow.tsx";

/** A stranded booking's row asks the server for free times, so a long list comes in parts. */
const ROWS_AT_ONCE = 15;

/** An item as of its bookings' revisions, so that one that was dealt with can come back. */
const stateOf = ({ key, bookings }: ToDoItem): string => `${key} ${bookings.map(({ revision }) => revision)}`;

function zonesOf(items: ToDoItem[]): string[] {
  const zones = items.flatMap(({ bookings }) => bookings.map(({ serviceTimezone }) => serviceTimezone));
  return [...new Set(zones)];
}

export default function ToDoPage(): JSX.Element {
  const load = useLiveLoad((signal) => api("GET /api/admin/to-do", { signal }), []);
  const { ask, answers } = useAnswers();
  const [shown, setShown] = useState(ROWS_AT_ONCE);
  // The list lags a moment behind what was just done here.
  const [settled, setSettled] = useState<Record<string, boolean>>({});
  const list = useRef<HTMLDivElement>(null);

  function settle(item: ToDoItem, isSettled: boolean): void {
    setSettled((before) => ({ ...before, [stateOf(item)]: isSettled }));
    // The button that had the focus goes with its row.
    if (isSettled) list.current?.focus({ preventScroll: true });
  }

  const items = load.data?.items.filter((item) => !settled[stateOf(item)]) ?? [];
  const invitations = withVisitsAsOne(load.data?.invitations ?? []).map((booking) => ({ booking }));
  const [zone, otherZone] = zonesOf(items);
  const isAbroad = zone !== undefined && otherZone === undefined && !isSameZone(zone, localZone);
  return (
    <div class="stack-large">
      <PageHead
        title={admin.pages.queue}
        intro={isAbroad ? `${text.intro} ${text.inZone(formatZone(zone))}` : text.intro}
      >
        <TellGuestSwitch />
      </PageHead>
      <div ref={list} class="done stack" tabIndex={-1}>
        {answers}
        <StaleNotice load={load} />
        <Loaded load={load}>
          {() => (
            <BookingRows none={text.none}>
              {items.slice(0, shown).map((item) => (
                <ToDoRow
                  key={item.key}
                  {...{ item, ask }}
                  showsZone={otherZone !== undefined}
                  onSettled={(isSettled) => settle(item, isSettled)}
                />
              ))}
            </BookingRows>
          )}
        </Loaded>
        {items.length > shown && (
          <p>
            <Button onClick={() => setShown(shown + ROWS_AT_ONCE)}>
              {text.more(Math.min(ROWS_AT_ONCE, items.length - shown))}
            </Button>
          </p>
        )}
        {load.data?.isComplete === false && <p class="muted small">{text.incomplete}</p>}
      </div>
      {invitations.length > 0 && (
        <Part title={text.invitations} hint={text.invitationsHint}>
          <RequestList requests={invitations} actions={[]} ask={ask} />
        </Part>
      )}
    </div>
  );
}
