import type { JSX } from "preact";
import type { Pause as PauseSetting } from "../../../../../domain/catalog/timing.ts";
import { formatDuration } from "../../../../language/format.ts";
import { Checkbox } from "../../../../ui/choices.tsx";
import { NumberField } from "../../../editing/NumberField.tsx";
import { services } from "../strings.ts";
import { useSwitched } from "../useSwitched.ts";
import type { SectionProps } from "./section.ts";
import "./Pause.css";

const text = services.pause;

const FIELDS = [
  ["afterMinutes", text.after],
  ["minutes", text.length],
] as const;

/** The middle third, in fives of minutes where the length allows. */
function usualPause(lengthMinutes: number): PauseSetting {
  const third = Math.floor(lengthMinutes / 15) * 5 || Math.floor(lengthMinutes / 3) || 1;
  return { afterMinutes: third, minutes: third };
}

function Drawing({ pause, lengthMinutes }: { pause: PauseSetting; lengthMinutes: number }): JSX.Element | null {
  const { afterMinutes, minutes } = pause;
  const restMinutes = lengthMinutes - afterMinutes - minutes;
  if (!(afterMinutes > 0 && minutes > 0 && lengthMinutes > 0)) return null;
  if (restMinutes <= 0) return <p class="switched-off">{text.tooLong(formatDuration(lengthMinutes))}</p>;
  const parts = [
    { name: "before", length: afterMinutes, label: text.busy },
    { name: "pause", length: minutes, label: text.free },
    { name: "after", length: restMinutes, label: text.busy },
  ];
  return (
    <figure class="pause-drawing">
      <div aria-hidden="true">
        {parts.map(({ name, length, label }) => (
          <span key={name} data-part={name} style={{ flexGrow: length }}>
            <strong>{formatDuration(length)}</strong>
            {label}
          </span>
        ))}
      </div>
      <figcaption class="small muted">
        {text.means(formatDuration(lengthMinutes), formatDuration(afterMinutes), formatDuration(minutes))}
      </figcaption>
    </figure>
  );
}

export function Pause({ draft: { pause, duration }, change }: SectionProps): JSX.Element {
  const switched = useSwitched(pause, usualPause(duration.min));
  return (
    <>
      <Checkbox
        name="pause"
        label={text.has}
        hint={text.hint}
        value={pause !== undefined}
        onChange={(hasPause) => change({ pause: switched(hasPause) })}
      />
      {pause && (
        <>
          <div class="field-row">
            {FIELDS.map(([key, label]) => (
              <NumberField
                key={key}
                name={`pause/${key}`}
                label={label}
                value={pause[key]}
                onChange={(minutes) => change({ pause: { ...pause, [key]: minutes } })}
              />
            ))}
          </div>
          <Drawing pause={pause} lengthMinutes={duration.default} />
        </>
      )}
    </>
  );
}
