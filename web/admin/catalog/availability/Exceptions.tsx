import type { JSX } from "preact";
import type { BlackoutView, SavedService } from "../../../../domain/catalog/schemas.ts";
import { dateIn, formatShortDate } from "../../../language/format.ts";
import { formatClosure } from "../parts/closures.ts";
import { formatHours, formatTerms } from "../parts/wording.ts";
import { availability as text } from "../strings.ts";
import { type Entry, EntryList } from "./EntryList.tsx";

function overridesAhead(service: SavedService): Entry[] {
  const today = dateIn(Date.now(), service.timezone);
  return service.overrides
    .filter(({ date }) => date >= today)
    .sort((a, b) => a.date.localeCompare(b.date))
    .map(({ date, windows }) => ({
      title: formatShortDate(date, "UTC"),
      text:
        windows.map((window) => `${formatHours(window)} · ${formatTerms(window, service)}`).join("\n") || text.closed,
    }));
}

function blackoutsAhead(blackouts: BlackoutView[], zone: string): Entry[] {
  return blackouts
    .filter(({ endsAt }) => Date.parse(endsAt) > Date.now())
    .sort((a, b) => a.startsAt.localeCompare(b.startsAt))
    .map((blackout) => ({
      title: formatClosure(blackout, zone),
      text: [blackout.reason, !blackout.service && !blackout.resource && text.everyService].filter(Boolean).join(" · "),
    }));
}

/** The dates from today on that differ from the weekly hours. */
export function Exceptions({ service, blackouts }: { service: SavedService; blackouts: BlackoutView[] }): JSX.Element {
  return (
    <div class="exceptions">
      <div>
        <h3 class="eyebrow">{text.overrides}</h3>
        <EntryList entries={overridesAhead(service)} empty={text.noneAhead} />
      </div>
      <div>
        <h3 class="eyebrow">{text.blackouts}</h3>
        <EntryList entries={blackoutsAhead(blackouts, service.timezone)} empty={text.noneAhead} />
      </div>
    </div>
  );
}
