import type { JSX } from "preact";
import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import { isOccupying } from "../../../domain/booking/state/vocabulary.ts";
import { formatReference } from "../../../domain/core/reference.ts";
import { googleLinkOf, outlookLinkOf } from "../../../domain/outside-calendars/links.ts";
import { Button } from "../../ui/Button.tsx";
import { saveFile } from "../../ui/download.ts";
import { Notice } from "../../ui/states.tsx";
import { type Problem, useSubmit } from "../../ui/useSubmit.ts";
import { Panel } from "../panels/Panel.tsx";
import { addToCalendar as words } from "./strings.ts";

const TIMEOUT_MS = 15_000;

/** Fetched and not linked, so that the token is in no address and no list of downloads. */
async function download(reference: string, token: string): Promise<Problem[]> {
  const file = await fetch(`/api/bookings/manage/${reference}/calendar.ics`, {
    headers: { "X-Manage-Token": token },
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
    .then((response) => (response.ok ? response.blob() : null))
    .catch(() => null);
  if (!file) return [{ message: words.failed }];
  saveFile(file, `${reference}.ics`);
  return [];
}

/** A card of its own. It renders nothing unless the booking stands. */
export function AddToCalendar({ booking, token }: { booking: BookingView; token: string }): JSX.Element | null {
  const { reference, serviceName, startsAt, endsAt } = booking;
  const { submit, busy, problems } = useSubmit(() => download(reference, token));
  if (booking.stage !== "booked" || !isOccupying(booking.status)) return null;

  const event = { title: serviceName, description: words.reference(formatReference(reference)), startsAt, endsAt };
  const links = [
    { name: words.google, href: googleLinkOf(event) },
    { name: words.outlook, href: outlookLinkOf(event) },
  ];
  return (
    <Panel title={words.title}>
      <div class="cluster">
        {links.map(({ name, href }) => (
          <a key={name} class="button" href={href} target="_blank" rel="noreferrer" aria-label={words.newTab(name)}>
            {name}
          </a>
        ))}
        <Button busy={busy} onClick={submit}>
          {words.download}
        </Button>
      </div>
      {problems[0] && <Notice tone="warn">{problems[0].message}</Notice>}
      <p class="muted small">{words.afterMove}</p>
    </Panel>
  );
}
