import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { LIMITS } from "../../../../domain/core/limits.ts";
import { rateWith } from "../../../../domain/schedule/own-terms.ts";
import { formatDateTime, formatZone } from "../../../language/format.ts";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { type Option, SelectField } from "../../../ui/fields.tsx";
import { slots } from "../../../ui/schedule/strings.ts";
import { type Repeat, updateChoice } from "../../draft/draft.ts";
import { datesFor, hasOwnTerms, type Order, repeatFor } from "./order.ts";
import { checkout } from "./strings.ts";

const FIRST_OFFER: Repeat = { interval: 1, count: 4, skip: [] };
const LONGEST_INTERVAL_WEEKS = 12;

const text = checkout.repeat;

interface Props {
  order: Order;
}

const numbers = (from: number, to: number, label: (count: number) => string): Option[] =>
  Array.from({ length: to - from + 1 }, (_, index) => ({ value: String(from + index), label: label(from + index) }));

function DateList({ order }: Props): JSX.Element {
  const refused = repeatFor(order)?.refused ?? [];
  return (
    <div class="stack">
      <p class="muted small">{slots.timesIn(formatZone(zoneOf(order.zones), order.slot.startsAt))}</p>
      <ol class="series-dates">
        {datesFor(order).map(({ date, startsAtMs, isSkipped }) => {
          const when = formatDateTime(startsAtMs, zoneOf(order.zones));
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

/** Without a hold, only the slot's rate tells who it is. */
const personShownIn = ({ service, parts: [part] }: Order): string | undefined =>
  part?.staff ?? service.staff.find(({ slug }) => rateWith(service, slug) === part?.price?.amountMinor)?.slug;

/** One quiet button, until the guest asks for a series. `onChange` tells that earlier refusals no longer apply. */
export function RepeatChoice({ order, onChange }: Props & { onChange: () => void }): JSX.Element {
  const repeat = repeatFor(order);
  const id = useId();
  function set(next: Repeat | undefined): void {
    // The price that is shown is one person's, so every date must be theirs.
    const staff = next && hasOwnTerms(order.service) ? personShownIn(order) : order.slot.staff;
    updateChoice(order.service, { repeat: next && { ...next, refused: undefined }, slot: { ...order.slot, staff } });
    onChange();
  }
  return (
    <div class={repeat && "stack"}>
      <button
        type="button"
        class="text-button in-line"
        aria-expanded={Boolean(repeat)}
        aria-controls={id}
        onClick={() => set(repeat ? undefined : FIRST_OFFER)}
      >
        {repeat ? text.stop : text.start}
      </button>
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
            <DateList order={order} />
          </>
        )}
      </div>
    </div>
  );
}
