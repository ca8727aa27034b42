import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import { isOccupying } from "../../../domain/booking/state/vocabulary.ts";
import { formatReference } from "../../../domain/core/reference.ts";
import { googleLinkOf, linkedEventOf, outlookLinkOf } from "../../../domain/outside-calendars/links.ts";
import { Button } from "../../ui/Button.tsx";
import { saveFile } from "../../ui/download.ts";
import { Notice } from "../../ui/states.tsx";
import { type Problem, useSubmit } from "../../ui/useSubmit.ts";
import { addToCalendar as words } from "./strings.ts";
import "./AddToCalendar.css";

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

interface Props {
  booking: BookingView;
  token: string;
  /** Every part of its visit, which make one entry. */
  parts?: readonly BookingView[];
}

const stands = ({ stage, status }: BookingView): boolean => stage === "booked" && isOccupying(status);

/** One row of buttons. It renders nothing unless the booking, or a part of its visit, stands. */
export function AddToCalendar({ booking, token, parts = [booking] }: Props): JSX.Element | null {
  const { reference } = booking;
  const { submit, busy, problems } = useSubmit(() => download(reference, token));
  const id = useId();
  const [first, ...later] = parts.filter(stands).toSorted((a, b) => a.startsAt.localeCompare(b.startsAt));
  if (!first) return null;

  const event = linkedEventOf([first, ...later], words.reference(formatReference(reference)));
  const links = [
    { name: words.google, href: googleLinkOf(event) },
    { name: words.outlook, href: outlookLinkOf(event) },
  ];
  return (
    <section class="add-to-calendar" aria-labelledby={id}>
      <h2 id={id}>{words.title}</h2>
      <div class="calendar-ways">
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
    </section>
  );
}
