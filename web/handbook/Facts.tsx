import type { JSX } from "preact";
import type { ManualCard } from "../../domain/handbook/schemas.ts";
import { formatDay, formatDuration } from "../language/format.ts";
import { handbook, typeNames } from "./strings.ts";
import "../ui/StatusBadge.css";

export const formatUpdated = (date: string): string => formatDay(date, { dateStyle: "medium" });

export function Restriction({ visibility }: Pick<ManualCard, "visibility">): JSX.Element | null {
  return visibility === "staff" ? null : <span class="badge warn">{handbook.readers[visibility]}</span>;
}

/** The line that tells what kind of manual it is, for whom, and how fresh. */
export function Facts({ manual }: { manual: ManualCard }): JSX.Element {
  return (
    <p class="manual-facts">
      <span class="badge">{typeNames[manual.manualType]}</span>
      <Restriction visibility={manual.visibility} />
      {manual.status !== "published" && <span class="badge danger">{handbook.statuses[manual.status]}</span>}
      <span>{handbook.version(manual.version)}</span>
      <span>{handbook.updated(formatUpdated(manual.updatedAt))}</span>
      {manual.estimatedMinutes ? <span>{handbook.about(formatDuration(manual.estimatedMinutes))}</span> : null}
    </p>
  );
}
