import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { LIMITS } from "../../../../domain/core/limits.ts";
import { formatDateTime, formatZone } from "../../../language/format.ts";
import { Button } from "../../../ui/Button.tsx";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { type Option, SelectField } from "../../../ui/fields.tsx";
import type { PickedSlot } from "../../../ui/schedule/SlotPicker.tsx";
import { slots } from "../../../ui/schedule/strings.ts";
import { type Repeat, updateChoice } from "../../draft/draft.ts";
import { datesFor, repeatFor, zonesFor } from "./order.ts";
import { checkout } from "./strings.ts";

const FIRST_OFFER: Repeat = { interval: 1, count: 4, skip: [] };
const LONGEST_INTERVAL_WEEKS = 12;

const text = checkout.repeat;

interface Props {
  service: ServiceView;
  slot: PickedSlot;
}

const numbers = (from: number, to: number, label: (count: number) => string): Option[] =>
  Array.from({ length: to - from + 1 }, (_, index) => ({ value: String(from + index), label: label(from + index) }));

function DateList({ service, slot }: Props): JSX.Element {
  const refused = repeatFor(service)?.refused ?? [];
  return (
    <div class="stack">
      <p class="muted small">{slots.timesIn(formatZone(zoneOf(zonesFor(service, slot)), slot.startsAt))}</p>
      <ol class="series-dates">
        {datesFor(service, slot).map(({ date, startsAtMs, isSkipped }) => {
          const when = formatDateTime(startsAtMs, zoneOf(zonesFor(service, slot)));
          return (
            <li key={date}>
              {isSkipped ? <s class="muted">{when}</s> : <span>{when}</span>}{" "}
              {isSkipped && <span class="muted small">{text.skipped}</span>}
              {refused.includes(date) && <span class="field-error small">{text.unavailable}</span>}
            </li>
          );
        })}
      </ol>
    </div>
  );
}

/** One quiet button, until the guest asks for a series. `onChange` tells that earlier refusals no longer apply. */
export function RepeatCard({ service, slot, onChange }: Props & { onChange: () => void }): JSX.Element {
  const repeat = repeatFor(service);
  const id = useId();
  function set(next: Repeat | undefined): void {
    updateChoice(service, { repeat: next && { ...next, refused: undefined } });
    onChange();
  }
  return (
    <div class={repeat && "card stack"}>
      <p>
        <Button
          aria-expanded={Boolean(repeat)}
          aria-controls={id}
          onClick={() => set(repeat ? undefined : FIRST_OFFER)}
        >
          {repeat ? text.stop : text.start}
        </Button>
      </p>
      <div id={id} class="stack">
        {repeat && (
          <>
            <div class="repeat-fields">
              <SelectField
                name="repeat/interval"
                label={text.interval}
                value={String(repeat.interval)}
                options={numbers(1, LONGEST_INTERVAL_WEEKS, text.everyWeeks)}
                onChange={(weeks) => set({ ...repeat, interval: Number(weeks), skip: [] })}
              />
              <SelectField
                name="repeat/count"
                label={text.count}
                value={String(repeat.count)}
                options={numbers(2, LIMITS.seriesDates, text.dates)}
                onChange={(count) => set({ ...repeat, count: Number(count) })}
              />
            </div>
            <DateList service={service} slot={slot} />
          </>
        )}
      </div>
    </div>
  );
}
